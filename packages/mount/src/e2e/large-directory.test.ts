import { mountOn, needs, transports } from "@routefs/testbed";
import { expect, test } from "vitest";

const COUNT = 50_000;

test.for(transports)(
  "a directory of 50,000 entries lists each name once over %s",
  { timeout: 240_000 },
  async (transport, context) => {
    needs(context, transport);
    const mounted = await mountOn(
      transport,
      new URL("large-directory.fixture.ts", import.meta.url),
      [COUNT],
    );
    context.onTestFinished(mounted.unmount);

    const { stdout, ...rest } = await mounted.sh("ls -f rows", { timeoutMs: 180_000 });
    expect(rest).toEqual({ stderr: "", exitCode: 0 });
    const listed = stdout.trimEnd().split("\n");
    const names = new Set(listed);
    const expected = [".", "..", ...Array.from({ length: COUNT }, (_, n) => `${n}.txt`)];
    expect(expected.filter((name) => !names.has(name)).slice(0, 10)).toEqual([]);
    expect(listed.length).toBe(expected.length);

    const calls = await mounted.call("calls");
    expect(calls.read).toBe(0);
    expect(calls.list).toBeLessThan(5);
    expect((await mounted.sh("cat rows/49999.txt")).stdout).toBe("row 49999\n");
  },
);
