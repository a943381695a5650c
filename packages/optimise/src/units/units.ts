/**
 * In: a finite problem in the user's units. Out: the same problem in x′, with x = origin + unit·x′, each row and the objective
 * divided by its size, and the objective's constant set apart. Units are powers of two, so nothing is rounded by them.
 * Every search works on the outcome, which is why their tolerances can be plain numbers.
 */
import {
  add,
  addFamily,
  clamp,
  constantOf,
  type Expr,
  emptyVariables,
  memoised,
  operandsOf,
  type Point,
  ROLE_CODES,
  rebuilt,
  scale,
  substitute,
  subtract,
  type Variables,
  variable,
  withCapacity,
} from "@irop/model";
import { extended, type FiniteRow, type Problem } from "@irop/relaxation";
import { Magnitudes } from "./magnitudes.ts";

/** Magnitudes from 2⁻³ to 2¹⁰ are left alone: solvers take them well, and a unit that is too large costs accuracy. */
const [SMALLEST, LARGEST] = [-3, 10];
/** Powers of a larger unit would overflow. */
const MOST_BITS = 200;

const unitFor = (size: number): number =>
  Number.isFinite(size) ? 2 ** clamp(Math.round(size - clamp(size, SMALLEST, LARGEST)), -MOST_BITS, MOST_BITS) : 1;

const LARGE = { rows: 500, entries: 50_000 };
/** In bits from 1: how far the mean number may lie, how far any, and how far a variable's range from 0. */
const TAME = { mean: 8, most: 30, origin: 20 };

/** Along the chains of rows in a large problem, estimates drift further than a solver's own scaling would leave tame numbers. */
function isLargeAndTame({ rows, objective }: Problem): boolean {
  const entries = rows.reduce((sum, { body }) => sum + (body.op === "sum" ? body.weights.length : 1), 0);
  if (rows.length < LARGE.rows && entries < LARGE.entries) return false;
  const [weights, constants, limits] = [0, 1, 2].map(() => ({ count: 0, bits: 0 }));
  const admits = (values: ArrayLike<number>, tally: typeof weights): boolean => {
    for (let k = 0; k < values.length; k += 1) {
      if (values[k] === 0) continue;
      const bits = Math.log2(Math.abs(values[k]));
      if (!(Math.abs(bits) <= TAME.most)) return false;
      tally.count += 1;
      tally.bits += bits;
    }
    return true;
  };
  const isTame = (expr: Expr, constantSizes = constants): boolean => {
    if (expr.op === "call" && expr.name !== "abs") return false;
    const isSumTame =
      expr.op !== "sum" ||
      (admits([expr.constant], constantSizes) && admits(expr.weights, weights) && admits(expr.factors, weights));
    return isSumTame && operandsOf(expr).every((operand) => isTame(operand));
  };
  return (
    isTame(objective) &&
    // A budget's limit is a total of many terms, and says nothing of their size.
    rows.every((row) => isTame(row.body, row.objective === undefined ? constants : limits)) &&
    [weights, constants].every(({ count, bits }) => Math.abs(bits) <= TAME.mean * count)
  );
}

export class Units {
  readonly problem: Problem;
  /** The objective is offset + objectiveUnit × that of the new problem. */
  readonly offset: number;
  readonly objectiveUnit: number;
  readonly rowUnits: number[] = [];
  private origins = new Float64Array(0);
  private units = new Float64Array(0);
  /** The variables with only their origins moved, and those of the new problem. */
  private readonly shifted: Variables;
  private readonly scaled: Variables;
  private readonly sizes: Magnitudes;
  isShifted = false;
  private isScaled = false;
  private readonly isLeftAlone: boolean;

  /** `start` is a point to begin from, whose values also tell how large the variables are. */
  constructor(
    private readonly original: Problem,
    private readonly start?: Point,
  ) {
    [this.shifted, this.scaled] = [emptyVariables(), emptyVariables()];
    this.sizes = new Magnitudes(this.shifted);
    this.isLeftAlone = isLargeAndTame(original);
    const rows = this.rowsInUnits(original.rows);
    const objective = this.shift(original.objective);
    const cost = constantOf(objective) === 0 ? objective : subtract(objective, constantOf(objective));
    this.objectiveUnit = unitFor(this.sizes.ofRow(cost));
    const inUnits = scale(this.isLeftAlone && !this.isShifted ? cost : this.rescale(cost), 1 / this.objectiveUnit);
    this.offset = constantOf(objective) + this.objectiveUnit * constantOf(inUnits);
    this.problem = {
      variables: this.scaled,
      rows,
      objective: constantOf(inUnits) === 0 ? inUnits : subtract(inUnits, constantOf(inUnits)),
    };
  }

