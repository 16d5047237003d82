// Shared among the routefs packages. It is no public API, and may change in any release.
export { missingSettings } from "./api/connection.js";
export { createApi } from "./api/create-api.js";
export { getPath, isObject, pathSteps } from "./json-path.js";
export { Folder } from "./tree/folder.js";
export { shownPaths } from "./tree/layout.js";
export { abilities } from "./tree/permitted.js";
export { type Connection, type Scope, Source } from "./tree/source.js";
export { listRequest, spelledOut } from "./tree/values.js";
