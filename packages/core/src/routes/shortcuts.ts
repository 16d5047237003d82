import { splitPath } from "../driver/path.js";
import type { Shortcuts } from "../driver/shortcuts.js";
import type { DirEntry } from "../file-system.js";
import type { Answers } from "./answers.js";
import { isSurelyNamed } from "./entries.js";
import { childPlace, type Place } from "./place.js";
import { canWrite, modeOf } from "./refusals.js";
import { isMountPoint } from "./route.js";

/** What a tree can tell with no handler: by its shape, and by the listings that it still trusts. */
export function routeShortcuts(root: Place, answers: Answers): Partial<Shortcuts> {
  function surePlace(path: string): Place | undefined {
    let place = root;
    for (const name of splitPath(path)) {
      const isOwn = place.route.type === "directory" && !isMountPoint(place.route);
      const child = isOwn && childPlace(place, name);
      if (!child || !isSurelyNamed(answers, child)) return undefined;
      place = child;
    }
    return place.route.type === "symlink" || isMountPoint(place.route) ? undefined : place;
  }

  return {
    inspect(asked) {
      const place = surePlace(asked);
      if (!place || place.route.handlers.stat) return undefined;
      const { path, route } = place;
      const { type } = route;
      const mode = modeOf(route);
      const known = type === "directory" ? { mode, size: 0 } : { mode };
      const removable = route.handlers.remove !== undefined;
      return { path, type, known, handled: true, writable: canWrite(route), removable };
    },

    list(directory) {
      const route = surePlace(directory)?.route;
      if (route?.type !== "directory") return undefined;
      if (route.patterns.some(({ handlers }) => handlers.list)) return undefined;
      const entries: DirEntry[] = [];
      for (const [name, { type, handlers }] of route.literals) {
        if (handlers.exists || handlers.link) return undefined;
        entries.push({ name, type });
      }
      return entries;
    },
  };
}
