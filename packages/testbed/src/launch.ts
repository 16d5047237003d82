import { spawn } from "node:child_process";
import { constants } from "node:os";

/** A program to start. `env` adds to the machine's own environment. */
export interface Launch {
  readonly argv: readonly string[];
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** What a process tells. Plain data, so that it can cross from a guest. */
export type ProcessEvent =
  | { readonly kind: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "exit"; readonly exitCode: number };

/** What a process is told. */
export type ProcessOrder =
  | { readonly kind: "write"; readonly text: string }
  | { readonly kind: "end" }
  | { readonly kind: "kill"; readonly signal: NodeJS.Signals };

/** Starts a process somewhere, and returns the way to give it orders. */
export type Launcher = (
  launch: Launch,
  tell: (event: ProcessEvent) => void,
) => (order: ProcessOrder) => void;

/** Starts a process on this kernel, in a process group of its own. */
export const launchHere: Launcher = ({ argv: [program = "", ...args], env }, tell) => {
  // A first-level bash whose input is a socket takes itself for a remote login, and runs ~/.bashrc.
  const child = spawn(program, args, {
    env: { ...process.env, SHLVL: "2", ...env },
    detached: true,
  });
  let ended = false;
  for (const kind of ["stdout", "stderr"] as const) {
    child[kind].setEncoding("utf8").on("data", (text: string) => tell({ kind, text }));
  }
  // A process may end without reading its input.
  child.stdin.on("error", () => {});
  child.on("error", (error) => tell({ kind: "stderr", text: error.message }));
  child.on("close", (code, signal) => {
    ended = true;
    tell({ kind: "exit", exitCode: signal ? 128 + constants.signals[signal] : (code ?? 1) });
  });

  return (order) => {
    if (order.kind === "write") child.stdin.write(order.text);
    else if (order.kind === "end") child.stdin.end();
    else if (!ended && child.pid !== undefined) killGroup(child.pid, order.signal);
  };
};

function killGroup(leader: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-leader, signal);
  } catch {
    // The group has just ended by itself.
  }
}
