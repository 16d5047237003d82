import { createInterface, type Interface, type ReadLineOptions } from "node:readline";
import { isUnfinished } from "./unfinished.js";

/** What a person at a terminal needs, and piped input does not. */
export interface Terminal {
  readonly prompt: () => string;
  readonly editing: Pick<ReadLineOptions, "completer" | "history" | "historySize">;
  readonly onLine: (line: string) => void;
  /** Called for Ctrl-C while no command is asked for. */
  readonly onInterrupt: () => void;
}

/** Standard input as whole commands. Lines that come early wait their turn. */
export class Input {
  readonly #reader: Interface;
  readonly #terminal: Terminal | undefined;
  #lines: string[] = [];
  #draft: string | undefined;
  #hasEnded = false;
  #wake: (() => void) | undefined;

  constructor(terminal?: Terminal) {
    this.#terminal = terminal;
    // As in bash, prompts go to stderr, so that stdout holds only what commands print.
    const display = terminal && { ...terminal.editing, output: process.stderr };
    this.#reader = createInterface({ input: process.stdin, crlfDelay: Infinity, ...display });
    this.#reader
      .on("line", (line) => {
        terminal?.onLine(line);
        this.#lines.push(line.replace(/^\uFEFF/, ""));
        this.#wake?.();
      })
      .on("close", () => {
        if (terminal && this.#wake) process.stderr.write("\n");
        this.#hasEnded = true;
        this.#wake?.();
      })
      .on("error", () => this.close())
      .on("SIGCONT", () => this.#reader.prompt(true))
      .on("SIGINT", () => this.#interrupt());
  }

  /** The next command, of as many lines as it takes; `undefined` at the end of the input. */
  async next(): Promise<string | undefined> {
    for (;;) {
      const line = await this.#nextLine();
      if (line !== undefined) this.#draft = this.#draft ? `${this.#draft}\n${line}` : line;
      if (line !== undefined && isUnfinished(this.#draft ?? "")) continue;
      const command = this.#draft;
      this.#draft = undefined;
      return command;
    }
  }

  /** Drops what has not been asked for, and gives the terminal back. */
  close(): void {
    this.#discard();
    this.#reader.close();
  }

  async #nextLine(): Promise<string | undefined> {
    while (this.#lines.length === 0 && !this.#hasEnded) {
      this.#prompt();
      await new Promise<void>((resolve) => (this.#wake = resolve));
      this.#wake = undefined;
    }
    return this.#lines.shift();
  }

  #prompt(): void {
    if (!this.#terminal) return;
    this.#reader.setPrompt(this.#draft ? "> " : this.#terminal.prompt());
    this.#reader.prompt(true);
  }

  #interrupt(): void {
    this.#discard();
    // Readline offers no way to drop its line and leave it on the screen, as bash does.
    if (this.#reader.line) this.#reader.write(null, { ctrl: true, name: "e" });
    Object.assign(this.#reader, { line: "", cursor: 0, prevRows: 0, historyIndex: -1 });
    process.stderr.write("^C\n");
    if (this.#wake) this.#wake();
    else this.#terminal?.onInterrupt();
  }

  #discard(): void {
    this.#lines = [];
    this.#draft = undefined;
  }
}
