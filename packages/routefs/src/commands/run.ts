import { Console } from "node:console";
import { transportOption, usageError } from "@routefs/cli/internal";
import { count } from "@routefs/core/internal";
import { CommanderError, type Command } from "commander";
import { dashesIn } from "../arguments.js";
import { visible } from "../output/text.js";
import { Report, RunError } from "../run/report.js";
import { runCommand, type RunSettings } from "../run/run-command.js";
import { NAME, type Run } from "../subcommand.js";
import { addStoreFlag } from "../workspaces/store.js";

/** `routefs run NAME -- COMMAND` */
export const run: Run = async (command, args) => {
  const dashes = dashesIn(args);
  const own = args.slice(0, dashes);
  // Known before parsing, so that a mistake in the flags is also told in JSON.
  const json = own.includes("--json");
  const report = new Report();
  report.command = args.slice(dashes + 1);

  // A base may be a module that prints.
  Object.assign(console, new Console(process.stderr));
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  try {
    const settings = parse(command, own, report);
    await runCommand(report, { ...settings, json, log });
    if (!json) summarise(report, settings);
  } catch (error) {
    if (error instanceof CommanderError && (!json || error.exitCode === 0)) throw error;
    const isUsage = error instanceof CommanderError;
    report.fail(isUsage ? new RunError("USAGE", usageError(error.message, command)) : error);
    if (!json) log(`${NAME}: ${report.error?.message}`);
  }
  // Awaited, since the process does not wait long for a slow reader.
  if (json) await new Promise((done) => process.stdout.write(`${JSON.stringify(report)}\n`, done));
  return report.exitCode;
};

function parse(
  command: Command,
  own: readonly string[],
  report: Report,
): Omit<RunSettings, "json" | "log"> {
  const readStore = addStoreFlag(command);
  command
    .usage("NAME [options] -- COMMAND [ARGUMENT...]")
    .argument("[words...]")
    .option("--policy <file>", "read the decisions, by class of command, from YAML or JSON")
    .option(
      "--on <class=decision>",
      "set one decision, as in destructive=deny (repeatable)",
      (value, earlier: string[] = []) => [...earlier, value],
    )
    .option("-y, --yes", "approve a command that needs approval")
    .option("--dry-run", "print the class and the decision, and run nothing")
    .option("--json", "print the result as JSON, with the command's output in it")
    .addOption(transportOption())
    .addHelpText("after", "\nThis is no process sandbox: the command runs with all your rights.");

  const [name, ...strays] = command.parse(own, { from: "user" }).args;
  report.workspace = name ?? null;
  if (name === undefined || strays.length > 0 || !report.command[0]) {
    return command.error("name a workspace, and put a command after --: routefs run task -- ls -l");
  }
  return { ...command.opts(), name, store: readStore() };
}

function summarise(report: Report, { dryRun }: Pick<RunSettings, "dryRun">): void {
  if (dryRun) {
    const reasons = report.findings.map(
      (finding) => `  ${finding.class}: ${visible(finding.reason)}`,
    );
    process.stdout.write([`${report.class}: ${report.decision}`, ...reasons, ""].join("\n"));
  }
  for (const { path, reason } of report.fileErrors) log(`${NAME}: ${path}: ${reason}`);
  const changed = report.changedFiles.length;
  if (changed > 0 && process.stderr.isTTY) {
    const undo = report.checkpoint
      ? `; checkpoint ${report.checkpoint} holds the state before`
      : "";
    log(`${NAME}: ${count(changed, "path")} changed in ${report.workspace}${undo}`);
  }
}

function log(text: string): void {
  process.stderr.write(`${text.split("\n").map(visible).join("\n")}\n`);
}
