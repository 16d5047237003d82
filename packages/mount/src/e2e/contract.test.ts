import { memory } from "@routefs/core";
import { contractCases } from "@routefs/core/testing";
import { loadFixture, mountOn, needs } from "@routefs/testbed";
import { afterAll, describe, expect, test } from "vitest";

const names = contractCases({ create: memory, capabilities: "all" }).map(({ name }) => name);
const currentNode = process.env.CURRENT_NODE || "$CURRENT_NODE (see docs/testing.md)";

describe.each([
  { over: "FUSE", transport: "fuse", node: process.execPath },
  { over: "NFS", transport: "nfs", node: process.execPath },
  { over: "FUSE on current Node", transport: "fuse", node: currentNode },
  { over: "NFS on current Node", transport: "nfs", node: currentNode },
] as const)("a mounted memory over $over", { timeout: 180_000 }, ({ transport, node }) => {
  let started;

  async function start() {
    const mounted = await mountOn(transport, new URL("memory.fixture.ts", import.meta.url), [], {
      node,
    });
    const client = await loadFixture(
      mounted.machine,
      new URL("contract-client.fixture.ts", import.meta.url),
      { node },
    );
    return { mounted, client };
  }

  function setUp(context) {
    needs(context, transport, node);
    return (started ??= start());
  }

  afterAll(async () => {
    if (!started) return;
    const { mounted, client } = await started;
    await client.stop();
    await mounted.unmount();
  });

  test.for(names)("%s", async (name, context) => {
    const { mounted, client } = await setUp(context);
    await client.call("runCase", mounted.dir, name);
  });

  if (node === currentNode) {
    test("that Node is current", async (context) => {
      const { client } = await setUp(context);
      expect(Number.parseInt(await client.call("nodeVersion"))).toBeGreaterThanOrEqual(26);
    });
  }
});
