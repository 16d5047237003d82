import { FsError } from "@routefs/core";
import { count } from "@routefs/core/internal";
import { checkRules, permit } from "../calls/approval.js";
import type { Call } from "../calls/definition.js";
import { shown } from "../text/wording.js";
import { checkUnchanged, diffOfAll, snapshot } from "../tree/snapshot.js";
import type { Entry } from "../tree/walk.js";

/** Removes an entry under the settings of `delete`, provided that it is still what was approved. */
export async function remove(call: Call, entry: Entry, recursive: boolean): Promise<void> {
  const { fs, io, ledger, policy } = call;
  const { path, type } = entry;
  if (path === "/")
    throw new FsError("EBUSY", path, "the root cannot be deleted; name what is in it");
  if (type !== "symlink") await checkRules(call, path, type);
  if (type === "directory" && !recursive && (await fs.readdir(path, io)).length > 0) {
    throw new FsError(
      "ENOTEMPTY",
      path,
      "is not empty; set recursive to delete it with all that is in it",
    );
  }

  const asks = policy.delete === "ask";
  const items =
    asks || (ledger.enabled && policy.delete === "run") ? await snapshot(call, entry) : [];
  for (const item of items) if (item.version !== undefined) ledger.check(item.path, item.version);
  const within =
    items.length > 1 ? ` and the ${count(items.length - 1, "entry", "entries")} in it` : "";
  const description = `Delete ${shown(path)}${within}`;
  const diff = (): Promise<string> => diffOfAll(call, items);
  await permit(call, { like: ["delete"], path, description, diff, needs: "removable" });
  if (asks) await checkUnchanged(call, entry, items);
  await fs.remove(path, { ...io, recursive });
}
