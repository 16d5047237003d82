/** The longest string that just-bash takes. */
const MAX_MIB = 64;

const PATIENCE_MS = 2000;

/** All of standard input. If none comes, `log` is told what the wait is for. */
export async function readStdin(log: (line: string) => void): Promise<Uint8Array> {
  const notice = "waiting for standard input to end; if there is none, add < /dev/null";
  const timer = setTimeout(log, PATIENCE_MS, notice);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      clearTimeout(timer);
      size += chunk.length;
      if (size > MAX_MIB * 2 ** 20) {
        throw new Error(`standard input is over ${MAX_MIB} MiB; split it, or use a mount`);
      }
      chunks.push(chunk);
    }
  } finally {
    clearTimeout(timer);
  }
  return Buffer.concat(chunks);
}
