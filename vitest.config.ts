import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// A package's tests import its own source, and the other packages as built.
export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    setupFiles: ["scripts/test-setup.ts"],
    // By default one core is left free, which on two of them doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
