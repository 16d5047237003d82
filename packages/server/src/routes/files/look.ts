import { cleanPath } from "@routefs/core/internal";
import { z } from "zod";
import type { Route } from "../../http/route.js";
import * as wire from "../../wire.js";
import { pageSize } from "../paging.js";
import { type Described, entriesBelow } from "./entries.js";
import { fileRoute } from "./file-route.js";
import { filePath, flag } from "./fields.js";

const at = z.strictObject({ path: filePath.default("/") });

/** The declaration of a route that reads, and answers with JSON. */
function lookUp(name: string, summary: string, body: z.ZodType) {
  const responses = { 200: { description: "What was found", body } };
  return {
    method: "get",
    path: `/${name}`,
    name,
    summary,
    needs: "read",
    query: at,
    responses,
  } as const;
}

const stat = fileRoute(
  {
    ...lookUp("stat", "An entry's type, size, mode, time and version", wire.attributes),
    query: at.extend({ follow: flag.optional().describe("false describes a link itself") }),
  },
  async ({ fs, query: { path, follow = true } }) =>
    Response.json(await (follow ? fs.stat(path) : fs.lstat(path))),
);

const tree = fileRoute(
  {
    ...lookUp("tree", "All that lies below a directory, a page at a time", wire.treePage),
    query: at.extend({
      after: filePath.optional().describe("The `next` of the page before"),
      limit: pageSize(),
    }),
  },
  async ({ fs, query: { path, after, limit }, request: { signal } }) => {
    const extent = { recursive: true, after: after ? cleanPath(after) : undefined, signal };
    const entries: Described[] = [];
    for await (const entry of entriesBelow(fs, await fs.realpath(path), extent)) {
      if (entries.length === limit) return Response.json({ entries, next: entries.at(-1)?.path });
      entries.push(entry);
    }
    return Response.json({ entries, next: null });
  },
);

const readdir = fileRoute(
  lookUp("readdir", "Only the names and types in a directory", wire.names),
  async ({ fs, query }) => Response.json({ entries: await fs.readdir(query.path) }),
);

const readlink = fileRoute(
  lookUp("readlink", "Where a link points", wire.link),
  async ({ fs, query }) => Response.json({ target: await fs.readlink(query.path) }),
);

const realpath = fileRoute(
  lookUp("realpath", "A path with its links followed", wire.canonical),
  async ({ fs, query }) => Response.json({ path: await fs.realpath(query.path) }),
);

const inspect = fileRoute(
  lookUp("inspect", "What is at a path, and what the caller may do there", wire.inspection),
  async ({ fs, query }) => {
    const found = await fs.inspect(query.path);
    return Response.json({ ...found, type: found.type ?? null });
  },
);

/** The routes that tell of entries. */
export const lookRoutes: Route[] = [stat, tree, readdir, readlink, realpath, inspect];
