/**
 * In: rows in (x, u, q), to hold for some q. Out: rows in (x, u) alone that hold exactly then (Fourier and Motzkin).
 * Each new row is a combination Σ λ·g with λ ≥ 0 in which q cancels. It needs coefficients of q that are numbers.
 */

import { listed, plural } from "@irop/dsl";
import {
  affineGradient,
  type Expr,
  hasRole,
  isLinear,
  linkedGroups,
  mentions,
  nameOf,
  propertiesOf,
  type Requirement,
  ROUNDING,
  SumBuilder,
  substitute,
  subtract,
  type Variables,
  variable,
  variablesOf,
} from "@irop/model";
import type { Task } from "../task/task.ts";

/** Elimination can square the number of rows at each step; past this, rows are generated as they are needed. */
const MOST_NEW_ROWS = 600;

/** rest + Σ coefficients·q ≤ 0, or = 0. */
interface RecourseRow extends CombinedRow {
  readonly rest: Expr;
  readonly coefficients: ReadonlyMap<number, number>;
}

/** A row of the projection, with the rows that it combines. */
export interface CombinedRow extends Requirement {
  readonly parts?: readonly { readonly row: Requirement; readonly weight: number }[];
}

/** The rows that hold recourse, and the bounds of recourse as more of them. */
function withBounds(rows: readonly Requirement[], variables: Variables): Requirement[] {
  const bounds = [...new Set(rows.flatMap(({ body }) => variablesOf(body, hasRole(variables, "recourse"))))].flatMap(
    (index) => {
      const [name, lower, upper] = [nameOf(variables, index), variables.lower[index], variables.upper[index]];
      return [
        ...(lower > -Infinity
          ? [{ name: `${name}.lower`, body: subtract(lower, variable(index)), equality: false }]
          : []),
        ...(upper < Infinity
          ? [{ name: `${name}.upper`, body: subtract(variable(index), upper), equality: false }]
          : []),
      ];
    },
  );
  return [...rows, ...bounds];
}

/** The block with the coefficients of recourse set apart, if they are all numbers. */
function withFixedRecourse(block: readonly Requirement[], variables: Variables): RecourseRow[] | undefined {
  const isRecourse = hasRole(variables, "recourse");
  const rows: RecourseRow[] = [];
  for (const row of block) {
    const gradient = affineGradient(row.body, isRecourse);
    const values = gradient?.factors.map((factor, k) =>
      factor.op === "constant" ? factor.value * gradient.weights[k] : Number.NaN,
    );
    if (!gradient || !values || values.some(Number.isNaN)) return undefined;
    const rest = substitute(row.body, (index) => (isRecourse(index) ? 0 : undefined));
    rows.push({ ...row, rest, coefficients: new Map(gradient.coordinates.map((index, k) => [index, values[k]])) });
  }
  return rows;
}

/** Σ weights·rest over the block, named after the rows that take part. */
function combine(block: readonly RecourseRow[], weights: ReadonlyMap<number, number>, equality = false): CombinedRow {
  const sum = new SumBuilder();
  const used = [...weights].filter(([, weight]) => weight !== 0).sort(([a], [b]) => a - b);
  for (const [k, weight] of used) sum.add(block[k].rest, weight);
  const parts = used.flatMap(([k, weight]) =>
    (block[k].parts ?? [{ row: block[k], weight: 1 }]).map((part) => ({ ...part, weight: weight * part.weight })),
  );
  return { name: listed([...new Set(parts.map(({ row }) => row.name))]), body: sum.build(), equality, parts };
}

interface Combination {
  readonly weights: Map<number, number>;
  readonly coefficients: Map<number, number>;
  readonly equality: boolean;
}

function blend(
  first: ReadonlyMap<number, number>,
  second: ReadonlyMap<number, number>,
  factor: number,
): Map<number, number> {
  const result = new Map(first);
  for (const [key, value] of second) {
    const total = (result.get(key) ?? 0) + factor * value;
    if (Math.abs(total) <= ROUNDING * Math.abs(factor * value)) result.delete(key);
    else result.set(key, total);
  }
  return result;
}

