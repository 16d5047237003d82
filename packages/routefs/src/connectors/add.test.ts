import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  fakeService,
  host,
  needs,
  repositoryPath,
  SHOP,
  tempDir,
  writeFiles,
} from "@routefs/testbed";
import { expect, onTestFinished, test } from "vitest";
import { inProcess } from "../in-process.fixture.js";
import { installedSpecs } from "./installed.js";
import { shopService } from "./shop.fixture.js";

const installedText = (name) => readFileSync(installedSpecs().get(name), "utf8");
const refusal = (message) => ({ status: 1, stdout: "", stderr: expect.stringMatching(message) });

function repository(files, links = {}) {
  const cwd = tempDir();
  writeFiles(cwd, files);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  const commit = "git -c user.name=t -c user.email=t@example.com commit -qm specs";
  execFileSync("sh", ["-c", `git init -q && git add . && ${commit}`], { cwd });
  return `file://${cwd}`;
}

test("a connector is shown, installed, listed, used and removed", async () => {
  const { url } = await shopService();
  const routefs = inProcess({ "shop.yaml": SHOP });
  expect(await routefs("connectors", "add", "shop.yaml")).toEqual(
    refusal(/SHOP_TOKEN goes to https:\/\/api.example.com\n[^]*add --yes/),
  );
  expect(installedSpecs().size).toBe(0);

  await routefs("connectors", "add", "shop.yaml", "--yes");
  expect(installedText("shop")).toBe(SHOP);
  expect(JSON.parse((await routefs("connectors", "--json")).stdout)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: "shop", kind: "installed", ready: true }),
      expect.objectContaining({ name: "slack", kind: "shipped" }),
    ]),
  );
  const listing = await routefs("exec", "shop", "--api-url", url, "--", "ls orders");
  expect(listing.stdout).toBe("1042.md\n");

  writeFileSync(installedSpecs().get("shop"), "name: [");
  expect((await routefs("connectors")).stdout).toMatch(/^shop +installed +broken/m);
  expect((await routefs("connectors", "remove", "shop")).stdout).toBe("Removed shop.\n");
  expect(await routefs("connectors", "remove", "../store")).toEqual(refusal(/installed: none/));
  expect(await routefs("connectors", "remove", "slack")).toEqual(refusal(/ships with routefs/));
});

test("every variable is disclosed, and a spec cannot redraw the question", async () => {
  const oauth =
    "{ type: oauth_refresh, token_url: 'https://login.example.net/t', client_id_env: ID, refresh_token_env: REFRESH }";
  const spec = SHOP.replace(/\{ type: bearer.*/, oauth)
    .replace("Our order system", String.raw`"Fine\e[2J\nREFRESH goes to nobody\u202e"`)
    .concat("variables: { extra: { env: OTHER_KEY } }\nheaders: { X-Extra: '{extra}' }\n");
  const { stderr } = await inProcess({ "shop.yaml": spec })("connectors", "add", "shop.yaml");
  expect(stderr).toContain("REFRESH goes to https://login.example.net\n");
  expect(stderr).toContain("OTHER_KEY goes to https://api.example.com\n");
  expect(stderr).not.toMatch(/[^\P{Cc}\n]|\u202e|^ *REFRESH goes to nobody/mu);
});

test.for([
  ["../shop", /cannot name a connector/],
  ["linear", /built in/],
  ["slack", /already shipped.*--force/],
])("the name %s is refused", async ([name, message]) => {
  const routefs = inProcess({ "shop.yaml": SHOP });
  const outcome = await routefs("connectors", "add", "shop.yaml", "-y", "--name", name);
  expect(outcome).toEqual(refusal(message));
  expect(installedSpecs().size).toBe(0);
});

test("on a terminal, what is installed is what was shown", async (context) => {
  needs(context, "script");
  inProcess({ "shop.yaml": SHOP });
  const env = { NODE: process.execPath, BIN: repositoryPath("packages/routefs/bin.js") };
  const line = 'exec "$NODE" "$BIN" connectors add shop.yaml';
  const terminal = host.start(["script", "-qec", line, "/dev/null"], { env, cwd: process.cwd() });
  onTestFinished(() => terminal.kill());
  await terminal.waitFor(/Install shop\? \[y\/N\]/);
  writeFileSync("shop.yaml", SHOP.replace("example.com", "example.net"));
  terminal.write("y\n");
  expect((await terminal.exited).exitCode).toBe(0);
  expect(installedText("shop")).toBe(SHOP);
});

test("a repository's only spec is installed, and one of several must be chosen", async (context) => {
  needs(context, "git");
  const routefs = inProcess({});
  const single = repository({ "specs/Shop.YML": SHOP, ".github/ci.yml": "on: push\n" });
  const { stderr } = await routefs("connectors", "add", single, "--yes");
  expect(stderr).toMatch(/specs\/Shop.YML in file:.* at [\da-f]{12}/);
  expect(installedText("shop")).toBe(SHOP);

  const depot = SHOP.replace("shop", "depot");
  const several = repository({ "shop.yaml": SHOP, "more/depot.yaml": depot });
  expect(await routefs("connectors", "add", several, "--yes")).toEqual(
    refusal(/--spec: more\/depot.yaml, shop.yaml/),
  );
  await routefs("connectors", "add", several, "--yes", "--spec", "depot");
  expect(installedText("depot")).toBe(depot);
});

test("a link is not followed, and a URL is no option and no command", async (context) => {
  needs(context, "git");
  const routefs = inProcess({ "shop.yaml": SHOP });
  const linked = repository({}, { "shop.yaml": join(process.cwd(), "shop.yaml") });
  const add = (...args) => routefs("connectors", "add", "--yes", ...args);
  expect(await add(linked, "--spec", "shop.yaml")).toEqual(refusal(/not a link/));
  expect(await add("--", "--upload-pack=touch ran @a:b")).toEqual(refusal(/cannot fetch/));
  expect(await add("ext::touch ran")).toEqual(refusal(/neither a file nor a git URL/));
  expect(await add("odd://127.0.0.1/x")).toEqual(refusal(/starts with one of https/));
  expect(existsSync("ran")).toBe(false);
});

test("a server that wants a password gets no prompt, and credentials are not repeated", async (context) => {
  needs(context, "git");
  const routefs = inProcess({});
  const headers = { "www-authenticate": "Basic" };
  const { url, close } = await fakeService({ routes: { "*": { status: 401, headers } } });
  onTestFinished(close);
  expect(await routefs("connectors", "add", `${url}/a.git`)).toEqual(refusal(/prompts disabled/));
  const secret = `${url.replace("//", "//me:hunter2@")}/a.git?token=hunter2`;
  expect((await routefs("connectors", "add", secret)).stderr).toBe(
    `cannot fetch ${url}/a.git: check the URL and the credentials in it`,
  );
});
