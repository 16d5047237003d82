import type { Command } from "just-bash";
import { runBuiltIn } from "./built-in.js";
import { command } from "./command.js";
import { inBatches, join } from "./entry.js";

/** The built-in `rm` looks through a link, and so refuses one that is broken or to a directory. */
export const rm: Command = command("rm", 1, (args, ctx) =>
  runBuiltIn(ctx, "rm", args, { stat: (path) => ctx.fs.lstat(path) }),
);

/** The built-in `tree` stays out of links, but does not say where they lead. */
export const tree: Command = command("tree", 1, (args, ctx) =>
  runBuiltIn(ctx, "tree", args, {
    async readdirWithFileTypes(path) {
      const entries = (await ctx.fs.readdirWithFileTypes?.(path)) ?? [];
      return inBatches(entries, async (entry) => {
        if (!entry.isSymbolicLink) return entry;
        const target = await ctx.fs.readlink(join(path, entry.name));
        return { ...entry, name: `${entry.name} -> ${target}` };
      });
    },
  }),
);
