import { createHash } from "node:crypto";
import {
  create,
  createFileSystem,
  list,
  read,
  remove,
  write,
  type FileSystem,
} from "@routefs/core";

/** What the service does with a save. */
export type Service = "accepts" | "refuses" | "rewrites";

interface Folder {
  readonly service: Service;
  readonly texts: Map<string, string>;
  readonly calls: string[][];
}

const folders = new Map<string, Folder>();

/** Makes a folder that holds `f.md`. */
export function addFolder(name: string, service: Service, text: string): void {
  folders.set(name, { service, texts: new Map([["f.md", text]]), calls: [] });
}

/** The handler calls in a folder. A long text is given as its SHA-256. */
export function calls(name: string): string[][] {
  return folder(name).calls;
}

function folder(name: string): Folder {
  const found = folders.get(name);
  if (!found) throw new Error(`no folder ${name}`);
  return found;
}

function save(handler: string, params: { folder: string; name: string }, data: Uint8Array): void {
  const { service, texts, calls } = folder(params.folder);
  const text = new TextDecoder().decode(data);
  const shown = text.length > 1000 ? createHash("sha256").update(text).digest("hex") : text;
  calls.push([handler, params.name, shown]);
  if (service === "refuses") throw new Error("the service says no");
  texts.set(params.name, service === "rewrites" ? `<<\n${text}>>\n` : text);
}

/** Any name is a route here, which is the hardest place to tell temporary files from records. */
const tree: FileSystem = createFileSystem({
  ":folder": {
    [list]: () => [...folders.keys()].map((name) => ({ folder: name })),
    ":name": {
      [list]: (c) => [...folder(c.params.folder).texts.keys()].map((name) => ({ name })),
      [read]: (c) => folder(c.params.folder).texts.get(c.params.name),
      [write]: (c, data) => save("write", c.params, data),
      [create]: (c, data) => save("create", c.params, data),
      [remove]: (c) => {
        const { texts, calls } = folder(c.params.folder);
        calls.push(["remove", c.params.name]);
        texts.delete(c.params.name);
      },
    },
  },
});

export default tree;
