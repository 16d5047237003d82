import { FsError, type FsErrorCode } from "@routefs/core";
import type { Driver } from "@routefs/core/driver";
import { HiddenError, isHidden, toFsError } from "@routefs/core/internal";
import type { SearchCall } from "@routefs/tools/internal";

/** The limit that a script has met. */
export const LIMITS_MET = ["time", "memory", "output", "steps"] as const;
/** The limit that stopped a script. */
export type LimitMet = (typeof LIMITS_MET)[number];

/** The limits that a worker keeps by itself. */
export interface WorkerLimits {
  readonly timeMs: number;
  readonly memoryBytes: number;
  readonly outputBytes: number;
}

/** What a worker is given to do. */
export type Job =
  | { readonly kind: "script"; readonly script: string; readonly cwd: string }
  | ({ readonly kind: "search" } & Omit<SearchCall, "signal">);

/** How a job ended. A search gives its text as `stdout`, or its failure as `stderr`. */
export interface Outcome {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Whether it was cut short. Output that is too long is cut only after the script has ended. */
  readonly stopped: boolean;
  readonly limit?: LimitMet | undefined;
}

/** The part of a driver that a worker reaches by messages. */
export type Tree = Omit<Required<Driver>, "truncate" | "invalidate" | "close" | "readRange">;

/** A call to the tree. The server adds the signal and the actor. */
export type TreeCall = {
  [Method in keyof Tree]: {
    readonly method: Method;
    readonly args: Parameters<Tree[Method]> extends [...infer Args, unknown] ? Args : never;
  };
}[keyof Tree];

/** An `FsError`, which would lose its fields in a message. */
export interface Failure {
  readonly code: FsErrorCode;
  readonly path: string;
  readonly reason: string;
  readonly hidden: boolean;
}

/** From the server. */
export type Order =
  | { readonly type: "job"; readonly job: Job }
  | { readonly type: "answer"; readonly id: number; readonly value: unknown }
  | { readonly type: "failure"; readonly id: number; readonly failure: Failure };

/** From a worker. One that is `spent` must take no other job. */
export type Report =
  | { readonly type: "ready" }
  | { readonly type: "call"; readonly id: number; readonly call: TreeCall }
  | { readonly type: "done"; readonly outcome: Outcome; readonly spent: boolean };

/** An error as it travels. */
export function toFailure(error: unknown, asked: string): Failure {
  const { code, path, reason } = error instanceof FsError ? error : toFsError(error, asked);
  return { code, path, reason, hidden: isHidden(error) };
}

/** The error that has travelled. */
export function fromFailure({ code, path, reason, hidden }: Failure): FsError {
  return new (hidden ? HiddenError : FsError)(code, path, reason);
}
