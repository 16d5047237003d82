import { readFileSync, writeFileSync } from "node:fs";
import { SHOP } from "@routefs/testbed";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { loadSpec } from "./load.js";
import { specSchema } from "./schema.js";
import { shippedSpecs } from "./shipped.js";

const schema = z.toJSONSchema(specSchema.meta({ title: "A routefs connector" }), {
  io: "input",
  target: "draft-7",
});
const validate = new Ajv({ strict: false, code: { optimize: false } }).compile(schema);

test("the published JSON Schema is current (`pnpm schema` renews it)", () => {
  const file = new URL("../../spec.schema.json", import.meta.url);
  if (process.env.WRITE_SCHEMA) writeFileSync(file, JSON.stringify(schema, null, 2));
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(schema);
});

test("every key has a description", () => {
  const bare = (node) =>
    typeof node !== "object" || node === null
      ? []
      : [
          ...Object.entries(node.properties ?? {}).flatMap(([key, { description }]) =>
            description ? [] : key,
          ),
          ...Object.values(node).flatMap(bare),
        ];
  expect(bare(schema)).toEqual([]);
});

test("an editor accepts the smallest spec, and marks a misspelt key", () => {
  expect(validate(parse(SHOP))).toBe(true);
  expect(validate(parse(SHOP.replace("slug_field", "slugfield")))).toBe(false);
});

test.each([...shippedSpecs])(
  "the shipped %s loads, and fits the JSON Schema",
  async (name, file) => {
    expect((await loadSpec(file)).name).toBe(name);
    validate(parse(readFileSync(file, "utf8"), { merge: true }));
    expect(validate.errors).toBeNull();
  },
);
