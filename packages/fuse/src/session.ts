import { constants } from "node:os";
import { FsError } from "@routefs/core";
import type { Volume } from "@routefs/posix";
import { errnoName } from "@routefs/posix/internal";
import { isToldToStop } from "./caller.js";
import { AttributeCache } from "./operations/attribute-cache.js";
import type { Context } from "./operations/context.js";
import { ListingInterest } from "./operations/listing-interest.js";
import { OpenFiles } from "./operations/open-files.js";
import { isChange, perform } from "./operations/perform.js";
import { Refusal } from "./wire/protocol.js";
import { emptyReply } from "./wire/reply.js";
import { decodeHeader, decodeOperation, type Header } from "./wire/request.js";
import type { Struct } from "./wire/struct.js";

const { EINTR, EIO, ENOTCONN } = constants.errno;

/** How long changes in progress may hold up an unmount, before the volume is left to keep them. */
const FINISH_MS = 5000;

/** How often a caller that got a harmless signal is checked for a serious one. */
const SIGNAL_POLL_MS = 50;

/** Answers the kernel's requests from a volume: all at the same time, and each exactly once. */
export class Session {
  readonly #context: Context;
  readonly #send: (message: Buffer) => boolean;
  /** The unanswered requests that change nothing, which a signal may therefore cut short. */
  readonly #questions = new Map<number, Header>();
  readonly #changes = new Set<Promise<void>>();
  #finishing = false;

  constructor(volume: Volume, send: (message: Buffer) => boolean) {
    this.#send = send;
    this.#context = {
      volume,
      files: new OpenFiles(),
      cache: new AttributeCache(send),
      interest: new ListingInterest(),
    };
  }

  /** Whether a file is still open for writing. */
  get hasWriters(): boolean {
    return this.#context.files.hasWriters;
  }

  /** Takes one message from the device. Never throws. */
  receive(message: Buffer): void {
    const header = decodeHeader(message);
    if (!header) return;
    try {
      const operation = decodeOperation(header.opcode, message);
      if (operation.kind === "interrupt") return this.#interrupt(operation.unique);
      if (this.#finishing) throw new Refusal(ENOTCONN);
      const work = perform(this.#context, header, operation);
      if (isChange(operation)) this.#answerChange(header, work);
      else void this.#answerQuestion(header, work);
    } catch (error) {
      this.#fail(header.unique, errnoOf(error));
    }
  }

  /** Refuses new requests, and waits a bounded time for the changes in progress to be answered. */
  async finish(): Promise<void> {
    this.#finishing = true;
    let timer: NodeJS.Timeout | undefined;
    const timeIsUp = new Promise((resolve) => (timer = setTimeout(resolve, FINISH_MS)));
    await Promise.race([Promise.all(this.#changes), timeIsUp]);
    clearTimeout(timer);
    this.#questions.clear();
  }

  #answerChange({ unique }: Header, work: Promise<Struct>): void {
    const answered = work
      .then(
        (reply) => void this.#send(reply.asReply(unique)),
        (error: unknown) => this.#fail(unique, errnoOf(error)),
      )
      .finally(() => this.#changes.delete(answered));
    this.#changes.add(answered);
  }

  async #answerQuestion(header: Header, work: Promise<Struct>): Promise<void> {
    const { unique } = header;
    this.#questions.set(unique, header);
    try {
      const reply = await work;
      const taken = this.#questions.delete(unique) && this.#send(reply.asReply(unique));
      // The kernel sends no RELEASE for a file that it never heard was open.
      if (!taken) await this.#context.files.releaseIfOpen(unique);
    } catch (error) {
      if (this.#questions.delete(unique)) this.#fail(unique, errnoOf(error));
    }
  }

  /**
   * The kernel reports a caller's first signal, be it only SIGCHLD or a timer, and no later one.
   * Few programs expect EINTR from `stat`, so the caller is watched until it is told to stop.
   */
  #interrupt(unique: number): void {
    const question = this.#questions.get(unique);
    if (!question) return;
    if (isToldToStop(question.pid)) {
      this.#questions.delete(unique);
      this.#fail(unique, EINTR);
    } else {
      setTimeout(() => this.#interrupt(unique), SIGNAL_POLL_MS).unref();
    }
  }

  #fail(unique: number, errno: number): void {
    this.#send(emptyReply().asReply(unique, errno));
  }
}

function errnoOf(error: unknown): number {
  if (error instanceof Refusal) return error.errno;
  return error instanceof FsError ? constants.errno[errnoName(error.code)] : EIO;
}
