const MINUTE = 60_000;

/** How long issues, pull requests, their threads and searches are shown without asking again. */
export const FRESH_MS: number = MINUTE / 2;

/** The same for what seldom changes, and for the commit that a ref names. */
export const SETTLED_MS: number = 5 * MINUTE;

/** How long a whole listing, kept up to date, still answers for its single records. */
export const MIRROR_MS: number = 30 * MINUTE;
