import { createHash } from "node:crypto";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { statePath } from "@routefs/posix/host";
import type { WorkspaceInfo } from "@routefs/workspace";
import { readableBase, type BaseMeta } from "./base.js";

// A base can run a module, write to a folder or send a key to a URL. So consent is kept in the
// user's state folder, where no store or export from someone else can bring it along.

/** Records that this user chose or approved a base. */
export function trust(base: BaseMeta): void {
  const file = markOf(base);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, "", { mode: 0o600 });
}

/** Whether a workspace has a base that this user neither chose nor approved. */
export function awaitsTrust(info: WorkspaceInfo): boolean {
  const base = readableBase(info);
  return base !== undefined && !existsSync(markOf(base));
}

function markOf(base: BaseMeta): string {
  const digest = createHash("sha256").update(JSON.stringify(base, sortKeys)).digest("hex");
  return statePath("trusted-bases", `v1-${digest}`);
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
