import { createFileSystem, list, read, type FileSystem } from "@routefs/core";

/** How often each handler has been called. */
export const calls = { list: 0, read: 0 };

/** One directory with a file for each number below `count`. */
export default function rows(count: number): FileSystem {
  return createFileSystem({
    rows: {
      ":n.txt": {
        [list]: () => {
          calls.list++;
          return Array.from({ length: count }, (_, n) => ({ n }));
        },
        [read]: (c) => {
          calls.read++;
          return `row ${c.params.n}\n`;
        },
      },
    },
  });
}
