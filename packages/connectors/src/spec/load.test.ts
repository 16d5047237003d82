import { SHOP } from "@routefs/testbed";
import { expect, test } from "vitest";
import { disclosures } from "../api/disclosures.js";
import { loadSpec, parseSpec } from "./load.js";

function mistakesIn(text) {
  try {
    parseSpec(text, { file: "shop.yaml" });
  } catch (error) {
    return error.message.split("\n");
  }
  return [];
}

test.each([
  [
    "slug_field",
    "slugField",
    /:15: slugField is not a key of item 1 of collections; did you mean slug_field\?/,
  ],
  ["list_endpoint", "list_endpiont", /:11: .*did you mean list_endpoint\?/],
  ["token_env", "tokenenv", /:4: tokenenv is not a key of auth; did you mean token_env\?/],
  ["bearer", "Bearer", /:4: type must be one of none, bearer.*did you mean bearer\?/],
  ["type: bearer, ", "", /:4: type is missing; add it, with one of none, bearer/],
  ["write: true", "write: yes", /:5: write must be true or false/],
  ["base_url: https://api.example.com\n", "", /:1: base_url is missing/],
  ["https://api", "api", /:3: base_url must start with https/],
  ["https://api", "http://api", /:3: base_url is plain http.*allow_http/],
  ["api.example.com", "{site}.example.com", /:3: \{site\} stands for nothing here; declare it/],
  [
    "api.example.com",
    "example.{tld}\nvariables: { tld: {} }",
    /:3: .*lets \{tld\} choose the domain/,
  ],
  ["/v1/orders\n", "/v1/orders/{id}\n", /:11: \{id\} stands for nothing here/],
  ["/v1/orders\n", "[/v1/orders]\n", /:11: list_endpoint must be a text, or keys with values/],
  ["/v1/orders\n", "\n      path: /o\n      method: post\n", /:13: .*did you mean POST\?/],
  ["/v1/orders\n", "{ path: /o, body: { a: 1 } }\n", /:11: a GET has no body/],
  [
    "/v1/orders\n",
    "{ path: /o, pagination: { type: cursor } }\n",
    /:11: pagination needs either next/,
  ],
  ["/v1/orders\n", "https://api.example.com/v1/orders\n", /:11: a path is below base_url/],
  ["/v1/orders\n", "/../orders\n", /:11: a path cannot hold \.\./],
  ["/v1/orders/{id}", "{ path: /v1/orders/{id} }", /:12: this is not valid YAML.*quotes/],
  ["/v1/orders/{id}", "{ path: /o, query: { n: {id} } }", /:12: .*put quotes around it/],
  ["{id}", "{ID}", /:12: \{ID\} .*did you mean id\?/],
  ["{id}", "{{id}}", /:12: write \{id\}, in single braces/],
  ["{id}", ":id", /:12: write \{id\}/],
  ["/{id}", "", /:12: get_endpoint does not say which record/],
  ["body: notes", "body: { path: notes, convert: htm }", /:16: no converter .*did you mean html\?/],
  ["body: notes", "body: { pth: notes }", /:16: pth is not a key of body; did you mean path\?/],
  ["as customer", "as status", /:16: there is a key named status already/],
  [
    "id_field: id",
    "relations: [{ name: a, field: a, collection: order }]",
    /:14: .*did you mean orders\?/,
  ],
  ["id_field: id", "slug_field: id", /:15: slug_field is given twice/],
  ["id_field: id", "id_field:", /:14: id_field has no value/],
  ["    id_field", "\u00A0\u00A0\u00A0\u00A0id_field", /:14: .*no-break space/],
  ["name: shop", "name:\u00A0shop", /:1: .*no-break space/],
  ['"customer.name as customer"', "“customer.name as customer”", /:16: curly quotes/],
  ["id_field: id", "pagination: page", /:14: .*as in \{ type: none \}/],
  ["id_field: id", "pagination: { type: page, size: 5 }", /:14: .*needs size_param/],
  ["name: orders", "name: ../orders", /:8: .*cannot name a folder/],
  [
    "collections:",
    "collections:\n  - { name: Orders, list_endpoint: /o }",
    /:9: there is a collection named orders/,
  ],
  ["    id_field", "\tid_field", /:14: a tab indents this line/],
  ["Our order system", "!!js/function 'function () {}'", /:2: a spec is plain data/],
  ["Our order system", "*nothing", /:2: no &anchor/],
  ["Our order system", "&a [*a]", /:2: an alias cannot be inside its own anchor/],
  ["Our order system", "x\n<<: 5", /:3: << /],
  ["name: shop", "name: shop\nversion: 2\nnovelty: 1", /:2: .*only version 1.*upgrade/],
  [SHOP, "", /:1: a spec has keys/],
  [SHOP, "openapi: 3.0.0", /OpenAPI/],
])("%j as %j is one mistake, with its line", (right, wrong, message) => {
  expect(mistakesIn(SHOP.replace(right, () => wrong))).toEqual([expect.stringMatching(message)]);
});

