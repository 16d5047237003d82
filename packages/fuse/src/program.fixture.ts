import { type Machine, repositoryPath, type Running } from "@routefs/testbed";
import { onTestFinished } from "vitest";

const PRELUDE = `
  import * as files from "node:fs/promises";
  import { memory } from "@routefs/core";
  import { fuseObstacle, mount } from "@routefs/fuse";
  const dir = process.env.DIR;
`;

/** Starts a Node program that uses this package, behind the command in `wrapper` if there is one. */
export function startProgram(
  machine: Machine,
  code: string,
  { dir, wrapper = [] }: { dir?: string; wrapper?: readonly string[] },
): Running {
  const program = machine.start(
    [...wrapper, process.execPath, "--input-type=module", "-e", PRELUDE + code],
    { cwd: repositoryPath("packages/fuse"), env: { DIR: dir, LC_ALL: "C" } },
  );
  onTestFinished(() => program.kill("SIGKILL"));
  return program;
}
