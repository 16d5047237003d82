/** The files of `cases/` that are cases, in the order of the report. */
export const CASES: string[] = [
  // Mounts
  "nfs",
  "nfs-directory",
  "fuse",
  "fuse-directory",
  "soak",

  // Shells
  "shell",
  "linear",

  // Stores
  "workspace",
  "many-workspaces",
  "many-workspaces-postgres",

  // Start-up
  "start-up",
];
