import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { needs, repositoryPath, sh } from "./index.js";

test("a process's folders go when it ends, even with a mount whose name is escaped", async (context) => {
  needs(context, "root", "mount");
  const stdin = `
    import { execFileSync } from "node:child_process";
    import { mkdirSync } from "node:fs";
    import { tempDir } from "./dist/temp-dir.js";
    const point = tempDir() + "/mount 1";
    mkdirSync(point);
    execFileSync("mount", ["-t", "tmpfs", "left", point]);
    process.stdout.write(point);`;
  const cwd = repositoryPath("packages/testbed");
  const { stdout, ...rest } = await sh(`'${process.execPath}' --input-type=module`, { cwd, stdin });
  expect(rest).toEqual({ stderr: "", exitCode: 0 });
  await expect.poll(() => existsSync(stdout), { timeout: 20_000 }).toBe(false);
});