  /** More rows of the original problem, which may have gained variables. */
  rowsInUnits(rows: readonly FiniteRow[]): FiniteRow[] {
    const first = this.shifted.count;
    this.chooseOrigins(first);
    if (this.isLeftAlone && !this.isShifted) {
      this.units.fill(1, first);
      for (const end of ["lower", "upper", "start"] as const)
        this.scaled[end].set(this.shifted[end].subarray(first, this.shifted.count), first);
      for (let count = rows.length; count > 0; count -= 1) this.rowUnits.push(1);
      return [...rows];
    }
    const bodies = rows.map(({ body }) => this.shift(body));
    // A cut holds the values of functions in one scenario, which can be of any size, so the other rows speak first.
    if (rows.some(({ isCut }) => isCut))
      this.sizes.estimate(
        bodies.filter((_, k) => !rows[k].isCut),
        first,
        false,
      );
    this.sizes.estimate(bodies, first, true);
    this.chooseUnits(first);
    return rows.map((row, k) => {
      const unit = unitFor(this.sizes.ofRow(bodies[k]));
      this.rowUnits.push(unit);
      const body = scale(this.rescale(bodies[k]), 1 / unit);
      return body === row.body ? row : { ...row, body };
    });
  }

  unitOf(index: number): number {
    return this.units[index];
  }

  pointInUnits(point: Point): Point {
    const { origins, units } = this;
    const converted = extended(point, this.problem);
    for (let index = Math.min(point.length, converted.length) - 1; index >= 0; index -= 1)
      converted[index] = (point[index] - origins[index]) / units[index];
    return converted;
  }

  /** The inverse. */
  restored(point: Point): Point {
    const { lower, upper } = this.original.variables;
    const { origins, units } = this;
    const converted = extended(point, this.original);
    for (let index = Math.min(point.length, converted.length) - 1; index >= 0; index -= 1)
      converted[index] = clamp(origins[index] + units[index] * point[index], lower[index], upper[index]) + 0;
    return converted;
  }

  /** A variable whose bounds keep it far from 0 is measured from the nearer of them. */
  private chooseOrigins(first: number): void {
    const { count, lower, upper, start, integer, role } = this.original.variables;
    for (const variables of first < count ? [this.shifted, this.scaled] : []) {
      addFamily(variables, { kind: "listed", role: "auxiliary", size: count - first, names: [] });
      variables.integer.set(integer.subarray(first, count), first);
    }
    [this.origins, this.units] = [withCapacity(this.origins, count), withCapacity(this.units, count)];
    const far = 2 ** (this.isLeftAlone ? TAME.origin : LARGEST);
    const { origins, shifted, start: given = start } = this;
    for (let index = first; index < count; index += 1) {
      const nearest = clamp(0, lower[index], upper[index]);
      const width = upper[index] - lower[index];
      const isFar =
        width > 0 && Math.abs(nearest) > far * (width < Infinity ? width : 1) && role[index] !== ROLE_CODES.uncertain;
      const origin = isFar ? nearest : 0;
      origins[index] = origin;
      if (isFar) this.isShifted = true;
      shifted.lower[index] = lower[index] - origin;
      shifted.upper[index] = upper[index] - origin;
      shifted.start[index] =
        (index < given.length && Number.isFinite(given[index]) ? given[index] : start[index]) - origin;
    }
  }

  private chooseUnits(first: number): void {
    const { shifted, scaled } = this;
    for (let index = first; index < shifted.count; index += 1) {
      const unit = shifted.integer[index] ? 1 : unitFor(this.sizes.of(variable(index)));
      this.units[index] = unit;
      this.isScaled ||= unit !== 1;
      scaled.lower[index] = shifted.lower[index] / unit;
      scaled.upper[index] = shifted.upper[index] / unit;
      scaled.start[index] = shifted.start[index] / unit;
    }
  }

  private readonly shift = (expr: Expr): Expr =>
    this.isShifted
      ? substitute(expr, (index) => (this.origins[index] === 0 ? undefined : add(variable(index), this.origins[index])))
      : expr;

  /** Puts the units in. An operand that is far from 1 gives its size up to the function round it, where that can take it. */
  private readonly rescale = memoised<Expr>((expr, recur) => {
    if (expr.op === "constant") return expr;
    if (expr.op === "variable") return scale(expr, this.units[expr.index]);
    if (expr.op === "sum") {
      const terms = expr.terms.map(recur);
      const { variables, partners } = expr;
      const unitOf = (k: number): number =>
        this.units[variables[k]] * (partners === undefined || partners[k] < 0 ? 1 : this.units[partners[k]]);
      const isFlatSame = !this.isScaled || variables.every((_, k) => unitOf(k) === 1);
      const flat = isFlatSame ? expr : { ...expr, weights: expr.weights.map((weight, k) => weight * unitOf(k)) };
      return terms.every((term, k) => term === expr.terms[k]) ? flat : add({ ...flat, terms });
    }
    const before = operandsOf(expr);
    const isHomogeneous = expr.op !== "call" || ["power", "abs", "log"].includes(expr.name);
    const units = before.map((operand) =>
      isHomogeneous ? unitFor(this.sizes.of(expr.op === "max" || expr.op === "norm" ? expr : operand)) : 1,
    );
    const after = before.map((operand, k) => scale(recur(operand), 1 / units[k]));
    if (after.every((operand, k) => operand === before[k])) return expr;
    const core = rebuilt(expr, after);
    if (expr.op === "call" && expr.name === "log") return add(core, Math.log(units[0]));
    if (expr.op === "product") return scale(core, units[0] * units[1]);
    return scale(core, expr.op === "call" && expr.name === "power" ? units[0] ** expr.parameter : units[0]);
  });
}
