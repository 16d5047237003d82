import type { Case } from "../harness/case.js";
import { LOADS } from "./nfs/client.js";
import { ganesha, routefs } from "./nfs/sides.js";

const targets = { [ganesha.name]: 1 };

export default {
  title: "NFS calls from libnfs, on 500 files of 4 KB and one of 8 MB",
  works: Object.fromEntries(LOADS.map(({ name, calls }) => [name, { calls, targets }])),
  rounds: 7,
  warmUps: 2,
  ours: routefs("memory"),
  peers: [ganesha],
} satisfies Case;
