import { host, needs, repositoryPath, tempDir } from "@routefs/testbed";
import { expect, test } from "vitest";

const SERVER = `
  import { memory } from "@routefs/core";
  import { mount } from "@routefs/mount";
  const handle = await mount(memory(), { mountPoint: process.env.DIR });
  process.once("SIGUSR2", () => handle.unmount());
  console.log(handle.transport);
  await handle.closed;`;

/** For each way to end: the transport, a file's text, the exit code, and the mounts that are left. */
const USER = `
  for ending in 'kill -USR2 $pid' 'kill -KILL $pid' 'exec 3< "$DIR/f"; kill -TERM $pid' 'fusermount3 -u "$DIR"'; do
    coproc { exec "$NODE" --input-type=module -e "$SERVER"; }
    pid=$!
    read -r transport <&"$COPROC"
    echo text > "$DIR/f"; text=$(< "$DIR/f")
    eval "$ending"
    wait $pid
    echo $transport $text $? $(grep -cF " $DIR " /proc/mounts)
    exec 3<&-
  done`;

/** A mount namespace with a /dev of its own opens FUSE to the user, and changes nothing outside. */
const ROOT = `
  mount -t tmpfs dev /dev; mknod -m 666 /dev/null c 1 3; mknod -m 666 /dev/fuse c 10 229
  chown 65534 "$DIR"
  exec setpriv --reuid 65534 --regid 65534 --clear-groups bash -c "$0"`;

test("an ordinary user's mount ends in every way, and is reclaimed after kill -9", async (context) => {
  needs(context, "fuse", "root", "unshare", "setpriv", "fusermount3");
  const user = host.start(["unshare", "--mount", "bash", "-ec", ROOT, USER], {
    cwd: repositoryPath("packages/mount"),
    env: { DIR: tempDir(), NODE: process.execPath, SERVER },
  });
  context.onTestFinished(() => user.kill("SIGKILL"));
  const { stdout, stderr } = await user.exited;
  expect(stdout, stderr).toBe("fuse text 0 0\nfuse text 137 1\nfuse text 143 0\nfuse text 0 0\n");
});
