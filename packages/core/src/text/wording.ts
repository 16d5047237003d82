import { FsError, messageOf } from "../fs-error.js";

/** `1 file`, `2 files` */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[], most: number): string[] {
  if (items.length <= most) return [...items];
  return [...items.slice(0, most), `and ${items.length - most} more`];
}

/** Why something failed, without an `FsError`'s code and path: for a sentence that has its own subject. */
export function reasonOf(error: unknown): string {
  return error instanceof FsError ? error.reason : messageOf(error);
}
