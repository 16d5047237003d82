import { BoundedMap } from "@routefs/core/internal";

const MAX_LISTINGS = 1024;

/**
 * Tells `ls -l` from `ls` in a long listing, where attributes may cost a request each: a program
 * that wants them looks names up between pages. READDIRPLUS_AUTO has the kernel guess the same, but
 * then its later pages cannot carry the attributes that cost nothing.
 */
export class ListingInterest {
  /** By directory: whether a name in it has been looked up since its listing began. */
  readonly #listings = new BoundedMap<number, { lookedUp: boolean }>(MAX_LISTINGS);

  /** Whether the page after `cookie` should have all its attributes. The first always does. */
  wantsAttributes(directory: number, cookie: number): boolean {
    return cookie === 0 || this.#listings.get(directory)?.lookedUp === true;
  }

  /** Notes a listing that has more pages than its first. */
  begun(directory: number): void {
    this.#listings.set(directory, { lookedUp: false }, 1);
  }

  lookedUpIn(directory: number): void {
    const listing = this.#listings.get(directory);
    if (listing) listing.lookedUp = true;
  }
}
