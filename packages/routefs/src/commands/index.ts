import type { Subcommand } from "../subcommand.js";

/** Every subcommand, in the order of the help. */
export const subcommands: Readonly<Record<string, Subcommand>> = {
  mount: {
    summary: "mount sources at a directory, until Ctrl-C",
    load: () => import("./mount.js"),
  },
  exec: { summary: "run a bash script against sources", load: () => import("./exec.js") },
  shell: { summary: "open a shell on sources", load: () => import("./shell.js") },
};