function cancelling(row: Combination, other: Combination, index: number): Combination {
  const factor = -(row.coefficients.get(index) ?? 0) / (other.coefficients.get(index) as number);
  if (factor === 0) return row;
  return {
    weights: blend(row.weights, other.weights, factor),
    coefficients: blend(row.coefficients, other.coefficients, factor),
    equality: row.equality,
  };
}

const combinationsOf = (block: readonly RecourseRow[]): Combination[] =>
  block.map(({ coefficients, equality }, k) => ({
    weights: new Map([[k, 1]]),
    coefficients: new Map(coefficients),
    equality,
  }));

/** Gaussian elimination: afterwards no equality holds recourse. */
function solveOutEqualities(block: readonly RecourseRow[]): RecourseRow[] {
  let rows = combinationsOf(block);
  for (;;) {
    const pivot = rows.find(({ equality, coefficients }) => equality && coefficients.size > 0);
    if (pivot === undefined) break;
    const [[index]] = [...pivot.coefficients].sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
    rows = rows.filter((row) => row !== pivot).map((row) => cancelling(row, pivot, index));
  }
  return rows.map(({ weights, coefficients, equality }) => {
    const row = combine(block, weights, equality);
    return { ...row, rest: row.body, coefficients };
  });
}

/** The block must have no equality with recourse. Returns nothing when the rows would be too many. */
function eliminate(block: readonly RecourseRow[]): CombinedRow[] | undefined {
  let rows = combinationsOf(block);
  for (let eliminated = 1; ; eliminated += 1) {
    const counts = new Map<number, [rising: number, falling: number]>();
    for (const { coefficients } of rows) {
      for (const [index, value] of coefficients) {
        if (!counts.has(index)) counts.set(index, [0, 0]);
        (counts.get(index) as number[])[value > 0 ? 0 : 1] += 1;
      }
    }
    if (counts.size === 0) break;
    const [{ index, growth }] = [...counts]
      .map(([key, [up, down]]) => ({ index: key, growth: (up - 1) * (down - 1) }))
      .sort((a, b) => a.growth - b.growth);
    if (rows.length + growth > block.length + MOST_NEW_ROWS) return undefined;
    const [rising, falling, others] = [1, -1, 0].map((sign) =>
      rows.filter(({ coefficients }) => Math.sign(coefficients.get(index) ?? 0) === sign),
    );
    const made = rising.flatMap((row) => falling.map((other) => cancelling(row, other, index)));
    // Chernikov's rule: after k steps, a row made of more than k + 1 rows is implied by the others.
    rows = [...others, ...made.filter(({ weights }) => weights.size <= eliminated + 1)];
  }
  const isTrivial = ({ body, equality }: Requirement): boolean =>
    body.op === "constant" && (equality ? body.value === 0 : body.value <= 0);
  return rows.map(({ weights, equality }) => combine(block, weights, equality)).filter((row) => !isTrivial(row));
}

/** The task without its recourse, unless that is not linear, or a group of its rows is longer than `mostRows`, or they multiply. */
export function eliminateRecourse(task: Task, mostRows = Infinity): Task | undefined {
  const { variables } = task;
  const isRecourse = hasRole(variables, "recourse");
  const combinations: CombinedRow[] = [];
  for (const group of linkedGroups(task.rows, ({ body }) => variablesOf(body, isRecourse))) {
    const rows = group.length > mostRows ? undefined : withBounds(group, variables);
    const block =
      rows &&
      rows.length <= mostRows &&
      !rows.some(({ body }) => mentions(body, (index) => isRecourse(index) && variables.integer[index] === 1))
        ? withFixedRecourse(rows, variables)
        : undefined;
    // A row that drops out of the projection would take its domain with it.
    const own = block?.every(({ rest }) => isLinear(rest) || propertiesOf(rest, variables).defined)
      ? eliminate(solveOutEqualities(block))
      : undefined;
    if (own === undefined) return undefined;
    combinations.push(...own);
  }
  const reason = `Some recourse exists exactly when every combination of constraints that cancels it holds (Farkas). Elimination leaves ${plural(combinations.length, "such combination")}.`;
  return {
    ...task,
    rows: [...combinations, ...task.rows.filter(({ body }) => !mentions(body, isRecourse))],
    reductions: [...task.reductions, { name: "recourse-elimination", guarantee: "exact", reason }],
  };
}
