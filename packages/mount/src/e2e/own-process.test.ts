import { machineFor, mountOn, needs, transports } from "@routefs/testbed";
import { expect, test } from "vitest";

test.for(transports)(
  "the process that serves a folder over %s can use the mount",
  { timeout: 180_000 },
  async (transport, context) => {
    needs(context, transport);
    const machine = await machineFor(transport);
    const folder = await machine.tempDir();
    const mounted = await mountOn(transport, new URL("own-process.fixture.ts", import.meta.url), [
      folder,
    ]);
    context.onTestFinished(mounted.unmount);

    const texts = [..."abcdefgh"];
    expect(await mounted.call("useMount", mounted.dir, texts)).toEqual(texts);
    expect((await machine.sh("cat *", { cwd: folder })).stdout).toBe(texts.join(""));
  },
);
