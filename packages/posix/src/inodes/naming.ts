import { FsError, type CallOptions } from "@routefs/core";
import { nameOf } from "@routefs/core/internal";
import type { Entry } from "../entry.js";
import { Names } from "../saves/names.js";
import { Removing } from "../saves/removing.js";
import type { Attributes, Volume } from "../volume.js";
import type { Inode } from "./inode.js";
import type { Inodes } from "./inodes.js";

type Naming = Pick<Volume, "create" | "mkdir" | "symlink" | "unlink" | "rmdir" | "rename">;

/** The calls of a volume that add, remove and move names. */
export function naming(inodes: Inodes): Naming {
  const { table, view, state } = inodes;
  const removing = new Removing(state, view);
  const names = new Names(state, view, removing);

  const make = (
    id: number,
    name: string,
    work: (path: string, call: CallOptions) => Promise<Entry>,
  ): Promise<Attributes> =>
    inodes.run(async (call) => {
      const directory = table.get(id);
      const entry = await inodes.in(directory, name, (path) => work(path, call));
      directory.touch("content");
      return inodes.observe(inodes.adopt(directory, name, entry), entry);
    });

  const entryIn = (directory: Inode, name: string, call: CallOptions): Promise<Entry> =>
    inodes.in(directory, name, (path) => {
      state.checkOpenToChange(path);
      return view.describe(path, call);
    });

  /** The client now holds the name as missing, though a handler's file may come back. */
  function vacated(directory: Inode): void {
    directory.touch("content");
    if (directory.handled) inodes.watch?.missed(directory);
  }

  const remove = (id: number, name: string, how: "unlink" | "rmdir"): Promise<void> =>
    inodes.run(async (call) => {
      const directory = table.get(id);
      const entry = await entryIn(directory, name, call);
      const inode = table.find(directory, name);
      const seniority = inode && { number: inode.id, newest: table.newestId };
      await inodes.open.outlive(inode, entry, call, () => removing[how](entry, call, seniority));
      table.remove(directory, name);
      vacated(directory);
    });

  return {
    create: (id, name, options) =>
      make(id, name, (path, call) => state.removals.claim(path, names.create(path, options, call))),
    mkdir: (id, name, mode) => make(id, name, (path, call) => names.mkdir(path, mode, call)),
    symlink: (id, name, target) =>
      make(id, name, (path, call) => names.symlink(target, path, call)),
    unlink: (id, name) => remove(id, name, "unlink"),
    rmdir: (id, name) => remove(id, name, "rmdir"),

    rename: (fromId, fromName, toId, toName, { noReplace } = {}) =>
      inodes.run(async (call) => {
        const from = table.get(fromId);
        const to = table.get(toId);
        const source = await entryIn(from, fromName, call);
        const replacedInode = table.find(to, toName);
        const [target, replaced] = await inodes.in(to, toName, async (path) => {
          const needed = noReplace || replacedInode?.handled === false;
          return [path, needed ? await view.find(path, call) : undefined] as const;
        });
        if (replaced && noReplace) throw new FsError("EEXIST", target);
        if (target === source.path) return;

        const move = async (): Promise<void> => {
          const path = await state.removals.claim(target, names.rename(source, target, call));
          table.move(from, fromName, to, toName, nameOf(path));
          vacated(from);
          to.touch("content");
        };
        await inodes.open.outlive(replacedInode, replaced, call, () =>
          source.handled ? move() : inodes.renaming(move()),
        );
      }),
  };
}
