import { END_OF_DIRECTORY } from "../wire/protocol.js";
import { type Listed, listedBytes, listingReply } from "../wire/reply.js";
import type { Struct } from "../wire/struct.js";
import type { Context } from "./context.js";

/** As many entries after `cookie` as fit in `size` bytes; with `plus`, with their attributes. */
export async function readdir(
  { volume, cache, interest }: Context,
  directory: number,
  { cookie, size, plus }: { cookie: number; size: number; plus: boolean },
): Promise<Struct> {
  const limit = Math.ceil(size / listedBytes(".", plus));
  const { entries, end } = await volume.readdir(directory, cookie, limit);
  const page: Listed[] = [];
  let room = size;
  for (const entry of entries) {
    room -= listedBytes(entry.name, plus);
    if (room < 0) break;
    page.push(end && entry === entries.at(-1) ? { ...entry, cookie: END_OF_DIRECTORY } : entry);
  }
  if (!plus) return listingReply(page, false);
  if (cookie === 0 && !(end && page.length === entries.length)) interest.begun(directory);

  // The kernel takes no attributes for `.` and `..`, which come first.
  const ids = page.filter(({ name }) => name !== "." && name !== "..").map(({ id }) => id);
  const known = interest.wantsAttributes(directory, cookie)
    ? await volume.peekAll(ids)
    : ids.map((id) => volume.recall(id));
  const described = page.map(({ id, name, type, cookie: next }, index) => {
    const attributes = known[index - (page.length - ids.length)];
    return { id, name, type, cookie: next, attributes: attributes && cache.told(attributes) };
  });
  return listingReply(described, true);
}
