import type { BashOptions, CustomCommand } from "just-bash";
import type { TreeOptions } from "../options.js";

/** Options of `createShell`. */
export interface ShellOptions extends TreeOptions {
  /** Where each script starts. Default: `/`. */
  readonly cwd?: string | undefined;
  /** The variables that each script starts with. Nothing comes from `process.env`. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /** just-bash's limits on time, loops and sizes. */
  readonly limits?: BashOptions["executionLimits"];
  /** More commands, as made by just-bash's `defineCommand`. One may replace a built-in command. */
  readonly commands?: readonly CustomCommand[] | undefined;
}

/** Options of one `exec`. */
export interface ExecOptions {
  /** In place of the shell's `cwd`. A relative path starts there. */
  readonly cwd?: string | undefined;
  /** Variables on top of the shell's `env`. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  readonly stdin?: string | Uint8Array | undefined;
  /** Stops the script, with exit code 124. Its pending removals and empty saves are dropped. */
  readonly signal?: AbortSignal | undefined;
}

/** How a script ended. */
export interface ShellResult {
  readonly stdout: string;
  readonly stderr: string;
  /** Never 0 after a refused change or an outage, even if the script took no notice. */
  readonly exitCode: number;
  /** The output as bytes, for output that is not text. */
  readonly stdoutBytes: Uint8Array;
  /** Where the script ended, for the next `exec`. After `exit`, where it started. */
  readonly cwd: string;
  /** The script's variables as it ended, for the next `exec`. After `exit`, as it started. */
  readonly env: Readonly<Record<string, string>>;
}

/** Runs bash scripts against one tree. */
export interface Shell {
  /** The names of its commands, sorted, without bash's own builtins such as `cd`. */
  readonly commands: readonly string[];
  /** Runs a script, and settles its saves. It never rejects. */
  exec(script: string, options?: ExecOptions): Promise<ShellResult>;
}
