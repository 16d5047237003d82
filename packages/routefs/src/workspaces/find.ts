import { hasCode } from "@routefs/core/internal";
import type { Store, Workspace, WorkspaceInfo } from "@routefs/workspace";
import { WORKSPACE_PREFIX } from "../sources/source.js";

const NAMES_SHOWN = 30;

/** What the store knows of a workspace. An unknown name is an error that lists the known ones. */
export async function findInfo(store: Store, name: string): Promise<WorkspaceInfo> {
  try {
    return await store.info(name);
  } catch (error) {
    if (!hasCode(error, "ENOENT", "EINVAL")) throw error;
  }

  const all = await store.list();
  const meant = all.find((info) => WORKSPACE_PREFIX + info.name === name);
  if (meant) throw new Error(`${name} is a SOURCE, and this takes a NAME; write ${meant.name}`);
  const names = all.slice(0, NAMES_SHOWN).map((info) => info.name);
  if (all.length > NAMES_SHOWN) names.push("and more that routefs workspace list shows");
  const advice =
    all.length > 0
      ? `there are: ${names.join(", ")}`
      : "this store has none; check --store, or run: routefs workspace create NAME --base SOURCE";
  throw new Error(`no workspace is named ${JSON.stringify(name)}; ${advice}`);
}

/** A workspace without its base: good for its log, values and checkpoints, and not for its files. */
export async function withoutBase(store: Store, name: string): Promise<Workspace> {
  return store.workspace((await findInfo(store, name)).name, { create: false });
}
