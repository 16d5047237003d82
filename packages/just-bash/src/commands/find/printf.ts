import { modeString } from "../attributes.js";
import { CommandError, type Context } from "../command.js";
import { statOf, type Entry } from "../entry.js";
import { TYPE_LETTERS } from "./predicates.js";

type Field = (entry: Entry, ctx: Context) => string | Promise<string>;

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", 0: "\0", "\\": "\\" };

const rootOf = (entry: Entry): Entry => (entry.parent ? rootOf(entry.parent) : entry);

function time(format: (time: Date) => string): Field {
  return async (entry, ctx) => format((await statOf(ctx, entry)).mtime);
}

const isoPart = (from: number, to: number) => time((date) => date.toISOString().slice(from, to));

const FIELDS: Record<string, Field> = {
  "%": () => "%",
  p: (entry) => entry.shown,
  f: (entry) => entry.name,
  h: ({ shown }) => (shown.includes("/") ? shown.slice(0, shown.lastIndexOf("/")) : "."),
  H: (entry) => rootOf(entry).shown,
  P: (entry) => entry.shown.slice(rootOf(entry).shown.length).replace(/^\//, ""),
  d: (entry) => String(entry.depth),
  y: (entry) => TYPE_LETTERS[entry.type],
  l: (entry, ctx) => (entry.type === "symlink" ? ctx.fs.readlink(entry.path) : ""),
  s: async (entry, ctx) => String((await statOf(ctx, entry)).size),
  m: async (entry, ctx) => ((await statOf(ctx, entry)).mode & 0o7777).toString(8),
  M: async (entry, ctx) => modeString(await statOf(ctx, entry)),
  t: time((date) => date.toUTCString()),
  "T@": time((date) => `${(+date / 1000).toFixed(3)}0000000`),
  "T+": time((date) => `${date.toISOString().slice(0, -1).replace("T", "+")}0000000`),
  TF: isoPart(0, 10),
  TY: isoPart(0, 4),
  Tm: isoPart(5, 7),
  Td: isoPart(8, 10),
  TT: isoPart(11, 19),
  TH: isoPart(11, 13),
  TM: isoPart(14, 16),
  TS: isoPart(17, 19),
};

/** Makes the text that `-printf FORMAT` prints for an entry. */
export function formatter(ctx: Context, format: string): (entry: Entry) => Promise<string> {
  const pieces = format.matchAll(/%(-?)(\d{0,4})(T?.)|\\(.)|[^%\\]+/gs);
  const fields = Array.from(pieces, ([text, left, width, directive, escape]): Field => {
    if (directive === undefined) return () => ESCAPES[escape ?? ""] ?? text;
    const field = FIELDS[directive];
    if (!field) throw new CommandError(`this shell has no '${text}' for -printf`);
    return async (entry) => (await field(entry, ctx))[left ? "padEnd" : "padStart"](Number(width));
  });
  return async (entry) => (await Promise.all(fields.map((field) => field(entry, ctx)))).join("");
}
