import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { CLARABEL, clarabelSource } from "./scripts/clarabel.mjs";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const MOCKING = ["test/verify/planted-faults.test.ts"];

const MANUAL = ["test/manual.test.ts"];

export default defineConfig({
  plugins: [
    {
      name: "clarabel",
      resolveId: (id) => (id === CLARABEL ? id : undefined),
      load: (id) => (id === CLARABEL ? clarabelSource() : undefined),
    },
  ],
  resolve: {
    alias: [
      // The library is tested as it ships, since its threads start from the bundle.
      { find: /^irop$/, replacement: here("dist/index.js") },
      { find: /^@irop\/(\w+)$/, replacement: here("packages/$1/src/index.ts") },
    ],
  },
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    // Files share a process, and so a loaded and compiled solver, unless they replace a module.
    projects: [
      {
        extends: true,
        test: { name: "shared", include: ["test/**/*.test.ts"], exclude: [...MOCKING, ...MANUAL], isolate: false },
      },
      { extends: true, test: { name: "isolated", include: MOCKING } },
      { extends: true, test: { name: "manual", include: MANUAL } },
    ],
    server: { deps: { external: [/\/dist\//] } },
  },
});
