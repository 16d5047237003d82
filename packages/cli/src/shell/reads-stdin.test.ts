import { expect, test } from "vitest";
import { mayReadStdin } from "./reads-stdin.js";

test.for([
  "cat > f",
  "cat a - b",
  'cat "${f:--}"',
  "cat a /dev/stdin",
  "ls; head -n 5",
  "grep -e a -e b",
  "grep -A 2 x",
  "jq --arg a b .",
  "awk -F , '{print}' x=1",
  "sed -e a -e b",
  "echo $(cat) < f",
  "while read a; do :; done",
  "$command",
  "bash s.sh",
  "find . -exec cat ';'",
  "cat 3< f",
  "sort -k 2 -t ,",
  "grep -eerror",
])("%j may read", (script) => expect(mayReadStdin(script)).toBe(true));

test.for([
  "ls | xargs cat",
  "cat a",
  "head -n 5 a",
  "head -5 a",
  "grep -ri x",
  "grep -c x a",
  "jq -r .a b",
  "wc -l < a",
  'for f in *; do cat "$f"; done',
  "while read a; do cat; done < f",
  "cat > f <<E\nx\nE",
  "[ -f a ] && echo $(cat a)",
])("%j does not", (script) => expect(mayReadStdin(script)).toBe(false));
