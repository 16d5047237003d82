import { expect, test } from "vitest";
import { rewriteMarkdown } from "./markdown.js";
import { sampleWorkspace } from "./sample.js";
import { standIn } from "./stand-in.js";

async function ask(query, authorization = "key") {
  const serve = standIn(sampleWorkspace(), { apiKey: "key" });
  const response = await serve("", { headers: { authorization }, body: JSON.stringify({ query }) });
  return { status: response.status, ...(await response.json()) };
}

test.each([
  ['{ issue(id: "ENG-99") { id } }', 200, "INPUT_ERROR", "Entity not found: Issue"],
  ["{ issues(first: 251) { nodes { id } } }", 200, "INVALID_INPUT", "Argument Validation Error"],
  [
    "{ issues(first: 250) { nodes { labels { nodes { id } } } } }",
    400,
    "INPUT_ERROR",
    "Query too complex",
  ],
  [
    "{ viewer { shoeSize } }",
    400,
    "GRAPHQL_VALIDATION_FAILED",
    expect.stringContaining("shoeSize"),
  ],
])("%s fails as in Linear", async (query, status, code, message) => {
  expect(await ask(query)).toMatchObject({ status, errors: [{ message, extensions: { code } }] });
});

test("a wrong key gets a 401", async () => {
  expect(await ask("{ viewer { id } }", "other")).toMatchObject({ status: 401 });
});

test("lists come newest first, without suspended users", async () => {
  const { data } = await ask("{ users { nodes { displayName } } }");
  expect(data.users.nodes.map((user) => user.displayName)).toEqual(["carol", "bob", "alice"]);
});

test("code and the sample's own text are not rewritten", () => {
  const texts = sampleWorkspace().issues.flatMap(({ description }) => description ?? []);
  for (const text of [...texts, "```\n- _a_\n\n\n```", "snake_case_name"]) {
    expect(rewriteMarkdown(text)).toBe(text);
  }
});
