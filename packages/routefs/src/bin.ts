import { runProgram } from "@routefs/cli/internal";
import { dispatch } from "./dispatch.js";
import { NAME } from "./subcommand.js";
import { subcommands } from "./commands/index.js";

await runProgram(NAME, () => dispatch(subcommands, process.argv.slice(2)));
