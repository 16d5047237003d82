export { createTools, type Tools } from "./create-tools.js";
export type {
  ConfirmationRequest,
  ExecuteOptions,
  ScriptResult,
  ScriptRunner,
  Tool,
  ToolAlias,
  ToolAnnotations,
  ToolCall,
  ToolsOptions,
} from "./types.js";
