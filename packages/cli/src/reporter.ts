import { inspect } from "node:util";
import { FsError } from "@routefs/core";

/** All that a command says. Results go to stdout, and everything else to stderr. */
export interface Reporter {
  /** Prints a result. */
  readonly print: (...lines: readonly string[]) => void;
  /** Prints a line of progress. */
  readonly log: (line: string) => void;
  /** Tells of a refused save or a failed handler, after which the command goes on. */
  readonly problem: (error: FsError) => void;
  /** Tells why the command ends. */
  readonly failure: (error: unknown) => void;
}

/** The reporter of the command `name`. */
export function createReporter(name: string, verbose: boolean): Reporter {
  // A terminal that has gone away must not crash the shutdown that its SIGHUP began.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  const log = (line: string): void => void process.stderr.write(`${printable(line)}\n`);
  const report = (text: string, error: unknown): void => {
    log(`${name}: ${text}`);
    if (verbose && error instanceof Error) log(stacks(error));
  };
  return {
    log,
    print: (...lines) => void process.stdout.write(`${printable(lines.join("\n"))}\n`),
    problem: (error) => report(oneLine(`${error.path}: ${error.reason}`), error),
    failure: (error) => report(reasonOf(error), error),
  };
}

function reasonOf(error: unknown): string {
  if (error instanceof FsError) return oneLine(error.reason);
  if (!(error instanceof Error)) return oneLine(typeof error === "string" ? error : inspect(error));
  // A mount error gives each transport a line. It is known by name, as its class loads on demand.
  return error.name === "MountError" ? error.message : oneLine(error.message || error.name);
}

/** Stacks alone: an error's other properties may hold a request, and so a key. */
function stacks(error: Error): string {
  const chain = new Set([error]);
  for (const { cause } of chain) if (cause instanceof Error) chain.add(cause);
  return Array.from(chain, ({ stack, message }) => stack ?? message).join("\nCaused by: ");
}

function oneLine(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean)
    .join(" ");
}

/** Names and reasons come from services, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
