import type { FileSystem } from "@routefs/core";
import type { Definition, Toolbox } from "./calls/definition.js";
import { policyOf, TOOL_NAMES, toolAliases } from "./calls/policy.js";
import { Queue } from "./calls/queue.js";
import { ReadLedger } from "./calls/read-ledger.js";
import { toTool } from "./calls/to-tool.js";
import { deleteFile } from "./tools/delete-file.js";
import { editFile } from "./tools/edit-file.js";
import { listFiles } from "./tools/list-files.js";
import { copyFile, moveFile } from "./tools/move-and-copy.js";
import { readFile } from "./tools/read-file.js";
import { runCommand } from "./tools/run-command.js";
import { searchContent } from "./tools/search-content.js";
import { writeFile } from "./tools/write-file.js";
import type { Tool, ToolAlias, ToolInputs, ToolsOptions } from "./types.js";

const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** The tools of the given aliases, by the names that the model sees. */
export type Tools<Alias extends ToolAlias = ToolAlias> = {
  readonly [A in Alias as (typeof TOOL_NAMES)[A]]: Tool<ToolInputs[A]>;
};

/** File tools for a model, on any tree. A tool that neither list names is left out. */
export function createTools<Alias extends ToolAlias = ToolAlias>(
  fs: FileSystem,
  options: ToolsOptions<Alias> = {},
): Tools<Alias> {
  const { timeoutMs = 30_000, requireReadBeforeWrite = false } = options;
  if (!(timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS)) {
    throw new RangeError(`timeoutMs must be from 1 to ${MAX_TIMEOUT_MS}, not ${timeoutMs}`);
  }
  const policy = policyOf(options);
  const ledger = new ReadLedger(fs, requireReadBeforeWrite);
  const toolbox: Toolbox = { fs, policy, ledger, options, timeoutMs };
  const all: { [A in ToolAlias]: Definition<ToolInputs[A]> } = {
    read: readFile,
    list: listFiles,
    search: searchContent,
    write: writeFile,
    edit: editFile,
    move: moveFile,
    copy: copyFile,
    delete: deleteFile,
    shell: runCommand(policy, toolbox.options.keepsTmp),
  };

  // A model sends the calls of one turn at once, and means its changes in the order it gave them.
  const changes = new Queue();
  const tools = toolAliases
    .filter((alias) => policy[alias] !== "off")
    .map((alias) => {
      const definition: Definition<unknown> = all[alias];
      const takesTurns = alias === "shell" || !definition.annotations.readOnlyHint;
      const name = TOOL_NAMES[alias];
      return [name, toTool(name, definition, toolbox, takesTurns ? changes : undefined)];
    });
  return Object.fromEntries(tools);
}
