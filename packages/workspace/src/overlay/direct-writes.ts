import type { CallOptions, FileSystem } from "@routefs/core";
import type { Driver } from "@routefs/core/driver";
import {
  attempt,
  checkName,
  cleanPath,
  isChanging,
  nameOf,
  parentOf,
  toBytes,
} from "@routefs/core/internal";
import type { Lookup, Shelf } from "../store/shelf.js";
import { EMPTY } from "./content/chunks.js";
import { writeContent } from "./content/write.js";
import { Draft } from "./draft.js";
import { ifStored } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { getRow } from "./rows.js";
import type { View } from "./view.js";
import { rewritten } from "./writing.js";

/**
 * Writes a whole file in one transaction, where resolving its path first takes two. A directory's
 * row proves that no link lies on its path. For anything else, the `writeFile` of `fs` answers;
 * so it does while another change is under way on `driver`, which this write must not overtake.
 */
export function directWrites(
  shelf: Shelf,
  view: View,
  driver: Driver,
  { writeFile: resolveAndWrite }: FileSystem,
): Pick<FileSystem, "writeFile"> {
  /** Says whether it could. */
  async function write(path: string, data: Uint8Array, call: CallOptions): Promise<boolean> {
    if (!(await isInStagedDirectory(shelf.recent, path))) return false;
    checkName(path, nameOf(path));
    const draft = new Draft(shelf, view, call);
    try {
      await draft.apply("write", path, async (edit) => {
        const row = await getRow(edit, path);
        const file = ifStored(row?.now);
        if ((row && !file) || file?.saves || !(await isInStagedDirectory(edit, path)))
          throw new Outdated();
        const content = await writeContent(edit, EMPTY, 0, data);
        await draft.replace(edit, path, row ?? {}, rewritten(row ?? {}, content, file?.mode));
      });
      return true;
    } catch (error) {
      if (error instanceof Outdated) return false;
      throw error;
    }
  }

  return {
    async writeFile(path, data, options = {}) {
      const isWritten =
        !isChanging(driver) &&
        !options.exclusive &&
        options.ifVersion === undefined &&
        (typeof data === "string" || data instanceof Uint8Array) &&
        (await attempt(path, options, () => write(cleanPath(path), toBytes(data), options)));
      if (!isWritten) await resolveAndWrite(path, data, options);
    },
  };
}

async function isInStagedDirectory(items: Lookup, path: string): Promise<boolean> {
  return (await getRow(items, parentOf(path)))?.now?.type === "directory";
}
