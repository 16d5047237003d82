import { count } from "@routefs/core/internal";
import { z } from "zod";
import { permit } from "../calls/approval.js";
import { withDeadline } from "../calls/deadline.js";
import { define, LOOKS, pathOf, type Call } from "../calls/definition.js";
import { MAX_OUTPUT, shown } from "../text/wording.js";
import { collect, mapAhead } from "../tree/ahead.js";
import { follow } from "../tree/files.js";
import { globInput } from "../tree/glob.js";
import { Survey } from "../tree/survey.js";
import type { Entry } from "../tree/walk.js";

const MAX_ENTRIES = 500;

/** `list_files` */
export const listFiles = define({
  description: `List a directory, or find files by a glob. Each line has a path, its type and, where it is known without reading, its size. Shallower entries come first, at most ${MAX_ENTRIES} at a time. Links are shown and not followed.`,
  annotations: LOOKS,
  input: z.strictObject({
    path: pathOf("The directory (default: /)").optional(),
    glob: globInput,
    depth: z
      .int()
      .min(1)
      .optional()
      .describe("How many levels to list. Default: 1, or all with a glob"),
    offset: z
      .int()
      .min(0)
      .optional()
      .describe("How many entries to skip, to go on in a long listing"),
  }),

  async run(input, call) {
    const { path = "/", glob, depth = glob ? Infinity : 1, offset = 0 } = input;
    const root = await follow(call, path);
    const description = `List ${shown(root.path)}${glob ? ` for ${shown(glob)}` : ""}`;
    await permit(call, { like: ["list"], path, description });
    if (root.type !== "directory") return lineFor(call, root);
    const { runSearch } = call.options;
    if (glob && runSearch) return runSearch({ tool: "list_files", input, signal: call.io.signal });

    return withDeadline(call, async (deadline) => {
      const survey = new Survey(deadline);
      const entries: Entry[] = [];
      const notes: string[] = [];
      let [skipped, room] = [0, MAX_OUTPUT];
      for await (const entry of survey.entries(root.path, glob, depth)) {
        if (skipped++ < offset) continue;
        if (entries.length === MAX_ENTRIES || (room -= entry.path.length + 20) < 0) {
          notes.push(
            `There are more. Narrow the path or the glob, or go on with offset=${offset + entries.length}.`,
          );
          break;
        }
        entries.push(entry);
      }
      const lines = await collect(mapAhead(entries, (entry) => lineFor(deadline.call, entry)));
      if (skipped > 0 && lines.length === 0) {
        return survey.conclude(
          [],
          `The listing ends after ${count(skipped, "entry", "entries")}.`,
          [],
        );
      }
      const nothing = glob
        ? `Nothing in ${path} matches ${glob}.`
        : `${path} is an empty directory.`;
      return survey.conclude(lines, nothing, notes);
    });
  },
});

async function lineFor(call: Call, entry: Entry): Promise<string> {
  // The entry exists, even if no more can be learnt of it.
  const detail = await detailOf(call, entry).catch(() => undefined);
  return [shown(entry.path), entry.type, ...(detail ? [detail] : [])].join("\t");
}

async function detailOf({ fs, io }: Call, { path, type }: Entry): Promise<string | undefined> {
  if (type === "directory") return undefined;
  if (type === "symlink") return `-> ${shown(await fs.readlink(path, io))}`;
  const { size } = (await fs.inspect(path, io)).known;
  return size === undefined ? undefined : count(size, "byte");
}
