import { readFileSync } from "node:fs";
import { repositoryPath, sh, tempDir, type ShResult } from "@routefs/testbed";

/** Runs the command that the README gives for the example in `folder`. */
export function runAsTheReadmeSays(folder: string, moreArguments = ""): Promise<ShResult> {
  const readme = readFileSync(repositoryPath("examples/README.md"), "utf8");
  const command = new RegExp(`\`(npx [^\`]*${folder}[^\`]*)\``).exec(readme)?.[1];
  if (!command) throw new Error(`the README has no command for ${folder}`);
  return sh(`${command} ${moreArguments}`, {
    cwd: repositoryPath("examples"),
    env: {
      NO_COLOR: "1",
      XDG_STATE_HOME: tempDir(),
      npm_config_offline: "true",
      npm_config_loglevel: "error",
    },
  });
}
