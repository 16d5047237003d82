import { shellQuote } from "@routefs/posix/host";
import { mountInBackground } from "../mounts/background.js";
import { writeOut } from "../output/print.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { findInfo } from "../workspaces/find.js";

/** `routefs direnv NAME` */
export const run: Run = async (command, args) => {
  command
    .option("--mount <dir>", "also mount the workspace there in the background, unless it is")
    .addHelpText("after", '\nIn an .envrc: eval "$(routefs direnv NAME --mount DIR)"');
  const { name, location, print, withStore } = parseStoreCommand(command, "<NAME>", args);
  const { mount, json } = command.opts<{ mount?: string; json?: true }>();
  await withStore((store) => findInfo(store, name));
  const variables = {
    ROUTEFS_STORE: location,
    ROUTEFS_WORKSPACE: name,
    ...(mount !== undefined && { ROUTEFS_MOUNT: await mountInBackground(name, location, mount) }),
  };
  const lines = Object.entries(variables).map(
    ([key, value]) => `export ${key}=${shellQuote(value)}\n`,
  );
  await (json ? print(variables, []) : writeOut(lines.join("")));
  return 0;
};
