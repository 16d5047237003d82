export { directory } from "./directory/directory.js";
export type {
  ApplyOptions,
  Change,
  Conflict,
  Divergence,
  Outcome,
  Selection,
} from "./review/types.js";
export { openStore } from "./store/store.js";
export type {
  AuditLog,
  Checkpoint,
  Json,
  KeyValues,
  Lease,
  Leases,
  LogEntry,
  LogFilter,
  Store,
  ToolCall,
  ToolTotal,
  Workspace,
  WorkspaceInfo,
  WorkspaceOptions,
} from "./store/types.js";
