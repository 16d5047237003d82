import { FsError } from "@routefs/core";
import { parentOf } from "@routefs/core/internal";
import { Base } from "../overlay/base.js";
import { digestOf } from "../overlay/content/digest.js";
import { contentOf, type Node } from "../overlay/nodes.js";
import { retrying } from "../overlay/outdated.js";
import { View } from "../overlay/view.js";
import { requireWorkspace } from "../store/catalog.js";
import { checkpointRows } from "../store/checkpoints.js";
import type { Database } from "../store/database.js";
import { Entries } from "../store/entries.js";
import { PinnedShelf } from "../store/pinned-shelf.js";
import { Scope } from "../store/scope.js";
import { chosenRows } from "./changes.js";
import { leftOut, stagedSide } from "./diff.js";
import { patchFor } from "./patch.js";
import type { Change } from "./types.js";

/** A page of a diff ends with the file that takes it past this many bytes of content. */
const PAGE_BYTES = 4 * 2 ** 20;

/** What to compare in a workspace without a base. */
export interface Comparison {
  /** A checkpoint's id. Without one, the files are compared with an empty workspace. */
  readonly since?: string | undefined;
  /** Canonical paths, with all below them. No link is followed, and nothing else is read. */
  readonly roots: readonly string[];
  /** A link that does not show counts as missing. */
  showsLink(path: string, target: string): boolean | Promise<boolean>;
  /** The page holds at most `limit` changes, whose paths sort after `after`. */
  readonly after?: string | undefined;
  readonly limit: number;
}

/** One moment of a workspace. */
interface State {
  readonly view: View;
  readonly nodes: ReadonlyMap<string, Node>;
}

/** A page of the changes. `next` is the `after` of the following page. */
export async function changesSince(
  db: Database,
  name: string,
  comparison: Comparison,
): Promise<{ changes: Change[]; next: string | null }> {
  const all = changesBetween(await statesOf(db, name, comparison), comparison.after);
  const changes = all.slice(0, comparison.limit);
  return { changes, next: all.length > changes.length ? (changes.at(-1)?.path ?? null) : null };
}

/** A page of the changes, as a patch for `git apply`. */
export function diffSince(
  db: Database,
  name: string,
  comparison: Comparison,
): Promise<{ diff: string; next: string | null }> {
  return retrying("/", async () => {
    const states = await statesOf(db, name, comparison);
    let [notes, patch, bytes, count, last] = ["", "", 0, 0, ""];
    for (const { path } of changesBetween(states, comparison.after)) {
      if (count++ === comparison.limit || bytes > PAGE_BYTES)
        return { diff: notes + patch, next: last };
      const [before, after] = await Promise.all(
        states.map(({ view, nodes }) => stagedSide(view, path, nodes.get(path), {})),
      );
      for (const side of [before, after]) if (typeof side === "object") bytes += side.bytes.length;
      if (typeof before === "string") notes += leftOut(path, before);
      else if (typeof after === "string") notes += leftOut(path, after);
      else patch += patchFor(path, before, after);
      last = path;
    }
    return { diff: notes + patch, next: null };
  });
}

/** By path. A directory that comes or goes is left to its entries, if it has any. */
function changesBetween([before, after]: readonly [State, State], from = ""): Change[] {
  const paths = [...new Set([...before.nodes.keys(), ...after.nodes.keys()])].sort();
  const parents = new Set(paths.map(parentOf));
  return paths.flatMap((path): Change[] => {
    const [was, now] = [before.nodes.get(path), after.nodes.get(path)];
    if (path <= from || path === "/" || identityOf(was) === identityOf(now)) return [];
    if (was && now) return [{ path, kind: "modified" }];
    return parents.has(path) ? [] : [{ path, kind: now ? "added" : "deleted" }];
  });
}

function identityOf(node: Node | undefined): string | undefined {
  if (node?.type === "symlink") return `link ${node.target}`;
  const content = contentOf(node);
  return node && `${node.mode ?? 0o755} ${content ? digestOf(content) : node.type}`;
}

async function statesOf(
  db: Database,
  name: string,
  { since, roots, showsLink }: Comparison,
): Promise<[before: State, after: State]> {
  const { id, family } = await db.read((tx) => requireWorkspace(tx, name));
  const scope = new Scope(db, id, name, family);
  const stateAt = async (pin: number, chosen: readonly string[]): Promise<State> => {
    const shelf = new PinnedShelf(scope, pin);
    const nodes = new Map<string, Node>();
    for (const [path, { now }] of await chosenRows(shelf, chosen))
      if (now && (now.type !== "symlink" || (await showsLink(path, now.target))))
        nodes.set(path, now);
    return { nodes, view: new View(shelf, new Base(undefined), new Entries(scope, "journal")) };
  };
  const before = since === undefined ? stateAt(id, []) : stateAt(await pinOf(scope, since), roots);
  return [await before, await stateAt(id, roots)];
}

async function pinOf(scope: Scope, checkpoint: string): Promise<number> {
  const rows = await scope.read((tx) => checkpointRows(tx, scope.id));
  const pin = rows.find(([id]) => String(id) === checkpoint)?.[1];
  if (pin !== undefined) return pin;
  throw new FsError("ENOENT", "since", "there is no checkpoint with this id; list the checkpoints");
}
