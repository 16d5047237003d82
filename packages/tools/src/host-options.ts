/** A call that matches the model's patterns, and so may keep a thread busy. */
export interface SearchCall {
  readonly tool: "list_files" | "search_content";
  /** It has passed the tool's schema. */
  readonly input: unknown;
  readonly signal: AbortSignal;
}

/** Options beside `ToolsOptions`, for `@routefs/server`, which runs scripts and patterns in workers. */
export interface HostOptions {
  /** Set to `false` if the `/tmp` of `createShell`'s shell does not last from call to call. The model is told. */
  readonly keepsTmp?: boolean | undefined;
  /** Runs each search, and each listing with a glob, once it is permitted. Gives the tool's text. */
  readonly runSearch?: ((call: SearchCall) => Promise<string>) | undefined;
}
