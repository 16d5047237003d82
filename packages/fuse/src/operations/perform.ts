import {
  attributesReply,
  dataReply,
  emptyReply,
  entryReply,
  statfsReply,
  writeReply,
} from "../wire/reply.js";
import type { Header, Operation } from "../wire/request.js";
import type { Struct } from "../wire/struct.js";
import { checkAccess } from "./access.js";
import type { Context } from "./context.js";
import { close, create, open, setattr } from "./files.js";
import { readdir } from "./readdir.js";
import { rename } from "./rename.js";

const QUESTIONS = new Set<Operation["kind"]>([
  "access",
  "getattr",
  "lookup",
  "read",
  "readdir",
  "readlink",
  "statfs",
]);

/** Whether an operation may change something, and so must run to its end. */
export function isChange(operation: Operation): boolean {
  if (operation.kind === "open") return operation.flags.write === true;
  return !QUESTIONS.has(operation.kind);
}

/** Carries out one operation on the volume, and gives its reply. */
export async function perform(
  context: Context,
  header: Header,
  operation: Exclude<Operation, { kind: "interrupt" }>,
): Promise<Struct> {
  const { volume, files, cache } = context;
  const { node } = header;
  switch (operation.kind) {
    case "lookup":
      context.interest.lookedUpIn(node);
      return entryReply(cache.told(await volume.lookup(node, operation.name)));
    case "getattr":
      return attributesReply(cache.told(await volume.getattr(node)));
    case "setattr":
      return attributesReply(cache.told(await setattr(context, node, operation)));
    case "readlink":
      return dataReply(Buffer.from(await volume.readlink(node)));
    case "readdir":
      return readdir(context, node, operation);
    case "statfs":
      return statfsReply();
    case "access":
      return checkAccess(volume, header, operation.mask).then(emptyReply);

    case "mkdir":
      return entryReply(await volume.mkdir(node, operation.name, operation.mode));
    case "mknod": {
      const { name, mode } = operation;
      return entryReply(cache.told(await volume.create(node, name, { mode, exclusive: true })));
    }
    case "symlink":
      return entryReply(await volume.symlink(node, operation.name, operation.target));
    case "unlink":
      return volume.unlink(node, operation.name).then(emptyReply);
    case "rmdir":
      return volume.rmdir(node, operation.name).then(emptyReply);
    case "rename":
      return rename(context, node, operation).then(emptyReply);

    case "open":
      return open(context, header, operation.flags);
    case "create":
      return create(context, header, operation);
    case "read":
      return dataReply(await files.get(operation.handle).read(operation.offset, operation.size));
    case "write":
      await files.get(operation.handle).write(operation.offset, operation.data);
      return writeReply(operation.data.length);
    case "flush":
    case "release":
      return close(context, node, operation).then(emptyReply);
  }
}
