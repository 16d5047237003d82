import type { FileType } from "../file-system.js";
import { FsError } from "../fs-error.js";
import { isDotName, type Place } from "./place.js";
import { childrenOf, labelOf, type Route } from "./route.js";

const MAX_NAMED = 10;

/** Whether a free name would reach `[create]`, as an entry of this type. */
export function canCreate(place: Place | undefined, type: Route["type"]): boolean {
  return place?.route.type === type && !!place.route.handlers.create && !isDotName(place);
}

/** Whether an entry that exists takes `writeFile`. */
export function canWrite({ type, handlers }: Route): boolean {
  // With neither check, only a read tells a new name from a taken one.
  const mayBeNew = !!handlers.create && !handlers.exists && !handlers.list;
  return type === "file" && (!!handlers.write || mayBeNew);
}

/** The refusal of a change in `directory`, with what can be changed there instead. */
export function refusal(path: string, problem: string, directory: Route): FsError {
  const children = childrenOf(directory);
  const offer = (verb: string, applies: (route: Route) => unknown): string[] => {
    const labels = children.filter(applies).map(labelOf);
    if (labels.length === 0) return [];
    const more = labels.length > MAX_NAMED ? ` and ${labels.length - MAX_NAMED} more` : "";
    return [`${verb} ${labels.slice(0, MAX_NAMED).join(", ")}${more}`];
  };
  const offers = [
    ...offer("write", ({ handlers }) => handlers.write),
    ...offer("create", ({ handlers, type }) => handlers.create && type === "file"),
    ...offer("mkdir", ({ handlers, type }) => handlers.create && type === "directory"),
    ...offer("remove", ({ handlers }) => handlers.remove),
  ];
  const instead =
    offers.length > 0
      ? `in this directory you can ${offers.join("; ")}`
      : "nothing in this directory can be written";
  return new FsError("EACCES", path, `${problem}; ${instead}`);
}

/** The permission bits that show what a route allows. */
export function modeOf(route: Route): number {
  const modes: Record<FileType, number> = { file: 0o444, directory: 0o755, symlink: 0o777 };
  return canWrite(route) ? 0o644 : modes[route.type];
}
