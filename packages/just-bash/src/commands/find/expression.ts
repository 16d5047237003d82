import { CommandError } from "../command.js";
import { parseAction } from "./actions.js";
import type { Search, Test } from "./search.js";
import { parseTest } from "./predicates.js";

const MAX_NESTING = 200;

/** Takes all the arguments that are left, and makes one test of them. */
export function parseExpression(search: Search): Test {
  if (search.args.length === 0) return () => true;
  const test = alternatives(search, 0);
  if (search.args.length > 0) throw new CommandError(`unexpected '${search.args[0]}'`);
  return test;
}

function alternatives(search: Search, nesting: number): Test {
  const tests = [sequence(search, nesting)];
  while (search.accept("-o", "-or")) tests.push(sequence(search, nesting));
  return until(true, tests);
}

function sequence(search: Search, nesting: number): Test {
  const tests = [term(search, nesting)];
  while (!["-o", "-or", ")", undefined].includes(search.args[0])) {
    search.accept("-a", "-and");
    tests.push(term(search, nesting));
  }
  return until(false, tests);
}

/** Runs the tests in turn until one gives `decisive`. */
function until(decisive: boolean, tests: Test[]): Test {
  if (tests.length === 1 && tests[0]) return tests[0];
  return async (entry) => {
    for (const test of tests) if ((await test(entry)) === decisive) return decisive;
    return !decisive;
  };
}

function term(search: Search, nesting: number): Test {
  if (nesting > MAX_NESTING) throw new CommandError(`nested more than ${MAX_NESTING} deep`);
  if (search.accept("!", "-not")) {
    const test = term(search, nesting + 1);
    return async (entry) => !(await test(entry));
  }
  if (search.accept("(")) {
    const test = alternatives(search, nesting + 1);
    if (!search.accept(")")) throw new CommandError("missing ')'");
    return test;
  }
  const word = search.args.shift();
  if (word === undefined) throw new CommandError("the expression ends too early");
  if (!word.startsWith("-")) {
    throw new CommandError(`paths must precede expression: '${word}'; quote a pattern`);
  }
  const test = parseTest(search, word) ?? parseAction(search, word);
  if (!test) throw new CommandError(`this shell has no predicate '${word}'; see --help`);
  return test;
}
