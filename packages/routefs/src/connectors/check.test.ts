import { SHOP } from "@routefs/testbed";
import { expect, test, vi } from "vitest";
import { inProcess } from "../in-process.fixture.js";
import { absence } from "./absent-paths.js";
import { shopService } from "./shop.fixture.js";

test("each mistake has its line, in check and in a SOURCE", async () => {
  const spec = SHOP.replace("token_env", "token_evn").replace("slug_field", "slug_feld");
  const routefs = inProcess({ "shop.yaml": spec });
  const lines = /shop.yaml:4: .*token_env[^]*\n.*shop.yaml:15: .*slug_field/;
  const checked = await routefs("connectors", "check", "shop.yaml");
  expect(checked).toMatchObject({ status: 1, stdout: expect.stringMatching(lines) });
  expect((await routefs("shell", "shop.yaml")).stderr).toMatch(lines);
});

test.for([
  ["{ write: true }", "", "read"],
  ["{ write: true }", "update_endpoint: '/a/{id}'", "read, write"],
  ["{ write: true }", "create_endpoint: /a", "read, create"],
  ["{ write: false }", "create_endpoint: /a", "read"],
  [
    "{ delete: true }",
    "collections: [{ name: b, list_endpoint: /b, delete_endpoint: '/b/{id}' }]",
    "read, delete",
  ],
])("with %s and %j, a spec may: %s", async ([capabilities, more, may]) => {
  const spec = `name: shop\nbase_url: https://api.example.com\ncapabilities: ${capabilities}
collections: [{ name: a, list_endpoint: /a, ${more} }]`;
  const { stdout } = await inProcess({ "shop.yaml": spec })("connectors", "check", "shop.yaml");
  expect(stdout).toContain(`It may: ${may}\n`);
});

test("without --live nothing is sent, and what is unset is named", async () => {
  const { url, requests } = await shopService();
  const routefs = inProcess({ "shop.yaml": SHOP });
  const check = () => routefs("connectors", "check", "shop.yaml", "--api-url", url);
  expect((await check()).stdout).toContain(`SHOP_TOKEN goes to ${url}\n`);
  expect(requests).toEqual([]);
  vi.stubEnv("SHOP_TOKEN", "");
  expect(await check()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/needs.*SHOP_TOKEN/),
  });
});

test("--live finds the paths that no record has, and only reads", async () => {
  const service = await shopService();
  service.on("GET /v1/orders/7/refunds", { status: 403 });
  const spec = `${SHOP.replace("slug_field: number", "slug_field: numbr").replace(".name", ".nam")}
    collections:
      - name: refunds
        list_endpoint: /v1/orders/{parent.id}/refunds
        collections: [{ name: lines, list_endpoint: /v1/lines }]`;
  const routefs = inProcess({ "good.yaml": SHOP, "bad.yaml": spec });
  const check = (file) => routefs("connectors", "check", file, "--live", "--api-url", service.url);

  const good = await check("good.yaml");
  expect(good).toMatchObject({ status: 0, stdout: expect.stringMatching(/\norders: 1 record\n$/) });
  const bad = await check("bad.yaml");
  expect(bad.status).toBe(1);
  expect(bad.stdout.split("\n\n")[1].split("\n")).toEqual([
    "orders: 1 record",
    "  problem  slug_field: no record has numbr; did you mean number?",
    "  note     render: no record has customer.nam; did you mean customer.name?",
    "orders/*/refunds: not listed",
    expect.stringMatching(/problem {2}list_endpoint: .*403/),
    "orders/*/refunds/*/lines: not listed",
    "  note     not tried, for want of a record above it",
    "",
  ]);
  expect(service.changes()).toEqual([]);
});

test("--live does not send a listing that is a DELETE", async () => {
  const { url, requests } = await shopService();
  const spec = SHOP.replace("/v1/orders\n", "{ method: DELETE, path: /v1/orders }\n");
  const routefs = inProcess({ "shop.yaml": spec });
  const outcome = await routefs("connectors", "check", "shop.yaml", "--live", "--api-url", url);
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining("DELETE") });
  expect(requests).toEqual([]);
});

test.for([
  ["owner", undefined],
  ["tags", undefined],
  ["labels.*.name", undefined],
  ["labels.*.colour", "no record has labels.*.colour; labels.* has name"],
  ["owner.name", "no record has owner.name; owner is empty, or has no keys"],
  ["zone", "no record has zone; they have owner, tags, labels"],
])("the absence of %s", ([path, advice]) => {
  expect(absence([{ owner: null, tags: [], labels: [{ name: "a" }] }], [path])).toBe(advice);
});
