import { type CallOptions, type FileType, FsError } from "@routefs/core";
import { parentOf } from "@routefs/core/internal";
import type { Shelf, ShelfEdit } from "../store/shelf.js";
import { dropChunks } from "./content/write.js";
import { type Draft, drafting } from "./draft.js";
import { contentOf, type Node } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { onlyWholeFiles, refusal } from "./refusals.js";
import { getRow, putRow, rowsFrom, touch } from "./rows.js";
import { Taking } from "./taking.js";
import type { View } from "./view.js";
import type { Writing } from "./writing.js";

/** A directory that is made now. */
export function newDirectory(): Node {
  const mtime = Date.now();
  return { type: "directory", mode: 0o755, mtime, changedAt: mtime };
}

/** Stages changes to names, modes and times. */
export class Structure {
  readonly #shelf: Shelf;
  readonly #view: View;
  readonly #writing: Writing;
  readonly #taking: Taking;

  constructor(shelf: Shelf, view: View, writing: Writing) {
    this.#shelf = shelf;
    this.#view = view;
    this.#writing = writing;
    this.#taking = new Taking(view);
  }

  mkdir(path: string, call: CallOptions): Promise<void> {
    return this.#create("mkdir", path, newDirectory(), call);
  }

  symlink(target: string, path: string, call: CallOptions): Promise<void> {
    const link = { type: "symlink", target, mode: 0o777, mtime: Date.now() } as const;
    return this.#create("symlink", path, link, call);
  }

  remove(path: string, recursive: boolean, call: CallOptions): Promise<void> {
    return this.#drafting(path, call, async (draft) => {
      const type = await this.#typeOf(path, call);
      const { handled } = await this.#taking.checkRemovable(path, type, call);
      if (type === "directory" && !recursive) await this.#taking.checkEmpty(path, handled, call);
      const taken = await this.#taking.gather(draft, path, type, handled, call);
      // Another process may have added an entry since the check.
      if (!recursive && !handled && taken.size > 1) throw new FsError("ENOTEMPTY", path);
      await draft.apply("remove", path, async (edit) => {
        for (const row of (await this.#taking.vacate(edit, draft, path, taken)).values())
          await dropChunks(edit, contentOf(row.now));
      });
    });
  }

  rename(from: string, to: string, call: CallOptions): Promise<void> {
    return this.#drafting(from, call, async (draft) => {
      const type = await this.#typeOf(from, call);
      const [source, target] = [
        await this.#view.inspect(from, type, call),
        await this.#view.offer(to, call),
      ];
      if (source.handled !== target.handled) throw new FsError("EXDEV", from);
      if (source.handled) throw onlyWholeFiles(from, "rename");
      await this.#taking.checkRemovable(from, type, call);
      if (!target.writable && !target.removable)
        throw await refusal(this.#view.base, to, "the base takes no entry of this name", call);

      const taken = await this.#taking.gather(draft, from, type, false, call);
      const destinationOf = (path: string): string => to + path.slice(from.length);
      for (const path of taken.keys())
        await draft.open(destinationOf(path), path === from ? "replace" : "attributes");
      // A single file takes its content along: it is often a backup, whose original is then replaced.
      const place = type === "file" ? taken.get(from)?.place : undefined;
      const load = place && (await this.#writing.load(from, place, call));

      await draft.apply("rename", from, async (edit) => {
        await checkReplaceable(edit, to, type);
        if (load) await putRow(edit, from, await load(edit, await draft.claim(edit, from)));
        for (const [path, { was, now }] of await this.#taking.vacate(edit, draft, from, taken)) {
          const moved = now?.type === "directory" ? { ...now, mode: now.mode ?? was?.mode } : now;
          const destination = destinationOf(path);
          await draft.replace(edit, destination, await draft.claim(edit, destination), moved);
        }
        await touch(edit, parentOf(to));
      });
    });
  }

  setAttributes(
    path: string,
    changes: { readonly mode: number | undefined; readonly mtime: Date | undefined },
    call: CallOptions,
  ): Promise<void> {
    return this.#drafting(path, call, async (draft) => {
      const type = await this.#typeOf(path, call);
      const { handled, writable } = await this.#view.inspect(path, type, call);
      if (handled) throw onlyWholeFiles(path, "change modes or times");
      if (type === "file" && !writable)
        throw await refusal(this.#view.base, path, "this file is read-only in the base", call);
      const place = await draft.open(path, "attributes");
      const found = await this.#taking.nodeOf(path, place, call);

      await draft.apply("attributes", path, async (edit) => {
        const row = await draft.claim(edit, path);
        if (place.row && !row.now) throw new Outdated();
        let now = row.now ?? found;
        if (changes.mode !== undefined && now.type !== "symlink")
          now = { ...now, mode: changes.mode };
        if (changes.mtime) now = { ...now, mtime: changes.mtime.getTime() };
        if (changes.mtime && now.type === "directory") now = { ...now, changedAt: Date.now() + 1 };
        await putRow(edit, path, { ...row, now });
      });
    });
  }

  #create(action: string, path: string, node: Node, call: CallOptions): Promise<void> {
    return this.#drafting(path, call, async (draft) => {
      const { handled, writable, removable } = await this.#view.offer(path, call);
      if (handled)
        throw onlyWholeFiles(path, node.type === "symlink" ? "make links" : "make directories");
      if (!writable && !removable)
        throw await refusal(this.#view.base, path, "the base takes no entry of this name", call);
      await draft.open(path, "attributes");
      await draft.apply(action, path, async (edit) => {
        const row = await draft.claim(edit, path);
        if (row.now) throw new FsError("EEXIST", path);
        await draft.replace(edit, path, row, node);
      });
    });
  }

  async #typeOf(path: string, call: CallOptions): Promise<FileType> {
    const staged = (await getRow(this.#shelf.recent, path))?.now;
    const type = staged?.type ?? (await this.#view.typeAt(path, call));
    if (!type) throw new FsError("ENOENT", path);
    return type;
  }

  #drafting(path: string, call: CallOptions, work: (draft: Draft) => Promise<void>): Promise<void> {
    return drafting(this.#shelf, this.#view, path, call, work);
  }
}

/** Fails if another process has put something at `path` that an entry of this type may not replace. */
async function checkReplaceable(edit: ShelfEdit, path: string, type: FileType): Promise<void> {
  for (const [found, { now }] of await rowsFrom(edit, path)) {
    if (!now) continue;
    if (found !== path) throw new FsError("ENOTEMPTY", path);
    if ((now.type === "directory") !== (type === "directory"))
      throw new FsError(type === "directory" ? "ENOTDIR" : "EISDIR", path);
  }
}
