/** AMPL's NL format, as text (Gay, "Writing .nl files"). It holds nonlinear terms as prefix expressions. */
import {
  add,
  constant,
  type Expr,
  type FunctionName,
  isLinear,
  linearParts,
  negate,
  SumBuilder,
  summandsOf,
  variablesOf,
} from "@irop/model";
import { type Export, usedVariables } from "./export.ts";
import { LONGEST, NameBook, safeVariableNames } from "./safe-names.ts";

const OPCODES: Partial<Record<FunctionName, number>> = {
  abs: 15,
  tanh: 37,
  tan: 38,
  sin: 41,
  log: 43,
  exp: 44,
  cos: 46,
  atan: 49,
  asin: 51,
  acos: 53,
};

function* sumOf(parts: readonly Iterable<string>[]): Generator<string> {
  if (parts.length > 1) yield parts.length === 2 ? "o0\n" : `o54\n${parts.length}\n`;
  for (const part of parts) yield* part;
}

function* prefix(expr: Expr, position: Int32Array): Generator<string> {
  const after = function* (head: string, operands: readonly Expr[]): Generator<string> {
    yield head;
    for (const operand of operands) yield* prefix(operand, position);
  };
  if (expr.op === "constant") yield `n${expr.value}\n`;
  else if (expr.op === "variable") yield `v${position[expr.index]}\n`;
  else if (expr.op === "product") yield* after("o2\n", [expr.left, expr.right]);
  else if (expr.op === "max") yield* after(`o12\n${expr.operands.length}\n`, expr.operands);
  else if (expr.op === "sum") {
    const parts = summandsOf(expr).summands.map(([factor, term]) =>
      after(factor === 1 ? "" : `o2\nn${factor}\n`, [term]),
    );
    yield* sumOf(expr.constant === 0 ? parts : [...parts, [`n${expr.constant}\n`]]);
  } else if (expr.op !== "call") {
    yield "o39\n";
    yield* sumOf(expr.operands.map((operand) => after("o5\n", [operand, constant(2)])));
  } else if (expr.name === "power") yield* after("o5\n", [expr.argument, constant(expr.parameter)]);
  else if (expr.name === "logmean") yield* after("o3\n", [add(expr.argument, -1), { ...expr, name: "log" }]);
  else if (expr.name === "xlogx") yield* after("o2\n", [expr.argument, { ...expr, name: "log" }]);
  else yield* after(`o${OPCODES[expr.name]}\n`, [expr.argument]);
}

interface Split {
  readonly offset: number;
  readonly curved: Expr;
  /** Every variable of the row, with its linear coefficient or 0. */
  readonly entries: Map<number, number>;
}

function split(body: Expr): Split {
  const [linear, curved] = [new SumBuilder(), new SumBuilder()];
  if (isLinear(body)) linear.add(body);
  else {
    linear.addConstant(summandsOf(body).constant);
    for (const [factor, term] of summandsOf(body).summands)
      (term.op === "variable" ? linear : curved).add(term, factor);
  }
  const [parts, rest] = [linearParts(linear.build()), curved.build()];
  const entries = new Map(variablesOf(rest).map((index) => [index, 0]));
  for (let k = 0; k < parts.variables.length; k += 1) entries.set(parts.variables[k], parts.weights[k]);
  return { offset: parts.constant, curved: rest, entries };
}

function boundsOf(lower: number, upper: number): string {
  if (lower === upper) return `4 ${lower}`;
  if (lower > -Infinity) return upper < Infinity ? `0 ${lower} ${upper}` : `2 ${lower}`;
  return upper < Infinity ? `1 ${upper}` : "3";
}

/** The format fixes the order: nonlinear in both, in constraints only, in the objective only, then linear; integers last in each. */
function variableGroups(problem: Export["problem"], rows: readonly Split[], objective: Split): number[][] {
  const [inRows, inObjective] = [rows, [objective]].map(
    (all) => new Set(all.flatMap(({ curved }) => variablesOf(curved))),
  );
  const groups: number[][] = Array.from({ length: 8 }, () => []);
  for (const index of usedVariables(problem)) {
    const kind = (inRows.has(index) ? 0 : 2) + (inObjective.has(index) ? 0 : 1);
    groups[2 * kind + problem.variables.integer[index]].push(index);
  }
  return groups;
}

