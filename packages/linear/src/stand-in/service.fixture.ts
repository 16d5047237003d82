import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { FileSystem } from "@routefs/core";
import type { Fetch } from "@routefs/service";
import { linear } from "../linear.js";
import { sampleWorkspace } from "./sample.js";
import { standIn, type StandInOptions } from "./stand-in.js";
import { Workspace } from "./workspace.js";

/** The key that a `TestService` lets in. */
export const API_KEY = "lin_api_sample0123456789";

/** A request that a `TestService` received. */
export interface Received {
  readonly operation: string;
  readonly variables: Record<string, unknown>;
}

/** Answers in place of the stand-in, or returns nothing to let `answer` run as usual. */
export type Fault = (
  request: Received,
  answer: () => Promise<Response>,
) => Promise<Response | undefined> | Response | undefined;

/** The stand-in, with a record of its requests and a place for faults. */
export class TestService {
  readonly requests: Received[] = [];
  readonly workspace: Workspace;
  readonly fetch: Fetch;
  fault: Fault | undefined;

  constructor(workspace = sampleWorkspace(), options: Partial<StandInOptions> = {}) {
    const serve = standIn(workspace, { apiKey: API_KEY, ...options });
    this.workspace = workspace;
    this.fetch = async (url, init) => {
      const { query, variables } = JSON.parse(String(init.body));
      const request = { operation: /\w+ (\w+)/.exec(query)?.[1] ?? "", variables };
      this.requests.push(request);
      const answer = (): Promise<Response> => serve(url, init);
      return (await this.fault?.(request, answer)) ?? answer();
    };
  }

  /** The names of the operations received so far. */
  get operations(): string[] {
    return this.requests.map(({ operation }) => operation);
  }

  /** The input of each mutation received so far. */
  get updates(): unknown[] {
    return this.requests.flatMap(({ variables }) => variables["input"] ?? []);
  }

  /** A new tree over this service, with nothing cached. */
  open(options: object = {}): FileSystem {
    return linear({ apiKey: API_KEY, fetch: this.fetch, ...options });
  }

  /** Puts this service behind an HTTP server on loopback. */
  listen(): Promise<Loopback> {
    return loopback(async (request, response) => {
      const headers = { authorization: request.headers.authorization ?? "" };
      const reply = await this.fetch("", { headers, body: await text(request) });
      response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
    });
  }
}

/** A running test server. */
export interface Loopback {
  readonly url: string;
  close(): Promise<void>;
}

/** Starts an HTTP server on a free loopback port. */
export async function loopback(listener: RequestListener): Promise<Loopback> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    // A TCP server's address is never a string.
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** How many of each record to generate. */
export type Size = Partial<Record<"issues" | "comments" | "teams" | "users", number>>;

/** Sample data in bulk: issues spread evenly over the teams `T0`… and the users `user0`… */
export function generatedWorkspace({
  issues = 0,
  comments = 0,
  teams = 1,
  users = 1,
}: Size): Workspace {
  const workspace = new Workspace();
  for (let n = 0; n < teams; n++) workspace.addTeam(`T${n}`, `Team ${n}`);
  for (let n = 0; n < users; n++) workspace.addUser(`user${n}`);
  const states = ["Todo", "In Progress", "Triage"] as const;
  for (let n = 0; n < issues; n++) {
    const team = workspace.teams[n % teams];
    if (!team) throw new Error("issues need a team");
    workspace.addIssue(team, `Issue ${n}`, {
      description: `Generated text ${n}.`,
      state: states[n % states.length],
      assignee: workspace.users[n % users] ?? null,
      labels: ["generated"],
    });
  }
  for (let n = 0; n < comments; n++) {
    const issue = workspace.issues[n % issues];
    if (!issue) throw new Error("comments need an issue");
    workspace.addComment(issue, workspace.users[n % users] ?? null, `Generated remark ${n}.`);
  }
  return workspace;
}
