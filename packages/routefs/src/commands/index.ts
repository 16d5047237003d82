import type { Subcommand } from "../subcommand.js";

/** Every subcommand, in the order of the help. */
export const subcommands: Readonly<Record<string, Subcommand>> = {
  mount: {
    summary: "mount sources at a directory, until Ctrl-C",
    load: () => import("./mount.js"),
  },
};
