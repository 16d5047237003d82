import { FsError } from "@routefs/core";
import { hasCode, unlessMissing } from "@routefs/core/internal";
import { Transfers } from "@routefs/workspace/internal";
import { z } from "zod";
import type { Visit } from "../../access/visit.js";
import { entityTag, written } from "../../wire.js";
import { done } from "../fields.js";
import { uploadOf } from "./body.js";
import { preconditions } from "./conditions.js";
import { destination } from "./destination.js";
import { fileRoute } from "./file-route.js";
import { BYTES, DONE, flag } from "./fields.js";

/** `PUT` of a path. */
export const putFile = fileRoute(
  {
    method: "put",
    path: "/files/{path*}",
    name: "putFile",
    summary: "Create or replace a file, and make its directories",
    needs: "write",
    query: z.strictObject({
      parents: flag.optional().describe("false refuses a missing directory"),
      mode: z
        .string()
        .regex(/^[0-7]{1,4}$/, "a mode is octal, such as 755")
        .optional(),
    }),
    headers: z.object({ "If-Match": z.string(), "If-None-Match": z.string() }).partial(),
    body: BYTES,
    responses: {
      200: { description: "Replaced", body: written },
      201: { description: "Created", body: written },
    },
  },
  async (call) => {
    const { fs, workspace, actor, request, params, query } = call;
    const { parents = true } = query;
    const asked = `/${params.path}`;
    if (asked.endsWith("/"))
      throw new FsError("EISDIR", asked, "ends in a slash; name a file, or use POST …/mkdir");

    const check = preconditions(request.headers, asked);
    const isExclusive = request.headers.get("If-None-Match")?.trim() === "*";
    const { path, type } = await destination(fs, asked, {
      last: isExclusive ? "keep" : "follow",
      parents,
    });
    if (type && isExclusive) check(type);

    const mode = query.mode === undefined ? undefined : Number.parseInt(query.mode, 8);
    const options = { check, parents, mode, actor };
    const { created, ...file } = await new Transfers(workspace.fs).put(
      path,
      uploadOf(call, path),
      options,
    );
    const headers = { ETag: entityTag(file.version) };
    return Response.json({ path, ...file }, { status: created ? 201 : 200, headers });
  },
);

/** `DELETE` of a path. */
export const deleteFile = fileRoute(
  {
    method: "delete",
    path: "/files/{path*}",
    name: "deleteFile",
    summary: "Remove a file, a link or a directory",
    needs: "write",
    query: z.strictObject({
      recursive: flag.optional().describe("Needed for a directory with entries"),
    }),
    headers: z.object({ "If-Match": z.string() }).partial(),
    responses: DONE,
  },
  async (call) => {
    const { fs, request, params, query } = call;
    const path = `/${params.path}`;
    if (request.headers.has("If-Match") && (await removeFileIf(call, path, request.headers)))
      return done();
    await fs.remove(path, query).catch((error: unknown) => {
      if (!hasCode(error, "ENOTEMPTY")) throw error;
      throw new FsError(
        "ENOTEMPTY",
        path,
        "the directory has entries; remove it with recursive=true",
      );
    });
    return done();
  },
);

/** Removes a file in the transaction that checks its version. Of anything else it only checks that. */
async function removeFileIf(
  { fs, workspace, actor }: Visit,
  asked: string,
  headers: Headers,
): Promise<boolean> {
  const check = preconditions(headers, asked);
  const { path, type } = await destination(fs, asked, { last: "keep", parents: true });
  if (type === "file") await new Transfers(workspace.fs).remove(path, { check, actor });
  else check((await unlessMissing(fs.lstat(path)))?.version);
  return type === "file";
}
