import { expect, test } from "vitest";
import { z } from "zod";
import { createFileSystem, validated, write } from "../index.js";

async function save(data: string | Uint8Array) {
  let saved: unknown;
  const schema = z.object({ title: z.string(), tags: z.array(z.string()).default([]) });
  const fs = createFileSystem({
    f: { [write]: validated(schema, (_c, value) => void (saved = value)) },
  });
  await fs.writeFile("f", data);
  return saved;
}

const text = '{\r\n"title": "Ünï 日本"}\r\n';

test.each([
  ["UTF-8", text],
  ["UTF-8 with a BOM", `\uFEFF${text}`],
  ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16LE with no BOM", Buffer.from(text, "utf16le")],
  ["UTF-16BE with no BOM", Buffer.from(text, "utf16le").swap16()],
])("%s gives the schema's output", async (_name, data) => {
  expect(await save(data)).toEqual({ title: "Ünï 日本", tags: [] });
});

test.each([
  ['{"title": 1, "tags": ["a", 2]}', /^EINVAL: f: title: .*string.*; tags\.1: /],
  [JSON.stringify({ title: "", tags: Array(25).fill(0) }), /and 15 more$/],
  ['{"title": ', /not valid JSON/],
  [" \n", /is empty/],
  [Buffer.from('{"title": "é"}', "latin1"), /save it as UTF-8/],
])("a bad file is refused with the cause (%#)", async (data, message) => {
  await expect(save(data)).rejects.toThrow(message);
});
