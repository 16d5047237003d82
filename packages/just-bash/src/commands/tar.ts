import type { Command } from "just-bash";
import { decode } from "../encoding.js";
import { runBuiltIn } from "./built-in.js";
import { command } from "./command.js";

/** Where the built-in command writes an archive that is meant for stdout. */
const PIPED = "/.piped.tar";

/** The built-in `tar` packs what a link leads to, and never ends on links that form a loop. */
export const tar: Command = command("tar", 2, async (args, ctx) => {
  const flags = args.filter((arg, i) => (i === 0 ? /^-?\w+$/ : /^-\w+$/).test(arg)).join("");
  const packs = /[cru]/.test(flags) || args.some((arg) => /^--(create|append|update)$/.test(arg));
  if (!packs && ctx.origCommand) return ctx.origCommand(args);

  const named = flags.includes("f") || args.some((arg) => /^--file(=|$)/.test(arg));
  const toFile = named ? args.map((arg) => (arg === "-" ? PIPED : arg)) : [...args, "-f", PIPED];
  let piped: string | undefined;
  const result = await runBuiltIn(ctx, "tar", toFile, {
    stat: (path) => ctx.fs.lstat(path),
    async writeFile(path, content, options) {
      if (path !== PIPED) return ctx.fs.writeFile(path, content, options);
      piped = typeof content === "string" ? content : decode(content, "binary");
    },
  });
  return piped === undefined ? result : { ...result, stdout: piped, stdoutKind: "bytes" };
});
