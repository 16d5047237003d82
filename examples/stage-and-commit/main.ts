import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compose } from "@routefs/core";
import { createShell } from "@routefs/just-bash";
import { linear } from "@routefs/linear";
import { directory, openStore } from "@routefs/workspace";

// The real things: a folder, and Linear with its made-up sample data.
const folder = await mkdtemp(join(tmpdir(), "stage-and-commit-"));
await writeFile(join(folder, "session.conf"), "renew = every-tab\n");
const base = compose({ "/linear": linear({ demo: true }), "/src": directory(folder) });

async function showRealThings(heading: string): Promise<void> {
  const issue = await base.readText("/linear/issues/by-id/ENG-1/content.md");
  const thread = await base.readText("/linear/issues/by-id/ENG-1/comments.md");
  console.log(`== ${heading}`);
  console.log("folder:", (await readFile(join(folder, "session.conf"), "utf8")).trim());
  console.log("ENG-1:", /^state: .*/m.exec(issue)?.[0]);
  console.log("comments on the fix:", thread.split("Only one tab renews").length - 1);
}

const store = await openStore(":memory:");
try {
  const workspace = await store.workspace("fix-sign-out", { base });

  // What an agent might do. It sees ordinary files, and all that it changes is staged.
  const { stderr, exitCode } = await createShell(workspace.fs).exec(`
    set -e
    sed -i s/every-tab/one-tab/ /src/session.conf
    cd /linear/issues/by-id/ENG-1
    sed -i 's/^state: .*/state: Done/' content.md
    echo 'Only one tab renews the token now.' >> comments.md
  `);
  if (exitCode !== 0) throw new Error(stderr);

  await showRealThings("Staged");
  console.log(`\n${await workspace.diff()}`);

  const { applied, conflicts } = await workspace.commit();
  for (const path of applied) console.log(`applied ${path}`);
  for (const { path, reason } of conflicts) console.log(`still staged ${path}: ${reason}`);
  await showRealThings("Committed");
} finally {
  await store.close();
  await base.close();
  await rm(folder, { recursive: true });
}
