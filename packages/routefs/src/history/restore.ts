import { rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { history, type Rollback } from "@routefs/workspace/history";
import { rollbackPlans, versionName } from "@routefs/workspace/internal";
import { currentActor } from "../actor.js";
import { isDemo } from "./identity.js";
import { reopen, Unreachable } from "./reopen.js";
import type { Target } from "./target.js";

/** Restores a version through a source of this process or, failing that, through a live mount. */
export async function restore(target: Target, version: number | undefined): Promise<Rollback> {
  const { source, remembered, path, store, mounted } = target;
  const actor = currentActor();
  try {
    if (remembered && isDemo(remembered.origin)) {
      throw new Unreachable("a demo's edits end with its command; roll back while it is mounted");
    }
    const fs = history(await reopen(target, store), { store, source, meta: remembered });
    return await fs.rollback(path, { version, actor }).finally(() => fs.close());
  } catch (error) {
    if (!(error instanceof Unreachable) || mounted === undefined) throw error;
    // The mount acts as its own agent, who may be the very one that holds the lock.
    await rollbackPlans(store).checkUnlocked(source, path, actor);
    return throughMount(target, mounted, version);
  }
}

/** A mount restores a version that is renamed onto its file. How that went is in the log. */
async function throughMount(
  { source, path, store, records }: Target,
  file: string,
  version: number | undefined,
): Promise<Rollback> {
  const plans = rollbackPlans(store);
  const restored = await plans.choose(source, path, version);
  const since = new Date();
  const failure = await rename(
    join(dirname(file), versionName(basename(file), restored)),
    file,
  ).catch((error: Error) => error);
  const entries = await records.log({ source, since });
  const entry = entries.find((one) => one.action === "rollback" && one.path === path);
  if (failure) throw new Error(`${path}: ${entry?.error ?? failure.message}`);
  const differs = entry?.after ? await plans.differences(source, path, restored, entry.after) : [];
  return { path, restored, replaced: entry?.before, differs };
}
