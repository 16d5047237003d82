import { type Glance, joinPath, type Quick, shortcutsOf, shortcut } from "@routefs/core/internal";
import { LOG_DIRECTORY } from "../error-log.js";
import { type Attributes, ROOT, type Volume } from "../volume.js";
import type { Inode } from "./inode.js";
import { type Inodes, isName } from "./inodes.js";

type Questions = Pick<Volume, "lookup" | "getattr" | "peek" | "peekAll" | "read" | "revision">;

/** Answers about ordinary entries by the source's shortcuts, and leaves all else to `usual`. */
export function shortcutting(inodes: Inodes, usual: Questions): Partial<Questions> {
  const { table, watch, state } = inodes;
  const shortcuts = shortcutsOf(state.fs);
  if (!shortcuts) return {};

  /** The inode, if it is known to be ordinary. */
  function ordinary(id: number): Inode | undefined {
    const inode = table.numbered(id);
    const handled = inode?.handled ?? inode?.parent?.handled;
    return inode && handled === false && !watch?.isDue(inode) ? inode : undefined;
  }

  function observe(inode: Inode | undefined, glance: Glance | undefined): Attributes | undefined {
    if (!glance || glance.type !== inode?.type) return undefined;
    const { size, mode, mtime } = glance;
    return inodes.observe(inode, { handled: false, size, mode, mtime, version: "" });
  }

  /** Asks about an inode's path. Only an answer that takes time needs a deadline. */
  function ask<T>(inode: Inode | undefined, question: (path: string) => Quick<T>): Quick<T> {
    const path = inode?.path;
    if (path === undefined) return undefined;
    const quick = question(path);
    if (!(quick instanceof Promise)) return quick;
    return inodes.look(async (call) => shortcut(quick, path, call));
  }

  const glance = (directory: Inode | undefined, names: string[]): Quick<(Glance | undefined)[]> =>
    ask(directory, (path) => shortcuts.glance(path, names));

  async function attributes(id: number): Promise<Attributes | undefined> {
    const inode = ordinary(id);
    return inode && observe(inode, (await glance(inode.parent, [inode.name]))?.[0]);
  }

  async function peekAll(ids: readonly number[]): Promise<(Attributes | undefined)[]> {
    const all = ids.map(ordinary);
    // All but `.` and `..` are in one directory.
    const directory = all.at(-1)?.parent;
    if (!directory) return usual.peekAll(ids);
    const siblings = all.map((inode) => (inode?.parentId === directory.id ? inode : undefined));
    const glances = await glance(
      directory,
      siblings.map((inode) => inode?.name ?? "."),
    );
    const known = siblings.map((inode, index) => observe(inode, glances?.[index]));

    const missing = ids.filter((_, index) => !known[index]);
    if (missing.length === 0) return known;
    const others = (await usual.peekAll(missing)).values();
    return known.map((each) => each ?? others.next().value);
  }

  return {
    revision() {
      const { begun, ended } = inodes.changes;
      const ofSource = begun === ended ? shortcuts.revision() : undefined;
      return ofSource === undefined ? undefined : ofSource + ended;
    },

    getattr: async (id) => (await attributes(id)) ?? usual.getattr(id),

    peek: (id) =>
      attributes(id).then(
        (found) => found ?? usual.peek(id),
        () => undefined,
      ),

    peekAll: (ids) => peekAll(ids).catch(() => ids.map(() => undefined)),

    async lookup(id, name) {
      const directory = ordinary(id);
      if (!directory || !isPlainName(directory, name)) return usual.lookup(id, name);
      const found = (await glance(directory, [name]))?.[0];
      const inode = found && table.child(directory, name, found.type);
      return observe(inode, found) ?? usual.lookup(id, name);
    },

    async read(id, offset, length) {
      const inode = ordinary(id);
      const loan = await ask(inode, (path) => shortcuts.borrow(path, offset, length));
      const file = observe(inode, loan?.file);
      return loan && file ? { data: loan.data, attributes: file } : usual.read(id, offset, length);
    },
  };
}

/** Whether a name is the source's to answer for. */
function isPlainName(directory: Inode, name: string): boolean {
  return isName(name) && (directory.id !== ROOT || joinPath("/", name) !== LOG_DIRECTORY);
}
