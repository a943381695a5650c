/** Makes a model of a solver file: each chosen nonzero becomes an uncertain number whose scale is its own size. */
import { didYouMean, IropError, type Statement } from "@irop/dsl";
import { emptyDraft } from "../bind/instantiate.ts";
import { bindQuestion } from "../bind/question.ts";
import { Scope } from "../bind/scope.ts";
import type { Draft } from "../bind/variables.ts";
import { type Expr, type Sum, variable } from "../expression/expr.ts";
import { add, scale, subtract } from "../expression/operations.ts";

import type { Meter } from "../model/limits.ts";
import type { Model } from "../model/model.ts";
import { addAuxiliary, addFamily } from "../model/variables.ts";
import type { LinearFile } from "./linear-file.ts";

/** Which numbers of an MPS or LP file are uncertain. */
export interface UncertainData {
  /** Any of `"cost"`, `"matrix"` and `"rhs"`. */
  readonly uncertain?: readonly string[];
  /** Only those in rows, or in columns, whose names match one of these patterns. `*` and `?` are wildcards. */
  readonly rows?: readonly string[];
  readonly columns?: readonly string[];
  /** Keeps matrix entries certain that are ±1 (`"units"`) or whole numbers (`"integers"`). */
  readonly keep?: "units" | "integers";
}

const NO_TERMS: Sum = {
  op: "sum",
  constant: 0,
  variables: new Int32Array(0),
  partners: undefined,
  weights: new Float64Array(0),
  terms: [],
  factors: [],
};
const KINDS = ["cost", "matrix", "rhs"];

function refuse(file: string, message: string, hint?: string): never {
  throw new IropError([{ file, message, ...(hint === undefined ? {} : { hint }) }]);
}

function matching(names: readonly string[], patterns: readonly string[] | undefined, flag: string): boolean[] {
  const chosen = names.map(() => patterns === undefined);
  for (const pattern of patterns ?? []) {
    const hits = names.flatMap((name, k) => (matchesWildcards(name, pattern) ? [k] : []));
    if (hits.length === 0) refuse(flag, `No name matches "${pattern}".`, didYouMean(pattern, names));
    for (const k of hits) chosen[k] = true;
  }
  return chosen;
}

/** Only `*` and `?` are special: brackets and slashes are common in these names. It backtracks to the last `*` alone. */
function matchesWildcards(name: string, pattern: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let k = 0; k < name.length; ) {
    if (pattern[at] === "*") [star, resume, at] = [at, k, at + 1];
    else if (pattern[at] === "?" || pattern[at] === name[k]) [at, k] = [at + 1, k + 1];
    else if (star < 0) return false;
    else [at, k, resume] = [star + 1, resume + 1, resume + 1];
  }
  return /^\**$/.test(pattern.slice(at));
}

/** The entries of each row, the objective first. */
function rowsOf({ rowNames, entryCount, entryRows, entryColumns, entryValues, hasRepeats }: LinearFile): Sum[] {
  const starts = new Int32Array(rowNames.length + 2);
  for (let entry = 0; entry < entryCount; entry += 1) starts[entryRows[entry] + 2] += 1;
  for (let k = 1; k < starts.length; k += 1) starts[k] += starts[k - 1];
  const next = starts.slice();
  const [columns, values] = [new Int32Array(entryCount), new Float64Array(entryCount)];
  for (let entry = 0; entry < entryCount; entry += 1) {
    const at = next[entryRows[entry] + 1]++;
    columns[at] = entryColumns[entry];
    values[at] = entryValues[entry];
  }
  return Array.from({ length: rowNames.length + 1 }, (_, row) => {
    const sum: Sum = {
      ...NO_TERMS,
      variables: columns.subarray(starts[row], starts[row + 1]),
      weights: values.subarray(starts[row], starts[row + 1]),
    };
    if (!hasRepeats) return sum;
    // The constant keeps a row of one entry a sum.
    const merged = add(sum, 1);
    return merged.op === "sum" ? { ...merged, constant: 0 } : NO_TERMS;
  });
}

function addColumns(file: LinearFile, { variables }: Draft): void {
  addFamily(variables, { kind: "listed", role: "var", size: file.columnNames.length, names: file.columnNames });
  for (const [column, name] of file.columnNames.entries()) {
    const whole = file.integer[column];
    const [lower, upper] = [file.lower[column], file.upper[column]];
    const [low, high] = whole ? [Math.ceil(lower - 1e-9) + 0, Math.floor(upper + 1e-9)] : [lower, upper];
    if (low > high || low === Infinity || high === -Infinity)
      refuse(file.name, `No value lies in [${lower}, ${upper}], the bounds of column "${name}".`);
    variables.lower[column] = low;
    variables.upper[column] = high;
    variables.start[column] = Math.min(Math.max(0, low), high);
    variables.integer[column] = Number(whole);
  }
}

/** x = 0 or lower ≤ x ≤ upper, by a binary switch. */
function addSemicontinuous(file: LinearFile, { variables, constraints }: Draft): void {
  for (const column of file.semicontinuous) {
    const [name, lower, upper] = [file.columnNames[column], variables.lower[column], variables.upper[column]];
    if (!Number.isFinite(upper - lower)) refuse(file.name, `The semi-continuous column "${name}" needs finite bounds.`);
    const on = addAuxiliary(variables, `${name}.on`, 0, 1);
    variables.integer[on] = 1;
    variables.lower[column] = Math.min(0, lower);
    variables.upper[column] = Math.max(0, upper);
    constraints.push(
      { name: `${name}.lower`, body: subtract(scale(variable(on), lower), variable(column)), equality: false },
      { name: `${name}.upper`, body: subtract(variable(column), scale(variable(on), upper)), equality: false },
    );
  }
}

