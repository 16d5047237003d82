export {
  MountError,
  type MountHandle,
  type MountOptions,
  type Obstacle,
} from "@routefs/posix/host";
export { mount } from "./mount.js";
export { nfsObstacle } from "./obstacle.js";
export { type NfsServer, serve, type ServeOptions } from "./serve.js";
