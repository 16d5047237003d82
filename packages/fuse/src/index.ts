export type { MountHandle, MountOptions, Obstacle } from "@routefs/posix/host";
export { mount } from "./mount.js";
export { fuseObstacle } from "./obstacle.js";
