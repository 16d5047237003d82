import { isUtf8 } from "node:buffer";
import { FsError } from "@routefs/core";
import { checkWholeFileSize, count } from "@routefs/core/internal";
import { z } from "zod";
import { permit } from "../calls/approval.js";
import { CHANGES, define, pathOf } from "../calls/definition.js";
import { save, versionToChange } from "../changes/writing.js";
import { diffOf } from "../text/diff.js";
import { BINARY, encodingOf, unitsOf } from "../text/encoding.js";
import { whyNoMatch } from "../text/near-miss.js";
import { matchesOf, replaced, type Match } from "../text/replace.js";
import { shown } from "../text/wording.js";
import { follow, wholeFile } from "../tree/files.js";

const MAX_NAMED_MATCHES = 20;

/** `edit_file` */
export const editFile = define({
  description:
    "Replace text in an existing file. old_text must match exactly, indentation included, and in one place only unless replace_all is set. The rest of the file, its line ends and its encoding stay as they are.",
  annotations: CHANGES,
  input: z.strictObject({
    path: pathOf("The file"),
    old_text: z
      .string()
      .min(
        1,
        "must not be empty; to insert, give the text next to the place and repeat it in new_text",
      )
      .describe(
        "The text to replace, without line numbers, and with enough around it to be unique",
      ),
    new_text: z.string().describe("The text to put in its place; empty to delete it"),
    replace_all: z.boolean().optional().describe("Replace every match. Default: false"),
  }),

  async run({ path: asked, old_text, new_text, replace_all }, call) {
    const { path, type } = await follow(call, asked);
    if (type === "directory") throw new FsError("EISDIR", asked);
    // The version comes first: should the file change before the read, the save fails.
    const version = await versionToChange(call, { path, type });
    if (version === undefined) throw new FsError("ENOENT", asked);
    const before = await wholeFile(call, path);
    const encoding = encodingOf(before);
    if (!encoding) throw new Error(`${asked} is ${BINARY}, and cannot be edited as text.`);

    const units = unitsOf(before, encoding);
    const [wanted, replacement] = [units.of(old_text), units.of(new_text)];
    const found = firstOf(matchesOf(units.content, wanted), MAX_NAMED_MATCHES + 1);
    if (!found[0])
      throw new Error(`old_text was not found in ${asked}. ${whyNoMatch(before, old_text)}`);
    if (found.length > 1 && !replace_all) throw ambiguous(asked, found);
    if (old_text === new_text)
      return `old_text and new_text are the same, so ${asked} is unchanged.`;

    const literal = (old_text + new_text).includes("\r");
    const { content, times } = replaced(
      units.content,
      matchesOf(units.content, wanted),
      replacement,
      literal,
    );
    checkWholeFileSize(asked, content.length);
    const after = units.toBytes(content);
    const diff = (): string => diffOf(path, before, after);
    const description = `Edit ${shown(path)}`;
    await permit(call, { like: ["edit"], path, description, diff, needs: "writable" });
    await save(call, path, after, version);

    const done = `Edited ${shown(path)}: ${count(times, "replacement")}, ${times > 1 ? "the first " : ""}at line ${found[0].line}.`;
    const mixed = encoding === "utf-8" && replacement !== new_text && !isUtf8(before);
    return mixed ? `${done} new_text was saved as UTF-8, which parts of this file are not.` : done;
  },
});

function firstOf(matches: Iterable<Match>, most: number): Match[] {
  const first: Match[] = [];
  for (const match of matches) if (first.push(match) === most) break;
  return first;
}

function ambiguous(path: string, found: readonly Match[]): Error {
  const times = found.length > MAX_NAMED_MATCHES ? `more than ${MAX_NAMED_MATCHES}` : found.length;
  const lines = [...new Set(found.map(({ line }) => line))];
  return new Error(
    `old_text matches ${times} times in ${path}, at ${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")}. Add the text around the one you mean to make it unique, or set replace_all.`,
  );
}
