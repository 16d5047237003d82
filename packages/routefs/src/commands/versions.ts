import { count } from "@routefs/core/internal";
import { rollbackPlans } from "@routefs/workspace/internal";
import { parseVersion } from "../history/parse-version.js";
import { addTargetFlags } from "../history/target.js";
import { addJsonFlag, writeOut } from "../output/print.js";
import { columns, moment } from "../output/text.js";
import type { Run } from "../subcommand.js";

/** `routefs versions PATH [VERSION]` */
export const run: Run = async (command, args) => {
  command
    .argument("<PATH>", "a file in a mount, live or ended, or in the source's tree")
    .argument("[VERSION]", "print this version, such as v3, in place of the list", parseVersion);
  const withTarget = addTargetFlags(command);
  const print = addJsonFlag(command);
  // These are the two arguments declared above, as their parsers left them.
  const [given, wanted] = command.parse(args, { from: "user" }).processedArgs as [string, number?];

  await withTarget(given, async ({ source, path, store, records }) => {
    if (wanted !== undefined) {
      const number = await rollbackPlans(store).choose(source, path, wanted);
      const content = Buffer.from((await records.read(source, path, number)) ?? []).toString();
      return command.opts()["json"]
        ? print({ source, path, number, content }, [])
        : writeOut(content);
    }
    const versions = await records.versions(source, path);
    const rows = versions.map(({ number, keptAt, actor, cause, size }) => [
      `v${number}`,
      moment(keptAt),
      actor ?? "-",
      cause !== "found" ? cause : number === 1 ? "original" : "changed elsewhere",
      count(size, "byte"),
    ]);
    return print({ source, path, versions }, columns(rows));
  });
  return 0;
};
