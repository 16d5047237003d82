import { FsError } from "@routefs/core";
import type { Connection } from "@routefs/server/internal";
import { SourceError, type Source } from "./source.js";

/** The environment variable that holds the key or token for a served workspace. */
export const TOKEN_VARIABLE = "ROUTEFS_TOKEN";

const client = () => import("@routefs/server/internal");

/** The served workspace that a word names, if it is a URL. */
export async function namedRemote(text: string): Promise<Source | undefined> {
  return /^https?:\/\//i.test(text) ? remoteSource(await checkedUrl(text)) : undefined;
}

/** The served workspace at a URL that has been checked. */
export function remoteSource(url: string): Source {
  return {
    origin: { kind: "remote", url },
    defaultName: "remote",
    variables: [TOKEN_VARIABLE],
    async open({ log }) {
      const fs = (await client()).remoteOn(await connectTo(url, log));
      // A wrong URL or token stops the command, rather than give a tree that only fails.
      await fs.stat("/");
      return fs;
    },
  };
}

/** The way to the workspace at a URL, with the token from the environment. */
export async function connectTo(text: string, log: (line: string) => void): Promise<Connection> {
  const url = new URL(await checkedUrl(text));
  const token = process.env[TOKEN_VARIABLE]?.trim();
  if (!token) throw new Error(`no token; set ${TOKEN_VARIABLE} to a key or token for ${url.href}`);
  const { Connection, isLoopback } = await client();
  if (url.protocol === "http:" && !isLoopback(url))
    log(`warning: the token and the files travel to ${url.host} unencrypted; use https://`);
  return new Connection({ url, token, allowHttp: true });
}

async function checkedUrl(text: string): Promise<string> {
  const { workspaceUrl } = await client();
  try {
    return workspaceUrl(text).href;
  } catch (error) {
    if (!(error instanceof FsError)) throw error;
    throw new SourceError(`${error.reason}; the token goes in ${TOKEN_VARIABLE}`);
  }
}
