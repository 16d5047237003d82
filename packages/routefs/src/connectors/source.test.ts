import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { needs, SHOP } from "@routefs/testbed";
import { expect, onTestFinished, test, vi } from "vitest";
import { inProcess } from "../in-process.fixture.js";
import { isShadowed } from "../sources/connector.js";
import { user } from "../user.fixture.js";
import { install } from "./installed.js";
import { shopService } from "./shop.fixture.js";

test("the shop is mounted, read, edited and seen in status, serving, hung and dead", async (context) => {
  needs(context, "fuse");
  const service = await shopService();
  const { run, shell, start, cwd, state } = user({ "shop.yaml": SHOP });
  vi.stubEnv("SHOP_TOKEN", "hush");
  const server = start("mount", "shop.yaml", "mnt", "--api-url", service.url, "--transport=fuse");
  vi.unstubAllEnvs();
  const status = async () =>
    JSON.parse(await run("routefs status --json")).find(({ mountPoint }) =>
      mountPoint.startsWith(cwd),
    );
  await server.waitFor(/Mounted at/);
  onTestFinished(async () => {
    server.kill("SIGKILL");
    await server.exited;
    await shell("routefs unmount mnt");
  });

  expect(await run("ls mnt/orders; grep -c cents mnt/AGENTS.md; cat mnt/orders/1042.md")).toMatch(
    /^1042.md\n1\n---\n[^]*status: open\ncustomer: Ada\n[^]*Gift\n$/,
  );
  await run("sed -i 's/status: open/status: paid/' mnt/orders/1042.md");
  expect(service.requests[0].headers.authorization).toBe("Bearer hush");
  expect(service.changes()).toEqual([["PATCH /v1/orders/7", { status: "paid" }]]);
  expect(await status()).toMatchObject({
    health: "serving",
    sources: [`${join(cwd, "shop.yaml")} --api-url=${service.url}`],
    services: [{ rateLimit: { remaining: 41, limit: 60 } }],
  });

  server.kill("SIGSTOP");
  expect(await run("routefs status")).toMatch(/mnt: hung \(FUSE[^]*41 of 60 left/);

  // A record from before sources and services were listed still reads.
  server.kill("SIGKILL");
  await server.exited;
  const name = readdirSync(join(state, "mounts")).find((each) => /^\d+\.json$/.test(each));
  const file = join(state, "mounts", name);
  const {
    sources: _sources,
    services: _services,
    ...early
  } = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(file, JSON.stringify({ ...early, workspaces: [{ name: "task", store: "" }] }));
  expect(await status()).toMatchObject({
    health: "dead",
    sources: ["workspace:task"],
    services: [],
  });
});

test("a variable comes from --var, or else from the environment", async () => {
  const { url } = await shopService();
  const spec = `${SHOP.replace("https://api.example.com", `${url}/{api}`).replaceAll(" /v1/", " /")}
variables: { api: { env: SHOP_API } }`;
  const routefs = inProcess({ "Shop.YML": spec });
  const ls = (...flags) => routefs("exec", "Shop.YML", ...flags, "--", "ls orders");
  expect((await ls()).stderr).toMatch(/SHOP_API.*--var api=/);
  expect((await ls("--var", "apy=v1")).stderr).toMatch(/no variable "apy".*api/);
  vi.stubEnv("SHOP_API", "v1");
  expect((await ls()).stdout).toBe("1042.md\n");
  vi.stubEnv("SHOP_API", "v0");
  expect((await ls("--shop-var", "api=v1")).stdout).toBe("1042.md\n");
});

test("a folder keeps its name, unless it is the mount point", async () => {
  const routefs = inProcess({ "slack/local.txt": "" });
  expect(await routefs("exec", "slack", "--", "ls")).toMatchObject({
    stdout: "local.txt\n",
    stderr: expect.stringContaining("write connector:slack"),
  });
  const { stdout } = await routefs("setup", "cursor", "connector:slack", "--json");
  expect(JSON.parse(stdout).server.variables).toContainEqual(expect.stringMatching(/^SLACK_/));
  expect(isShadowed("slack", "./slack/")).toBe(false);
});

test("a broken connector does not stand in a folder's way", async () => {
  const routefs = inProcess({ "shop/local.txt": "" });
  install("shop", Buffer.from("name: ["));
  expect((await routefs("exec", "shop", "--", "ls")).stdout).toBe("local.txt\n");
  expect((await routefs("exec", "connector:shop", "--", "ls")).stderr).toMatch(/shop.yaml:1: /);
});

test.for([
  ["slak", /did you mean slack\?/],
  ["shop.yml", /there is no file .*shop.yml/],
])("%s is no source", async ([word, message]) => {
  expect((await inProcess({})("shell", word)).stderr).toMatch(message);
});

test("a file of rules is not read as a spec", async () => {
  const routefs = inProcess({ "src/a": "", "rules.yaml": "rules: [{ path: /, mode: ro }]" });
  expect((await routefs("exec", "src", "--rules", "rules.yaml", "--", "ls")).stdout).toBe("a\n");
});

test("a base's spec may change, but not where its token goes", async () => {
  const [first, second] = [await shopService(), await shopService()];
  const spec = SHOP.replace("https://api.example.com", first.url);
  const routefs = inProcess({ "shop.yaml": spec });
  await routefs("workspace", "create", "task", "--base", "shop.yaml");
  const { stdout } = await routefs("setup", "cursor", "workspace:task", "--json");
  expect(JSON.parse(stdout).server.variables).toEqual(["SHOP_TOKEN"]);

  const ls = () => routefs("exec", "workspace:task", "--", "ls orders");
  writeFileSync("shop.yaml", spec.replace("slug_field: number", "slug_field: id"));
  expect((await ls()).stdout).toBe("7.md\n");

  writeFileSync("shop.yaml", spec.replace(first.url, second.url));
  expect((await ls()).stderr).toContain(`now SHOP_TOKEN goes to ${second.url}; if that is right`);
  expect(second.requests).toEqual([]);
  await routefs("workspace", "trust", "task");
  expect((await ls()).stdout).toBe("1042.md\n");
});

test("mcp finds a spec from the folder that setup gave it", async () => {
  const routefs = inProcess({ "project/shop.yaml": `${SHOP}variables: { site: { default: eu } }` });
  const { stdout } = await routefs("mcp", "--cwd", "project", "shop.yaml", "--help");
  expect(stdout).toMatch(/--var VAR[^]*site/);
});
