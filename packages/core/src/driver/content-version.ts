/**
 * A 128-bit fingerprint of `content`, for `Stat.version`. It tells edits apart and is no defence
 * against forgery; Web Crypto is asynchronous, and many times slower on small files.
 */
export function contentVersion(content: Uint8Array): string {
  const view = new DataView(content.buffer, content.byteOffset, content.length);
  const whole = content.length - (content.length % 4);
  let a = 0x243f6a88 ^ content.length;
  let b = 0x85a308d3 | 0;
  let c = 0x13198a2e;
  let d = 0x03707344;

  let tail = 1;
  for (let i = whole; i < content.length; i++) tail = (tail << 8) | view.getUint8(i);

  for (let i = 0; i <= whole; i += 4) {
    const word = i < whole ? view.getInt32(i, true) : tail;
    a = stir(a ^ word, 0x9e3779b1);
    b = stir(b + word, 0x85ebca77) ^ a;
    c = stir(c ^ word, 0xc2b2ae3d) ^ b;
    d = stir(d - word, 0x27d4eb2f) ^ c;
  }
  return hex(a ^ stir(d, 0x165667b1)) + hex(b) + hex(c) + hex(d);
}

function stir(value: number, odd: number): number {
  const product = Math.imul(value, odd);
  return product ^ (product >>> 15);
}

/** `toString(16)` on a 32-bit number costs more than hashing a small file. */
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

function hex(lane: number): string {
  const word = stir(stir(lane, 0x7feb352d), 0x846ca68b);
  return `${HEX[word >>> 24]}${HEX[(word >>> 16) & 255]}${HEX[(word >>> 8) & 255]}${HEX[word & 255]}`;
}
