import { parse, type ScriptNode } from "just-bash";

const PROBE = "routefs_next_line";

/** Whether a script needs more lines: an open quote, block or here-document, or a last `|` or `\`. */
export function isUnfinished(script: string): boolean {
  try {
    if (hasError(parse(`${script}\n`))) return false;
    // The parser forgives some open ends. They show by swallowing a line that follows.
    return parse(`${script}\n${PROBE}`).statements.at(-1)?.sourceText?.trim() !== PROBE;
  } catch (error) {
    // Any other mistake is for the shell to report.
    const { token, message }: { token?: { type?: string }; message?: string } = Object(error);
    return token?.type === "EOF" || (message?.includes("unexpected EOF") ?? false);
  }
}

function hasError({ statements }: ScriptNode): boolean {
  return statements.some(({ deferredError }) => deferredError);
}
