import { loadFixture, mountOn, needs, transports } from "@routefs/testbed";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

/** The NFS guest is slow, so it plays fewer games. `SEEDS=100` plays more on both. */
const GAMES = { fuse: 30, nfs: 4 };
const STEPS = 400;

describe.each(transports)("memory over %s", { timeout: 240_000 }, (transport) => {
  let mounted;

  beforeEach(async (context) => {
    needs(context, transport);
    mounted ??= await mountOn(transport, new URL("memory.fixture.ts", import.meta.url));
  });
  afterAll(() => mounted?.unmount());

  /** What a script prints. It must succeed, and without a complaint. `$DISK` is a real folder. */
  async function output(script) {
    const { stdout, ...rest } = await mounted.sh(`set -eo pipefail; umask 022; ${script}`, {
      env: {
        DISK: await mounted.machine.tempDir(),
        LC_ALL: "C",
        GIT_CONFIG_GLOBAL: "/dev/null",
        GIT_CONFIG_NOSYSTEM: "1",
      },
      timeoutMs: 200_000,
    });
    expect({ ...rest, ...(rest.exitCode && { stdout }) }).toEqual({ stderr: "", exitCode: 0 });
    return stdout;
  }

  test("holds a git repository through commit, checkout, gc and fsck", async (context) => {
    needs(context, "git");
    const script = `
      git() { command git -c user.name=Test -c user.email=test@example.com -c maintenance.auto=false "$@"; }
      git init -q -b main repo; cd repo
      mkdir src; echo one > src/a; echo true > run; chmod +x run; ln -s src/a link
      git add .; git commit -qm first
      git checkout -qb side; echo two > src/a; mv src lib; git add .; git commit -qm second
      git checkout -q main; git gc -q; git fsck --strict; git status --porcelain
      git log --format=%s side; cat link; test -x run; echo *; git count-objects
      cd ..; rm -rf repo; test ! -e repo`;
    expect(await output(script)).toBe("second\nfirst\none\nlink run src\n0 objects, 0 kilobytes\n");
  });

  test("keeps content, modes, times and links through tar and cp -a, until rm -rf", async () => {
    const script = `
      here=$PWD; cd "$DISK"; mkdir -p tree/deep/er tree/empty; cd tree
      head -c 1500000 /dev/urandom > deep/er/big; : > none; echo x > 'ü "q"'; echo kept > fixed
      ln -s deep/er/big near; ln -s ../nowhere dangling; ln -s /etc/hostname absolute
      chmod 444 fixed; chmod 750 deep; touch -h -d '2001-02-03 04:05:06' * deep/er deep/er/big .
      survey() { find "$1" -printf '%P %y %m %Ts %l\\n' | sort; }
      cd "$here"; mkdir unpacked
      tar -C "$DISK/tree" -c . | tar -C unpacked -xp
      cp -a unpacked copied
      tar -C copied -cf "$DISK/again.tar" .; tar -C "$DISK/tree" -df "$DISK/again.tar"
      diff <(survey "$DISK/tree") <(survey copied)
      rm -rf unpacked copied; test ! -e unpacked -a ! -e copied`;
    expect(await output(script)).toBe("");
  });

  test("refuses a hard link and a pipe in words that programs know", async () => {
    const script = "echo > linked; ln linked twin 2>&1 || mkfifo pipe 2>&1 || true";
    expect((await output(script)).match(/Operation not permitted/g)).toHaveLength(2);
  });

  test("treats no name as temporary", async () => {
    const names = [".DS_Store", "._f", ".f.swp", "4913", "f.tmp", "f~", "sed8qVD0z"];
    await output(`mkdir names; cd names; echo old > f; mv f g~; : > empty; echo > gone; rm gone
      for name in ${names.join(" ")}; do echo "$name" > "$name"; done`);
    expect(await mounted.call("texts", "/names")).toEqual({
      ...Object.fromEntries(names.map((name) => [name, `${name}\n`])),
      "g~": "old\n",
      empty: "",
    });
  });

  test("answers random operations as a real folder does", async (context) => {
    const { machine, dir } = mounted;
    const player = await loadFixture(
      machine,
      new URL("random-operations.fixture.ts", import.meta.url),
    );
    context.onTestFinished(player.stop);
    const disk = await machine.tempDir();

    for (let seed = 1; seed <= Number(process.env.SEEDS ?? GAMES[transport]); seed++) {
      const real = await player.call("play", `${disk}/${seed}`, seed, STEPS);
      expect(real.filter((line) => line.endsWith(": done")).length).toBeGreaterThan(STEPS / 10);
      expect
        .soft(await player.call("play", `${dir}/${seed}`, seed, STEPS), `seed ${seed}`)
        .toEqual(real);
    }
  });
});
