import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** A path in routefs's folder under the XDG state folder. */
export function statePath(...names: string[]): string {
  // The XDG specification says to ignore a relative path.
  const configured = process.env.XDG_STATE_HOME;
  const home =
    configured && isAbsolute(configured) ? configured : join(homedir(), ".local", "state");
  return join(home, "routefs", ...names);
}
