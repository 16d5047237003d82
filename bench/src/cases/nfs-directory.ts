import type { Case } from "../harness/case.js";
import nfs from "./nfs.js";
import { routefs } from "./nfs/sides.js";

export default {
  ...nfs,
  title: "The same NFS calls, with the files on disk for routefs too",
  rounds: 3,
  warmUps: 1,
  grows: false,
  ours: routefs("directory"),
} satisfies Case;
