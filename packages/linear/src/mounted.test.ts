import { mountOn, needs, transports } from "@routefs/testbed";
import { afterAll, describe, expect, test } from "vitest";

const fixture = new URL("./mounted.fixture.ts", import.meta.url);
const FILE = "issues/by-id/ENG-1/content.md";

async function outputOf(mounted, script) {
  const result = await mounted.sh(`set -eo pipefail; ${script}`, { timeoutMs: 230_000 });
  expect(result).toMatchObject({ stderr: "", exitCode: 0 });
  return result.stdout;
}

describe.each(transports)("over %s", { timeout: 240_000 }, (transport) => {
  // One mount for both tests, since starting Node in the NFS guest is most of their time.
  let mounting;
  afterAll(async () => (await mounting)?.unmount());

  async function mountWorkspace(context) {
    needs(context, transport);
    const mounted = await (mounting ??= mountOn(transport, fixture));
    const requests = () => mounted.call("takeRequests");
    return {
      ...mounted,
      requests,
      updates: async () => (await requests()).flatMap(({ variables }) => variables.input ?? []),
      run: (script) => outputOf(mounted, script),
    };
  }

  test("ordinary tools read the tree", async (context) => {
    const { run, dir, requests } = await mountWorkspace(context);
    expect(await run(`cat ${FILE}`)).toMatch(/^---\ntitle: "Auth bug: [^]*demo ends\.\*\n$/);
    expect(await requests()).toEqual([{ operation: "Issue", variables: { id: "ENG-1" } }]);

    expect(await run("ls -lR")).toContain("assignee -> ../../../users/alice\n");
    expect(await run("find . -name content.md | wc -l; find . -xtype l")).toBe("8\n");
    expect(await run("grep -rl 'rows\\[0\\]' .")).toBe("./issues/by-id/ENG-3/content.md\n");
    expect(await run("ls issues/search/auth%20bug")).toBe("ENG-1\nENG-2\n");
    expect(await run("cd users/bob/issues/assigned/ENG-2/team/issues/triage/ENG-3; pwd -P")).toBe(
      `${dir}/issues/by-id/ENG-3\n`,
    );
    const assignee = JSON.parse(await run("cat issues/by-id/ENG-1/assignee/info.json"));
    expect(assignee.displayName).toBe("alice");
  });

  test("each save is one update, and a refused one none", async (context) => {
    const { run, sh, updates } = await mountWorkspace(context);
    await run(`sed -i 's/^title: .*/title: "Fixed: tabs"/' ${FILE}`);
    expect(await updates()).toEqual([{ title: "Fixed: tabs" }]);

    await run(`echo '- one' > ${FILE}`);
    expect(await updates()).toEqual([{ description: "- one" }]);
    expect(await run(`cat ${FILE}`)).toMatch(/Fixed: tabs[^]*\n---\n\n\* one\n$/);

    await run(`echo '- two' >> teams/engineering/issues/active/ENG-1/content.md`);
    expect(await updates()).toEqual([{ description: "* one\n- two" }]);
    expect(await run(`tail -n 2 ${FILE}`)).toBe("* one\n* two\n");

    expect((await sh(`sed -i 's/^state: .*/state: Dne/' ${FILE}`)).exitCode).not.toBe(0);
    expect(await updates()).toEqual([]);
    expect(await run(`grep ^state ${FILE}`)).toBe("state: In Progress\n");
    expect(await run("cat .routefs/errors.log")).toMatch(/line 3: .*"Dne".*In Review/);
  });
});

test(
  "a cold grep -r over 5,000 issues and 5,000 comments takes at most 100 requests",
  { timeout: 300_000 },
  async (context) => {
    needs(context, "fuse");
    const mounted = await mountOn("fuse", fixture, {
      issues: 5000,
      comments: 5000,
      teams: 20,
      users: 300,
    });
    context.onTestFinished(() => mounted.unmount(), 60_000);
    expect(await outputOf(mounted, "grep -r 'Generated [tr]' . | wc -l")).toBe("10000\n");
    expect((await mounted.call("takeRequests")).length).toBeLessThanOrEqual(100);
  },
);
