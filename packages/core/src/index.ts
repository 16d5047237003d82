export type {
  AttributeChanges,
  CallOptions,
  DirEntry,
  FileSystem,
  FileType,
  Inspection,
  ReadOptions,
  RecursiveOptions,
  Stat,
  WriteOptions,
} from "./file-system.js";
export { FsError, type FsErrorCode } from "./fs-error.js";
export { memory } from "./memory.js";
