import { joinPath, parentOf } from "../driver/path.js";
import type { CallOptions, FileSystem } from "../file-system.js";
import { contextFor } from "./context.js";
import { AnswerCache, Freshness, type Kept } from "./freshness.js";
import { nameFor, type Place } from "./place.js";
import { asAttributes, asBoolean, asContent, asNames, asSource, asTarget } from "./results.js";
import type { Attributes } from "./results.js";
import type { HandlerName, ParamRoute, Route } from "./route.js";
import { SharedCalls } from "./shared-calls.js";
import type { Context } from "./tree.js";

const TRUST_MS = 1000;
const MAX_TRUST_MS = 60_000;
/** A slow listing is trusted for this many times its cost, or a walk would do little but list. */
const TRUST_PER_MS_SPENT = 4;
const WALKS_AT_ONCE = 4;
const TRUSTED_BYTES = 4 * 1024 * 1024;

type Names = ReadonlySet<string>;

/** Asks the handlers that change nothing: shares equal calls, checks results and keeps them. */
export class Answers {
  readonly #freshness = new Freshness();
  readonly #calls = new SharedCalls<unknown>();
  readonly #cached: AnswerCache<unknown>;
  readonly #trusted = new AnswerCache<Names>(this.#freshness, TRUSTED_BYTES);
  /** The directories that walks are in, which may be too large for `#trusted`. */
  readonly #lastListed = new Map<Route, Kept<Names>[]>();

  constructor(cacheBytes: number) {
    this.#cached = new AnswerCache(this.#freshness, cacheBytes);
  }

  /** The content, shared with other callers. A file that has only `[write]` is empty. */
  read(place: Place, call: CallOptions): Promise<Uint8Array | undefined> {
    if (!place.route.handlers.read) return Promise.resolve(new Uint8Array());
    return this.#ask(place, "read", call, asContent);
  }

  link(place: Place, call: CallOptions): Promise<string | undefined> {
    return this.#ask(place, "link", call, asTarget);
  }

  exists(place: Place, call: CallOptions): Promise<boolean> {
    return this.#ask(place, "exists", call, asBoolean);
  }

  stat(place: Place, call: CallOptions): Promise<Attributes> {
    if (!place.route.handlers.stat) return Promise.resolve({});
    return this.#ask(place, "stat", call, asAttributes);
  }

  /** Opens a subtree. Those in flight are shared past any outdating, so that none opens twice. */
  subtree(place: Place, call: CallOptions, opened: (source: FileSystem) => void): Promise<unknown> {
    return this.#calls.join(place.path, place.path, call.signal, async (controller) => {
      const context = contextFor(place, call.actor, controller);
      const source = asSource(await place.route.handlers.subtree?.(context), place);
      if (source) opened(source);
    });
  }

  /** The names that `route` has in `directory`. */
  list(directory: Place, route: ParamRoute, call: CallOptions): Promise<Names> {
    const key = keyOf(directory, route.key);
    return this.#answer(key, directory, route.ttlMs, call, async (context) => {
      const { tick } = this.#freshness;
      const started = Date.now();
      const names = await asNames(await route.handlers.list?.(context), directory.route, route);
      // Cut short, perhaps; and nobody is left to use it.
      if (context.signal.aborted) return names;
      const earned = Math.min(MAX_TRUST_MS, TRUST_PER_MS_SPENT * (Date.now() - started));
      const kept = { key, value: names, tick, until: Date.now() + Math.max(TRUST_MS, earned) };
      this.#trust(route, kept);
      return names;
    });
  }

  /** The names of a listing so recent that they need no second look. */
  justListed(directory: Place, route: Route): Names | undefined {
    const key = keyOf(directory, route.key);
    const last = this.#lastListed.get(route)?.find((kept) => kept.key === key);
    if (last && this.#trusted.isUsable(last)) return last.value;
    return this.#trusted.get(key)?.value;
  }

  /** Drops every answer at and below `path`. */
  outdate(path: string): void {
    this.#freshness.outdate(path);
    if (path === "/") this.#lastListed.clear();
  }

  /** Drops the listing that would hold `place`. */
  outdateListing({ parent, route }: Place): void {
    if (parent && route.handlers.list) this.#freshness.outdate(keyOf(parent, route.key));
  }

  /**
   * Drops what a change at `place` outdates: its record, which is the nearest `:param` entry at or
   * above it, in each form that the directory has (`7/`, `7.md`), and the fixed files beside that.
   */
  outdateRecord(place: Place, namesChanged: boolean): void {
    let record = place;
    while (!record.route.pattern && record.parent) record = record.parent;
    const { parent, route, params } = record;
    if (!parent || !route.pattern) return this.outdate(parentOf(place.path));

    for (const form of parent.route.patterns) {
      const name = nameFor(parent.route, form, params[route.pattern.param] ?? "");
      if (name !== undefined) this.outdate(joinPath(parent.path, name));
      // An uncached listing is trusted only briefly; dropping it would make N saves list N times.
      if (namesChanged || form.ttlMs > 0) this.outdate(keyOf(parent, form.key));
    }
    for (const name of parent.route.literals.keys()) this.outdate(joinPath(parent.path, name));
  }

  #trust(route: Route, kept: Kept<Names>): void {
    if (!this.#trusted.isUsable(kept)) return;
    this.#trusted.set(kept, bytesOf(kept.value));
    const others = this.#lastListed
      .get(route)
      ?.filter((other) => other.key !== kept.key && this.#trusted.isUsable(other));
    this.#lastListed.set(route, [kept, ...(others ?? [])].slice(0, WALKS_AT_ONCE));
  }

  #ask<T>(
    place: Place,
    name: HandlerName,
    call: CallOptions,
    check: (result: unknown, place: Place) => T,
  ): Promise<T> {
    return this.#answer(keyOf(place, name), place, place.route.ttlMs, call, async (context) =>
      check(await place.route.handlers[name]?.(context), place),
    );
  }

  #answer<T>(
    key: string,
    place: Place,
    ttlMs: number,
    { signal, actor }: CallOptions,
    work: (context: Context<string>) => Promise<T>,
  ): Promise<T> {
    const kept = ttlMs > 0 ? this.#cached.get(key) : undefined;
    const { tick } = this.#freshness;
    // With the tick in its key, a call never joins one from before a change.
    const answer = kept
      ? Promise.resolve(kept.value)
      : this.#calls.join(
          `${tick}${key}\0${actor ?? ""}`,
          place.path,
          signal,
          async (controller) => {
            const value = await work(contextFor(place, actor, controller));
            // A handler that was told to stop may have returned only part of its answer.
            if (ttlMs > 0 && !controller.signal.aborted) {
              this.#cached.set({ key, value, tick, until: Date.now() + ttlMs }, bytesOf(value));
            }
            return value;
          },
        );
    // A key names its handler, so what is stored under it came from the same kind of `work`.
    return answer as Promise<T>;
  }
}

/** A path below `place` that no entry can have, so that outdating the place reaches it. */
function keyOf(place: Place, question: string): string {
  return joinPath(place.path, `\0${question}`);
}

function bytesOf(value: unknown): number {
  if (value instanceof Uint8Array) return value.length;
  if (typeof value === "string") return 2 * value.length;
  let total = 0;
  if (value instanceof Set) for (const name of value) total += 48 + bytesOf(name);
  return total;
}
