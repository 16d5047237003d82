import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Puts files, given by path, and their directories into a host folder. Returns the folder. */
export function writeFiles(
  folder: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
