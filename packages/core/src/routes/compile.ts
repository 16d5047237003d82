import { isFileSystem } from "../driver/driver-of.js";
import { joinPath, MAX_NAME_BYTES, nameFits } from "../driver/path.js";
import { FsError } from "../fs-error.js";
import { kindOf } from "./results.js";
import { alwaysExists, childrenOf, HANDLER_NAMES } from "./route.js";
import type { Handler, HandlerName, ParamRoute, Pattern, Route } from "./route.js";
import * as symbols from "./symbols.js";

const PARAM = /:([A-Za-z_]\w*)/g;
const MAX_DEPTH = 256;
const SYMBOLS: Readonly<Record<HandlerName, symbol>> = symbols;

/** What a node takes over from those above it. */
interface Inherited {
  readonly params: readonly string[];
  readonly ttlMs: number;
  readonly depth: number;
  readonly guide: Route | undefined;
}

/** Checks a tree and readies it for matching. `guide` is a file to offer in every directory. */
export function compile(tree: unknown, guide?: Route): Route {
  const root = compileNode(tree, "/", "", { params: [], ttlMs: 0, depth: 0, guide });
  const misplaced = Object.keys(root.handlers).find(
    (name) => name !== "stat" && name !== "subtree",
  );
  if (misplaced) {
    throw malformed("/", `the root is a fixed directory; move [${misplaced}] under a key`);
  }
  if (!guide || root.literals.has(guide.key)) return root;
  return { ...root, literals: new Map([[guide.key, guide], ...root.literals]) };
}

/** A read-only file that is no part of a user's tree. */
export function compileFile(key: string, read: Handler): Route {
  const above = { params: [], ttlMs: 0, depth: 1, guide: undefined };
  return compileNode({ [symbols.read]: read }, `/${key}`, key, above);
}

function compileNode(value: unknown, id: string, key: string, above: Inherited): Route {
  if (above.depth > MAX_DEPTH) {
    throw malformed(id, `is over ${MAX_DEPTH} levels deep; does the tree contain itself?`);
  }
  const pattern = above.depth === 0 ? undefined : parseKey(key, id, above.params);
  const source = isFileSystem(value) ? value : undefined;
  const node = source ? {} : asNode(value, id);
  const handlers = handlersOf(node, id);
  const ttlMs = ttlOf(node, id) ?? above.ttlMs;
  const params = pattern ? [...above.params, pattern.param] : above.params;
  const children = Object.entries(node).map(([name, child]) =>
    compileNode(child, joinPath(id, name), name, {
      ...above,
      params,
      ttlMs,
      depth: above.depth + 1,
    }),
  );
  const route: Route = {
    id,
    key,
    pattern,
    type: handlers.link ? "symlink" : handlers.read || handlers.write ? "file" : "directory",
    handlers,
    source,
    literals: new Map(children.filter((child) => !child.pattern).map((one) => [one.key, one])),
    patterns: bySpecificity(children.filter((child): child is ParamRoute => !!child.pattern)),
    unlisted: above.guide,
    ttlMs,
    description: descriptionOf(node, id),
  };
  checkCombination(route);
  return route;
}

type Node = Readonly<Record<string | symbol, unknown>>;

function asNode(value: unknown, id: string): Node {
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    const hint = typeof value === "object" ? "" : "; a file is { [read]: () => content }";
    throw malformed(id, `a node is an object or a FileSystem, not ${kindOf(value)}${hint}`);
  }
  // Any object can be asked for any key.
  const node = value as Node;
  // `{ __proto__: child }` sets the prototype, where its author meant a name.
  const prototype: object | null = Object.getPrototypeOf(node);
  const isChild = prototype && !Object.hasOwn(prototype, "constructor");
  return isChild ? { ...node, ["__proto__"]: prototype } : node;
}

