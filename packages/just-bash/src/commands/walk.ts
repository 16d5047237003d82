import { CONCURRENT_CALLS } from "./batches.js";
import { CommandError, type Context } from "./command.js";
import { closesLoop, entriesOf, throughLink, type Entry } from "./entry.js";

/** What to do on a walk. */
export interface Visitor {
  /** Whether links met on the way are followed. */
  readonly follow: boolean;
  /** Whether `enter` is sure to go into this directory, which may then be listed ahead of time. */
  willEnter(directory: Entry): boolean;
  /** Called for every entry. Returns whether to go into it, if it is a directory. */
  enter(entry: Entry): boolean | Promise<boolean>;
  /** Called for every entry, after all that it holds. */
  readonly leave?: ((entry: Entry) => Promise<void>) | undefined;
  /** Called in place of `enter` for a link back to a directory that the walk is in. */
  loop(entry: Entry): void;
  fail(entry: Entry, error: unknown): void;
}

/** Visits `root` and all below it, depth first. It reads no file unless it follows a link to one. */
export async function walk(ctx: Context, root: Entry, visitor: Visitor): Promise<void> {
  const { maxTraversalEntries, maxTraversalDepth } = ctx.limits;
  let visited = 0;

  function list(directory: Entry): Promise<Entry[]> {
    return entriesOf(ctx, directory).catch((error: unknown) => {
      visitor.fail(directory, error);
      return [];
    });
  }

  async function visit(found: Entry, listing?: Entry[]): Promise<void> {
    if (++visited > maxTraversalEntries || found.depth > maxTraversalDepth) {
      throw new CommandError(
        `stopped at ${found.shown}: the limit is ${maxTraversalEntries} entries and ` +
          `${maxTraversalDepth} levels; name a smaller directory`,
      );
    }
    let entry = found;
    if (visitor.follow) {
      try {
        entry = await throughLink(ctx, found);
        if (await closesLoop(ctx, entry)) return visitor.loop(entry);
      } catch (error) {
        return visitor.fail(found, error);
      }
    }
    // Inside a script every promise is dear, and so is every `await`.
    const enters = visitor.enter(entry);
    if ((typeof enters === "boolean" ? enters : await enters) && entry.type === "directory") {
      ctx.executionScope?.throwIfAborted();
      await visitAll(listing ?? (await list(entry)));
    }
    if (visitor.leave) await visitor.leave(entry);
  }

  async function visitAll(entries: Entry[]): Promise<void> {
    for (let start = 0; start < entries.length; start += CONCURRENT_CALLS) {
      const batch = entries.slice(start, start + CONCURRENT_CALLS);
      const ahead = batch.filter((entry) => entry.type === "directory" && visitor.willEnter(entry));
      const listings = ahead.length > 0 ? await Promise.all(ahead.map(list)) : [];
      for (const entry of batch) await visit(entry, listings[ahead.indexOf(entry)]);
    }
  }

  await visit(root);
}
