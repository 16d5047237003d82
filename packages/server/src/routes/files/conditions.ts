import { FsError } from "@routefs/core";
import type { ByteRange, FileVersion } from "@routefs/workspace/internal";
import { ApiError } from "../../errors.js";
import { versionIn } from "../../wire.js";

/**
 * Whether `If-Match` or `If-None-Match` names a version. A weak tag counts, against RFC 9110:
 * only proxies weaken ours, and the version in it still stands for the exact bytes.
 */
export function namesVersion(header: string, version: string | undefined): boolean {
  if (version === undefined) return false;
  return header.trim() === "*" || header.split(",").some((tag) => versionIn(tag) === version);
}

/**
 * The range that a request asks of a file, or `undefined` for all of it. As RFC 9110 (14.2) allows,
 * a malformed `Range` or one of several ranges is ignored.
 */
export function rangeOf(
  headers: Headers,
  { size, version }: FileVersion,
): ByteRange | "unsatisfiable" | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(headers.get("range")?.trim() ?? "") ?? [];
  if (!first && !last) return undefined;
  const ifRange = headers.get("if-range");
  // A date proves nothing, since a file can change twice in a second and its time can be set.
  if (ifRange !== null && versionIn(ifRange) !== version) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return start < end ? { start, end } : "unsatisfiable";
}

/** The check of a change's `If-Match` and `If-None-Match` against the version that it replaces. */
export function preconditions(
  headers: Headers,
  path: string,
): (version: string | undefined) => void {
  const [wanted, unwanted] = [headers.get("If-Match"), headers.get("If-None-Match")];
  return (version) => {
    if (unwanted !== null && namesVersion(unwanted, version)) {
      const hint = "Choose another name, or replace this file with its ETag in If-Match.";
      throw new ApiError("EEXIST", "already exists", { status: 412, path, hint });
    }
    if (wanted === null || namesVersion(wanted, version)) return;
    throw new FsError("ECONFLICT", path, version ? undefined : "no such file exists any more");
  };
}
