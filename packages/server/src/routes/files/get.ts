import { FsError } from "@routefs/core";
import { driverOf } from "@routefs/core/driver";
import { contentVersion, nameOf, need, resolve, toBytes } from "@routefs/core/internal";
import type { ByteRange, FileVersion } from "@routefs/workspace/internal";
import { z } from "zod";
import type { Visit } from "../../access/visit.js";
import { ApiError } from "../../errors.js";
import { entityTag, listing, TYPE_HEADER } from "../../wire.js";
import { namesVersion, rangeOf } from "./conditions.js";
import { download } from "./download.js";
import { entriesBelow } from "./entries.js";
import { fileRoute } from "./file-route.js";
import { BYTES } from "./fields.js";

const NOTHING: ByteRange = { start: 0, end: 0 };
const CACHING = { "Cache-Control": "private, no-cache, no-transform" };

/** Whatever a file holds, a browser saves it, and neither shows nor runs it. */
const INERT = {
  "Content-Type": BYTES,
  "Content-Disposition": "attachment",
  "Content-Security-Policy": "sandbox; default-src 'none'",
  "X-Content-Type-Options": "nosniff",
};

/** `GET` and `HEAD` of a path. */
export const getFile = fileRoute(
  {
    method: "get",
    path: "/files/{path*}",
    name: "getFile",
    summary: "Read a file, or list a directory. The header Routefs-Type says which it is.",
    needs: "read",
    headers: z
      .object({
        Range: z.string(),
        "If-Range": z.string(),
        "If-None-Match": z.string(),
        "If-Match": z.string(),
      })
      .partial(),
    responses: {
      200: { description: "A file's bytes, or a directory's listing", body: [BYTES, listing] },
      206: { description: "The range", body: BYTES },
      304: { description: "It still has that ETag" },
    },
  },
  async (call) => {
    const { fs, params, request } = call;
    const found = await resolve(driverOf(fs), `/${params.path}`, "follow", {});
    const send = found.type === "directory" ? sendListing : sendFile;
    return send(call, need(found), request);
  },
);

async function sendListing({ fs }: Visit, path: string, request: Request): Promise<Response> {
  if (new URL(request.url).searchParams.has("recursive")) {
    const hint = "GET …/tree?path= lists all that lies below a directory.";
    throw new ApiError("EINVAL", "this route lists one directory", { path, hint });
  }
  const entries = [];
  for await (const { path: child, ...entry } of entriesBelow(fs, path, { recursive: false }))
    entries.push({ name: nameOf(child), ...entry });
  const json = toBytes(JSON.stringify({ path, entries }));
  const version = contentVersion(json);
  const headers = { ...CACHING, ETag: entityTag(version), [TYPE_HEADER]: "directory" };
  if (isCurrent(request, path, version)) return new Response(null, { status: 304, headers });
  return new Response(json, { headers: { ...headers, "Content-Type": "application/json" } });
}

async function sendFile(visit: Visit, path: string, request: Request): Promise<Response> {
  const isHead = request.method === "HEAD";
  const { file, body } = await download(visit, path, (seen) => {
    if (isCurrent(request, path, seen.version) || isHead) return NOTHING;
    return wantedOf(request, path, seen) ?? { start: 0, end: seen.size };
  });
  if (isCurrent(request, path, file.version))
    return new Response(null, { status: 304, headers: headersOf(file) });

  const range = wantedOf(request, path, file);
  const { start, end } = range ?? { start: 0, end: file.size };
  return new Response(isHead ? null : body, {
    status: range ? 206 : 200,
    headers: {
      ...headersOf(file),
      ...INERT,
      "Accept-Ranges": "bytes",
      "Last-Modified": file.mtime.toUTCString(),
      "Content-Length": String(end - start),
      ...(range && { "Content-Range": `bytes ${start}-${end - 1}/${file.size}` }),
    },
  });
}

/** Whether the caller has this version already. Fails if it insists on another. */
function isCurrent({ headers }: Request, path: string, version: string): boolean {
  if (!namesVersion(headers.get("If-Match") ?? "*", version)) throw new FsError("ECONFLICT", path);
  const held = headers.get("If-None-Match");
  return held !== null && namesVersion(held, version);
}

function wantedOf(request: Request, path: string, file: FileVersion): ByteRange | undefined {
  const range = rangeOf(request.headers, file);
  if (range !== "unsatisfiable") return range;
  const headers = { ...headersOf(file), "Content-Range": `bytes */${file.size}` };
  throw new ApiError("ERANGE", `the file has ${file.size} bytes`, { path, headers });
}

function headersOf({ version }: FileVersion): Record<string, string> {
  return { ...CACHING, ETag: entityTag(version), [TYPE_HEADER]: "file" };
}
