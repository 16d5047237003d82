import { hasCode } from "@routefs/core/internal";
import type { Attributes, Changes } from "@routefs/posix";
import { readChanges, writePostOp, writeWcc } from "../attributes.js";
import { MAX_LINK_BYTES } from "../limits.js";
import { readEntryName, readPath } from "../names.js";
import { Status } from "../status.js";
import type { XdrWriter } from "../xdr.js";
import type { Export, Procedure } from "./procedure.js";

const How = { UNCHECKED: 0, GUARDED: 1, EXCLUSIVE: 2 } as const;

/** RFC 1813, section 3.3.8. */
export const create: Procedure = async ({ args, reply }, directory, served) => {
  const name = readEntryName(args, Status.EXIST);
  const how = args.enumeration(How.EXCLUSIVE);
  const file =
    how === How.EXCLUSIVE
      ? await createExclusive(served, directory, name, args.fixed(8).toString("latin1"))
      : await createWith(served, directory, name, readChanges(args), how === How.GUARDED);
  await writeCreated(reply, served, directory, file);
};

/** RFC 1813, section 3.3.9. */
export const mkdir: Procedure = async ({ args, reply }, directory, served) => {
  const name = readEntryName(args, Status.EXIST);
  const made = await served.volume.mkdir(directory, name, readChanges(args).mode);
  await writeCreated(reply, served, directory, made);
};

/** RFC 1813, section 3.3.10. */
export const symlink: Procedure = async ({ args, reply }, directory, served) => {
  const name = readEntryName(args, Status.EXIST);
  readChanges(args); // A link has no mode of its own.
  const link = await served.volume.symlink(directory, name, readPath(args, MAX_LINK_BYTES));
  await writeCreated(reply, served, directory, link);
};

async function createWith(
  { volume }: Export,
  directory: number,
  name: string,
  { mode, size, mtime }: Changes,
  exclusive: boolean,
): Promise<Attributes> {
  const file = await volume.create(directory, name, { mode, exclusive });
  const rest = { size: size === file.size ? undefined : size, mtime };
  return rest.size === undefined && mtime === undefined ? file : volume.setattr(file.id, rest);
}

/** Succeeds again for the client that made the file, which is known by its verifier. */
async function createExclusive(
  { volume, createVerifiers }: Export,
  directory: number,
  name: string,
  verifier: string,
): Promise<Attributes> {
  try {
    const file = await volume.create(directory, name, { exclusive: true });
    createVerifiers.set(file.id, verifier, 1);
    return file;
  } catch (error) {
    if (!hasCode(error, "EEXIST")) throw error;
    const existing = await volume.lookup(directory, name).catch(() => undefined);
    if (existing && createVerifiers.get(existing.id) === verifier) return existing;
    throw error;
  }
}

async function writeCreated(
  reply: XdrWriter,
  { volume, handles }: Export,
  directory: number,
  created: Attributes,
): Promise<void> {
  handles.write(reply.boolean(true), created.id);
  writePostOp(reply, created);
  writeWcc(reply, await volume.peek(directory));
}
