import type { FileSystem } from "@routefs/core";
import type { z } from "zod";

/** The short name of a tool, as `allowed` and `confirm` take it. */
export type ToolAlias =
  | "read"
  | "list"
  | "search"
  | "write"
  | "edit"
  | "move"
  | "copy"
  | "delete"
  | "shell";

/** What each tool's `execute` takes. Its `inputSchema` describes the fields. */
export interface ToolInputs {
  read: { path: string; start_line?: number; end_line?: number; start_column?: number };
  list: { path?: string; glob?: string; depth?: number; offset?: number };
  search: {
    pattern: string;
    path?: string;
    glob?: string;
    regex?: boolean;
    ignore_case?: boolean;
    max_results?: number;
  };
  write: { path: string; content: string };
  edit: { path: string; old_text: string; new_text: string; replace_all?: boolean };
  move: { source: string; destination: string; overwrite?: boolean };
  copy: { source: string; destination: string; overwrite?: boolean };
  delete: { path: string; recursive?: boolean };
  shell: { command: string; cwd?: string };
}

/** What a tool does to the tree, in the words of MCP's tool annotations. */
export interface ToolAnnotations {
  readonly readOnlyHint: boolean;
  readonly destructiveHint: boolean;
  readonly idempotentHint: boolean;
}

/** Options of one `execute`. */
export interface ExecuteOptions {
  readonly abortSignal?: AbortSignal | undefined;
}

/** One tool, in a shape that the Vercel AI SDK takes as it is. */
export interface Tool<Input = unknown> {
  readonly description: string;
  readonly inputSchema: z.ZodType<Input>;
  readonly annotations: ToolAnnotations;
  /** Checks the input and gives text for the model. A failure's message says what to do instead. */
  execute(input: Input, options?: ExecuteOptions): Promise<string>;
}

/** What `approve` is asked about a tool that is in `confirm`. */
export interface ConfirmationRequest {
  /** The tool that was called, such as `edit_file`. */
  readonly tool: string;
  /** One sentence for a person, such as `Edit /notes.md`. */
  readonly description: string;
  /** A unified diff. Empty where no content changes, as for a read or a plain move. */
  readonly diff: string;
  /** Fires when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A finished call. A workspace's `log.record` takes it as it is. */
export interface ToolCall {
  readonly tool: string;
  /** As it was given, even if it was invalid. */
  readonly input: unknown;
  readonly path: string | undefined;
  readonly actor: string | undefined;
  readonly startedAt: Date;
  readonly durationMs: number;
  /** Why the call failed or was refused. */
  readonly error: string | undefined;
}

/** How a script ended. */
export interface ScriptResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
  /** Whether it was cut short, so that what it emptied is not saved. Default: as stderr tells. */
  readonly stopped?: boolean | undefined;
}

/** What `run_command` needs of a shell. */
export interface ScriptRunner {
  exec(
    script: string,
    options: { readonly cwd: string; readonly signal: AbortSignal },
  ): Promise<ScriptResult>;
}

/** Options of `createTools`. With neither list, reads run and changes ask. */
export interface ToolsOptions<Alias extends ToolAlias = ToolAlias> {
  /** The tools that run without asking. */
  readonly allowed?: readonly Alias[] | undefined;
  /** The tools that ask `approve` first. */
  readonly confirm?: readonly Alias[] | undefined;
  /** Only `true` approves. Without this function, whatever has to ask is refused. */
  readonly approve?: ((request: ConfirmationRequest) => boolean | Promise<boolean>) | undefined;
  /** Refuse to change or delete a file that has not been read, or has changed since. */
  readonly requireReadBeforeWrite?: boolean | undefined;
  /** Sees every call as it ends. Its own failure is a process warning, and changes no result. */
  readonly onCall?: ((call: ToolCall) => unknown) | undefined;
  /** Who is asking, for logs and locks. Default: `AGENT_ID`. */
  readonly actor?: string | undefined;
  /** How long a listing, a search or a script may take, approvals apart. Default: 30,000. */
  readonly timeoutMs?: number | undefined;
  /** Makes the shell, on first use. The `fs` that it gets enforces these options. */
  readonly createShell?: ((fs: FileSystem) => ScriptRunner | Promise<ScriptRunner>) | undefined;
}
