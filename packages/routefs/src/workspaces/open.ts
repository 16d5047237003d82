import type { OpenContext } from "../sources/source.js";
import { overBase, type OverBase } from "./over-base.js";
import { openStoreAt } from "./store.js";

/**
 * Opens an existing workspace over its remembered base, in the store at `location`, which
 * `addStoreFlag` gives. `close` closes the base and the store. Give `mountPoint` if it will be
 * mounted, since that may lie inside a base folder.
 */
export async function openWorkspace(
  location: string,
  name: string,
  context: Pick<OpenContext, "log" | "mountPoint">,
): Promise<OverBase> {
  const store = await openStoreAt(location);
  try {
    const opened = await overBase(name, { ...context, store: async () => store });
    return { ...opened, close: () => opened.close().finally(() => store.close()) };
  } catch (error) {
    await store.close();
    throw error;
  }
}
