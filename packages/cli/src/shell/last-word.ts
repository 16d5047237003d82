/** The word that is being typed at the end of a line. */
export interface LastWord {
  /** Without its quotes and backslashes. */
  readonly text: string;
  /** The quote that is still open, if any. */
  readonly quote: "" | "'" | '"';
  /** Whether it stands where a command's name does. */
  readonly isCommand: boolean;
}

const BEFORE_A_COMMAND = /^(?:if|then|elif|else|while|until|do|time|xargs|!|\{|\w+=.*)$/;

/** Reads a line as the shell would, as far as it goes. */
export function lastWord(line: string): LastWord {
  let text = "";
  let quote: LastWord["quote"] = "";
  let isCommand = true;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    const escapes = quote === "" || (quote === '"' && /["$\\`]/.test(line.charAt(at + 1)));
    if (char === "\\" && escapes) text += line.charAt(++at);
    else if (char === quote) quote = "";
    else if (quote) text += char;
    else if (char === "'" || char === '"') quote = char;
    else if (/[ \t;|&()<>`]/.test(char)) {
      if (/[;|&(`]/.test(char)) isCommand = true;
      else if (/[<>]/.test(char) || (text && !BEFORE_A_COMMAND.test(text))) isCommand = false;
      text = "";
    } else text += char;
  }
  return { text, quote, isCommand };
}

/** `text` as it must be typed inside `quote`. */
export function escapeFor(quote: LastWord["quote"], text: string): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  return text.replace(quote ? /["$\\`]/g : /[^\w%+,./:=@\-\P{ASCII}]/gu, "\\$&");
}
