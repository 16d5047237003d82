import { join } from "node:path";
import { tempDir, writeFiles } from "@routefs/testbed";
import { expect, onTestFinished, test, vi } from "vitest";
import { announceRoots } from "../history/live-roots.js";
import { whyUnrecorded } from "./live.js";

test("a state folder that cannot be written is named, with the way out", async () => {
  const state = join(writeFiles(tempDir(), { file: "" }), "file");
  vi.stubEnv("XDG_STATE_HOME", state);
  onTestFinished(() => void vi.unstubAllEnvs());
  const reason = await Promise.resolve([]).then(announceRoots).catch(whyUnrecorded);
  expect(reason).toContain(`cannot write in ${state}/routefs; set XDG_STATE_HOME`);
});
