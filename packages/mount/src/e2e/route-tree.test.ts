import { mountOn, needs, transports } from "@routefs/testbed";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

describe.each(transports)("a route tree over %s", (transport) => {
  let mounted;

  beforeEach(async (context) => {
    needs(context, transport);
    mounted ??= await mountOn(transport, new URL("library.fixture.ts", import.meta.url));
  });
  afterAll(() => mounted?.unmount());

  /** The lines that a script prints. It must succeed, and without a complaint. */
  async function lines(script) {
    const { stdout, ...rest } = await mounted.sh(`set -eo pipefail; ${script}`, {
      env: { LC_ALL: "C" },
    });
    expect(rest).toEqual({ stderr: "", exitCode: 0 });
    return stdout.trimEnd().split("\n");
  }

  test("ls -lR shows true sizes, what is writable, and relative links", async () => {
    const listing = await lines("ls -lR --time-style=+");
    const rows = listing
      .filter((line) => /^[-l]/.test(line))
      .map((line) => {
        const [mode, , , , ...rest] = line.split(/ +/);
        return [mode.slice(0, 3), ...rest].join(" ");
      });
    expect(rows).toEqual([
      "-r- 30 info.json",
      "lrw 19 dune -> ../../../books/dune",
      "-r- 28 info.json",
      "lrw 19 emma -> ../../../books/emma",
      "lrw 27 author -> ../../authors/Frank Herbert",
      "-rw 16 notes.md",
      "lrw 25 author -> ../../authors/Jane Austen",
      "-rw 20 notes.md",
    ]);
  });

  test("find gives each entry once, with its type", async () => {
    expect(await lines("find books 'authors/Jane Austen' -printf '%p %y\\n' | sort")).toEqual([
      "authors/Jane Austen d",
      "authors/Jane Austen/books d",
      "authors/Jane Austen/books/emma l",
      "authors/Jane Austen/info.json f",
      "books d",
      "books/dune d",
      "books/dune/author l",
      "books/dune/notes.md f",
      "books/emma d",
      "books/emma/author l",
      "books/emma/notes.md f",
    ]);
  });

  test("cat reads through links and escaped names", async () => {
    expect(await lines("cat books/emma/author/books/emma/notes.md")).toEqual([
      "Naïve matchmaking.",
    ]);
    expect(JSON.parse((await lines("cat authors/Jane%20Austen/info.json")).join(""))).toEqual({
      name: "Jane Austen",
    });
  });

  test("grep -r finds a match once, though links form a ring", async () => {
    expect(await lines("grep -r spice .")).toEqual(["./books/dune/notes.md:Sand and spice."]);
  });

  test("cd follows a link, and .. then leaves its target", async () => {
    expect(await lines("cd books/dune/author; pwd -P; ls; cd -P ..; pwd")).toEqual([
      `${mounted.dir}/authors/Frank Herbert`,
      "books",
      "info.json",
      `${mounted.dir}/authors`,
    ]);
  });

  test("a missing name is reported as missing", async () => {
    expect((await mounted.sh("cat books/none/notes.md")).stderr).toContain("No such file");
  });

  test("a write is one handler call, and reads back", async () => {
    const before = (await mounted.call("saves")).length;
    expect(await lines("echo Worms. > books/dune/notes.md; cat books/dune/notes.md")).toEqual([
      "Worms.",
    ]);
    expect((await mounted.call("saves")).slice(before)).toEqual(["Worms.\n"]);
    await lines("echo Sand and spice. > books/dune/notes.md");
  });

  test("a refused write fails its command, keeps the content and is logged", async () => {
    expect((await mounted.sh("echo spoiler | tee books/emma/notes.md")).exitCode).toBe(1);
    expect(await lines("cat books/emma/notes.md")).toEqual(["Naïve matchmaking."]);
    expect((await lines("cat .routefs/errors.log")).join()).toContain("notes may hold no spoiler");
  });

  test("a change behind the mount shows, whole", async () => {
    await mounted.call("setBook", "ulysses", "James Joyce", "Short.\n");
    await expect.poll(() => lines("ls books"), { timeout: 20_000 }).toContain("ulysses");
    expect(await lines("cat books/ulysses/notes.md")).toEqual(["Short."]);
    await mounted.call("setBook", "ulysses", "James Joyce", "Rather longer than it was.\n");
    await expect
      .poll(() => lines("cat books/ulysses/notes.md"), { timeout: 20_000 })
      .toEqual(["Rather longer than it was."]);
  });
});
