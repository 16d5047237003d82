import { randomBytes, timingSafeEqual } from "node:crypto";
import { OWNER } from "./attributes.js";
import type { Call } from "./rpc/call.js";

const FIRST_UNPRIVILEGED_PORT = 1024;

/** Whom a server answers, beyond their knowing the export path or a handle. */
export interface AccessRules {
  /** Only calls in the name of the serving user or of root. */
  readonly ownerOnly?: boolean;
  /** Only calls from ports that take root to bind, so that the user named in a call is true. */
  readonly privilegedPortsOnly?: boolean;
}

/** Decides who gets in. The port itself is open to every local user. */
export class Gate {
  readonly exportPath = `/routefs-${randomBytes(16).toString("hex")}`;
  readonly #rules: AccessRules;
  #sealed = false;

  constructor(rules: AccessRules) {
    this.#rules = rules;
  }

  /** Whether this caller may use the server at all. */
  admits({ uid, peer }: Call): boolean {
    if (this.#rules.privilegedPortsOnly && peer.port >= FIRST_UNPRIVILEGED_PORT) return false;
    return !this.#rules.ownerOnly || uid === OWNER.uid || uid === 0;
  }

  /** Whether `path` is the export path, and may still be mounted. */
  opensTo(path: string): boolean {
    const given = Buffer.from(path);
    const secret = Buffer.from(this.exportPath);
    return !this.#sealed && given.length === secret.length && timingSafeEqual(given, secret);
  }

  /** Refuses every later MNT. Once mounted, the export path is in the mount table for all to see. */
  seal(): void {
    this.#sealed = true;
  }
}
