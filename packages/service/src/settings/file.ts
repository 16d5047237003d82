import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { markedEncoding } from "@routefs/core/internal";

const MAX_BYTES = 2 ** 20;
const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder; name a file in it",
};

/** The text of a settings file, however its editor encoded it and ended its lines. */
export async function readSettingsText(file: string): Promise<string> {
  const bytes = await buffer(createReadStream(file, { end: MAX_BYTES })).catch(
    (cause: NodeJS.ErrnoException) => {
      throw new Error(UNREADABLE[cause.code ?? ""] ?? cause.message, { cause });
    },
  );
  return settingsText(bytes);
}

/** Like `readSettingsText`, for a file that has been read already. */
export function settingsText(content: string | Uint8Array): string {
  const bytes = Buffer.from(content);
  if (bytes.length > MAX_BYTES) throw new Error("this file may be at most 1 MiB");
  const text = new TextDecoder(markedEncoding(bytes)).decode(bytes);
  if (text.includes("\0") || text.includes("\uFFFD")) {
    throw new Error("its encoding cannot be told; save it as UTF-8");
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

/** Fails unless a file's `version` is the one that this release reads. */
export function checkVersion(version: unknown): void {
  if (Number(version) !== 1) throw new Error("this routefs reads only version 1; upgrade it");
}
