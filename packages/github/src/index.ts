export { github, type GitHubOptions } from "./github.js";
