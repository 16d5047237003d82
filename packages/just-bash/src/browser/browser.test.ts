import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { docExamples, host, needs, repositoryPath, tempDir } from "@routefs/testbed";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";

const zlibStub = docExamples(repositoryPath("docs/shell-differences.md")).find(
  ({ heading }) => heading === "In a browser",
).code;

/** The bundle, and who imported which of Node's modules. */
async function bundle() {
  const nodeImports = [];
  const build = await rolldown({
    input: fileURLToPath(new URL("./page.fixture.ts", import.meta.url)),
    platform: "browser",
    logLevel: "silent",
    plugins: [
      {
        name: "zlib-stub",
        resolveId(id, importer) {
          if (id.startsWith("node:"))
            nodeImports.push(`${importer.split("node_modules/").at(-1)} ${id}`);
          return id === "node:zlib" ? "\0zlib" : null;
        },
        load: (id) => (id === "\0zlib" ? zlibStub : null),
      },
    ],
  });
  const { output } = await build.generate({ format: "esm" });
  await build.close();
  return { code: output[0].code, nodeImports };
}

/** Serves the page on loopback, opens it in Chromium, and returns what it posts back. */
async function runInChromium(context, code, script) {
  const page = `<!doctype html><meta charset="utf-8"><script type="module">
    const result = await import("/bundle.js")
      .then(({ run }) => run(${JSON.stringify(script)}))
      .catch((error) => ({ error: String(error.stack) }));
    await fetch("/", { method: "POST", body: JSON.stringify(result) });
  </script>`;
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", JSON.parse(await text(request)));
    const isCode = request.url === "/bundle.js";
    response.setHeader("content-type", isCode ? "text/javascript" : "text/html");
    response.end(isCode ? code : page);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => void server.close());

  const posted = once(server, "result");
  const profile = await tempDir();
  const chromium = await host.start(
    [
      "chromium",
      "--headless",
      "--no-sandbox", // It refuses to start as root otherwise.
      "--disable-gpu",
      "--disable-dev-shm-usage",
      "--no-first-run",
      "--no-proxy-server",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      `--user-data-dir=${profile}`,
      `http://127.0.0.1:${server.address().port}/`,
    ],
    { env: { XDG_CONFIG_HOME: profile, XDG_CACHE_HOME: profile } },
  );
  context.onTestFinished(async () => {
    await chromium.kill();
    await chromium.exited;
  });
  const crashed = chromium.exited.then(() => [{ error: chromium.stderr }]);
  return (await Promise.race([posted, crashed]))[0];
}

test("a script edits a route tree in Chromium", { timeout: 90_000 }, async (context) => {
  needs(context, "chromium");
  const { code, nodeImports } = await bundle();
  expect(new Set(nodeImports)).toEqual(new Set(["just-bash/dist/bundle/browser.js node:zlib"]));

  const script = `
    sed -i s/draft/final/ notes/plan.md
    echo 日本語 >> notes/all/plan.md
    grep -r final notes; find notes -type l; ls -F notes`;
  expect(await runInChromium(context, code, script)).toEqual({
    stdout: "notes/plan.md:final café\nnotes/all\nall@\nplan.md\n",
    stderr: "",
    exitCode: 0,
    saves: ["final café\n", "final café\n日本語\n"],
  });
});
