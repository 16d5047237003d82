import { createRequire } from "node:module";
import { createCommand } from "@routefs/cli/internal";
import { NAME, type Subcommand } from "./subcommand.js";

/** Runs the subcommand that the first of `args` names, and loads no other. */
export async function dispatch(
  subcommands: Readonly<Record<string, Subcommand>>,
  args: readonly string[],
): Promise<number> {
  const [first, ...rest] = args[0] === "help" ? [...args.slice(1, 2), "--help"] : args;
  const chosen = Object.entries(subcommands).find(([name]) => name === first)?.[1];
  if (chosen) {
    const { run } = await chosen.load();
    return run(createCommand(NAME, `${NAME} ${first}`).description(chosen.summary), rest);
  }

  // All that is left is the help, the version or a mistake, each of which ends in a throw.
  const program = createCommand(NAME)
    .description("Shows APIs, databases and folders as files.")
    .usage("<command> [options]")
    .version(
      createRequire(import.meta.url)("../package.json").version,
      "-V, --version",
      "print the version",
    )
    .helpCommand(false)
    .addHelpText("after", `\nTry: ${NAME} shell linear --demo`);
  for (const [name, { summary }] of Object.entries(subcommands)) {
    program.command(name).description(summary);
  }
  program.parse(first === undefined ? [] : [first], { from: "user" });
  return program.help({ error: true });
}
