import { each, type Reader } from "../effect.js";
import { escapes } from "../finding.js";
import { splitOptions } from "../options.js";
import { checkPaths } from "../paths.js";
import { checkVariables } from "../variables.js";

const cd: Reader = (args, name) => {
  const { operands } = splitOptions(args, "");
  const goesHomeOrBack = operands.length === 0 || operands.includes("-");
  return goesHomeOrBack ? [escapes(`${name} with no directory`)] : checkPaths(operands, name);
};

/** What a shell does itself, and programs that open no file. */
export const builtins: [string, Reader][] = [
  ...each<Reader>(
    `: true false echo pwd exit return break continue shift wait set sleep seq yes expr tr basename
     dirname printenv whoami id uname nproc which type`,
    () => [],
  ),
  ...each<Reader>("export local declare readonly unset read", checkVariables),
  ...each("cd pushd", cd),
  ["printf", (args) => (args[0] === "-v" ? checkVariables([args[1]]) : [])],
  [
    "trap",
    (args) => args.slice(0, 1).map((script) => (script === "-" ? { runs: [] } : { script })),
  ],
];
