/** Leaves room for a suffix within the 255 bytes of a file name, at 4 bytes a character. */
const MAX_CHARACTERS = 48;

/**
 * Lower-case words joined by hyphens. Latin letters lose their accents; other scripts keep their
 * marks, without which words would change. Empty if the name has no letter or digit.
 */
export function slugify(name: string): string {
  const words = name
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "")
    .normalize("NFC")
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  return shorten(words?.join("-") ?? "").replace(/-$/, "");
}

/** As much of `name` as is safe in a file name. */
export function shorten(name: string): string {
  return Array.from(name).slice(0, MAX_CHARACTERS).join("");
}

/** A record with a lasting identity and age. */
export interface Dated {
  readonly id: string;
  readonly createdAt: string;
}

/** The name that a record would like, and what sets it apart if that one is empty or taken. */
export type Naming<T> = (record: T) => { readonly name: string; readonly suffix: string };

/** Gives each record a name of its own. The oldest chooses first, so a new record renames none. */
export function assignNames<T extends Dated>(
  records: readonly T[],
  naming: Naming<T>,
): Map<string, T> {
  const named = new Map<string, T>();
  const byAge = records.toSorted(
    (a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt) || (a.id < b.id ? -1 : 1),
  );
  for (const record of byAge) {
    const { name, suffix } = naming(record);
    const distinct = name ? `${name}-${suffix}` : suffix;
    let choice = name && !named.has(name) ? name : distinct;
    for (let n = 2; named.has(choice); n++) choice = `${distinct}-${n}`;
    named.set(choice, record);
  }
  return named;
}
