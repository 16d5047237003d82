import { createKey, createServer } from "@routefs/server";
import { addWorkspaces } from "@routefs/testbed";
import { openStore } from "@routefs/workspace";
import { databaseOf } from "@routefs/workspace/internal";
import type { Case, Context, Round, Side } from "../../harness/case.js";

/** How many workspaces are made through the API, and timed. The others' rows are made in SQL. */
const FEW = 10;
const MANY = 10_000;
const PEER = `routefs among ${FEW}`;

/** How many calls of each kind a round makes: enough for about a quarter of a second. */
interface Calls {
  open: number;
  put: number;
  get: number;
}

/** Where the stores of a case are kept. */
interface Storage extends Pick<Side, "settings" | "missing"> {
  name: string;
  calls: Calls;
  /** The location of an empty store. */
  create(context: Context): Promise<string>;
}

/** Holds requests among many workspaces against the same among a few. */
export function manyWorkspaces({ name, calls, create, settings, missing }: Storage): Case {
  const start = async (context: Context, size: number): Promise<Round> =>
    serve(await create(context), size, calls, context);
  const targets = { [PEER]: 0.8 };
  return {
    title: `Requests in process to a server with 10,000 workspaces in ${name}`,
    works: {
      open: { calls: calls.open, targets },
      "PUT a file": { calls: calls.put, targets },
      "GET a file": { calls: calls.get, targets },
    },
    rounds: 15,
    warmUps: 2,
    ours: {
      name: "routefs",
      settings,
      missing,
      start: (context) => start(context, MANY * context.scale),
    },
    peers: [{ name: PEER, start: (context) => start(context, FEW) }],
  };
}

/** A server whose one account has `size` workspaces. */
async function serve(
  location: string,
  size: number,
  calls: Calls,
  { defer }: Context,
): Promise<Round> {
  const store = await openStore(location);
  const server = createServer({ store });
  defer(() => server.close().then(() => store.close()));

  async function send(token: string, method: string, path: string, body?: string): Promise<string> {
    const headers = { Authorization: `Bearer ${token}` };
    const url = `http://localhost/v1/workspaces${path}`;
    const response = await server.fetch(new Request(url, { method, headers, body }));
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text;
  }

  const { key } = await createKey(store);
  const timed: { id: string; token: string }[] = [];
  for (let n = 0; n < FEW; n++)
    timed.push(JSON.parse(await send(key, "POST", "", JSON.stringify({ name: `user-${n}` }))));
  if (size > FEW) await addWorkspaces(databaseOf(store), FEW, size);

  /** Makes `count` calls, on each workspace in turn, and gives the answers. */
  async function repeat(
    count: number,
    call: (id: string, token: string) => Promise<unknown>,
  ): Promise<unknown[]> {
    const answers: unknown[] = [];
    while (answers.length < count)
      for (const { id, token } of timed) answers.push(await call(id, token));
    return answers;
  }
  let saves = 0;

  return async (meter) => {
    await meter.time("open", () =>
      repeat(calls.open, async (id) => (await store.workspace(id, { create: false })).name === id),
    );
    await meter.time("PUT a file", () =>
      repeat(calls.put, async (id, token) => {
        const stored = await send(token, "PUT", `/${id}/files/notes.md`, `Note ${saves++}`);
        return JSON.parse(stored).version;
      }),
    );
    await meter.time("GET a file", () =>
      repeat(calls.get, (id, token) => send(token, "GET", `/${id}/files/notes.md`)),
    );
  };
}
