// What Biome cannot see of the packages: their order, their size, their versions, and circles of folders.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import typescript from "typescript";

/** A package may depend only on those before it. So the verifier knows nothing of reductions, relaxations or searches. */
const LAYERS = [
  ...["dsl", "model", "geometry", "verify"],
  ...["relaxation", "formats", "mathprog", "draft", "compiler", "averages"],
  ...["solvers", "optimise", "robust", "questions", "runtime"],
  ...["present", "service", "cli", "playground"],
];
const MOST_LINES = 10_000;

const read = (path) => readFileSync(path, "utf8");

function declaredIn(manifest) {
  const { dependencies, optionalDependencies, devDependencies } = JSON.parse(read(manifest));
  return { ...dependencies, ...optionalDependencies, ...devDependencies };
}

function* dependencyFaults(name) {
  const below = LAYERS.slice(0, LAYERS.indexOf(name)).map((layer) => `@irop/${layer}`);
  // npm builds a git checkout from the root's manifest alone.
  const ofRoot = declaredIn("package.json");
  for (const [dependency, range] of Object.entries(declaredIn(`packages/${name}/package.json`))) {
    if (dependency.startsWith("@irop/")) {
      if (!below.includes(dependency)) yield `it depends on ${dependency}, which is not below it`;
    } else if (range !== ofRoot[dependency]) yield `the root's package.json must also have ${dependency} at ${range}`;
  }
}

/** Pairs of a file and one that it imports by a relative path. */
const importsOf = (sources) =>
  [...sources].flatMap(([file, text]) =>
    typescript
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName)]),
  );

/** An entry point, which nothing in its package imports, stands above every folder. */
function* folderCircles(imports) {
  const imported = new Set(imports.map(([, to]) => to));
  const steps = imports
    .filter(([file, target]) => imported.has(file) && posix.dirname(file) !== posix.dirname(target))
    .map(([file, target]) => ({ file, target, from: posix.dirname(file), to: posix.dirname(target) }));
  for (const { file, target, from, to } of steps) {
    const reached = new Set([to]);
    for (const folder of reached) for (const step of steps) if (step.from === folder) reached.add(step.to);
    if (reached.has(from)) yield `${file} imports ${target}, in a circle of folders`;
  }
}

function* faultsOf(name) {
  if (!LAYERS.includes(name)) yield "it has no place among the layers of scripts/check-structure.mjs";
  yield* dependencyFaults(name);
  const files = readdirSync(`packages/${name}/src`, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const sources = new Map(files.map((file) => [file.replaceAll("\\", "/"), read(`packages/${name}/src/${file}`)]));
  const lines = [...sources.values()].join("").split("\n").length - 1;
  if (lines > MOST_LINES) yield `it has ${lines} lines, and the most is ${MOST_LINES}`;
  const imports = importsOf(sources);
  for (const [file, target] of imports)
    if (target.startsWith("../") && target.endsWith(".ts")) yield `${file} reaches out of the package, to ${target}`;
  yield* folderCircles(imports);
}

const faults = readdirSync("packages").flatMap((name) =>
  [...faultsOf(name)].map((fault) => `packages/${name}: ${fault}.`),
);
for (const fault of faults) console.error(fault);
process.exitCode = Number(faults.length > 0);
