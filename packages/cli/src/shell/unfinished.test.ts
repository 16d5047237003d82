import { expect, test } from "vitest";
import { isUnfinished } from "./unfinished.js";

test.for([
  "echo 'a",
  'echo "a',
  "echo $(ls",
  "if true; then",
  "f()",
  "a |",
  "a &&",
  "a \\",
  "cat <<E\nit's",
  "a | # why",
])("%j needs more", (script) => expect(isUnfinished(script)).toBe(true));

test.for([
  "",
  "ls",
  "ls &",
  "a # it's \\",
  "a \\\\",
  "cat <<E\nit's\nE",
  "a |\nb",
  "fi",
  "echo )",
  "echo >",
])("%j can run, or fail", (script) => expect(isUnfinished(script)).toBe(false));
