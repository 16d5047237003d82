import { isAbsolute } from "node:path";
import type { Served } from "../mounts/live.js";
import { BIN } from "../subcommand.js";
import { baseOf } from "../workspaces/base.js";
import { findInfo } from "../workspaces/find.js";
import { partsOf } from "../workspaces/over-base.js";
import { openStoreAt } from "../workspaces/store.js";
import { awaitsTrust } from "../workspaces/trust.js";

const HOLDS_PASSWORD = /:\/\/(?:[^/@:]*:[^/]*@|.*[?&](?:ssl)?password=)/i;

/** How a client starts the server. */
export interface Launch {
  /** The server's name in the client. */
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  /** The names of the variables that the client passes on from its own environment. */
  readonly variables: readonly string[];
}

/** What the user asked to have served. */
export interface Request
  extends Pick<Launch, "name" | "args" | "variables">, Pick<Served, "workspaces"> {
  /** Where the store is, if the sources use it. */
  readonly store?: string | undefined;
  /** Whether `args` have `--store`. */
  readonly namesStore: boolean;
}

/** A launch that means the same whatever directory and `PATH` the client gives it. */
export async function planLaunch(request: Request): Promise<Launch> {
  if (request.args.some((word) => HOLDS_PASSWORD.test(word))) {
    throw new Error(
      "a URL among the arguments holds a password, which setup never writes; " +
        "for a store, put the URL in ROUTEFS_STORE",
    );
  }
  const args = [BIN, "mcp", "--cwd", process.cwd()];
  const variables = [...request.variables];

  const { store } = request;
  if (store !== undefined) {
    const names = request.workspaces.map(({ name }) => name);
    if (names.length > 0) variables.push(...(await variablesBelow(names, store)));
    // Installed connectors and the user's consent to a base are kept there.
    const stateHome = process.env["XDG_STATE_HOME"];
    if (stateHome && isAbsolute(stateHome)) args.push("--state-home", stateHome);
    if (!isAbsolute(store) && process.env["PGPASSWORD"]) variables.push("PGPASSWORD");
    if (!request.namesStore) {
      if (isAbsolute(store)) args.push("--store", store);
      else variables.push("ROUTEFS_STORE");
    }
  }
  return {
    name: request.name,
    command: process.execPath,
    args: [...args, ...request.args],
    variables: [...new Set(variables)],
  };
}

/** What the user should know of a launch before relying on it. */
export function cautions({ args }: Launch): string[] {
  return args[0]?.includes("/_npx/")
    ? ["This routefs lies in npx's cache, which npm may empty. Install it, and run setup again."]
    : [];
}

/** What the bases of workspaces read, however deep. One that would not open is an error. */
async function variablesBelow(workspaces: readonly string[], location: string): Promise<string[]> {
  const store = await openStoreAt(location);
  try {
    const variables: string[] = [];
    const names = new Set(workspaces);
    for (const name of names) {
      const info = await findInfo(store, name);
      if (awaitsTrust(info)) {
        throw new Error(`the base of ${name} was chosen elsewhere; see: routefs workspace trust`);
      }
      const base = baseOf(info);
      for (const { source } of base ? await partsOf(base) : []) {
        if (source.origin.kind === "workspace") names.add(source.origin.workspace);
        variables.push(...(source.variables ?? []));
      }
    }
    return variables;
  } finally {
    await store.close();
  }
}
