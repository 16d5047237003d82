import { memory } from "@routefs/core";
import { mount, type MountHandle, type NfsServer, serve } from "@routefs/nfs";

const fs = memory();
await fs.writeFile("note", "private\n");

let handle: MountHandle | undefined;
let server: NfsServer | undefined;

export async function mountAt(mountPoint: string): Promise<void> {
  handle = await mount(fs, { mountPoint });
}

export async function commandFor(mountPoint: string): Promise<string> {
  server = await serve(fs);
  return server.mountCommand(mountPoint);
}

export async function end(): Promise<void> {
  await handle?.unmount();
  await server?.close();
}
