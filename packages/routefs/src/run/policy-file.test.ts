import { join } from "node:path";
import { tempDir, writeFiles } from "@routefs/testbed";
import { expect, test } from "vitest";
import { readRules } from "./policy-file.js";

const read = (content, overrides = []) =>
  readRules(join(writeFiles(tempDir(), { policy: content }), "policy"), overrides);
const clean = "version: 1\nhost-escape-risk: deny\ncommands:\n  npm test: mutating\n";

test.for([
  ["YAML", clean],
  ["JSON", '{\n\t"hostEscapeRisk": "deny",\n\t"commands": {"npm test": "mutating"}\n}'],
  ["a byte-order mark and CRLF", `\uFEFF${clean.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["other spellings", "Host escape risk: DENY\nCommands: { npm test: Mutating }"],
])("a policy file with %s", async ([, content]) => {
  expect(await read(content)).toEqual({
    policy: { "host-escape-risk": "deny" },
    commands: { "npm test": "mutating" },
  });
});

test.for([
  ["destrucive: deny", '"destrucive" is not one of read-only,'],
  ["destructive: no", 'destructive: "no" is not one of allow,'],
  ["destructive:", '"" is not one of allow,'],
  ["destructive: deny\nDestructive: allow", "given twice"],
  ["commands: [make]", "npm test: mutating"],
  ["version: 2", "upgrade"],
  ["", "destructive: deny"],
  ["a: [", "line 1"],
])("%j is refused", async ([content, message]) => {
  await expect(read(content)).rejects.toMatchObject({
    code: "BAD_POLICY",
    message: expect.stringContaining(message),
  });
});

test("a flag wins over the file", async () => {
  expect((await read(clean, ["host-escape-risk=allow"])).policy).toEqual({
    "host-escape-risk": "allow",
  });
});
