export type { CliDefinition, CreateContext } from "./definition.js";
export { runCli } from "./run-cli.js";
