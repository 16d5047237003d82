import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts", "examples/**/*.test.ts"],
    // Generous, because tests mount filesystems and boot kernels. No test measures time.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // Built packages load as Node loads them, with their workers and lazy imports.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
