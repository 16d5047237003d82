import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import type { Edit } from "@routefs/core/internal";
import { editsBetween, linesOf, textOf } from "./text.js";

const CONTEXT = 3;
const BINARY_LINE_BYTES = 52;
const BASE85 =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

/** One side of a patch: a file's content or a link's target. */
export interface Side {
  readonly mode: "100644" | "100755" | "120000";
  readonly bytes: Uint8Array;
}

/** The patch for one path in git's format; empty if git would see no difference. */
export function patchFor(path: string, before: Side | undefined, after: Side | undefined): string {
  if (before && after && (before.mode === "120000") !== (after.mode === "120000"))
    return patchFor(path, before, undefined) + patchFor(path, undefined, after);
  const [oldId, newId] = [objectId(before), objectId(after)];
  if (oldId === newId && before?.mode === after?.mode) return "";

  const [a, b] = [quoted(`a${path}`), quoted(`b${path}`)];
  let patch = `diff --git ${a} ${b}\n`;
  if (!before) patch += `new file mode ${after?.mode}\n`;
  else if (!after) patch += `deleted file mode ${before.mode}\n`;
  else if (before.mode !== after.mode) patch += `old mode ${before.mode}\nnew mode ${after.mode}\n`;
  if (oldId === newId) return patch;

  const mode = before?.mode === after?.mode ? ` ${after?.mode}` : "";
  const [oldText, newText] = [before, after].map((side) => (side ? textOf(side.bytes) : ""));
  if (oldText === undefined || newText === undefined) {
    const literals = literal(after) + literal(before);
    return `${patch}index ${oldId}..${newId}${mode}\nGIT binary patch\n${literals}`;
  }
  patch += `index ${oldId.slice(0, 7)}..${newId.slice(0, 7)}${mode}\n`;
  if (oldText === newText) return patch;
  // The tab tells where a name with spaces ends.
  const end = path.includes(" ") ? "\t" : "";
  patch += `--- ${before ? a + end : "/dev/null"}\n+++ ${after ? b + end : "/dev/null"}\n`;
  return patch + hunks(linesOf(oldText), linesOf(newText));
}

/** A name as git writes it with `core.quotePath` off. */
export function quoted(name: string): string {
  const escaped = name.replaceAll(/["\\\p{Cc}]/gu, (character) =>
    character === '"' || character === "\\"
      ? `\\${character}`
      : Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(
          "",
        ),
  );
  return escaped === name ? name : `"${escaped}"`;
}

function hunks(before: readonly string[], after: readonly string[]): string {
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of editsBetween(before, after)) {
    const start = Math.max(0, edit.start - CONTEXT);
    const end = Math.min(before.length, edit.end + CONTEXT);
    const group = groups.at(-1);
    if (group && start <= group.end) {
      group.end = end;
      group.edits.push(edit);
    } else groups.push({ start, end, edits: [edit] });
  }

  let text = "";
  let shift = 0;
  for (const { start, end, edits } of groups) {
    let [body, at, growth] = ["", start, 0];
    for (const edit of edits) {
      body += marked(" ", before.slice(at, edit.start));
      body += marked("-", before.slice(edit.start, edit.end)) + marked("+", edit.lines);
      growth += edit.lines.length - (edit.end - edit.start);
      at = edit.end;
    }
    text += `@@ -${range(start, end - start)} +${range(start + shift, end - start + growth)} @@\n`;
    text += body + marked(" ", before.slice(at, end));
    shift += growth;
  }
  return text;
}

function range(start: number, count: number): string {
  return count === 1 ? `${start + 1}` : `${count === 0 ? start : start + 1},${count}`;
}

function marked(mark: string, lines: readonly string[]): string {
  const ended = (line: string): string =>
    line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`;
  return lines.map((line) => mark + ended(line)).join("");
}

function objectId(side: Side | undefined): string {
  if (!side) return "0".repeat(40);
  return createHash("sha1").update(`blob ${side.bytes.length}\0`).update(side.bytes).digest("hex");
}

/** Deflated bytes in base 85, each line led by a letter that gives its length. */
function literal(side: Side | undefined): string {
  const bytes = side?.bytes ?? new Uint8Array();
  const deflated = deflateSync(bytes);
  const lines = [`literal ${bytes.length}`];
  for (let start = 0; start < deflated.length; start += BINARY_LINE_BYTES) {
    const padded = Buffer.alloc(BINARY_LINE_BYTES);
    const length = deflated.copy(padded, 0, start);
    const line = [BASE85[9 + length]];
    for (let at = 0; at < length; at += 4) {
      const word = padded.readUInt32BE(at);
      for (let power = 4; power >= 0; power--)
        line.push(BASE85[Math.floor(word / 85 ** power) % 85]);
    }
    lines.push(line.join(""));
  }
  return `${lines.join("\n")}\n\n`;
}
