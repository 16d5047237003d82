/** Files that a program keeps for itself beside the user's. Nobody means them as a save. */
const HOUSEKEEPING = [
  /^\._|^\.DS_Store$/, // Finder
  /^\.nfs[0-9a-f.]{4,}/, // an NFS client's name for a deleted file that is still open
];

/** An editor's recovery and lock files, which rest for as long as the editor is open. */
const SWAP = [/^\.(.*\.)?sw[a-px]x?$/, /\.swp$/, /^#.+#$/, /^\.#/, /^\.~lock\./, /\.kate-swp$/];

/** Names that only ever stand for a file on its way to another name, or for a backup. */
const IN_PASSING = [
  /~$/,
  /.\.(bak|backup|orig|old|new|part|partial|save|crswap|vsctmp)$/i,
  /\.te?mp([._-]|\d|$)/i, // f.tmp, f.tmp.PID.RANDOM, f.tmp123
  /^\.te?mp/, // Rust's tempfile
  /^\..+\.[A-Za-z0-9]{6}$/, // rsync
  /^tmp\.[A-Za-z0-9]{10}(\.|$)/, // mktemp
  /___jb_(tmp|old|bak)___$/, // JetBrains
  /^\.goutputstream-/, // GNOME
  /\.sb-[0-9a-f]{8}-/, // macOS's atomic writes
];

/** What programs make with `O_EXCL`, but a person might also choose for a record. */
const GENERATED = [
  /^sed[A-Za-z0-9]{6}$/,
  /^tmp[a-z0-9_]{8}(\.|$)/, // Python's tempfile
  /^(4913|5036|5159)$/, // vim tries these in turn, to learn whether it may create files
  /.\.[A-Za-z]\w{0,4}[._-][A-Za-z0-9]{6,}$/, // notes.md.XXXXXX, and write-file-atomic's digits
];

/** What people type in `command > tmp && mv tmp file`. */
const HANDMADE = /^[._]?te?mp([._-]|\d|$)|[._-]te?mp(\.|$)/i;

/** How a new name came about. */
export interface Creation {
  /** Whether a handler would take the name as a new record. */
  readonly isRoute: boolean;
  readonly exclusive?: boolean | undefined;
  readonly mode?: number | undefined;
}

/**
 * Whether a new name is a temporary one. A wrong "yes" lets a typo pass for a save, and a wrong
 * "no" makes a record of an editor's litter, so a name that is also a route needs more evidence.
 */
export function looksTemporary(name: string, { isRoute, exclusive, mode }: Creation): boolean {
  if (matches(name, HOUSEKEEPING) || matches(name, SWAP) || matches(name, IN_PASSING)) return true;
  if (isRoute && !exclusive) return false;
  if (matches(name, GENERATED)) return true;

  const [last = "", beforeLast = ""] = name.split(/[^A-Za-z0-9]+/).reverse();
  if (isRoute) {
    // perl's eight characters, or a template's six after a dot. Hexadecimal is a record's id.
    const likeMkstemp =
      last === name ? last.length === 8 : last.length === 6 && name.at(-7) === ".";
    return likeMkstemp && !/^([0-9a-f]+|[0-9A-F]+)$/.test(last) && looksRandom(last);
  }
  // mkstemp's own way of opening, which FUSE shows and NFS does not.
  if (exclusive && mode === 0o600 && last.length >= 6) return true;
  return HANDMADE.test(name) || looksRandom(last) || looksRandom(beforeLast);
}

/** Whether losing a file of this name loses nothing that anyone wrote. */
export function isHousekeeping(name: string): boolean {
  return matches(name, HOUSEKEEPING);
}

/** Whether a file of this name may rest for hours and still be in use. */
export function isSwap(name: string): boolean {
  return matches(name, SWAP);
}

/** Whether renaming a file to this name is an NFS client's way of deleting it. */
export function isSillyRename(name: string): boolean {
  return name.startsWith(".nfs") && isHousekeeping(name);
}

function matches(name: string, patterns: readonly RegExp[]): boolean {
  return patterns.some((pattern) => pattern.test(name));
}

/** Six or more letters and digits that are not words, misspelt or not, with a number after them. */
function looksRandom(token: string): boolean {
  if (token.length < 6) return false;
  const letters = token.replace(/\d+$/, "");
  if (/^[a-z]*$/.test(letters)) return false;
  if (/\d/.test(letters)) return true;
  if (/^[A-Z]{1,4}\d{3,}$/.test(token)) return false;
  const words = letters.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  // Capitals and words seldom come mixed from a person, and often by chance.
  if (words.length > 1 && /[A-Z]{3}/.test(letters)) return true;
  return !words.every(isPronounceable);
}

function isPronounceable(word: string): boolean {
  if (word.length < 3) return /^(an|as|at|by|do|id|in|is|it|md|me|my|of|on|to|up)$/i.test(word);
  const start =
    /^([^aeiouy]?|[bcfgps]l|[bcdfgptw]r|[cpstw]h|s[ckmnptw]|s[cpt]r|thr|kn|tw)[aeiouy]/i;
  const awkward = /[^aeiouy]{5}|q(?!u)|[jv](?![aeiouy])|[^aeiouybdn][jxz]/i;
  return start.test(word) && !awkward.test(word);
}
