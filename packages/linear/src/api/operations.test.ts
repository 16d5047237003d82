import { readFileSync } from "node:fs";
import { contractPath, needs } from "@routefs/testbed";
import {
  buildSchema,
  findBreakingChanges,
  NoDeprecatedCustomRule,
  parse,
  specifiedRules,
  validate,
} from "graphql/index.js";
import { expect, test } from "vitest";
import { complexity } from "../stand-in/complexity.js";
import { SCHEMA } from "../stand-in/schema.js";
import { TestService } from "../stand-in/service.fixture.js";
import { MAX_COMPLEXITY, operations, STAMP_PAGES, stampsOf } from "./operations.js";

const CONTRACT = "linear-schema.graphql";
let built;
function officialSchema(context) {
  needs(context, CONTRACT);
  return (built ??= buildSchema(readFileSync(contractPath(CONTRACT), "utf8")));
}

const all = Object.entries({
  ...operations,
  issueStamps: stampsOf("Issue", STAMP_PAGES),
  commentStamps: stampsOf("Comment", STAMP_PAGES),
});

test.for(all)(
  "%s is valid in Linear's schema, and uses nothing deprecated",
  ([, { query }], context) => {
    const rules = [...specifiedRules, NoDeprecatedCustomRule];
    expect(validate(officialSchema(context), parse(query), rules)).toEqual([]);
  },
);

test.for(all)("%s is under the complexity cap", ([, { query }]) => {
  expect(complexity(parse(query))).toBeLessThan(MAX_COMPLEXITY);
});

test.each([
  ["", 66],
  ["(first: 10)", 14],
])("the formula gives Linear's published figure for issues%s", (size, points) => {
  const query = `{ user { issues${size} { nodes { id title createdAt } } } }`;
  expect(complexity(parse(query))).toBe(points);
});

test("filters and inputs are accepted by Linear's schema", async (context) => {
  const service = new TestService(undefined, { schema: officialSchema(context) });
  const fs = service.open();
  expect(await fs.readdir("/teams/engineering/issues/active")).toHaveLength(3);
  expect(await fs.readdir("/users/alice/issues/assigned")).toHaveLength(2);
  expect(await fs.readdir("/issues/search/auth bug")).toHaveLength(2);
  expect(await fs.readdir("/issues/by-id")).toHaveLength(8);
  await fs.writeFile("/issues/by-id/ENG-1/content.md", "---\ntitle: A\n---\nB");
  expect(service.workspace.issues[0]).toMatchObject({ title: "A", description: "B" });

  for (const view of [
    "/teams/engineering/issues/cycle",
    "/projects/sample-launch/issues",
    "/issues/by-id/ENG-1/children",
  ]) {
    expect(await service.open({ teams: ["ENG"] }).readdir(view)).toContainEqual({
      name: "ENG-2",
      type: "symlink",
    });
  }
  fs.invalidate();
  expect(await fs.readdir("/issues/by-id")).toHaveLength(8);
  const fields =
    "state: Done\npriority: low\nassignee: bob\nlabels: [accessibility]\nestimate: 1\ndue: 2027-03-01\nparent: ENG-4";
  await fs.writeFile("/teams/engineering/issues/new/a.md", `---\ntitle: C\n${fields}\n---\nD`);
  await fs.writeFile("/issues/by-id/ENG-1/content.md", `---\n${fields}\nproject:\n---\nB`);
  await fs.appendFile("/issues/by-id/ENG-1/comments.md", "E");
  expect(service.updates).toHaveLength(4);
});

test("the stand-in's schema is a subset of Linear's", (context) => {
  expect(findBreakingChanges(buildSchema(SCHEMA), officialSchema(context))).toEqual([]);
});
