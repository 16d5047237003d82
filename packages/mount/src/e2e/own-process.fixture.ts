import { readFile, writeFile } from "node:fs/promises";
import { directory } from "@routefs/workspace";

export default directory;

/** Writes and reads back files on the mount, more at once than libuv has threads. */
export function useMount(mountPoint: string, texts: string[]): Promise<string[]> {
  return Promise.all(
    texts.map(async (text) => {
      await writeFile(`${mountPoint}/${text}`, text);
      return readFile(`${mountPoint}/${text}`, "utf8");
    }),
  );
}
