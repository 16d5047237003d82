import type { ShellResult } from "@routefs/just-bash";
import { parse, serialize } from "just-bash";

const OWN = "__routefs_";

/** Leaves in variables what a result does not tell. Only a command that runs to its end gets here. */
const EPILOGUE = `
{ ${OWN}status=$?; ${OWN}set=$SHELLOPTS; set +eux; } 2>/dev/null
${OWN}shopt=$BASHOPTS ${OWN}functions=$(declare -F) ${OWN}declared=$(declare -p)
(exit $${OWN}status) && :`;

/** Text in which nothing is expanded or run. */
const INERT = /(?:\$'(?:[^'\\]|\\.)*'|'[^']*'|"(?:[^"\\$`]|\\.)*"|\\.|[^'"\\$`()<>;&|])*/;
const ARRAY = new RegExp(
  `^declare -([aA])\\w* (?!PIPESTATUS=|BASH_)(\\w+)=(\\(${INERT.source}\\))$`,
);

/**
 * What lasts from one command to the next. just-bash starts each script afresh, so each command
 * runs between code that restores this and code that records it.
 */
export class ShellState {
  cwd = "/";
  env: Readonly<Record<string, string>> = { HOME: "/" };
  status = 0;
  readonly #functions = new Map<string, string>();
  #declarations: readonly string[] = [];

  get functionNames(): string[] {
    return [...this.#functions.keys()];
  }

  /** The script that runs `command` in this state. */
  wrap(command: string): string {
    // Left bare, so that the error counts lines as they were typed.
    if (!definitionsIn(command)) return command;
    const settings = [...this.#declarations, `(exit ${this.status}) && :`].join("\n");
    return [...this.#functions.values(), `{ ${settings}; } 2>/dev/null`, command, EPILOGUE].join(
      "\n",
    );
  }

  /** Whether a command that ended early may have done so through `exit`. */
  callsExit(command: string): boolean {
    const called = [...this.#functions].filter(([name]) => command.includes(name));
    const code = [command, ...called.map(([, source]) => source)];
    return definitionsIn(command) !== undefined && code.some((text) => /\bexit\b/.test(text));
  }

  /** Takes over the state that a wrapped command left. Gives whether it ran to its end. */
  update(command: string, { cwd, env, exitCode }: ShellResult): boolean {
    this.cwd = cwd;
    this.env = Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith(OWN)));
    this.status = exitCode;
    if (env[`${OWN}declared`] === undefined) return false;

    const recorded = (name: string, separator: string): string[] =>
      (env[OWN + name] ?? "").split(separator).filter(Boolean);
    for (const [name, source] of definitionsIn(command) ?? []) this.#functions.set(name, source);
    const defined = recorded("functions", "\n");
    for (const name of this.#functions.keys()) {
      if (!defined.includes(`declare -f ${name}`)) this.#functions.delete(name);
    }
    this.#declarations = [
      ...recorded("declared", "\n").flatMap(arrayAssignment),
      ...recorded("shopt", ":").map((name) => `shopt -s ${name}`),
      ...recorded("set", ":").map((name) => `set -o ${name}`),
    ];
    return true;
  }
}

/** A line of `declare -p` cannot be run as it is: just-bash's `declare` expands its values twice. */
function arrayAssignment(line: string): string[] {
  const [, kind, name, items] = ARRAY.exec(line) ?? [];
  return items ? [`declare -${kind} ${name}; ${name}=${items}`] : [];
}

/** The functions that a command defines at its top level; `undefined` if it does not parse. */
function definitionsIn(command: string): [name: string, source: string][] | undefined {
  try {
    return parse(command).statements.flatMap((statement): [string, string][] => {
      const [pipeline] = statement.pipelines;
      const [first] = pipeline?.commands ?? [];
      if (!pipeline || first?.type !== "FunctionDef") return [];
      const alone = { ...statement, pipelines: [pipeline], operators: [] };
      return [[first.name, serialize({ type: "Script", statements: [alone] })]];
    });
  } catch {
    return undefined;
  }
}
