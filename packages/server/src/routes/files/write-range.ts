import { unlessMissing } from "@routefs/core/internal";
import { z } from "zod";
import { readBody } from "../../http/input.js";
import { done } from "../fields.js";
import { checkFileSize, checkPlain } from "./body.js";
import { fileRoute } from "./file-route.js";
import { BYTES, DONE, filePath } from "./fields.js";

/** Appending, and overwriting part of a file. */
export const writeRange = fileRoute(
  {
    method: "post",
    path: "/write",
    name: "writeRange",
    summary: "Overwrite part of a file, or append to one",
    needs: "write",
    query: z.strictObject({
      path: filePath,
      offset: z
        .string()
        .regex(/^(?:end|\d{1,16})$/, "give a byte's position, or end")
        .describe("A byte's position, or `end`"),
    }),
    body: BYTES,
    responses: DONE,
  },
  async (call) => {
    const { fs, request, limits, recheck } = call;
    const { path, offset } = call.query;
    checkPlain(request);
    const data = await readBody(request, limits.rangeBytes);
    await recheck();
    const isAppend = offset === "end";
    const start = isAppend ? ((await unlessMissing(fs.stat(path)))?.size ?? 0) : Number(offset);
    checkFileSize(call, path, start + data.length);
    await (isAppend ? fs.appendFile(path, data) : fs.writeRange(path, start, data));
    return done();
  },
);
