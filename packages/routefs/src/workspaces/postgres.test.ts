import { readFileSync } from "node:fs";
import { statePath } from "@routefs/posix/internal";
import { needs, postgresDatabase } from "@routefs/testbed";
import { expect, test, vi } from "vitest";
import { inProcess } from "../in-process.fixture.js";
import { listAsLive, serves } from "../mounts/live.js";

test("commands work on a store in PostgreSQL, and never show its password", async (context) => {
  needs(context, "postgres");
  const url = await postgresDatabase();
  const { password } = new URL(url);
  const shown = url.replace(`:${password}`, "");
  const command = inProcess({ "project/a.md": "one\n" });
  const routefs = async (line, store = url, status = 0) => {
    const outcome = await command(...line.split(" "), ...(store ? ["--store", store] : []));
    expect(outcome.status, outcome.stderr).toBe(status);
    expect(outcome.stdout + outcome.stderr).not.toContain(password);
    return outcome.stdout + outcome.stderr;
  };

  await routefs("workspace create w --base project", "local.db");
  await routefs("kv set w step 2", "local.db");
  await routefs("export w there.routefs", "local.db");
  await routefs("import there.routefs");
  expect(await routefs("kv get w step")).toBe("2\n");
  expect(await routefs("diff x", url, 1)).toContain("there are: w");
  expect((await command("doctor", "--store", url)).stdout).toContain(`1 workspace in ${shown}`);
  expect(await routefs("workspace list", `${url}_missing`, 1)).toContain("createdb");

  expect(await routefs("direnv w")).toMatch(/ROUTEFS_STORE=.*postgres:[^]*PGPASSWORD/);
  vi.stubEnv("ROUTEFS_STORE", url);
  expect(await routefs("direnv w", "")).toBe("export ROUTEFS_WORKSPACE=w\n");

  await listAsLive("/", { workspaces: [{ name: "w", store: url }] });
  const record = readFileSync(statePath("mounts", `${process.pid}.json`), "utf8");
  expect(record).not.toContain(password);
  expect(serves(JSON.parse(record), "w", url)).toBe(true);
});
