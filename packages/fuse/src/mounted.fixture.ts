import type { FileSystem } from "@routefs/core";
import { mount, type MountHandle, type MountOptions } from "@routefs/fuse";
import { sh, type ShResult, tempDir } from "@routefs/testbed";
import { onTestFinished } from "vitest";

interface Mounted {
  readonly handle: MountHandle;
  readonly dir: string;
  /** Runs a script inside the mount. */
  run(this: void, script: string): Promise<ShResult>;
}

/** Serves `fs` from this process until the test ends. The built package has the worker's file. */
export async function mounted(fs: FileSystem, options?: Partial<MountOptions>): Promise<Mounted> {
  const dir = tempDir();
  const handle = await mount(fs, { mountPoint: dir, keepDirectory: tempDir(), ...options });
  onTestFinished(() => handle.unmount());
  return { handle, dir, run: (script) => sh(script, { cwd: dir, env: { LC_ALL: "C" } }) };
}

/** A promise, and the function that resolves it. */
export function gate(): { opened: Promise<void>; open: () => void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** A shell command that runs Python code and prints the name of the error that it ends in. */
export function python(code: string): string {
  const body = code.replaceAll(/^/gm, "  ");
  return `python3 - <<'END'
import ctypes, errno, fcntl, mmap, os, signal
try:
${body}
except OSError as error:
  print(errno.errorcode[error.errno])
END`;
}
