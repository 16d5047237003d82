import { memory, type FileSystem } from "@routefs/core";

const fs: FileSystem = memory();

/** The text of each file in a directory, as the source has it. */
export async function texts(directory: string): Promise<Record<string, string>> {
  const found: Record<string, string> = {};
  for (const { name } of await fs.readdir(directory)) {
    found[name] = await fs.readText(`${directory}/${name}`);
  }
  return found;
}

export default fs;
