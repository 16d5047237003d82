import { runChecks } from "../doctor/checks.js";
import { columns } from "../output/text.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";

/** `routefs doctor` */
export const run: Run = async (command, args) => {
  const { location, print } = parseStoreCommand(command, "", args);
  const checks = await runChecks(location);
  const ok = checks.every(({ status }) => status !== "problem");
  const rows = checks.flatMap(({ status, name, detail, fix }) => [
    [status, name, detail],
    ...(fix === undefined ? [] : [["", "", `fix: ${fix}`]]),
  ]);
  await print({ ok, checks }, columns(rows));
  return ok ? 0 : 1;
};
