import { toBytes } from "@routefs/core/internal";
import type { ExecResult } from "just-bash";
import { encode, printsBytes } from "../encoding.js";

/**
 * When just-bash joins the output of several commands, it forgets which parts were bytes: the byte
 * 0xE9 and the letter é become one character. This remembers the parts that were not text.
 */
export class BinaryOutput {
  readonly #parts: string[] = [];

  /** Stands for this moment, for `encode`. */
  get mark(): number {
    return this.#parts.length;
  }

  note(result: ExecResult): void {
    const { stdout } = result;
    if (printsBytes(result) && /[\x80-\xff]/.test(stdout) && !isUtf8(stdout))
      this.#parts.push(stdout);
  }

  /** Output as UTF-8, except for the binary parts since `mark`, which keep their bytes. */
  encode(output: string, mark = 0): Uint8Array {
    let pieces: (string | Uint8Array)[] = [output];
    for (const part of [...new Set(this.#parts.slice(mark))].sort((a, b) => b.length - a.length)) {
      const bytes = encode(part, "binary");
      pieces = pieces.flatMap((piece) =>
        typeof piece === "string"
          ? piece.split(part).flatMap((text, index) => (index > 0 ? [bytes, text] : [text]))
          : [piece],
      );
    }
    return pieces.length === 1 ? toBytes(output) : concat(pieces.map(toBytes));
  }
}

function isUtf8(latin1: string): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(encode(latin1, "binary"));
    return true;
  } catch {
    return false;
  }
}

function concat(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
