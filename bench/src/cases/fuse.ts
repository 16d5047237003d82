import type { Case } from "../harness/case.js";
import { GREP, missingFuse, rclone, routefsGreps } from "./grep/mounts.js";
import { routeTree, sampleTexts } from "./grep/tree.js";

export default {
  title: "`grep -r` over 2,000 directories of one 1 KB file, on a new FUSE mount each time",
  works: { [GREP]: { targets: { rclone: 2 } } },
  rounds: 7,
  ours: {
    name: "routefs",
    settings: "a route tree whose handlers answer from memory, with no `[cache]` or `[stat]`",
    missing: missingFuse,
    async start(context) {
      const texts = sampleTexts(context.scale);
      const round = routefsGreps(context, () => routeTree(texts));
      await round({
        record: () => {},
        async time(_work, run) {
          const start = performance.now();
          await run();
          const ms = Math.round(performance.now() - start);
          context.note(`The first run in a new process, before Node has compiled it: ${ms} ms`);
        },
      });
      return round;
    },
  },
  peers: [rclone],
} satisfies Case;
