import { each, type Reader, type Word } from "../effect.js";
import { connects, destroys, escapes, mutates, unreadable, type Finding } from "../finding.js";
import { hasOption, splitOptions, valuesOf } from "../options.js";
import { checkPaths } from "../paths.js";

type Subcommand = (args: readonly Word[], what: string) => Finding[];

const changes: Subcommand = (_, what) => [mutates(what)];

const discardsWith =
  (options: string): Subcommand =>
  (args, what) => [hasOption(args, options) ? destroys(what) : mutates(what)];

/** `branch` and `tag`, which list unless they are given a name or an order. */
const refs: Subcommand = (args, what) => {
  if (hasOption(args, "-d -D -M -f --delete --force")) return [destroys(what)];
  const listing = /^(-[alrv]+|--(all|list|remotes|verbose|show-current|(sort|format)=.*))$/;
  const lists = args.includes("--list") || args.every((arg = "") => listing.test(arg));
  return lists ? [] : [mutates(what)];
};

/** A subcommand whose first word says what it does; `bare` is the word that none stands for. */
const byVerb =
  (bare: string): Subcommand =>
  (args, what) => {
    const verb = splitOptions(args, "-m -n").operands[0] ?? bare;
    if (["list", "show", "get-url"].includes(verb)) return [];
    return [/^(drop|clear|delete|expire|remove|rm)$/.test(verb) ? destroys(what) : mutates(what)];
  };

/** Any other setting may name a program for git to run. */
const isPlainSetting = (key: Word): boolean => /^(user|color|init|advice)\./.test(key ?? "");

const config: Subcommand = (args, what) => {
  const { options, operands } = splitOptions(args, "-f --file");
  const reads = options.every(([option]) => /^(-l|--(list|get.*|local|global))$/.test(option));
  if (reads && operands.length < 2 && operands[0] !== "edit") return [];
  if (hasOption(args, "--global --system")) return [escapes(`${what} --global`)];
  return [isPlainSetting(operands[0]) ? mutates(what) : unreadable(`this ${what}`)];
};

const checkout: Subcommand = (args, what) => {
  // Only a new branch is sure not to be a path, whose edits would be thrown away.
  const isSafe = args[0] === "-b" && !hasOption(args, "-f --force");
  return [isSafe ? mutates(what) : destroys(what)];
};

const subcommands = new Map<string, Subcommand>([
  ...each<Subcommand>(
    `status log show diff blame shortlog describe rev-parse rev-list ls-files ls-tree cat-file show-ref
     for-each-ref merge-base check-ignore count-objects version`,
    (args, what) => (hasOption(args, "--output") ? [mutates(`${what} --output`)] : []),
  ),
  [
    "grep",
    (args) => (hasOption(args, "-O --open-files-in-pager") ? [unreadable("git grep -O")] : []),
  ],
  ...each("init add commit mv merge cherry-pick revert apply am format-patch", changes),
  ...each<Subcommand>("clean rm restore gc prune", (_, what) => [destroys(what)]),
  ...each("branch tag", refs),
  ["reset", discardsWith("--hard --merge")],
  ["switch", discardsWith("-f -C --force --discard-changes")],
  [
    "rebase",
    (args, what) => [hasOption(args, "-x --exec") ? unreadable(`${what} -x`) : destroys(what)],
  ],
  ["checkout", checkout],
  ["config", config],
  ["stash", byVerb("push")],
  ["reflog", byVerb("show")],
  [
    "remote",
    (args, what) => [
      ...byVerb("list")(args, what),
      ...(args.some((arg = "") => /^(show|update|prune|set-head|-f)$/.test(arg))
        ? [connects(what)]
        : []),
    ],
  ],
  ["ls-remote", (_, what) => [connects(what)]],
  ...each<Subcommand>("clone fetch pull", (_, what) => [connects(what), mutates(what)]),
  [
    "push",
    (args, what) => {
      const forces =
        hasOption(args, "-f -d --force --force-with-lease --delete --mirror --prune") ||
        args.some((arg = "") => /^[+:]/.test(arg));
      return [connects(what), forces ? destroys(`a forced ${what}`) : mutates(what)];
    },
  ],
]);

/** `git`, by its subcommand. One that is not known may be an alias for anything. */
export const git: Reader = (args, name) => {
  const global = splitOptions(args, "-C -c --git-dir --work-tree", { leadingOnly: true });
  const effects = checkPaths(valuesOf(global, "-C --git-dir --work-tree"), name);
  for (const [option, value] of global.options) {
    const isPlain =
      option === "-c"
        ? isPlainSetting(value)
        : /^(-[CPv]|--(git-dir|work-tree|no-pager|no-optional-locks|version))$/.test(option);
    if (!isPlain) effects.push(unreadable(`git ${option}`));
  }
  if (global.operands.length === 0) return effects;

  const [verb = "with a computed subcommand", ...rest] = global.operands;
  const what = `git ${verb}`;
  if (rest.some((arg = "") => /^--((upload|receive)-pack|exec)\b/.test(arg))) {
    effects.push(unreadable(`the program given to ${what}`));
  }
  const withoutMessages = rest.filter(
    (_, at) => verb !== "commit" || !/^-a?m$/.test(rest[at - 1] ?? ""),
  );
  return [
    ...effects,
    ...(subcommands.get(verb)?.(rest, what) ?? [unreadable(what)]),
    ...checkPaths(withoutMessages, what),
  ];
};
