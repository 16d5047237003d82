import { checkName, nameOf, type OneStepWrite, parentOf } from "@routefs/core/internal";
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
 * row proves that no link lies on its path.
 */
export function directWrite(shelf: Shelf, view: View): OneStepWrite {
  return async (path, data, call) => {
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
  };
}

async function isInStagedDirectory(items: Lookup, path: string): Promise<boolean> {
  return (await getRow(items, parentOf(path)))?.now?.type === "directory";
}
