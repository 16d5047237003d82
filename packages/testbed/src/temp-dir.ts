import { spawn } from "node:child_process";
import { chmodSync, mkdtempSync, realpathSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Test workers are ended by a signal, so an exit handler would not run. A pipe always closes.
// Mounts that a failed test left are detached first, so that `rm` cannot reach into one.
// The mount table writes a space as \040, which printf's %b wants as \0040.
const SWEEP = String.raw`
  read -r _
  mounts() {
    sed 's/\\/\\0/g' /proc/mounts | while read -r _ point _; do
      case $(printf %b "$point") in "$0"/*) printf '%s\n' "$point" ;; esac
    done
  }
  mounts | while read -r point; do
    dir=$(printf %b "$point")
    umount -c -i -l "$dir" || fusermount3 -uz "$dir"
  done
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
