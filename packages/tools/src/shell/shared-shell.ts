import { FsError, type FileSystem } from "@routefs/core";
import { fromDriver } from "@routefs/core/driver";
import type { Call } from "../calls/definition.js";
import { strictest, toolAliases } from "../calls/policy.js";
import type { ScriptResult, ScriptRunner } from "../types.js";
import type { ScriptDriver } from "./script-driver.js";

/** In effect none: the script's own limit holds, and a call may wait long for its approval. */
const CALL_DEADLINE_MS = 2 ** 31 - 1;

/** One shell for all scripts, so that `/tmp` lasts. They run one at a time, each on its own driver. */
export class SharedShell {
  #runner: ScriptRunner | undefined;
  #driver: ScriptDriver | undefined;

  /** Loads the shell, if this is its first use. */
  async prepare(call: Call): Promise<ScriptRunner> {
    const create = call.options.createShell ?? ((fs) => justBash(fs, call));
    return (this.#runner ??= await create(this.#tree(call.fs)));
  }

  /** Runs `script`, during which the shell's tree is `driver`. */
  async through(driver: ScriptDriver, script: () => Promise<ScriptResult>): Promise<ScriptResult> {
    this.#driver = driver;
    try {
      return await script();
    } finally {
      this.#driver = undefined;
    }
  }

  #tree(fs: FileSystem): FileSystem {
    const current = (): ScriptDriver => {
      if (this.#driver) return this.#driver;
      throw new FsError("ECANCELED", "/", "no command is running");
    };
    return fromDriver({
      locate: async (path, call) => current().locate(path, call),
      inspect: async (path, type, call) => current().inspect(path, type, call),
      stat: async (path) => current().stat(path),
      readdir: async (path, call) => current().readdir(path, call),
      readFile: async (path) => current().readFile(path),
      readlink: async (path) => current().readlink(path),
      writeFile: async (path, data, how) => current().writeFile(path, data, how),
      writeRange: async (path, offset, data, call) =>
        current().writeRange(path, offset, data, call),
      mkdir: async (path) => current().mkdir(path),
      symlink: async (target, path) => current().symlink(target, path),
      setAttributes: async (path, changes, call) => current().setAttributes(path, changes, call),
      remove: async (path, recursive) => current().remove(path, recursive),
      rename: async (from, to) => current().rename(from, to),
      invalidate: (path) => fs.invalidate(path),
    });
  }
}

async function justBash(
  fs: FileSystem,
  { io, options, policy, timeoutMs }: Call,
): Promise<ScriptRunner> {
  const { createShell } = await import("@routefs/just-bash");
  // just-bash's own clock also stops a script that never waits, but cannot pause for an approval.
  const mayWait =
    options.approve &&
    strictest(
      policy,
      toolAliases.filter((alias) => alias !== "shell"),
    ) === "ask";
  const limits = mayWait ? {} : { maxExecutionTimeMs: Math.ceil(timeoutMs) };
  return createShell(fs, { actor: io.actor, deadlineMs: CALL_DEADLINE_MS, limits });
}
