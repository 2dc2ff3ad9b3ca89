import { defineConfig } from "vitest/config";

// A package's tests import its own source, and the other packages as built.
export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    setupFiles: ["scripts/test-setup.ts"],
    testTimeout: 120_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
