import type { CallOptions, Stat } from "@routefs/core";
import { contentVersion, toBytes } from "@routefs/core/internal";
import { type Directory, type Node, versionOf } from "./nodes.js";
import type { Effort, Redirects } from "./redirects.js";

/** The attributes of a staged file or link. */
export async function attributesOf(
  node: Exclude<Node, Directory>,
  redirects: Redirects,
  effort: Effort,
  call: CallOptions,
): Promise<Omit<Stat, "type">> {
  const { mode } = node;
  const mtime = new Date(node.mtime);
  if (node.type === "symlink") {
    const target = toBytes(node.target);
    return { mode, mtime, size: target.length, version: contentVersion(target) };
  }
  if (node.content) return { mode, mtime, size: node.content.size, version: versionOf(node) };
  const { size, version } = await redirects.measure(node, effort, call);
  return { mode, mtime, size, version };
}

/** The attributes of a staged directory, given those of the base's directory below it. */
export function directoryAttributes(
  { mode, mtime, changedAt = 0 }: Directory,
  below: Partial<Stat> | undefined,
): Pick<Stat, "size" | "mode" | "mtime"> {
  const theirs = below?.mtime?.getTime() ?? 0;
  // Where the base changed last, the time still depends on ours, so that a restore moves it.
  const time = mtime === undefined || theirs > changedAt ? theirs - (changedAt % 997) : mtime;
  return { size: 0, mode: mode ?? below?.mode ?? 0o755, mtime: new Date(time) };
}
