import { expect, test } from "vitest";
import { docExamples, tempDir, writeFiles } from "./index.js";

test("fenced blocks come with their language and heading, nested and indented ones too", () => {
  const lines = [
    "# One",
    "```sh title",
    "# comment",
    "```",
    "## Two",
    "- item",
    "  ````",
    "  ```js",
    "  ```",
    "  ````",
  ];
  expect(docExamples(`${writeFiles(tempDir(), { page: lines.join("\n") })}/page`)).toEqual([
    { language: "sh", heading: "One", code: "# comment\n" },
    { language: "", heading: "Two", code: "```js\n```\n" },
  ]);
});
