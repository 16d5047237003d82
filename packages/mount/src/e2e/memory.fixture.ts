import { memory, type FileSystem } from "@routefs/core";

const fs: FileSystem = memory();

export default fs;
