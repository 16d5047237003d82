import { FsError } from "@routefs/core";
import { isHidden } from "@routefs/core/internal";
import { ApiError } from "../../errors.js";
import { workspaceRoute } from "../../http/route.js";
import { FAULT_HEADER } from "../../wire.js";

/** To these routes, a path below a file is missing. To the others, the file is in the way. */
const LOOKUPS = new Set(["getFile", "deleteFile", "stat", "readlink", "realpath"]);

/** A `workspaceRoute` whose failures say that they are about a path, and not about the workspace. */
export const fileRoute: typeof workspaceRoute = (spec, handle) =>
  workspaceRoute(spec, async (call) => {
    try {
      return await handle(call);
    } catch (error) {
      if (!(error instanceof FsError)) throw error;
      const headers = { [FAULT_HEADER]: isHidden(error) ? "hidden" : "path" };
      const isMissing = error.code === "ENOTDIR" && LOOKUPS.has(spec.name);
      const details = { path: error.path, headers, ...(isMissing && { status: 404 }) };
      const refusal = new ApiError(error.code, error.reason, details);
      throw Object.assign(refusal, { cause: error });
    }
  });
