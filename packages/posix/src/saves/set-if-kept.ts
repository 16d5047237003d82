import type { AttributeChanges, CallOptions, FileSystem } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";

/** Tools put a mode and a time on whatever they save. Where none is kept, that is no error. */
export async function setIfKept(
  fs: FileSystem,
  path: string,
  changes: AttributeChanges,
  call: CallOptions,
): Promise<void> {
  try {
    await fs.setAttributes(path, changes, call);
  } catch (error) {
    if (!hasCode(error, "ENOTSUP")) throw error;
  }
}
