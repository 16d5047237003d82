export { linear, type LinearOptions } from "./linear.js";
