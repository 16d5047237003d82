import type { Fetch } from "@routefs/service";
import type { Connection } from "./api/credentials.js";

const apiKey = "sample-key";

/** A connection to a sample workspace of its own, which is loaded at the first request. */
export function demoConnection(): Connection {
  let loading: Promise<Fetch> | undefined;
  return { apiKey, fetch: async (url, init) => (await (loading ??= load()))(url, init) };
}

async function load(): Promise<Fetch> {
  const [{ standIn }, { sampleWorkspace }] = await Promise.all([
    import("./stand-in/stand-in.js"),
    import("./stand-in/sample.js"),
  ]);
  return standIn(sampleWorkspace(), { apiKey });
}
