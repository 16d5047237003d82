// Shared among the routefs packages. It is no public API, and may change in any release.
export { toolAliases } from "./calls/policy.js";
export type { HostOptions, SearchCall } from "./host-options.js";
export { limitMet } from "./shell/limit-met.js";
export { ScriptDriver, type Changes } from "./shell/script-driver.js";
