// Shared among the routefs packages. It is no public API, and may change in any release.
export { commandLine } from "./command-line.js";
export { addMountFlags, transportOption } from "./mount-flags.js";
export { execMode, mcpMode, shellMode } from "./modes/index.js";
export { createCommand, runProgram } from "./program.js";
export { createReporter, printable, type Reporter } from "./reporter.js";
export { addSchemaFlags } from "./schema-flags.js";
export { addSessionFlags } from "./session-flags.js";
export { runSession, type SessionPlan } from "./session.js";
export { addToolFlags } from "./tool-flags.js";
export { usageError } from "./wording.js";
