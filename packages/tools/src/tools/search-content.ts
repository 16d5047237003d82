import { FsError } from "@routefs/core";
import { count } from "@routefs/core/internal";
import { z } from "zod";
import { permit } from "../calls/approval.js";
import { withDeadline } from "../calls/deadline.js";
import { define, LOOKS, pathOf, type Call } from "../calls/definition.js";
import { encodingOf, SNIFFED_BYTES, textOf } from "../text/encoding.js";
import { lineFinder } from "../text/patterns.js";
import { MAX_OUTPUT, shown } from "../text/wording.js";
import { mapAhead } from "../tree/ahead.js";
import { follow } from "../tree/files.js";
import { globInput } from "../tree/glob.js";
import { Survey } from "../tree/survey.js";
import type { Entry } from "../tree/walk.js";

const MAX_FILE_MIB = 16;

/** `search_content` */
export const searchContent = define({
  description:
    "Search the text of files, line by line. Gives path:line: text for each matching line, and says so if it stopped early or could not read something. Binary files and links are passed over.",
  annotations: LOOKS,
  input: z.strictObject({
    pattern: z
      .string()
      .min(1)
      .max(2000)
      .describe("The text to find, taken literally unless regex is set"),
    path: pathOf("The directory or file to search (default: /)").optional(),
    glob: globInput,
    regex: z.boolean().optional().describe("Take pattern as a JavaScript regular expression"),
    ignore_case: z.boolean().optional().describe("Match either letter case"),
    max_results: z
      .int()
      .min(1)
      .max(1000)
      .optional()
      .describe("The most lines to give. Default: 100"),
  }),

  async run(input, call) {
    const { pattern, path = "/", glob, regex, ignore_case, max_results = 100 } = input;
    const find = lineFinder(pattern, { regex, ignoreCase: ignore_case });
    const root = await follow(call, path);
    const description = `Search ${shown(root.path)} for ${JSON.stringify(pattern)}`;
    await permit(call, { like: ["search"], path, description });
    const { runSearch } = call.options;
    if (runSearch) return runSearch({ tool: "search_content", input, signal: call.io.signal });

    return withDeadline(call, async (deadline) => {
      const survey = new Survey(deadline);
      const entries =
        root.type === "directory" ? survey.entries(root.path, glob, Infinity) : [root];
      const files = mapAhead(entries, async (entry) => {
        const text = await searchable(deadline.call, entry).catch((error) => survey.failed(error));
        return { ...entry, text };
      });

      const lines: string[] = [];
      let [searched, passedOver, room] = [0, 0, MAX_OUTPUT];
      for await (const { path: file, type, text } of files) {
        if (text === null && type !== "directory") passedOver++;
        if (typeof text !== "string") continue;
        // What has been read is still searched when time is up, unless the pattern itself may be slow.
        if (regex && survey.isOverdue()) break;
        searched++;
        for (const { line, excerpt } of find(text, max_results + 1 - lines.length)) {
          const result = `${shown(file)}:${line}: ${excerpt}`;
          if (lines.length === max_results || (room -= result.length) < 0) {
            const more = `Stopped after ${count(lines.length, "match", "matches")}; there are more. Narrow the pattern, the path or the glob.`;
            return survey.conclude(lines, "", [more]);
          }
          lines.push(result);
        }
      }
      const notes =
        passedOver > 0
          ? [`Passed over ${count(passedOver, "binary file or link", "binary files or links")}.`]
          : [];
      const hint =
        !regex && /[|\\^]|\.[*+]/.test(pattern)
          ? " Set regex if the pattern is a regular expression."
          : "";
      return survey.conclude(lines, `No matches in ${count(searched, "file")}.${hint}`, notes);
    });
  },
});

/** The text of an entry; `null` if it is no text file. */
async function searchable({ fs, io }: Call, { path, type }: Entry): Promise<string | null> {
  if (type !== "file") return null;
  const { size = 0 } = (await fs.inspect(path, io)).known;
  if (size <= MAX_FILE_MIB * 2 ** 20) return textOf(await fs.readFile(path, io)) ?? null;
  if (!encodingOf(await fs.readFile(path, { ...io, length: SNIFFED_BYTES }))) return null;
  throw new FsError(
    "EFBIG",
    path,
    `over the ${MAX_FILE_MIB} MiB that a search reads; read it in parts`,
  );
}
