import { existsSync, statSync } from "node:fs";
import { count } from "@routefs/core/internal";
import { shellQuote } from "@routefs/posix/internal";
import type { WorkspaceInfo } from "@routefs/workspace";
import { schemeOf, withoutPassword } from "@routefs/workspace/internal/location";
import { readableBase } from "../workspaces/base.js";
import { isAbsent, openStoreAt } from "../workspaces/store.js";
import { awaitsTrust } from "../workspaces/trust.js";
import type { Check } from "./check.js";

const WORKSPACES_OPENED = 200;

/** Whether the store opens and is private, its first workspaces open, and every base is there. */
export async function checkStore(location: string): Promise<Check[]> {
  if (isAbsent(location)) {
    return [{ name: "store", status: "ok", detail: `none yet at ${location}` }];
  }
  const store = await openStoreAt(location);
  try {
    const all = await store.list();
    for (const { name } of all.slice(0, WORKSPACES_OPENED)) {
      const workspace = await store.workspace(name, { create: false });
      await workspace.checkpoints();
      await workspace.log.list({ limit: 1 });
    }
    return [
      {
        name: "store",
        status: "ok",
        detail: `${count(all.length, "workspace")} in ${withoutPassword(location)}`,
      },
      ...(schemeOf(location) ? [] : checkPrivacy(location)),
      ...all.flatMap((info) => checkBase(info, all)),
    ];
  } finally {
    await store.close();
  }
}

function checkPrivacy(file: string): Check[] {
  if (((statSync(file, { throwIfNoEntry: false })?.mode ?? 0) & 0o077) === 0) return [];
  const fix = `chmod 600 ${shellQuote(file)}`;
  return [{ name: "store", status: "note", detail: "its mode lets other users in", fix }];
}

function checkBase(info: WorkspaceInfo, all: readonly WorkspaceInfo[]): Check[] {
  const name = "base";
  if (awaitsTrust(info)) {
    const fix = `see it in routefs workspace list, then: routefs workspace trust ${info.name}`;
    return [{ name, status: "note", detail: `that of ${info.name} was chosen elsewhere`, fix }];
  }
  const missing = (readableBase(info)?.base.sources ?? []).flatMap(({ origin }) => {
    if (origin.kind === "service" || origin.kind === "remote") return [];
    if (origin.kind !== "workspace") return existsSync(origin.path) ? [] : [origin.path];
    const exists = all.some((other) => other.name === origin.workspace);
    return exists ? [] : [`the workspace ${origin.workspace}`];
  });
  return missing.map((what) => ({
    name,
    status: "problem",
    detail: `${info.name} lies over ${what}, which is missing`,
    fix: "put it back, or remove the workspace",
  }));
}
