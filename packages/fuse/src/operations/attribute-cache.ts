import type { Attributes } from "@routefs/posix";
import { expireAttributes } from "../wire/notification.js";
import { VALID_SECONDS } from "../wire/reply.js";

/** Follows the attributes that the kernel has cached, to expire those that are no longer true. */
export class AttributeCache {
  readonly #send: (message: Buffer) => void;
  // File sizes by inode, in two generations. The kernel has forgotten whatever is older.
  #recent = new Map<number, number>();
  #earlier = new Map<number, number>();
  #recentSince = 0;

  constructor(send: (message: Buffer) => void) {
    this.#send = send;
  }

  /** Notes attributes on their way to the kernel. */
  told(attributes: Attributes): Attributes {
    if (attributes.type !== "file") return attributes;
    const now = performance.now();
    if (now - this.#recentSince > 2 * VALID_SECONDS * 1000) {
      this.#earlier = this.#recent;
      this.#recent = new Map();
      this.#recentSince = now;
    }
    this.#recent.set(attributes.id, attributes.size);
    return attributes;
  }

  /** The size that the kernel may still take a file to have. */
  size(id: number): number | undefined {
    return this.#recent.get(id) ?? this.#earlier.get(id);
  }

  /** Takes effect at once, so call it before the reply that lets the program go on. */
  expire(id: number): void {
    this.#send(expireAttributes(id));
  }
}