export function* writeNl({ problem, objectiveName, maximize }: Export): Generator<string> {
  const { variables } = problem;
  const isCurved = ({ curved }: Split): boolean => curved.op !== "constant";
  const book = new NameBook(LONGEST.nl);
  const objective = {
    ...split(maximize ? negate(problem.objective) : problem.objective),
    name: book.add(objectiveName),
  };
  const written = problem.rows.map((row) => ({ ...split(row.body), equality: row.equality, name: book.add(row.name) }));
  const rows = [...written.filter(isCurved), ...written.filter((row) => !isCurved(row))];

  const groups = variableGroups(problem, rows, objective);
  const order = groups.flat();
  const upTo = (kind: number): number => groups.slice(0, 2 * kind + 2).reduce((count, { length }) => count + length, 0);
  const position = new Int32Array(variables.count);
  for (const [at, index] of order.entries()) position[index] = at;
  const counts = new Int32Array(order.length);
  for (const { entries } of rows) for (const index of entries.keys()) counts[position[index]] += 1;

  yield [
    "g3 1 1 0\t# written by irop",
    ` ${order.length} ${rows.length} 1 0 ${rows.filter(({ equality }) => equality).length}\t# variables, constraints, objectives, ranges, equalities`,
    ` ${rows.filter(isCurved).length} ${Number(isCurved(objective))}\t# nonlinear constraints, objectives`,
    " 0 0\t# network constraints",
    ` ${upTo(1)} ${upTo(2) > upTo(1) ? upTo(2) : upTo(0)} ${upTo(0)}\t# nonlinear variables in constraints, objectives, both`,
    " 0 0 0 1\t# network variables, functions, arithmetic, flags",
    ` 0 ${groups[7].length} ${groups[1].length} ${groups[3].length} ${groups[5].length}\t# binary, integer, nonlinear integer (both, constraints, objectives)`,
    ` ${counts.reduce((sum, count) => sum + count, 0)} ${objective.entries.size}\t# nonzeros in the Jacobian, the gradient`,
    " 0 0\t# longest names",
    " 0 0 0 0 0\t# common expressions\n",
  ].join("\n");
  for (const [k, { curved, name }] of rows.entries()) {
    yield `C${k}\t#${name}\n`;
    yield* prefix(curved, position);
  }
  yield `O0 ${Number(maximize)}\t#${objective.name}\n`;
  yield* prefix(new SumBuilder().add(objective.curved).addConstant(objective.offset).build(), position);
  const started = order.filter((index) => variables.start[index] !== 0);
  if (started.length > 0)
    yield `x${started.length}\n${started.map((index) => `${position[index]} ${variables.start[index]}\n`).join("")}`;
  if (rows.length > 0) yield "r\n";
  for (const { offset, equality, name } of rows) yield `${equality ? 4 : 1} ${0 - offset}\t#${name}\n`;
  const nameOf = safeVariableNames(variables, LONGEST.nl);
  yield "b\n";
  for (const index of order) yield `${boundsOf(variables.lower[index], variables.upper[index])}\t#${nameOf(index)}\n`;
  if (rows.length > 0) yield `k${order.length - 1}\n`;
  for (let at = 0, total = 0; rows.length > 0 && at + 1 < order.length; at += 1) {
    total += counts[at];
    yield `${total}\n`;
  }
  for (const [k, { entries }] of [...rows, objective].entries()) {
    const sorted = [...entries].map(([index, weight]) => [position[index], weight]).sort(([a], [b]) => a - b);
    if (sorted.length > 0)
      yield `${k < rows.length ? `J${k}` : "G0"} ${sorted.length}\n${sorted.map((entry) => `${entry.join(" ")}\n`).join("")}`;
  }
}
