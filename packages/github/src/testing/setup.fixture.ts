import type { FileSystem } from "@routefs/core";
import { expect, onTestFinished, vi } from "vitest";
import { github } from "../index.js";
import { startGitHub, type TestGitHub, TOKEN } from "./server.fixture.js";

export const APP = "/repos/alice/app";

interface Setting extends TestGitHub {
  fs: FileSystem;
  names(path: string): Promise<string[]>;
  /** The requests since the last call that were not reads, with their bodies. */
  changes(): unknown[];
  addIssues(count: number): Promise<void>;
}

/** A server of this test's own and a tree on it. A request that breaks the contract fails the test. */
export async function setUp(options: { repos?: string[] } = {}): Promise<Setting> {
  const server = await startGitHub();
  const fs = github({ token: TOKEN, apiUrl: server.apiUrl, ...options });
  onTestFinished(async () => {
    vi.useRealTimers();
    await fs.close();
    await server.close();
    expect(server.violations).toEqual([]);
  });
  return {
    ...server,
    fs,
    names: async (path) => (await fs.readdir(path)).map(({ name }) => name).toSorted(),
    changes: () =>
      server.requests
        .splice(0)
        .filter(({ method }) => method !== "GET")
        .map(({ line, body }) => [line.replace(APP, ""), body]),
    async addIssues(count) {
      for (let n = 1; n <= count; n++) await server.api("POST", "/issues", { title: `Issue ${n}` });
    },
  };
}

/** Moves the clock on, and leaves timers alone. */
export function later(seconds: number): void {
  const now = Date.now() + seconds * 1000;
  vi.useFakeTimers({ toFake: ["Date"], now, shouldAdvanceTime: true });
  vi.setSystemTime(now);
}

export function failure(code: string, reason: RegExp): object {
  return { code, message: expect.stringMatching(reason) };
}
