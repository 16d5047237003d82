import { each, names, type Reader, type Word } from "../effect.js";
import { escapes, unreadable } from "../finding.js";
import { splitOptions, valuesOf, type Arguments } from "../options.js";
import { checkPaths } from "../paths.js";
import { checkVariables } from "../variables.js";

/** The options that a wrapper is known to take. Any other might change which word is the command. */
interface Syntax {
  readonly flags?: string;
  readonly valued?: string;
}

function wrapper(
  { flags = "", valued = "" }: Syntax,
  read: (split: Arguments, name: string) => ReturnType<Reader> = ({ operands }) => [
    { runs: operands },
  ],
): Reader {
  const known = new Set(names(`${flags} ${valued}`));
  return (args, name) => {
    const split = splitOptions(args, valued, { leadingOnly: true });
    const strange = split.options.filter(([option]) => !known.has(option));
    return [...strange.map(([option]) => unreadable(`${name} ${option}`)), ...read(split, name)];
  };
}

/** Leading `NAME=value` words, and then a command. */
function withVariables(words: readonly Word[]): ReturnType<Reader> {
  const found = words.findIndex((word) => !word?.includes("="));
  const start = found === -1 ? words.length : found;
  return [...checkVariables(words.slice(0, start)), { runs: words.slice(start) }];
}

const env = wrapper(
  { flags: "-i -0 --ignore-environment", valued: "-u --unset -C --chdir" },
  (split, name) => [
    ...checkPaths(valuesOf(split, "-C --chdir"), name),
    ...withVariables(split.operands),
  ],
);

const sudo = wrapper({ flags: "-E -H -n", valued: "-u -g --user" }, ({ operands }, name) => [
  escapes(name),
  ...withVariables(operands),
]);

const xargs = wrapper(
  { flags: "-0 -r -t -x --null --no-run-if-empty", valued: "-I -n -L -P -d -s -E" },
  (split) => {
    if (split.operands.length === 0) return [];
    const [mark] = valuesOf(split, "-I");
    // What it reads from its input is not known.
    const filled = split.operands.map((word) => (mark && word?.includes(mark) ? undefined : word));
    return [{ runs: mark ? filled : [...filled, undefined] }];
  },
);

const shell = wrapper(
  { flags: "-c -e -u -x -v -f -l --norc --noprofile --posix", valued: "-o" },
  (split, name) =>
    valuesOf(split, "-c").length > 0
      ? [{ script: split.operands[0] }]
      : [unreadable(`a script that ${name} reads from a file or its input`)],
);

const command = wrapper({ flags: "-p -v -V" }, (split) =>
  valuesOf(split, "-v -V").length > 0 ? [] : [{ runs: split.operands }],
);

const timeout = wrapper(
  { flags: "-v --foreground --preserve-status", valued: "-k -s --kill-after --signal" },
  ({ operands }) => [{ runs: operands.slice(1) }],
);

/** Programs that run another command. */
export const wrappers: [string, Reader][] = [
  ...each("sh bash dash", shell),
  ...each("sudo doas", sudo),
  ...each("exec builtin nohup busybox", wrapper({})),
  ["command", command],
  ["env", env],
  ["eval", (args) => [{ script: args.includes(undefined) ? undefined : args.join(" ") }]],
  ["nice", wrapper({ valued: "-n" })],
  ["stdbuf", wrapper({ valued: "-i -o -e" })],
  ["time", wrapper({ flags: "-p -v", valued: "-f" })],
  ["timeout", timeout],
  ["xargs", xargs],
];
