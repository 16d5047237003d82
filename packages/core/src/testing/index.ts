export type { Capabilities } from "./clause.js";
export { contractCases, type ContractCase, type ContractOptions } from "./contract-cases.js";
