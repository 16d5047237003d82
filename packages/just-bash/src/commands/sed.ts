import type { Command } from "just-bash";
import { runBuiltIn } from "./built-in.js";
import { command, CommandError } from "./command.js";

/** `-i` after any other flags, or its long form, and then the suffix of the backup. */
const IN_PLACE = /^(?:-([nEr]*)i|--in-place(?:=|$))(.*)$/s;

/** The built-in `sed -i` makes no backup, and overwrites every byte that is not UTF-8. */
export const sed: Command = command("sed", 4, async (args, ctx) => {
  const at = args.findIndex((arg) => IN_PLACE.test(arg));
  if (at < 0 && ctx.origCommand) return ctx.origCommand(args);
  const [, flags = "", suffix] = IN_PLACE.exec(args[at] ?? "") ?? [];
  const originals = new Map<string, string>();
  let refusal: string | undefined;

  const result = await runBuiltIn(ctx, "sed", args.with(at, `-${flags}i`), {
    async readFile(path) {
      const bytes = await ctx.fs.readFileBuffer(path);
      try {
        const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
        originals.set(path, text);
        return text;
      } catch (error) {
        refusal = `${path}: left as it was, because this shell's sed edits only UTF-8`;
        throw error;
      }
    },
    async writeFile(path, content) {
      const original = originals.get(path);
      if (suffix && original !== undefined) await ctx.fs.writeFile(path + suffix, original);
      await ctx.fs.writeFile(path, content);
    },
  });
  if (refusal) throw new CommandError(refusal);
  return result;
});
