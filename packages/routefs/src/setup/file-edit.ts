import { dirname, resolve } from "node:path";
import { type FileSystem } from "@routefs/core";
import { markedEncoding, reasonOf, unlessMissing } from "@routefs/core/internal";
import { lineAt } from "./lines.js";

const MAX_BYTES = 4 * 2 ** 20;

/** A change to a file of the user's that has been worked out, and not yet made. */
export interface FileEdit {
  readonly path: string;
  readonly outcome: "created" | "updated" | "unchanged";
  /** Replaces the file in one step, unless it has changed since it was read. */
  readonly apply: () => Promise<void>;
}

/** Works out `change` on the text at `path` of `disk`. The file keeps its encoding and its mark. */
export function planEdit(
  disk: FileSystem,
  path: string,
  change: (text: string) => string,
): Promise<FileEdit> {
  const place = resolve(path);
  return about(path, async () => {
    const old = await unlessMissing(disk.stat(place));
    if (old && old.size > MAX_BYTES) throw new Error("setup edits files of at most 4 MiB");
    const { text, encode } = decode(Buffer.from(old ? await disk.readFile(place) : []));
    const changed = change(text);
    const write = async (): Promise<void> => {
      if (changed === text) return;
      await disk.mkdir(dirname(place), { recursive: true });
      await disk.writeFile(place, encode(changed), old && { ifVersion: old.version });
    };
    const outcome = changed === text ? "unchanged" : old ? "updated" : "created";
    return { path, outcome, apply: () => about(path, write) };
  });
}

function decode(bytes: Buffer): { text: string; encode: (text: string) => Buffer } {
  const encoding = markedEncoding(bytes);
  const toBytes = (text: string): Buffer => {
    const encoded = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
    return encoding === "utf-16be" ? encoded.swap16() : encoded;
  };
  const whole = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (whole.includes("\0") || !toBytes(whole).equals(bytes)) {
    const line = lineAt(whole, whole.replaceAll("\0", "\uFFFD").indexOf("\uFFFD"));
    throw new Error(`the encoding of line ${line} cannot be told; save the file as UTF-8`);
  }
  const mark = /^\uFEFF*/.exec(whole)?.[0] ?? "";
  return { text: whole.slice(mark.length), encode: (text) => toBytes(mark + text) };
}

async function about<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${path} is left as it was: ${reasonOf(cause)}`, { cause });
  }
}
