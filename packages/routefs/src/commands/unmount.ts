import { unmount } from "../mounts/unmount.js";
import { addJsonFlag } from "../output/print.js";
import type { Run } from "../subcommand.js";

/** `routefs unmount DIR` */
export const run: Run = async (command, args) => {
  const print = addJsonFlag(command.argument("<DIR>"));
  const [directory] = command.parse(args, { from: "user" }).args;
  if (!directory) return command.error("DIR is empty; name a mount point");
  const result = await unmount(directory);
  const note = result.dead ? ", whose process had died" : "";
  await print(result, [`Unmounted ${result.mountPoint}${note}.`]);
  return 0;
};
