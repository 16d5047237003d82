import { FsError, type CallOptions } from "@routefs/core";
import { handledFile, type Handle } from "../entry.js";
import { Contents } from "../saves/contents.js";
import { setHandledMode } from "../saves/ordinary-entries.js";
import { setIfKept } from "../saves/set-if-kept.js";
import type { Written } from "../saves/shared-drafts.js";
import type { Attributes, Changes, OpenFile, Volume } from "../volume.js";
import type { Inode } from "./inode.js";
import type { Inodes } from "./inodes.js";

/** Longer than a client trusts a size, so that a read gets the content that it was told of. */
const TOLD_OF_MS = 1500;

/** Well below the most that a draft holds, since the new content may be longer than the old. */
const MAX_REWRITE_BYTES = 16 * 2 ** 20;

type Transferring = Pick<Volume, "open" | "read" | "write" | "commit" | "setattr">;

/** The calls of a volume that read and change content. */
export function transferring(inodes: Inodes): Transferring {
  const { table, view, state } = inodes;
  const { fs } = state;
  const contents = new Contents(state);

  const current = async (inode: Inode, call: CallOptions): Promise<Attributes> =>
    inodes.observe(inode, await inodes.describe(inode, call));

  /** Changes a file under the save rules, and gives the attributes of the writer's own content. */
  async function change(
    inode: Inode,
    call: CallOptions,
    work: (path: string) => Promise<Written | undefined>,
  ): Promise<Attributes> {
    try {
      const written = await inodes.at(inode, work);
      if (!written) return await current(inode, call);
      return inodes.observe(inode, handledFile(inode.name, written, inode.mode));
    } catch (error) {
      // The client may still have the refused bytes among its pages.
      inode.touch("attributes");
      throw error;
    }
  }

  async function changeOrdinary(
    inode: Inode,
    work: (path: string) => Promise<void>,
  ): Promise<void> {
    await inodes.at(inode, (path) => {
      state.checkOpenToChange(path);
      return work(path);
    });
    inode.touch("attributes");
  }

  function setModeAndTime(
    inode: Inode,
    { mode, mtime }: Changes,
    call: CallOptions,
  ): Promise<void> {
    return changeOrdinary(inode, async (path) => {
      const temporary = state.temporaries.get(path);
      if (temporary) temporary.mode = mode ?? temporary.mode;
      if (mtime !== undefined) state.shared.touch(path);
      if (inode.handled) return setHandledMode(state, path, mode, call);
      await setIfKept(fs, path, { mode, mtime }, call);
    });
  }

  /** Whether emptying an ordinary file waits for its new content, so that nobody sees half a save. */
  async function isRewrittenWhole(inode: Inode, call: CallOptions): Promise<boolean> {
    const { shared, known } = await inodes.at(inode, (path) => fs.inspect(path, call));
    const { size = 0 } = known;
    return shared === true && size > 0 && size <= MAX_REWRITE_BYTES;
  }

  function openFile(inode: Inode, handle: Handle, handled: boolean, writes: boolean): OpenFile {
    const changing = (work: (call: CallOptions) => Promise<void>): Promise<void> =>
      inodes.run(async (call) => {
        if (!writes) throw new FsError("EACCES", inode.name, "is not open for writing");
        state.checkOpenToChange(inode.path ?? inode.name);
        await work(call);
        if (!handled) inode.touch("attributes");
      });
    return {
      handled,
      read: (offset, length) => inodes.look((call) => handle.read(offset, length, call)),
      write: (offset, data) => changing((call) => handle.write(offset, data, call)),
      truncate: (size) => changing((call) => handle.truncate(size, call)),
      flush: async () => (writes ? inodes.run((call) => handle.flush(call)) : undefined),
      async release() {
        // Nobody waits for the last close, so a refusal is in the log alone.
        if (writes) await inodes.run((call) => handle.release(call)).catch(() => {});
        inodes.open.delete(inode, handle);
      },
    };
  }

  return {
    open(id, flags) {
      const writes = Boolean(flags.write || flags.truncate);
      return inodes[writes ? "run" : "look"](async (call) => {
        const nameless = inodes.open.nameless(id)?.inode;
        const inode = nameless ?? table.get(id);
        const isHandled = await inodes.isHandledFile(inode, call);
        if (isHandled || (flags.truncate && (await isRewrittenWhole(inode, call)))) {
          const handle = await inodes.at(inode, (path) => contents.open(path, flags, call));
          return openFile(inode, inodes.open.add(inode, handle), true, writes);
        }
        if (writes) state.checkOpenToChange(inode.path ?? inode.name);
        if (flags.truncate) await changeOrdinary(inode, (path) => fs.truncate(path, 0, call));
        return openFile(
          inode,
          inodes.open.addOrdinary(inode, flags.append ?? false),
          false,
          writes,
        );
      });
    },

    read: (id, offset, length) =>
      inodes.look(async (call) => {
        const inode = table.get(id);
        if (!(await inodes.isHandledFile(inode, call))) {
          const attributes = await current(inode, call);
          const data = await inodes.at(inode, (path) =>
            fs.readFile(path, { offset, length, ...call }),
          );
          return { data, attributes };
        }
        return inodes.at(inode, async (path) => {
          const content = await view.content(path, offset === 0 ? TOLD_OF_MS : Infinity, call);
          const attributes = inodes.observe(inode, handledFile(path, content, inode.mode));
          return { data: content.read(offset, length), attributes };
        });
      }),

    write: (id, offset, data, stable) =>
      inodes.run(async (call) => {
        const inode = table.get(id);
        if (await inodes.isHandledFile(inode, call)) {
          return change(inode, call, (path) => contents.write(path, offset, data, stable, call));
        }
        await changeOrdinary(inode, (path) => fs.writeRange(path, offset, data, call));
        return current(inode, call);
      }),

    commit: (id) =>
      inodes.run(async (call) => {
        const inode = table.get(id);
        if (!(await inodes.isHandledFile(inode, call))) return current(inode, call);
        return change(inode, call, (path) => state.shared.commit(path, call));
      }),

    setattr: (id, changes) =>
      inodes.run(async (call) => {
        const nameless = inodes.open.nameless(id);
        if (nameless) {
          nameless.inode.mode = changes.mode ?? nameless.inode.mode;
          return nameless.inode.attributes(nameless.size);
        }
        const inode = table.get(id);
        if (inode.handled === undefined) await current(inode, call);
        const { size, mode, mtime } = changes;

        if (size !== undefined && (await inodes.isHandledFile(inode, call))) {
          return change(inode, call, (path) => contents.truncate(path, size, call));
        }
        if (size !== undefined)
          await changeOrdinary(inode, (path) => fs.truncate(path, size, call));
        if (mode !== undefined || mtime !== undefined) await setModeAndTime(inode, changes, call);
        return current(inode, call);
      }),
  };
}
