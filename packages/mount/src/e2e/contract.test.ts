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
  // The guest is slow, and this pass is about Node and not the contract, so it takes a sample.
  { over: "NFS on current Node", transport: "nfs", node: currentNode, every: 8 },
])("a mounted memory over $over", { timeout: 180_000 }, ({ transport, node, every = 1 }) => {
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

  test.for(names.filter((_, index) => index % every === 0))("%s", async (name, context) => {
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