function parseKey(key: string, id: string, taken: readonly string[]): Pattern | undefined {
  if (key.includes("/")) throw malformed(id, `a key is one name; nest the parts of "${key}"`);
  if (key === "" || key === "." || key === ".." || key.includes("\0")) {
    throw malformed(id, `${JSON.stringify(key)} cannot be a name`);
  }
  if (!nameFits(key)) throw malformed(id, `a name may have at most ${MAX_NAME_BYTES} bytes`);
  const [found, second] = key.matchAll(PARAM);
  if (second) throw malformed(id, "a key holds one param; nest them, or split the value yourself");
  if (!found) {
    if (!key.startsWith(":")) return undefined;
    throw malformed(id, 'a param\'s name starts with an ASCII letter or "_", as in ":id"');
  }
  const param = found[0].slice(1);
  if (taken.includes(param)) throw malformed(id, `:${param} is used above; rename one of them`);
  const suffix = key.slice(found.index + found[0].length);
  return { prefix: key.slice(0, found.index), param, suffix };
}

function handlersOf(node: Node, id: string): Route["handlers"] {
  const handlers: Partial<Record<HandlerName, Handler>> = {};
  for (const name of HANDLER_NAMES) {
    if (Object.hasOwn(node, name) && typeof node[name] === "function") {
      throw malformed(id, `write [${name}] in brackets, and import ${name} from @routefs/core`);
    }
    const handler = node[SYMBOLS[name]];
    if (handler === undefined) continue;
    if (typeof handler !== "function") {
      throw malformed(id, `[${name}] must be a function, not ${kindOf(handler)}`);
    }
    handlers[name] = handler.bind(node);
  }
  return handlers;
}

function ttlOf(node: Node, id: string): number | undefined {
  const setting = node[symbols.cache];
  if (setting === undefined) return undefined;
  const ttlMs: unknown = Object(setting).ttlMs;
  if (typeof ttlMs === "number" && ttlMs >= 0) return ttlMs;
  throw malformed(id, "[cache] must be { ttlMs }, with a number from 0 up");
}

function descriptionOf(node: Node, id: string): string | undefined {
  const text = node[symbols.describe];
  if (text === undefined || typeof text === "string") return text;
  throw malformed(id, `[describe] must be a string, not ${kindOf(text)}`);
}

function checkCombination(route: Route): void {
  const { id, type, handlers } = route;
  const roles = [
    handlers.read ? "[read]" : handlers.write && "[write]",
    handlers.link && "[link]",
    handlers.subtree && "[subtree]",
    childrenOf(route).length > 0 && "children",
  ].filter(Boolean);
  if (roles.length > 1) {
    throw malformed(id, `has both ${roles[0]} and ${roles[1]}; a node is one kind of entry`);
  }
  if (handlers.list && !route.pattern) {
    throw malformed(id, '[list] belongs on the ":param" node whose values it gives');
  }
  if (handlers.create && type === "symlink") throw malformed(id, "a link cannot have [create]");
  if (handlers.create && type === "directory" && alwaysExists(route)) {
    throw malformed(id, "[create] on a directory needs [list] or [exists] to tell what is new");
  }
}

/** Sorts siblings so that the first match is the right one, and refuses those with no such order. */
function bySpecificity(routes: ParamRoute[]): ParamRoute[] {
  const length = ({ pattern }: ParamRoute): number => pattern.prefix.length + pattern.suffix.length;
  const sorted = routes.toSorted((a, b) => length(b) - length(a));
  for (const [index, route] of sorted.entries()) {
    const rival = sorted.slice(0, index).find((other) => clash(other.pattern, route.pattern));
    if (rival) {
      const reason = `one name could match both this and ${rival.id}`;
      throw malformed(
        route.id,
        `is ambiguous: ${reason}; give them different text around the param`,
      );
    }
  }
  return sorted;
}

/** Whether a name can match both, without `longer` being a special case of `shorter`. */
function clash(longer: Pattern, shorter: Pattern): boolean {
  if (longer.prefix === shorter.prefix && longer.suffix === shorter.suffix) return true;
  const startsWithin = longer.prefix.startsWith(shorter.prefix);
  const endsWithin = longer.suffix.endsWith(shorter.suffix);
  if (startsWithin && endsWithin) return false;
  return (
    (startsWithin || shorter.prefix.startsWith(longer.prefix)) &&
    (endsWithin || shorter.suffix.endsWith(longer.suffix))
  );
}

function malformed(id: string, reason: string): FsError {
  return new FsError("EINVAL", id, `malformed tree: ${reason}`);
}
