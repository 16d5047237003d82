import type { FileSystem } from "@routefs/core";
import { attempt, cleanPath, toText } from "@routefs/core/internal";
import type { Shelf, ShelfView } from "../store/shelf.js";
import { PIECE_BYTES } from "./content/chunks.js";
import { readContent } from "./content/read.js";
import { contentOf } from "./nodes.js";
import { getRow, glanceAtFile } from "./rows.js";

/**
 * Reads a whole file in one transaction, where resolving its path first takes two. A stored file's
 * row proves that no link lies on its path. For anything else, the reads of `fs` answer.
 */
export function directReads(
  shelf: Shelf,
  { readFile: resolveAndRead }: FileSystem,
): Pick<FileSystem, "readFile" | "readText"> {
  const readFile: FileSystem["readFile"] = async (path, options = {}) => {
    const isWhole = options.offset === undefined && options.length === undefined;
    const bytes =
      isWhole && (await attempt(path, options, () => storedBytes(shelf, cleanPath(path))));
    return bytes || resolveAndRead(path, options);
  };
  return { readFile, readText: async (path, call) => toText(await readFile(path, call)) };
}

async function storedBytes(shelf: Shelf, path: string): Promise<Uint8Array | undefined> {
  return (await glanceAtFile(shelf, path)) ?? shelf.read((view) => onePiece(view, path));
}

async function onePiece(view: ShelfView, path: string): Promise<Uint8Array | undefined> {
  const content = contentOf((await getRow(view, path))?.now);
  return content && content.size <= PIECE_BYTES ? await readContent(view, content) : undefined;
}
