export { classify, type Classification, type ClassifyOptions } from "./classify.js";
export { decide, decisions, type Decision, type Policy } from "./decide.js";
export { commandClasses, type CommandClass, type Finding } from "./finding.js";
