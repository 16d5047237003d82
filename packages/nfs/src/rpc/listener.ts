import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { MAX_CONNECTIONS } from "../limits.js";
import { Connection } from "./connection.js";
import type { Dispatch } from "./dispatch.js";

/** An RPC server on a TCP port. */
export interface Listener {
  readonly address: string;
  readonly port: number;
  hasClients(): boolean;
  /** Takes no more calls, answers those that end during `windDown`, and hangs up. */
  close(windDown: () => Promise<void>): Promise<void>;
}

/** Listens on a port, or on a free one for port 0. */
export async function listen(host: string, port: number, dispatch: Dispatch): Promise<Listener> {
  const connections = new Set<Connection>();
  const server = createServer({ noDelay: true, keepAlive: true }, (socket) => {
    const connection = new Connection(socket, dispatch);
    connections.add(connection);
    socket.on("close", () => connections.delete(connection));
  });
  server.maxConnections = MAX_CONNECTIONS;
  await once(server.listen({ host, port }), "listening");
  // From here on an error is a failed accept, as when descriptors run out. That client tries again.
  server.on("error", () => {});
  const bound = server.address() as AddressInfo; // A listening TCP server has no other kind.

  return {
    address: bound.address,
    port: bound.port,
    hasClients: () => connections.size > 0,
    async close(windDown) {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const connection of connections) connection.stop();
      try {
        await windDown();
      } finally {
        await nextTurn(); // The last replies leave.
        for (const connection of connections) connection.destroy();
        await closed;
      }
    },
  };
}
