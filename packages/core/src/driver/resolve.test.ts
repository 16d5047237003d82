import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcome } from "../gate.fixture.js";
import { memory } from "../memory.js";
import { cleanPath, relativePath } from "./path.js";

test.each([
  ["", "/"],
  ["a//b/./c/", "/a/b/c"],
  ["/../../a/..", "/"],
  ["/.../..a", "/.../..a"],
])("cleans %j to %j", (path, clean) => expect(cleanPath(path)).toBe(clean));

test.each([
  ["/a/b", "/a/c/d", "../c/d"],
  ["/a", "/a", "."],
  ["/", "/a", "a"],
  ["/a/b", "/", "../.."],
])("the way from %s to %s is %s", (from, to, way) => expect(relativePath(from, to)).toBe(way));

test("`..` in a target leaves the directory that a link leads to", async () => {
  const fs = memory({ "/x/y/f": "", "/x/sibling": "deep", "/sibling": "top" });
  await fs.symlink("x/y", "/down");
  await fs.symlink("down/../sibling", "/probe");
  expect(await fs.readText("/probe")).toBe("deep");
});

test("follows 40 links, and no more", async () => {
  const fs = memory({ "/0": "end" });
  for (let i = 1; i <= 41; i++) await fs.symlink(String(i - 1), `/${i}`);
  expect(await fs.readText("/40")).toBe("end");
  expect(await outcome(fs.readText("/41"))).toBe("ELOOP");
  expect((await fs.lstat("/41")).type).toBe("symlink");
});

test("a write through a dangling link creates its target, unless it is exclusive", async () => {
  const fs = memory();
  await fs.symlink("/target", "/link");
  expect(await outcome(fs.writeFile("/link", "x", { exclusive: true }))).toBe("EEXIST");
  await fs.writeFile("/link", "x");
  expect(await fs.readText("/target")).toBe("x");
});

test("refuses NUL and overlong paths and names", async () => {
  const fs = memory();
  expect(await outcome(fs.stat("/a\0"))).toBe("EINVAL");
  expect(await outcome(fs.stat("/a".repeat(3000)))).toBe("ENAMETOOLONG");
  expect(await outcome(fs.writeFile("é".repeat(128), ""))).toBe("ENAMETOOLONG");
  expect(await outcome(fs.writeFile("e".repeat(255), ""))).toBe("ok");
});

test("resolves random links as the kernel does", async () => {
  const name = fc.constantFrom("a", "b", "f", "l", "m", "..", "..", "a", "none");
  const target = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/"));
  const links = ["l", "m", "a/l", "a/m", "a/b/l"];
  // Deep enough that no chain of `..` leaves the test's own folder.
  const top = "/t".repeat(30);
  const host = realpathSync(mkdtempSync(`${tmpdir()}/routefs-resolve-`));
  mkdirSync(`${host}${top}/a/b`, { recursive: true });
  writeFileSync(`${host}${top}/a/f`, "");

  const targets = fc.array(target, { minLength: links.length, maxLength: links.length });
  const property = fc.asyncProperty(targets, async (chosen) => {
    const fs = memory({ [`${top}/a/f`]: "" });
    await fs.mkdir(`${top}/a/b`);
    for (const [index, link] of links.entries()) {
      rmSync(`${host}${top}/${link}`, { force: true });
      symlinkSync(chosen[index]!, `${host}${top}/${link}`);
      await fs.symlink(chosen[index]!, `${top}/${link}`);
    }
    for (const path of links.flatMap((link) => [`${top}/${link}`, `${top}/${link}/l`])) {
      const kernel = Promise.resolve().then(() =>
        realpathSync.native(host + path).slice(host.length),
      );
      const code = (error: { code: string }) => error.code;
      expect(await fs.realpath(path).catch(code)).toBe(await kernel.catch(code));
    }
  });
  await fc
    .assert(property, { seed: 1, numRuns: 150 })
    .finally(() => rmSync(host, { recursive: true }));
});
