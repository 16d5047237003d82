export { MountError, type MountErrorCode, type MountHandle } from "@routefs/posix/host";
export { mount, type MountOptions } from "./mount.js";
