import type { ShellResult } from "@routefs/just-bash";

/**
 * Prints a script's output, and waits until the system has every byte, however slow the reader is.
 * Gives `false` if the reader of stdout has left, as `head` does.
 */
export async function printResult({ stdoutBytes, stderr }: ShellResult): Promise<boolean> {
  const isRead = await deliver(process.stdout, stdoutBytes);
  await deliver(process.stderr, stderr);
  return isRead;
}

function deliver(stream: NodeJS.WriteStream, data: Uint8Array | string): Promise<boolean> {
  if (data.length === 0) return Promise.resolve(true);
  return new Promise((resolve, reject) => {
    stream.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (error.code === "EPIPE" || error.code === "ECONNRESET") resolve(false);
      else reject(new Error(`cannot write the output: ${error.message}`, { cause: error }));
    });
  });
}
