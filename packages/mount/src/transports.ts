import type { FileSystem } from "@routefs/core";
import type { MountHandle, MountOptions, Obstacle } from "@routefs/posix/host";

/** One way of mounting. */
export interface Transport {
  /** Why it cannot work on this machine, as far as that can be told without trying. */
  obstacle(): Obstacle | undefined | Promise<Obstacle | undefined>;
  mount(fs: FileSystem, options: MountOptions): Promise<MountHandle>;
}

/** Each transport's code is loaded when its turn comes. */
export const transports: Record<MountHandle["transport"], () => Promise<Transport>> = {
  async nfs() {
    const { mount, nfsObstacle } = await import("@routefs/nfs");
    return { mount, obstacle: nfsObstacle };
  },
  async fuse() {
    const { mount, fuseObstacle } = await import("@routefs/fuse");
    return { mount, obstacle: fuseObstacle };
  },
};
