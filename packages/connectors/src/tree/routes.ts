import { type Context, create, describe, exists, list, read, remove, write } from "@routefs/core";
import { failure } from "@routefs/service";
import type { Collection, Place } from "./collection.js";
import { filesOf } from "./files.js";
import { describeFile, describeFolder } from "./guide.js";
import { idRoute, relationRoute } from "./links.js";
import { isEditable } from "./permitted.js";
import { deleteRecord } from "./update.js";

type Asking = Context<string>;
interface Node {
  [name: string]: Node;
}

/** The folders of one level's collections. */
export function levelRoutes(collections: readonly Collection[]): Node {
  const level: Node = Object.create(null);
  for (const collection of collections) {
    let node = level;
    for (const name of collection.spec.name.split("/")) node = node[name] ??= Object.create(null);
    Object.assign(node, folderRoutes(collection));
  }
  return { ...level };
}

function folderRoutes(collection: Collection): object {
  const { spec, param, inner } = collection;
  const { relations = [], create_endpoint, delete_endpoint } = spec;
  const files = filesOf(collection);

  const nameIn = (c: Asking): string => c.params[param] ?? "";
  const placeAt = async (c: Asking): Promise<Place> => {
    const place = await collection.placeAt(c.params);
    if (!place) throw failure("ENOENT", "the service no longer has this record");
    return place;
  };
  const names = {
    [list]: async (c: Asking) =>
      (await (await collection.folderAt(c.params)).list()).map((name) => ({ [param]: name })),
    [exists]: async (c: Asking) => (await collection.placeAt(c.params)) !== undefined,
  };
  const file = {
    ...names,
    [describe]: describeFile(spec),
    [read]: async (c: Asking) => {
      const { folder, row: listed } = await placeAt(c);
      const row = await folder.whole(listed);
      return row && files.render({ folder, row });
    },
    // Only a writable file's unlinking is held back, in case an editor is about to save it.
    [write]:
      isEditable(spec) || delete_endpoint
        ? async (c: Asking, data: Uint8Array) => files.save(await placeAt(c), nameIn(c), data, c)
        : undefined,
    [create]:
      create_endpoint &&
      (async (c: Asking, data: Uint8Array) =>
        files.create(await collection.folderAt(c.params), nameIn(c), data, c)),
    [remove]:
      delete_endpoint && (async (c: Asking) => deleteRecord(await placeAt(c), delete_endpoint, c)),
  };
  const directory = {
    ...names,
    [describe]: "What belongs to the record of the same name.",
    ...Object.fromEntries(relations.map((relation) => relationRoute(collection, relation))),
    ...levelRoutes(inner),
  };
  return {
    [describe]: describeFolder(spec),
    [`:${param}.md`]: file,
    ...(inner.length + relations.length > 0 && { [`:${param}`]: directory }),
    ...idRoute(collection),
  };
}
