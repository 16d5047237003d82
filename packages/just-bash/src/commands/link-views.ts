import type { Command, FsStat } from "just-bash";
import { inBatches } from "./batches.js";
import { runBuiltIn } from "./built-in.js";
import { command, CommandError, leadsNowhere, type Context } from "./command.js";
import { join, namesDirectory, operand, type Entry } from "./entry.js";
import { optionParser } from "./options.js";
import { walk } from "./walk.js";

/**
 * A `stat` that stops at a link if it is one of `names`. The link keeps its target's identity, by
 * which `cp` and `mv` refuse to put it in its target's place.
 */
function stoppingAt(ctx: Context, names: string[]): (path: string) => Promise<FsStat> {
  const paths = new Set(names.map((name) => ctx.fs.resolvePath(ctx.cwd, name)));
  return async (path) => {
    if (!paths.has(path)) return ctx.fs.stat(path);
    const own = await ctx.fs.lstat(path);
    if (!own.isSymbolicLink) return own;
    try {
      return { ...own, identity: (await ctx.fs.stat(path)).identity };
    } catch (error) {
      if (leadsNowhere(error)) return own;
      throw error;
    }
  };
}

const parseCp = optionParser(
  "r|R|recursive a|archive L|dereference f|force n|no-clobber p|preserve? v|verbose",
);

/** `cp -r link` copies the link, and `cp -r link/` what it leads to. */
export const cp: Command = command("cp", 1, (args, ctx) => {
  const line = parseCp(args);
  const recursive = line.has("r", "a");
  const flags = ["n", "v"].filter((flag) => line.has(flag)).concat(recursive ? "r" : []);
  const sources = line.operands.slice(0, -1);
  const follow = line.has("L");
  const through = new Set(
    sources.filter(namesDirectory).map((name) => ctx.fs.resolvePath(ctx.cwd, name)),
  );
  return runBuiltIn(ctx, "cp", [...flags.map((flag) => `-${flag}`), "--", ...line.operands], {
    stat: stoppingAt(
      ctx,
      recursive && !follow ? sources.filter((name) => !namesDirectory(name)) : [],
    ),
    async cp(from, to, options) {
      if (follow) return copyThroughLinks(ctx, from, to);
      await ctx.fs.cp(through.has(from) ? await ctx.fs.realpath(from) : from, to, options);
    },
  });
});

/** It walks first, so that a loop or an outage is found before anything is written. */
async function copyThroughLinks(ctx: Context, from: string, to: string): Promise<void> {
  const entries: Entry[] = [];
  await walk(
    ctx,
    { ...(await operand(ctx, from, true)), shown: to },
    {
      follow: true,
      willEnter: () => true,
      enter: (entry) => entries.push(entry) > 0,
      loop({ name }) {
        throw new Error(`the link '${name}' closes a loop; copy without -L`);
      },
      fail(_entry, error) {
        throw error;
      },
    },
  );
  for (const { type, path, shown, depth } of entries) {
    if (type === "directory") await ctx.fs.mkdir(shown, { recursive: true });
    // As part of a tree, so that a file which a layer has made already is passed over.
    else await ctx.fs.cp(await ctx.fs.realpath(path), shown, { recursive: depth > 0 });
  }
}

const parseMv = optionParser("f|force n|no-clobber v|verbose");

/** The built-in `mv` looks through a link, and so cannot move a broken one. */
export const mv: Command = command("mv", 1, (args, ctx) =>
  runBuiltIn(ctx, "mv", args, { stat: stoppingAt(ctx, parseMv(args).operands.slice(0, -1)) }),
);

/** The built-in `rm` looks through a link, and so refuses one that is broken or to a directory. */
export const rm: Command = command("rm", 1, (args, ctx) => {
  const guarded = args.find((arg) => /^\/+$|(^|\/)\.\.?\/*$/.test(arg));
  if (guarded) throw new CommandError(`refusing to remove '${guarded}'; name what is in it`);
  return runBuiltIn(ctx, "rm", args, { stat: (path) => ctx.fs.lstat(path) });
});

/** The built-in `chmod -R` changes the target of each link that it meets. */
export const chmod: Command = command("chmod", 1, (args, ctx) => {
  const named = new Set(args.map((arg) => ctx.fs.resolvePath(ctx.cwd, arg)));
  return runBuiltIn(ctx, "chmod", args, {
    async chmod(path, mode) {
      if (named.has(path) || !(await ctx.fs.lstat(path)).isSymbolicLink) {
        await ctx.fs.chmod(path, mode);
      }
    },
  });
});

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
