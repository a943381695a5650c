import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Analysis } from "@irop/service";
import { ROOT } from "./index.ts";

/** Every model at hand whose syntax is sound, as [name, text]. */
export const MODELS = ["examples", "bench", "../shared"]
  .map((folder) => join(ROOT, folder))
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".irop"))
  .map((path) => [relative(ROOT, path), readFileSync(path, "utf8")])
  .filter(([, text]) => !new Analysis(text).hasSyntaxErrors);

/** The syntax tree of an analysis, without places. */
export const treeOf = ({ parts }) =>
  JSON.stringify(
    parts.map(({ statement }) => statement),
    (key, value) => (key === "span" ? undefined : value),
  );
