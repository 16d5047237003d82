import { Help, type Command, type HelpConfiguration } from "commander";

/** Help that spells placeholders as the manual does: `routefs diff NAME [options]`, `--mount DIR`. */
export const helpWording: HelpConfiguration = {
  optionTerm: ({ flags }) => inCapitals(flags),
  // A subcommand's arguments are declared only once it is chosen.
  subcommandTerm: (command) => command.name(),
  commandUsage: (command) =>
    new Help()
      .commandUsage(command)
      .replace(/( \[options\])( <.*| \[.*)/, "$2$1")
      .replaceAll(/[<>]/g, ""),
};

/** Commander's messages, and what we say in their place. Any other passes unchanged. */
const REWORDINGS: readonly [RegExp, (...parts: string[]) => string][] = [
  [/^unknown (\w+) '(.*)'$/, (kind, word) => `unknown ${kind} "${word}"`],
  [
    /^unknown (\w+) '(.*)'\n\(Did you mean (.*)\?\)$/,
    (kind, word, near) => `unknown ${kind} "${word}"; did you mean ${near}?`,
  ],
  [/^missing required argument '(.*)'$/, (name) => `${name} is required`],
  [
    /^option '(\S+) (.*)' argument missing$/,
    (flag, value) => `${flag} needs a value, as in ${flag} ${inCapitals(value)}`,
  ],
  [/^option '(\S+) .*?' argument '(.*)' is invalid\. (.*?)\.?$/s, refusal],
  [
    /^command-argument value '(.*)' is invalid for argument '(\w+)'\. (.*?)\.?$/s,
    (value, name, advice) => refusal(name, value, advice),
  ],
  [
    /^option '([\w-]+).*' cannot be used with option '([\w-]+).*'$/,
    (one, other) => `${one} cannot be used with ${other}; choose one`,
  ],
];

/** A usage error of `command` in the form of all our errors: the cause, a semicolon, and the way out. */
export function usageError(text: string, command: Command): string {
  const message = text.replace(/^error: /, "").trimEnd();
  // The words are not repeated, as one may be a key.
  if (message.startsWith("too many arguments"))
    return `too many arguments; usage: ${command.createHelp().commandUsage(command)}`;
  for (const [pattern, reword] of REWORDINGS) {
    const match = pattern.exec(message);
    if (match) return reword(...match.slice(1));
  }
  return message;
}

/** A parser that also reads files names the value itself, which here would say it twice. */
function refusal(subject: string, value: string, advice: string): string {
  const wayOut = advice.startsWith(`"${value}" is no `)
    ? advice.slice(value.length + 2).replace(/^.*?; /, "")
    : advice;
  return `${subject} cannot be "${value}"; ${asClause(wayOut)}`;
}

function inCapitals(flags: string): string {
  return flags.replace(/[<[].*/, (value) => value.toUpperCase().replaceAll(/[<>]/g, ""));
}

function asClause(sentence: string): string {
  return sentence.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase());
}
