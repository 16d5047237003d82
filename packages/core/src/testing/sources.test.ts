import { describe, test } from "vitest";
import {
  compose,
  create,
  createFileSystem,
  cache,
  link,
  list,
  memory,
  read,
  remove,
  stat,
  write,
} from "../index.js";
import { contractCases, type ContractOptions } from "./index.js";

/** Nested objects for the paths, with `leaf(path, value)` at each. */
function nest(tree, values, leaf) {
  for (const [path, value] of Object.entries(values)) {
    const names = path.split("/").slice(1);
    const last = names.pop()!;
    names.reduce((node, name) => (node[name] ??= Object.create(null)), tree)[last] = leaf(value);
  }
  return tree;
}

/** A literal key for each file and link. */
function literalTree(files, links, file) {
  return nest(nest(Object.create(null), files, file), links, (target) => ({
    [link]: () => target,
  }));
}

/** Literal directories and links, with each directory's files behind one `:name`. */
function paramTree(files, links, extra = (_rows) => ({})) {
  const tree = nest(Object.create(null), links, (target) => ({ [link]: () => target }));
  const tables = new Map();
  for (const [path, content] of Object.entries(files)) {
    const cut = path.lastIndexOf("/");
    const key = `${path.slice(0, cut)}/:name`;
    tables.set(key, (tables.get(key) ?? new Map()).set(path.slice(cut + 1), content));
  }
  return nest(tree, Object.fromEntries(tables), (rows) => ({
    [list]: () => Array.from(rows.keys(), (name) => ({ name })),
    [read]: (c) => rows.get(c.params.name),
    [write]: (c, data) => void rows.set(c.params.name, data),
    [create]: (c, data) => void rows.set(c.params.name, data),
    [remove]: (c) => void rows.delete(c.params.name),
    ...extra(rows),
  }));
}

/** The files below `/dir` from the root of a source of their own, and the others. */
function split(files) {
  const entries = Object.entries<Uint8Array>(files);
  const inner = entries.filter(([path]) => path.startsWith("/dir/"));
  const outer = entries.filter(([path]) => !path.startsWith("/dir/"));
  return [outer, inner.map(([path, content]) => [path.slice(4), content])].map((part) =>
    memory(Object.fromEntries(part)),
  );
}

const records = { links: true, write: true, create: true, remove: true };

const sources: Record<string, ContractOptions> = {
  memory: { create: memory, capabilities: "all" },
  "compose of one part": {
    create: (files) => compose({ "/": memory(files) }),
    capabilities: "all",
  },
  "compose of nested parts": {
    create(files) {
      const [outer, inner] = split(files);
      return compose({ "/": outer, "/dir": inner });
    },
    capabilities: { write: true, create: true, remove: true, attributes: true },
  },
  "a read-only route tree": {
    create: (files, links) =>
      createFileSystem(literalTree(files, links, (content) => ({ [read]: () => content }))),
    capabilities: { links: true },
  },
  "a route tree of params": {
    create: (files, links) => createFileSystem(paramTree(files, links)),
    capabilities: records,
  },
  "a cached route tree with [stat]": {
    create(files, links) {
      const sized = (rows) => ({ [stat]: (c) => ({ size: rows.get(c.params.name)?.length }) });
      return createFileSystem({ ...paramTree(files, links, sized), [cache]: { ttlMs: 60_000 } });
    },
    capabilities: records,
  },
};

describe.each(Object.keys(sources))("%s keeps the contract", (source) => {
  for (const { name, run } of contractCases(sources[source])) test(name, run);
});
