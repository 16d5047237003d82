// Registered symbols, so that a tree written against one installed copy works with another.

/** On a `:param` node: gives the values that the param takes. */
export const list: unique symbol = Symbol.for("routefs.list");
/** Makes the node a file, and gives its content; `null` or `undefined` if there is none. */
export const read: unique symbol = Symbol.for("routefs.read");
/** Takes a file's whole new content. */
export const write: unique symbol = Symbol.for("routefs.write");
/** Makes the node a link, and gives its target; `null` or `undefined` if there is none. */
export const link: unique symbol = Symbol.for("routefs.link");
/** Says whether one name exists, without listing them all. */
export const exists: unique symbol = Symbol.for("routefs.exists");
/** Gives any of size, mtime and version without a read. */
export const stat: unique symbol = Symbol.for("routefs.stat");
/** Takes a new file's content, or no bytes for a new directory. */
export const create: unique symbol = Symbol.for("routefs.create");
/** Removes the entry. */
export const remove: unique symbol = Symbol.for("routefs.remove");
/** Gives a `FileSystem` to serve below the node. */
export const subtree: unique symbol = Symbol.for("routefs.subtree");
/** A sentence or two about the node, for the guide. */
export const describe: unique symbol = Symbol.for("routefs.describe");
/** `{ ttlMs }`: how long answers are kept, at this node and below. */
export const cache: unique symbol = Symbol.for("routefs.cache");
