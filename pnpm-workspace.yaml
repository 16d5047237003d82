packages:
  - packages/*
  - examples

# `npm start` and `npm test` install unattended, also over a folder that `npm install` made.
confirmModulesPurge: false
updateNotifier: false

# Prebuilt for every platform, so its install script has nothing to do.
ignoredBuiltDependencies:
  - koffi
