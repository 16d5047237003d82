import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { mountOn, needs, sh, tempDir, writeFiles } from "@routefs/testbed";
import { expect, test } from "vitest";

async function mountOver(context, files) {
  const [base, state] = [writeFiles(tempDir(), files), tempDir()];
  const fixture = new URL("./mounted.fixture.ts", import.meta.url);
  const mounted = await mountOn("fuse", fixture, [join(state, "state.db"), base]);
  context.onTestFinished(async () => {
    await mounted.unmount();
    rmSync(state, { recursive: true });
  });
  return { base, mounted };
}

const succeeds = async (running) => {
  const { stdout, stderr, exitCode } = await running;
  expect(exitCode, stderr).toBe(0);
  return stdout;
};

test("git works in a mounted workspace, and the committed repository is sound", async (context) => {
  needs(context, "fuse", "git");
  const { base, mounted } = await mountOver(context, { "a.txt": "a\n", "src/b.txt": "b\n" });
  const env = { HOME: tempDir(), GIT_CONFIG_NOSYSTEM: "1" };
  const start =
    "git init -qb main && git config user.name Sample && git config user.email sample@example.com";
  await succeeds(sh(`${start} && git add . && git commit -qm first`, { cwd: base, env }));
  const inspect =
    "git fsck --strict && git status --short && git log --format=%s --topo-order && git ls-files -s | cut -c1-6,50-";
  const before = await succeeds(sh(inspect, { cwd: base, env }));

  const work = `set -e
    git switch -qc topic
    git mv src lib; ln -s a.txt link; chmod +x lib/b.txt
    git add -A; git commit -qm second
    git switch -q main
    echo more >> a.txt; git stash -q; git stash pop -q; git commit -qam third
    git rebase -q topic
    git gc -q --prune=now`;
  await succeeds(mounted.sh(work, { env }));
  const after = "third\nsecond\nfirst\n100644\ta.txt\n100755\tlib/b.txt\n120000\tlink\n";
  expect(await succeeds(mounted.sh(inspect, { env }))).toBe(after);
  expect(await succeeds(sh(inspect, { cwd: base, env }))).toBe(before);

  expect(await mounted.call("commit")).toMatchObject({ conflicts: [] });
  expect(await succeeds(sh(inspect, { cwd: base, env }))).toBe(after);
});

test("an offline npm install works in a mounted workspace", async (context) => {
  needs(context, "fuse", "npm", "tar");
  const parts = Array.from({ length: 50 }, (_, n) => [
    `package/lib/${n % 5}/${n}.js`,
    `module.exports = ${n};`,
  ]);
  const source = writeFiles(tempDir(), {
    ...Object.fromEntries(parts),
    "package/package.json": JSON.stringify({
      name: "sample",
      version: "1.0.0",
      bin: "cli.js",
      scripts: { postinstall: "echo 40 > built" },
    }),
    "package/cli.js": `#!/usr/bin/env node
      console.log(require("./lib/2/2.js") + Number(require("fs").readFileSync(__dirname + "/built")));`,
  });
  const { base, mounted } = await mountOver(context, { "package.json": "{}" });
  const env = { npm_config_cache: tempDir(), npm_config_update_notifier: "false", SOURCE: source };
  const install = `tar -czf sample.tgz -C "$SOURCE" package &&
    npm install --offline --no-audit --no-fund --ignore-scripts=false ./sample.tgz >&2`;

  await succeeds(mounted.sh(install, { env }));
  expect(await succeeds(mounted.sh("node_modules/.bin/sample"))).toBe("42\n");
  expect(readdirSync(base)).toEqual(["package.json"]);

  expect(await mounted.call("commit")).toMatchObject({ conflicts: [] });
  expect(await succeeds(sh("node_modules/.bin/sample", { cwd: base }))).toBe("42\n");
});

/** More than the bound, so that holding the file fails. Set LARGE_FILE_MB=1024 for the full size. */
const MEGABYTES = Number(process.env.LARGE_FILE_MB ?? 320);

test(
  `a file of ${MEGABYTES} MiB passes through a mounted workspace in under 300 MB`,
  { timeout: 600_000 },
  async (context) => {
    needs(context, "fuse");
    const { base, mounted } = await mountOver(context, {});
    const limit = { timeoutMs: 280_000 };
    // Random bytes, so that no two chunks are stored as one.
    const written = await succeeds(
      mounted.sh(
        `set -o pipefail; { head -c ${MEGABYTES}M /dev/urandom | tee >(cksum >&3) | dd of=large bs=1M iflag=fullblock status=none; } 3>&1`,
        limit,
      ),
    );
    expect(written).toContain(` ${MEGABYTES * 2 ** 20}\n`);
    // Past the kernel's cache, so that the server must give every byte again.
    expect(
      await succeeds(mounted.sh("dd if=large iflag=direct bs=1M status=none | cksum", limit)),
    ).toBe(written);
    expect(await mounted.call("peakMegabytes")).toBeLessThan(300);
    expect(readdirSync(base)).toEqual([]);
  },
);
