import type { WorkspaceInfo } from "@routefs/workspace";
import { describeBase } from "./base.js";

/** A workspace as `--json` shows it. */
export interface Summary extends Omit<WorkspaceInfo, "meta"> {
  readonly base: readonly string[];
}

/** What the command tells of a workspace. */
export function summarise(info: WorkspaceInfo): Summary {
  const { name, createdAt, forkedFrom } = info;
  return { name, base: describeBase(info), forkedFrom, createdAt };
}

/** A summary's base, for a sentence or a column. */
export function baseText({ base }: Summary): string {
  return base.join(", ") || "no base";
}
