import type { Glance, Shortcuts } from "@routefs/core/internal";
import type { BriefStats } from "./disk-thread.js";
import { attributesOf, listFolder } from "./entries.js";
import { type Folder, typeOf } from "./folder.js";
import { CHUNK_BYTES } from "./open-files.js";

const askTheUsualWay = (): undefined => undefined;

/** Each answer is one trip to the disk thread, which takes longer than the system calls do. */
export function folderShortcuts(folder: Folder): Partial<Shortcuts> {
  return {
    // An unmounted disk leaves an empty root behind, which only the usual way tells from the truth.
    list: (directory) =>
      directory === "/" ? undefined : listFolder(folder, directory).catch(askTheUsualWay),

    glance: (directory, names) =>
      folder
        .at(directory, "lstatEach", names)
        .then((all) => all.map((stats) => stats && glanceAt(stats)), askTheUsualWay),

    borrow(path, offset, length) {
      if (length > CHUNK_BYTES) return undefined;
      return folder.at(path, "readPiece", offset, length).then(({ data, stats }) => {
        const file = glanceAt(stats);
        return file && { data, file };
      }, askTheUsualWay);
    },
  };
}

/** A link's size is that of the target which is shown for it, and takes another call. */
function glanceAt(stats: BriefStats): Glance | undefined {
  const type = typeOf(stats);
  return type === "file" || type === "directory" ? { type, ...attributesOf(stats) } : undefined;
}
