import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    // Only a guard against hanging: some tests install packages or start ESLint many times.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Loading TypeScript anew for each file would take longer than the tests.
    isolate: false,
    coverage: { include: ["src/**"], reporter: ["text-summary", "html"] },
    chaiConfig: { truncateThreshold: 600 },
  },
});
