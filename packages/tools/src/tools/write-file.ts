import { FsError } from "@routefs/core";
import { count, toBytes, unlessMissing } from "@routefs/core/internal";
import { z } from "zod";
import { CHANGES, define, pathOf, type Call } from "../calls/definition.js";
import { permitWrite, save, versionToChange } from "../changes/writing.js";
import { shown } from "../text/wording.js";
import { follow, placeOf, withParents, type Place } from "../tree/files.js";

/** `write_file` */
export const writeFile = define({
  description:
    "Create a file, or replace all of its content, in one step. Missing parent directories are made. The content is saved exactly as given, as UTF-8.",
  annotations: { ...CHANGES, idempotentHint: true },
  input: z.strictObject({
    path: pathOf("The file"),
    content: z.string().describe("The whole new content"),
  }),

  async run({ path: asked, content }, call) {
    const { path, type } = await targetOf(call, asked);
    if (type === "directory" || asked.endsWith("/")) {
      throw new FsError("EISDIR", asked, "names a directory; name a file in it");
    }
    const version = await versionToChange(call, { path, type });
    const data = toBytes(content);
    await permitWrite(call, ["write"], path, data, version);
    await withParents(call, path, () => save(call, path, data, version));
    return `${version === undefined ? "Created" : "Overwrote"} ${shown(path)} (${count(data.length, "byte")}).`;
  },
});

async function targetOf(call: Call, path: string): Promise<Place> {
  const place = await placeOf(call, path);
  const target = place.type === "symlink" ? await unlessMissing(follow(call, path)) : place;
  if (target) return target;
  const missing = await call.fs.readlink(path, call.io);
  throw new FsError(
    "ENOENT",
    path,
    `is a link to ${missing}, which is missing; write that instead`,
  );
}
