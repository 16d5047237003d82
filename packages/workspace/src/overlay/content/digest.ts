import { hash } from "node:crypto";
import { CHUNK_BYTES, type Content, EMPTY, withoutEndZeros } from "./chunks.js";

/** Equal for equal bytes. */
export function digestOf({ size, head = "", sum = "0" }: Content): string {
  return `${size}-${head.slice(0, 32)}-${sum}`;
}

/** Works out `digestOf` for bytes that are not stored. Each piece but the last is whole chunks. */
export class Digest {
  #content = EMPTY;

  add(piece: Uint8Array): this {
    for (let start = 0; start < piece.length; start += CHUNK_BYTES) {
      const chunk = piece.subarray(start, start + CHUNK_BYTES);
      const stored = withoutEndZeros(chunk);
      const blob = stored.length > 0 ? sha256(stored) : undefined;
      const { size, head, sum } = this.#content;
      this.#content =
        size === 0
          ? { size: chunk.length, head: blob }
          : { size: size + chunk.length, head, sum: toggle(sum, size / CHUNK_BYTES, blob) };
    }
    return this;
  }

  get value(): string {
    return digestOf(this.#content);
  }
}

/** The digest of bytes in memory. */
export function digestOfBytes(bytes: Uint8Array): string {
  return new Digest().add(bytes).value;
}

/** Adds a chunk to a sum, or takes it out again. */
export function toggle(
  sum: string | undefined,
  index: number,
  blob: string | undefined,
): string | undefined {
  if (blob === undefined) return sum;
  const term = sha256(`${index} ${blob}`).slice(0, 32);
  return (BigInt(`0x${sum ?? 0}`) ^ BigInt(`0x${term}`)).toString(16);
}

function sha256(data: string | Uint8Array): string {
  return hash("sha256", data);
}
