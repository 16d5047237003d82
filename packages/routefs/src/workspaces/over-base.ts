import { type FileSystem } from "@routefs/core";
import { reasonOf } from "@routefs/core/internal";
import type { Workspace, WorkspaceInfo } from "@routefs/workspace";
import { combine, type Part } from "../sources/combine.js";
import { sourceFrom } from "../sources/origin.js";
import type { OpenContext } from "../sources/source.js";
import { baseOf, describeBase, type BaseMeta } from "./base.js";
import { findInfo } from "./find.js";
import { awaitsTrust, newGrants } from "./trust.js";

/** A workspace over its remembered base. */
export interface OverBase {
  readonly workspace: Workspace;
  readonly base: FileSystem | undefined;
  /** Closes what was opened for it. */
  readonly close: () => Promise<void>;
}

/** Opens the sources of a base as one tree. */
export type OpenParts = (parts: readonly Part[], context: OpenContext) => Promise<FileSystem>;

/** Opens an existing workspace and its base, in a store that the caller closes. */
export async function overBase(
  name: string,
  context: OpenContext,
  openParts: OpenParts = async (parts, inner) => combine(parts).open(inner),
): Promise<OverBase> {
  const store = await context.store();
  const info = await findInfo(store, name);
  const base = await openBase(info, context, openParts);
  const close = async (): Promise<void> => base?.close();
  try {
    return { workspace: await store.workspace(info.name, { base, create: false }), base, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** The sources of a base, unopened. */
export function partsOf({ base }: BaseMeta): Promise<Part[]> {
  return Promise.all(
    base.sources.map(async ({ name, origin }) => ({
      name: name ?? undefined,
      source: await sourceFrom(origin),
    })),
  );
}

async function openBase(
  info: WorkspaceInfo,
  { above = [], ...context }: OpenContext,
  openParts: OpenParts,
): Promise<FileSystem | undefined> {
  const { name } = info;
  const base = baseOf(info);
  if (!base) return undefined;
  if (above.includes(name)) throw new Error(`${name} lies over itself; remove it, or its base`);
  if (awaitsTrust(info)) {
    throw new Error(
      `the base of ${name} was chosen elsewhere: ${describeBase(info).join(", ")}; ` +
        `if routefs may open and run that, run: routefs workspace trust ${name}`,
    );
  }
  try {
    const parts = await partsOf(base);
    const grants = newGrants(base, parts);
    if (grants.length > 0) {
      throw new Error(
        `a spec has changed, and now ${grants.join(", and ")}; ` +
          `if that is right, run: routefs workspace trust ${name}`,
      );
    }
    return await openParts(parts, { ...context, above: [...above, name] });
  } catch (cause) {
    throw new Error(`cannot open the base of ${name}: ${reasonOf(cause)}`, { cause });
  }
}
