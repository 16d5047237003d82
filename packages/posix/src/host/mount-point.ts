import { mkdirSync, opendirSync, statSync } from "node:fs";
import { isDead } from "./dead-mount.js";
import { locate } from "./locate.js";
import { MountError } from "./mount-error.js";
import { mountAt, readMountTable, transportOf, type MountEntry } from "./mount-table.js";
import { runProgram } from "./program.js";
import { unmountAdvice, unmountCommand } from "./unmount-command.js";

const ADVICE = "name a new or empty directory";

/** Makes `requested` an empty directory with nothing mounted on it, and gives its real path. */
export async function prepareMountPoint(requested: string): Promise<string> {
  if (!requested) throw new MountError(`no mount point; ${ADVICE}`, { code: "BAD_MOUNT_POINT" });
  try {
    for (;;) {
      const table = await readMountTable();
      const { path, within } = locate(requested, table);
      if (within && within.point !== path) {
        throw new Error(`it is inside the routefs mount at ${within.point}; ${ADVICE} outside it`);
      }
      const occupant = mountAt(table, path);
      if (!occupant) {
        ensureEmptyDirectory(path);
        return path;
      }
      await reclaim(occupant);
    }
  } catch (cause) {
    throw refusal(requested, explain(cause), cause);
  }
}

/** The error for a path that cannot be a mount point. */
export function refusal(point: string, reason: string, cause?: unknown): MountError {
  return new MountError(`cannot mount at ${point}: ${reason}`, { code: "BAD_MOUNT_POINT", cause });
}

/** Takes away a mount that a killed routefs left behind. Throws for any other. */
async function reclaim(entry: MountEntry): Promise<void> {
  const transport = transportOf(entry);
  if (!transport) throw new Error(`${entry.source} (${entry.type}) is mounted there; ${ADVICE}`);
  const remains = async (): Promise<boolean> =>
    mountAt(await readMountTable(), entry.point)?.identity === entry.identity;

  if (!(await isDead(entry))) {
    if (!(await remains())) return;
    const command = unmountAdvice(transport, entry.point, "plain");
    const wayOut = `stop it, as Ctrl-C and \`routefs unmount\` do; failing that, run: ${command}`;
    throw new Error(`a running routefs is mounted there; ${wayOut}`);
  }
  const failure = await runProgram(...unmountCommand(transport, entry.point, "forced")).then(
    () => "it stays mounted",
    (error: Error) => error.message,
  );
  if (await remains()) {
    const command = unmountAdvice(transport, entry.point, "forced");
    throw new Error(`a dead routefs mount is there (${failure}); run: sudo ${command}`);
  }
}

function ensureEmptyDirectory(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) throw new Error(`it is a file; ${ADVICE}`);
  mkdirSync(path, { recursive: true });
  const directory = opendirSync(path);
  try {
    for (let entry = directory.readSync(); entry; entry = directory.readSync()) {
      // Finder leaves this in any folder that it has shown.
      if (entry.name === ".DS_Store") continue;
      throw new Error(`it holds files, such as ${entry.name}, that a mount would hide; ${ADVICE}`);
    }
  } finally {
    directory.closeSync();
  }
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  switch ("code" in error ? error.code : undefined) {
    case "EACCES":
    case "EPERM":
    case "EROFS":
      return `you may not write there; ${ADVICE} of your own`;
    case "ENOTDIR":
      return `a part of the path is a file; ${ADVICE}`;
    default:
      return error.message;
  }
}
