import { parseVersion } from "../history/parse-version.js";
import { restore } from "../history/restore.js";
import { addTargetFlags } from "../history/target.js";
import { addJsonFlag } from "../output/print.js";
import type { Run } from "../subcommand.js";

/** `routefs rollback PATH [VERSION]` */
export const run: Run = async (command, args) => {
  command
    .argument("<PATH>", "a file in a mount, live or ended, or in the source's tree")
    .argument(
      "[VERSION]",
      "such as v3 (default: the content before the last change)",
      parseVersion,
    );
  const withTarget = addTargetFlags(command);
  const print = addJsonFlag(command);
  // These are the two arguments declared above, as their parsers left them.
  const [given, version] = command.parse(args, { from: "user" }).processedArgs as [string, number?];

  const result = await withTarget(given, async (target) => ({
    source: target.source,
    ...(await restore(target, version)),
  }));
  const { path, restored, replaced, differs } = result;
  const undo =
    replaced === undefined || replaced === restored ? "" : ` What it held is v${replaced}.`;
  await print(result, [
    `Restored v${restored} of ${path}.${undo}`,
    ...(differs.length > 0
      ? [`The service does not take these back, so they still differ: ${differs.join(", ")}.`]
      : []),
  ]);
  return 0;
};
