// Shared among the routefs packages. It is no public API, and may change in any release.
export { budgetIn, resetIn, timeIn } from "./http/budget.js";
export { nextLink } from "./http/pages.js";
export { gist, isHtml } from "./http/reply.js";
export { verdictByStatus } from "./http/verdict.js";
export { Recent } from "./recent.js";
export { fold } from "./records/fields.js";
export { isObject } from "./records/json.js";
export { nearest, oneOf } from "./settings/choices.js";
export { checkVersion, readSettingsText, settingsText } from "./settings/file.js";
export { digest } from "./text.js";
