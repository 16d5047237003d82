import { pathToFileURL } from "node:url";
import type { FileSystem } from "@routefs/core";

const NEEDS_TYPE_STRIPPING =
  `Node ${process.versions.node} does not run TypeScript; ` +
  "use Node 22.18 or later, compile it first, or install tsx and set NODE_OPTIONS=--import=tsx";

/** The default export of the module at `path`, which may also be a promise. */
export async function openModule(path: string): Promise<FileSystem> {
  let exported: Partial<FileSystem> | undefined;
  try {
    exported = await (await import(pathToFileURL(path).href)).default;
  } catch (cause) {
    throw new Error(`cannot load ${path}: ${explain(cause)}`, { cause });
  }
  if (isFileSystem(exported)) return exported;
  throw new Error(
    `the default export of ${path} is no FileSystem; end it with: export default createFileSystem(tree)`,
  );
}

function isFileSystem(value: Partial<FileSystem> | undefined): value is FileSystem {
  return typeof value?.readFile === "function" && typeof value.inspect === "function";
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = "code" in error ? error.code : undefined;
  if (code === "ERR_MODULE_NOT_FOUND" && error.message.startsWith("Cannot find package"))
    return `${error.message}; install it in that module's project`;
  const isUnknown = code === "ERR_UNKNOWN_FILE_EXTENSION";
  return isUnknown && /\.[cm]?ts$/.test(error.message) ? NEEDS_TYPE_STRIPPING : error.message;
}
