import { addMountFlags, runSession } from "@routefs/cli/internal";
import { listAsLive, unlistedWarning } from "../mounts/live.js";
import { watchServices } from "../mounts/service-watch.js";
import { addSources } from "../sources/command-line.js";
import type { Run } from "../subcommand.js";

/** `routefs mount SOURCE... DIR` */
export const run: Run = async (command, args) => {
  const mountAt = addMountFlags(command.usage("SOURCE... DIR [options]"), "routefs shell SOURCE");
  const planSession = await addSources(command, args);

  const words = command.parse(args, { from: "user" }).args;
  const mountPoint = words.at(-1);
  if (!mountPoint || words.length < 2) {
    return command.error("name a source and then a directory: routefs mount linear --demo DIR");
  }
  const plan = await planSession(words.slice(0, -1), { mountPoint });
  const watch = watchServices();
  const mode = mountAt(mountPoint, (handle, { reporter }) =>
    listAsLive(handle.mountPoint, plan, watch).catch((error: unknown) =>
      reporter.log(unlistedWarning(error)),
    ),
  );
  return runSession(mode, plan);
};
