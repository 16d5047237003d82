// Joins the modules that `tsc` has written for the package in this folder into a few files. Node
// spends about half a millisecond on each file that it loads, and that is most of a command's start.
// Arguments name entry points beside the exports. Shared code lands at the top of `dist`, so a
// module that finds a file through `import.meta.url` must stand at the top of `src`.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const exported = Object.values(exports).map((file) => file.slice("./dist/".length, -".js".length));
const entries = [...exported, ...process.argv.slice(2)];

const { output } = await build({
  input: Object.fromEntries(entries.map((name) => [name, `./dist/${name}.js`])),
  // Other packages stay outside, so that a program has one copy of each.
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  platform: "neutral",
  treeshake: false,
  preserveEntrySignatures: "strict",
  output: { dir: "dist", chunkFileNames: "[name]-[hash].js", minifyInternalExports: false },
});

const joined = new Set(output.map(({ fileName }) => fileName));
for (const file of readdirSync("dist", { recursive: true })) {
  if (file.endsWith(".js") && !joined.has(file)) rmSync(join("dist", file));
}
