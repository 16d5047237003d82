export { directory } from "./directory/directory.js";
