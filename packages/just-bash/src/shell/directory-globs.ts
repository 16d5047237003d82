import type { Command, CommandNode, PipelineNode, WordNode } from "just-bash";
import { inBatches } from "../commands/batches.js";
import { hiddenCall, literal, spelling, variable } from "./syntax.js";

/**
 * just-bash drops the `/` that ends a glob and matches files too, which `rm -r` would then remove.
 * So this command sifts the matches beforehand, into an array that takes the glob's place.
 */
export const SIFT = "__routefs_directories";

/** Replaces such globs in a command's words, and gives the calls that must run before it. */
export function liftDirectoryGlobs(command: CommandNode, newId: () => number): PipelineNode[] {
  const calls: PipelineNode[] = [];
  for (const words of wordListsOf(command)) {
    for (const [i, word] of words.entries()) {
      if (!word.parts.some(({ type }) => type === "Glob") || !spelling(word).endsWith("/"))
        continue;
      const array = `${SIFT}_${newId()}`;
      calls.push(
        hiddenCall(SIFT, [variable("?"), literal(array), quoted(word), literal(SIFT), word]),
      );
      words[i] = elementsOf(array);
    }
  }
  return calls;
}

/** Its arguments: `$?`, the array's name, the pattern as text, its own name, and the matches. */
export const siftCommand: Command = {
  name: SIFT,
  async execute([status, array = "", ...rest], ctx) {
    const divide = rest.indexOf(SIFT);
    const matches = rest.slice(divide + 1).map((match) => match.replace(/\/*$/, "/"));
    const directories = await inBatches(matches, (match) =>
      ctx.fs.stat(ctx.fs.resolvePath(ctx.cwd, match)).then(
        ({ isDirectory }) => (isDirectory ? [match] : []),
        () => [], // The script has noted any outage.
      ),
    );
    const words = directories.flat();
    const keepsPattern = words.length === 0 && !ctx.env.get("BASHOPTS")?.includes("nullglob");
    if (keepsPattern) words.push(...rest.slice(0, divide));
    for (const [i, value] of [String(words.length), ...words].entries()) {
      await ctx.assignShellVariable?.(array, value, String(i));
    }
    return { stdout: "", stderr: "", exitCode: Number(status) };
  },
};

function wordListsOf(command: CommandNode): WordNode[][] {
  if (command.type === "For") return [command.words ?? []];
  if (command.type !== "SimpleCommand") return [];
  return [command.args, ...command.assignments.map(({ array }) => array ?? [])];
}

function quoted({ parts }: WordNode): WordNode {
  return {
    type: "Word",
    parts: parts.map((part) =>
      part.type === "Glob" ? { type: "SingleQuoted", value: part.pattern } : part,
    ),
  };
}

/** `"${array[@]:1:array[0]}"`. An earlier run may have left more, so the first says how many count. */
function elementsOf(array: string): WordNode {
  const number = (value: number) => ({ type: "ArithNumber", value }) as const;
  const count = { type: "ArithArrayElement", array, index: number(0) } as const;
  const operation = {
    type: "Substring",
    offset: { type: "ArithmeticExpression", expression: number(1) },
    length: { type: "ArithmeticExpression", expression: count },
  } as const;
  const expansion = { type: "ParameterExpansion", parameter: `${array}[@]`, operation } as const;
  return { type: "Word", parts: [{ type: "DoubleQuoted", parts: [expansion] }] };
}
