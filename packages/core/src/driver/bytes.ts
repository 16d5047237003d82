const encoder = new TextEncoder();
// A byte order mark is content: dropping it would change a file that is read and written back.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Text as UTF-8; bytes as they are. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  return typeof data === "string" ? encoder.encode(data) : data;
}

/** The bytes under any view, without a copy. */
export function bytesUnder(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** UTF-8 as text. */
export function toText(data: Uint8Array): string {
  return decoder.decode(data);
}

/** Whether two byte arrays have the same content. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** A copy of `content` with `data` at `offset`, extended with zeros as far as needed. */
export function patchBytes(content: Uint8Array, offset: number, data: Uint8Array): Uint8Array {
  const patched = new Uint8Array(Math.max(content.length, offset + data.length));
  patched.set(content);
  patched.set(data, offset);
  return patched;
}
