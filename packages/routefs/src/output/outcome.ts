import { count } from "@routefs/core/internal";
import type { Workspace } from "@routefs/workspace";
import { NAME } from "../subcommand.js";
import { log, type Print } from "./print.js";
import { columns } from "./text.js";

type Outcome = Awaited<ReturnType<Workspace["commit"]>>;

/** Prints what a commit or a merge did, and gives the exit status. `advice` is for conflicts. */
export async function printOutcome(
  print: Print,
  { applied, conflicts }: Outcome,
  advice: string,
): Promise<number> {
  const rows = [
    ...applied.map((path) => ["applied", path]),
    ...conflicts.map(({ path, reason }) => ["conflict", `${path}: ${reason}`]),
  ];
  await print({ applied, conflicts }, rows.length > 0 ? columns(rows) : ["Nothing to apply."]);
  if (conflicts.length === 0) return 0;
  log(`${NAME}: ${count(conflicts.length, "change")} could not be applied. ${advice}`);
  return 1;
}
