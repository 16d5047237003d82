import { createRequire } from "node:module";
import { createCommand, runProgram } from "@routefs/cli/internal";
import { subcommands } from "./commands/index.js";
import { dispatch } from "./dispatch.js";
import { NAME } from "./subcommand.js";

const { version } = createRequire(import.meta.url)("../package.json");
const program = createCommand(NAME)
  .description("Shows APIs, databases and folders as files.")
  .version(version, "-V, --version", "print the version")
  .addHelpText("after", `\nTry: ${NAME} shell linear --demo`);

await runProgram(NAME, () => dispatch(subcommands)(program, process.argv.slice(2)));
