import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";
import { driverOf } from "@routefs/core/driver";
import { toolAliases, type HostOptions } from "@routefs/tools/internal";
import { createMcpServer, type McpOptions } from "@routefs/tools/mcp";
import { ApiError } from "../errors.js";
import { audit } from "./audit.js";
import { runJob, type Call } from "./run-job.js";

/** Answers one MCP message, with a server that lives for that message alone. */
export async function answerMcp(call: Call, message: unknown): Promise<Response> {
  const { request } = call;
  const server = await createMcpServer(call.fs, optionsFor(call));
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);

  // The body has been read as JSON, and the reply is JSON whatever else the client takes.
  const headers = new Headers(request.headers);
  headers.set("Content-Type", "application/json");
  headers.set("Accept", "application/json, text/event-stream");
  const bare = new Request(request.url, { method: "POST", headers });
  try {
    return await new Promise((resolve, reject) => {
      const onHangUp = (): void => reject(new ApiError("ECANCELED", "the client hung up"));
      if (request.signal.aborted) return onHangUp();
      request.signal.addEventListener("abort", onHangUp);
      transport.handleRequest(bare, { parsedBody: message }).then(resolve, reject);
    });
  } finally {
    // This cancels a call that still runs.
    await transport.close();
  }
}

/** The grant is the permission, so no tool asks. */
function optionsFor(call: Call): McpOptions & HostOptions {
  const { fs, grant, actor, limits } = call;
  return {
    actor,
    allowed: toolAliases,
    readOnly: grant?.mode === "ro",
    onCall: (toolCall) => audit(call, toolCall),
    // The pool's limits come first: a wait for a worker, and then the run.
    timeoutMs: Math.min(2 * limits.execSeconds * 1000 + 10_000, 2 ** 31 - 1),
    keepsTmp: false,
    createShell: (tree) => ({
      exec: (script, { cwd }) => runJob(call, { kind: "script", script, cwd }, driverOf(tree)),
    }),
    async runSearch({ tool, input }) {
      const outcome = await runJob(call, { kind: "search", tool, input }, driverOf(fs));
      if (outcome.exitCode !== 0) throw new Error(outcome.stderr);
      return outcome.stdout;
    },
  };
}
