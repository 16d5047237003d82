import { dispatch } from "../../dispatch.js";

/** `routefs kv` */
export const run = dispatch({
  get: { summary: "print a value", load: () => import("./get.js") },
  set: { summary: "store a value", load: () => import("./set.js") },
  list: { summary: "list keys and values", load: () => import("./list.js") },
  delete: { summary: "delete a value", load: () => import("./delete.js") },
});
