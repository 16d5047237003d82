import { ROOT, type Volume } from "@routefs/posix";
import type { FileHandles } from "./file-handles.js";
import type { Gate } from "./gate.js";
import { readPath } from "./names.js";
import { Auth, type Call } from "./rpc/call.js";
import type { Program } from "./rpc/dispatch.js";
import { Refusal, Status, statusOf } from "./status.js";

const MNTPATHLEN = 1024;
const MAX_LINKS_FOLLOWED = 40;

/** The failures that `mountstat3` can tell. Any other is IO. */
const MOUNT_FAILURES: readonly Status[] = [
  Status.PERM,
  Status.NOENT,
  Status.ACCES,
  Status.NOTDIR,
  Status.INVAL,
  Status.NAMETOOLONG,
];

/** MOUNT version 3, RFC 1813, appendix I. */
export function mountProgram(volume: Volume, handles: FileHandles, gate: Gate): Program {
  async function mnt(call: Call): Promise<void> {
    try {
      const [first, ...below] = namesOf(readPath(call.args, MNTPATHLEN));
      if (!gate.admits(call) || !gate.opensTo(`/${first}`)) throw new Refusal(Status.ACCES);
      const directory = await findDirectory(volume, below);
      handles.write(call.reply.uint32(Status.OK), directory);
      call.reply.uint32(1).uint32(Auth.UNIX); // the flavors on offer
    } catch (error) {
      const status = statusOf(error);
      call.reply.uint32(MOUNT_FAILURES.includes(status) ? status : Status.IO);
    }
  }

  const nothing = (): void => {};
  // Both lists would give the export path away.
  const emptyList = ({ reply }: Call): void => void reply.boolean(false);

  return {
    number: 100005,
    version: 3,
    procedures: [
      nothing, // NULL
      mnt,
      emptyList, // DUMP
      nothing, // UMNT
      nothing, // UMNTALL
      emptyList, // EXPORT
    ],
  };
}

/** A client may mount a directory below the export, as libnfs does for every file that it opens. */
async function findDirectory(volume: Volume, names: string[]): Promise<number> {
  let directory = ROOT;
  let links = 0;
  for (let name = names.shift(); name !== undefined; name = names.shift()) {
    const { id, type } = await volume.lookup(directory, name);
    if (type === "file") throw new Refusal(Status.NOTDIR);
    if (type === "directory") {
      directory = id;
      continue;
    }
    const target = await volume.readlink(id);
    if (target.startsWith("/") || ++links > MAX_LINKS_FOLLOWED) throw new Refusal(Status.INVAL);
    names.unshift(...namesOf(target));
  }
  return directory;
}

function namesOf(path: string): string[] {
  return path.split("/").filter((name) => name !== "");
}
