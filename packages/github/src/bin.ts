import { runCli } from "@routefs/cli";
import { command } from "./command.js";

await runCli(command);
