export { RouteFs, type RouteFsOptions } from "./route-fs.js";
export { createShell } from "./shell/create-shell.js";
export type { ExecOptions, Shell, ShellOptions, ShellResult } from "./shell/shell.js";
