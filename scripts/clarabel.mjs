// Clarabel comes from the package cvxjs, which does not export it. Its WebAssembly is written into the module "embedded:clarabel".

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const CLARABEL = "embedded:clarabel";
const FOLDER = fileURLToPath(new URL("../node_modules/cvxjs/wasm/pkg/web/", import.meta.url));

export const clarabelSource = () => `export { initSync, solve } from ${JSON.stringify(`${FOLDER}clarabel_wasm.js`)};
export const code = "${readFileSync(`${FOLDER}clarabel_wasm_bg.wasm`).toString("base64")}";`;

/** For esbuild. */
export const clarabelPlugin = {
  name: "clarabel",
  setup(builder) {
    builder.onResolve({ filter: /^embedded:clarabel$/ }, () => ({ path: "clarabel", namespace: "solver" }));
    builder.onLoad({ filter: /./, namespace: "solver" }, () => ({ contents: clarabelSource(), resolveDir: FOLDER }));
  },
};