function checkChoice({ uncertain = [], keep }: UncertainData): void {
  const stranger = uncertain.find((kind) => !KINDS.includes(kind));
  if (stranger !== undefined)
    refuse(
      "--uncertain",
      `"${stranger}" is not a kind of data.`,
      didYouMean(stranger, KINDS) ?? "Choose from cost, matrix and rhs.",
    );
  if (keep !== undefined && keep !== "units" && keep !== "integers")
    refuse("--keep", `Choose units or integers, not "${keep}".`);
}

export function modelFromLinearFile(
  file: LinearFile,
  choice: UncertainData,
  statements: readonly Statement[],
  meter: Meter,
): Model {
  checkChoice(choice);
  const draft = emptyDraft();
  addColumns(file, draft);
  const rowNames = [file.objectiveName, ...file.rowNames];
  const [cost, matrix, rhs] = KINDS.map((kind) => choice.uncertain?.includes(kind) ?? false);
  const [inRows, inColumns] = [
    matching(rowNames, choice.rows, "--rows"),
    matching(file.columnNames, choice.columns, "--columns"),
  ];
  const isStructural = (value: number): boolean =>
    choice.keep === "units" ? Math.abs(value) === 1 : choice.keep === "integers" && Number.isInteger(value);

  const first = draft.variables.count;
  const most = choice.uncertain?.length ? file.entryCount + 2 * rowNames.length : 0;
  const chosen = { rows: new Int32Array(most), columns: new Int32Array(most), values: new Float64Array(most) };
  let size = 0;
  const choose = (row: number, column: number, value: number): number => {
    chosen.rows[size] = row;
    chosen.columns[size] = column;
    chosen.values[size] = value;
    return first + size++;
  };
  /** Each chosen coefficient a of x gives way to the product of a new uncertain number and x. */
  const leftSide = (row: number, entries: Sum, moves: boolean): Sum => {
    if (!moves) return entries;
    const { variables, weights } = entries;
    let partners: Int32Array | undefined;
    for (let k = 0; k < variables.length; k += 1) {
      const column = variables[k];
      if (!inColumns[column] || (row > 0 && isStructural(weights[k]))) continue;
      partners ??= new Int32Array(variables.length).fill(-1);
      partners[k] = column;
      variables[k] = choose(row, column, weights[k]);
      weights[k] = 1;
    }
    return { ...entries, partners };
  };
  const difference = (left: Sum, right: Expr | number): Expr =>
    typeof right === "number" && left.variables.length > 1 ? { ...left, constant: 0 - right } : subtract(left, right);

  const [costs, ...rows] = rowsOf(file);
  const body = difference(leftSide(0, costs, cost), -file.offset);
  for (const [k, entries] of rows.entries()) {
    const [name, lower, upper] = [file.rowNames[k], file.rowLower[k], file.rowUpper[k]];
    if (lower === Infinity || upper === -Infinity) refuse(file.name, `No finite value can meet the row "${name}".`);
    if (lower === -Infinity && upper === Infinity) continue;
    const equality = lower === upper;
    const left = leftSide(k + 1, entries, matrix && !equality && inRows[k + 1]);
    const right = (value: number, column: number): Expr | number =>
      rhs && !equality && inRows[k + 1] && value !== 0 ? variable(choose(k + 1, column, value)) : value;
    if (upper < Infinity) draft.constraints.push({ name, body: difference(left, right(upper, -1)), equality });
    if (lower > -Infinity && !equality)
      draft.constraints.push({ name, body: subtract(right(lower, upper < Infinity ? -2 : -1), left), equality });
  }

  const [rowsChosen, columns] = [chosen.rows.subarray(0, size), chosen.columns.subarray(0, size)];
  addFamily(draft.variables, {
    kind: "coefficients",
    role: "uncertain",
    size,
    rows: rowsChosen,
    columns,
    rowNames,
    columnNames: file.columnNames,
  });
  for (let k = 0; k < size; k += 1) {
    draft.coordinates.push(first + k);
    draft.variables.start[first + k] = chosen.values[k];
    draft.variables.scale[first + k] = Math.abs(chosen.values[k]);
  }
  addSemicontinuous(file, draft);

  const isNominal = statements.some((statement) => statement.kind === "find" && statement.name.text === "nominal");
  if (size === 0 && !isNominal) {
    if (!choice.uncertain?.length)
      refuse(
        file.name,
        "Say which numbers of this file are uncertain.",
        "For example: --uncertain cost,matrix,rhs --budget 1%",
      );
    refuse(
      file.name,
      `The file has no nonzero of the chosen kind (${choice.uncertain.join(", ")}) that can be uncertain.`,
      "Equality rows and bounds stay certain.",
    );
  }
  const objectives = [{ name: file.objectiveName, maximize: file.maximize, body }];
  return bindQuestion(
    { ...draft, name: file.name, objectives, fromSolverFile: true, warnings: file.warnings },
    statements,
    new Scope(meter),
  );
}
