import { spawn } from "node:child_process";
import { chmodSync, mkdtempSync, realpathSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Test workers are ended by a signal, so an exit handler would not run. A pipe always closes.
// Mounts that a failed test left are detached first, so that `rm` cannot reach into one.
const SWEEP = `
  read -r _
  mounts() { awk -v root="$0/" 'index($2, root) == 1 { print $2 }' /proc/mounts 2>/dev/null; }
  mounts | while read -r dir; do umount -l "$dir" || fusermount3 -uz "$dir"; done
  [ -n "$(mounts)" ] || rm -rf "$0"`;

let root: string | undefined;

/** A new empty folder on the host. It is removed when this process ends, however it ends. */
export function tempDir(): string {
  root ??= makeRoot();
  return mkdtempSync(join(root, "t"));
}

function makeRoot(): string {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "routefs-test-")));
  chmodSync(path, 0o755);
  const sweeper = spawn("sh", ["-c", SWEEP, path], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  sweeper.unref();
  // A child's pipes are sockets.
  (sweeper.stdin as Socket).unref();
  return path;
}
