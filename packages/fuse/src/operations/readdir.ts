import { END_OF_DIRECTORY } from "../wire/protocol.js";
import { type Listed, listedBytes, listingReply } from "../wire/reply.js";
import type { Struct } from "../wire/struct.js";
import type { Context } from "./context.js";

/** As many entries after `cookie` as fit in `size` bytes; with `plus`, with their attributes. */
export async function readdir(
  context: Context,
  directory: number,
  { cookie, size, plus }: { cookie: number; size: number; plus: boolean },
): Promise<Struct> {
  const limit = Math.ceil(size / listedBytes(".", plus));
  const { entries, end } = await context.volume.readdir(directory, cookie, limit);
  const page: Listed[] = [];
  let room = size;
  for (const entry of entries) {
    room -= listedBytes(entry.name, plus);
    if (room < 0) break;
    page.push(end && entry === entries.at(-1) ? { ...entry, cookie: END_OF_DIRECTORY } : entry);
  }
  if (!plus) return listingReply(page, false);
  return listingReply(await describe(context, page), true);
}

/** Adds the attributes that cost no read. The kernel takes none for `.` and `..`, which come first. */
async function describe({ volume, cache }: Context, page: Listed[]): Promise<Listed[]> {
  const named = page.filter(({ name }) => name !== "." && name !== "..");
  const known = await volume.peekAll(named.map(({ id }) => id));
  return page.map((entry, index) => {
    const attributes = known[index - (page.length - named.length)];
    if (!attributes) return entry;
    const { id, name, type, cookie } = entry;
    return { id, name, type, cookie, attributes: cache.told(attributes) };
  });
}
