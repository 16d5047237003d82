import { z } from "zod";
import type { Route } from "../../http/route.js";
import { done } from "../fields.js";
import { checkFileSize } from "./body.js";
import { copy } from "./copy.js";
import { fileRoute } from "./file-route.js";
import { DONE, filePath } from "./fields.js";
import { move } from "./move.js";

/** The declaration of a route that takes these fields as JSON, and changes something. */
function change<Fields extends z.ZodRawShape>(name: string, summary: string, fields: Fields) {
  const body = z.strictObject(fields);
  return {
    method: "post",
    path: `/${name}`,
    name,
    summary,
    needs: "write",
    body,
    responses: DONE,
  } as const;
}

const ends = {
  from: filePath,
  to: filePath.describe("The new path itself. Its directories are made."),
};

/** The routes that change names and attributes. */
export const reshapeRoutes: Route[] = [
  fileRoute(
    change("mkdir", "Make a directory", {
      path: filePath,
      recursive: z.boolean().default(true).describe("Makes parents, and accepts one that exists"),
    }),
    ({ fs, body: { path, recursive } }) => fs.mkdir(path, { recursive }).then(done),
  ),

  fileRoute(
    change("move", "Move an entry, over a file or an empty directory if one is there", {
      ...ends,
      parents: z.boolean().default(true).describe("false refuses a missing directory"),
    }),
    ({ fs, body }) => move(fs, body).then(done),
  ),

  fileRoute(change("copy", "Copy a file, or a directory with all that it holds", ends), (call) =>
    copy(call, call.body.from, call.body.to).then(done),
  ),

  fileRoute(
    change("symlink", "Make a link", {
      path: filePath,
      target: filePath.describe("Where it points"),
    }),
    ({ fs, body }) => fs.symlink(body.target, body.path).then(done),
  ),

  fileRoute(
    change("attributes", "Set an entry's mode or time", {
      path: filePath,
      mode: z.int().min(0).max(0o7777).optional().describe("Permission bits: 493 is 0o755"),
      mtime: z.iso.datetime({ offset: true }).optional(),
    }),
    ({ fs, body: { path, mode, mtime } }) =>
      fs.setAttributes(path, { mode, mtime: mtime ? new Date(mtime) : undefined }).then(done),
  ),

  fileRoute(
    change("truncate", "Cut a file, or extend it with zeros", {
      path: filePath,
      size: z.int().min(0),
    }),
    (call) => {
      const { path, size } = call.body;
      checkFileSize(call, path, size);
      return call.fs.truncate(path, size).then(done);
    },
  ),
];
