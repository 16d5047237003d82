import { compose, memory } from "@routefs/core";
import { documents } from "@routefs/documents";
import { createTools } from "@routefs/tools";
import { expect, onTestFinished, test } from "vitest";

test.for([
  ["copy_file", { source: "/a/d", destination: "/a/e" }, "/a/e"],
  ["move_file", { source: "/a/d", destination: "/b/e" }, "/b/e"],
  ["run_command", { command: "cp -r /a/d /a/e" }, "/a/e"],
  ["run_command", { command: "cp -rL /a/d /a/e" }, "/a/e"],
  ["run_command", { command: "mv /a/d /b/e" }, "/b/e"],
])("%s with %o takes a directory's documents, and stores no twin", async ([tool, input, to]) => {
  const source = compose({ "/a": memory({ "d/x.pdf": "x", "d/z.txt": "z" }), "/b": memory() });
  const fs = documents(source);
  onTestFinished(() => fs.close());
  const allowed = ["read", "list", "write", "copy", "move", "delete", "shell"];
  expect(await createTools(fs, { allowed })[tool].execute(input)).not.toContain("[stderr]");
  expect((await source.readdir(to)).map(({ name }) => name).sort()).toEqual(["x.pdf", "z.txt"]);
  expect(await fs.readText(`${to}/x.pdf.md`)).toContain("[routefs: broken]");
});
