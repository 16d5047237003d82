import {
  type FileSystem,
  createFileSystem,
  create,
  FsError,
  list,
  read,
  remove,
  write,
} from "@routefs/core";
import { tempDir } from "@routefs/testbed";
import { vi } from "vitest";
import { toolAliases } from "../calls/policy.js";
import { createTools, type ConfirmationRequest, type Tools } from "../index.js";

/** Every tool, none of which asks. */
export const open = (fs: FileSystem, options = {}): Tools =>
  createTools(fs, { allowed: toolAliases, ...options });

/** An `approve` that keeps its requests. */
export function approver(answer = (_request) => true): {
  asked: ConfirmationRequest[];
  approve(request: ConfirmationRequest): boolean;
} {
  const asked = [];
  return { asked, approve: (request) => (asked.push(request), answer(request)) };
}

/** Every file's text, by path; a directory is `null`. */
export async function contents(
  fs: FileSystem,
  directory = "",
): Promise<Record<string, string | null>> {
  const all = {};
  for (const { name, type } of await fs.readdir(directory || "/")) {
    const path = `${directory}/${name}`;
    if (type === "directory") Object.assign(all, { [path]: null }, await contents(fs, path));
    else all[path] = type === "file" ? await fs.readText(path) : `-> ${await fs.readlink(path)}`;
  }
  return all;
}

/** `/notes/ID.md` behind handlers. A note whose text is `down` cannot be read. */
export function service(notes: Record<string, string>): {
  fs: FileSystem;
  calls: { reads: number; writes: string[] };
} {
  const calls = { reads: 0, writes: [] };
  const save = (c, data) => {
    notes[c.params.id] = new TextDecoder().decode(data);
    calls.writes.push(notes[c.params.id]);
  };
  const fs = createFileSystem({
    notes: {
      ":id.md": {
        [list]: () => Object.keys(notes).map((id) => ({ id })),
        [read]: (c) => {
          calls.reads++;
          if (notes[c.params.id] === "down") throw new FsError("EAGAIN", c.path, "rate limited");
          return notes[c.params.id];
        },
        [write]: save,
        [create]: save,
        [remove]: (c) => void delete notes[c.params.id],
      },
    },
  });
  return { fs, calls };
}

/** Sends the refused bytes that a shell keeps to a folder of the test's own. */
export async function isolateState(): Promise<void> {
  vi.stubEnv("XDG_STATE_HOME", await tempDir());
}
