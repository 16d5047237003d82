import { dispatch } from "../../dispatch.js";

/** `routefs checkpoint` */
export const run = dispatch({
  save: { summary: "save the state of a workspace's files", load: () => import("./save.js") },
  list: { summary: "list a workspace's checkpoints", load: () => import("./list.js") },
  restore: { summary: "return to a checkpoint", load: () => import("./restore.js") },
  remove: { summary: "delete a checkpoint", load: () => import("./remove.js") },
});
