import { join } from "node:path";
import { directory } from "@routefs/workspace";
import type { Case } from "../harness/case.js";
import { GREP, missingFuse, rclone, routefsGreps } from "./grep/mounts.js";
import { sampleTexts, writeFolder } from "./grep/tree.js";

export default {
  title: "The same `grep -r` on FUSE, with the files on disk for routefs too",
  works: { [GREP]: { targets: { rclone: 2 } } },
  rounds: 3,
  ours: {
    name: "routefs",
    settings: "`directory()` on a local folder",
    missing: missingFuse,
    async start(context) {
      const source = join(context.folder, "source");
      writeFolder(source, sampleTexts(context.scale));
      return routefsGreps(context, () => directory(source));
    },
  },
  peers: [rclone],
} satisfies Case;
