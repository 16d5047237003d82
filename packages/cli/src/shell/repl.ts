import type { AsyncCompleter } from "node:readline";
import { createShell, type Shell } from "@routefs/just-bash";
import type { Session } from "../modes/mode.js";
import { printable } from "../reporter.js";
import { complete } from "./completion.js";
import { HISTORY_SIZE, openHistory } from "./history.js";
import { Input, type Terminal } from "./input.js";
import { printResult } from "./output.js";
import { signalStatus } from "./signal-status.js";
import { ShellState } from "./state.js";
import { isUnfinished } from "./unfinished.js";
import { vocabularyOf } from "./vocabulary.js";

const SYNTAX_ERROR = 2;

/** What UTF-16 and the legacy code pages leave behind when they are read as UTF-8. */
const NOT_UTF8 = ["\0", "\uFFFD"];

/** Reads commands, runs them and prints their output. */
export class Repl {
  readonly #state = new ShellState();
  readonly #session: Session;
  readonly #isInteractive: boolean;
  readonly #shell: Shell;
  readonly #input: Input;
  #running: AbortController | undefined;

  constructor(session: Session, isInteractive: boolean) {
    this.#session = session;
    this.#isInteractive = isInteractive;
    this.#shell = createShell(session.fs, { readOnly: session.readOnly });
    this.#input = new Input(isInteractive ? this.#terminal() : undefined);
  }

  /** Runs to the end of the input, or to `exit`. Gives the last status. */
  async run(): Promise<number> {
    for (;;) {
      const command = await this.#input.next();
      if (command === undefined) return this.#state.status;
      if (!this.#isInteractive && NOT_UTF8.some((sign) => command.includes(sign))) {
        throw new Error(
          "the input is not UTF-8 text; convert it, as with: iconv -f UTF-16 -t UTF-8",
        );
      }
      if (isUnfinished(command)) {
        this.#session.reporter.log("bash: syntax error: the input ends inside a command");
        return SYNTAX_ERROR;
      }
      if (command.trim() !== "" && !(await this.#perform(command))) return this.#state.status;
    }
  }

  /** Stops the running command, and takes no more. */
  stop(): void {
    this.#running?.abort();
    this.#input.close();
  }

  /** Gives whether to go on. */
  async #perform(command: string): Promise<boolean> {
    const state = this.#state;
    const { signal } = (this.#running = new AbortController());
    const result = await this.#shell.exec(state.wrap(command), {
      cwd: state.cwd,
      env: state.env,
      signal,
    });
    const ranToEnd = state.update(command, result);
    if (signal.aborted) state.status = signalStatus("SIGINT");
    if (!(await printResult(result))) return false;
    if (!this.#isInteractive) return ranToEnd;

    // The prompt clears its line, and would take the last of the output with it.
    const shown = (process.stdout.isTTY ? result.stdout : "") + result.stderr;
    if (shown !== "" && !shown.endsWith("\n")) process.stderr.write("\n");
    // Errors such as `${unset?}` also end a script, and must not end a person's shell.
    return ranToEnd || signal.aborted || !state.callsExit(command);
  }

  #terminal(): Terminal {
    const { name, reporter } = this.#session;
    const history = openHistory(name, reporter.log);
    const vocabulary = vocabularyOf(this.#shell, this.#state);
    const completer: AsyncCompleter = (line, done) =>
      void complete(line, vocabulary).then((result) => done(null, result), done);
    return {
      prompt: () => printable(`${name}:${this.#state.cwd}$ `),
      editing: { completer, history: history.earlier, historySize: HISTORY_SIZE },
      onLine: history.add,
      onInterrupt: () => this.#running?.abort(),
    };
  }
}