test("all mistakes are reported at once, in order", () => {
  const text = SHOP.replace("{id}", "{key}").replace("read:", "reed:").replace("body:", "bdy:");
  expect(mistakesIn(text).map((line) => line.split(" ")[0])).toEqual([
    "shop.yaml:5:",
    "shop.yaml:12:",
    "shop.yaml:16:",
  ]);
});

test.each(["sk_test_4eC39Hq", "xoxb-12-ab", "A1B2C3D4E5F6A7B8C9D0E1F2", "123456789"])(
  "the pasted secret %s is not echoed",
  (secret) => {
    const [message] = mistakesIn(SHOP.replace("SHOP_TOKEN", secret));
    expect(message).toMatch(/:4: token_env must be the name of an environment variable/);
    expect(message).not.toContain(secret);
  },
);

test("a spec reads the same however it was saved", () => {
  const utf16 = Buffer.from(`\uFEFF${SHOP.replaceAll("\n", "\r\n")}`, "utf16le");
  for (const saved of [
    `\uFEFF${SHOP}`,
    SHOP.replaceAll("\n", "\r"),
    utf16,
    Buffer.from(utf16).swap16(),
  ]) {
    expect(parseSpec(saved)).toEqual(parseSpec(SHOP));
  }
  expect(mistakesIn(Buffer.from(`# café\n${SHOP}`, "latin1"))).toEqual([
    expect.stringMatching(/save it as UTF-8/),
  ]);
});

test("numbers that a service must see keep their digits", () => {
  const spec = parseSpec(
    `${SHOP}headers: { Version: 2.0 }\nquery: { id: 1234567890123456789, zip: 01234, n: 5 }`,
  );
  expect(spec).toMatchObject({
    headers: { Version: "2.0" },
    query: { id: "1234567890123456789", zip: "01234", n: 5 },
  });
});

test("size, nesting and aliases are bounded", () => {
  const doubling = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);
  expect(mistakesIn(`k0: &k0 [1]\n${doubling.join("\n")}`)[0]).toMatch(/at most 100000 values/);
  const merging = Array.from(
    { length: 40 },
    (_, n) => `k${n + 1}: &k${n + 1} { <<: [*k${n}, *k${n}] }`,
  );
  expect(mistakesIn(`k0: &k0 { a: 1 }\n${merging.join("\n")}`)[0]).toMatch(/at most 100000 values/);
  expect(mistakesIn(`a: ${"[".repeat(200)}${"]".repeat(200)}`)[0]).toMatch(/at most 64 levels/);
  expect(mistakesIn("#".repeat(2 ** 20 + 1))[0]).toMatch(/at most 1 MiB/);
});

test("a file that cannot be read is named", async () => {
  await expect(loadSpec("no-such.yaml")).rejects.toThrow("no-such.yaml: there is no such file");
});

test("every origin is disclosed with the variables that it gets", () => {
  const auth = `auth:
  - { type: oauth_client, token_url: "https://login.example.org/token", client_id_env: ID, client_secret_env: KEY }
  - { type: bearer, token_env: TOKEN }
variables: { url: { env: URL, default: "https://shop.example" }, other: { env: HOME } }`;
  const spec = parseSpec(
    SHOP.replace(/auth:.*/, auth).replace("https://api.example.com", '"{url}/v1"'),
  );
  expect(disclosures(spec)).toEqual([
    {
      origin: "${URL:-https://shop.example}",
      variables: ["TOKEN", "URL", "HOME"],
      accessToken: true,
    },
    { origin: "https://login.example.org", variables: ["ID", "KEY"], accessToken: false },
  ]);
});
