/** What a search asks of its own points. It is stricter than the promise to the user, so that the tolerance buys no merit. */
import {
  allowedViolation,
  CONVERGED,
  clamp,
  evaluate,
  evaluator,
  isLinear,
  largestTerm,
  lastWithin,
  type Point,
  PROMISED_SHARE,
  type Requirement,
  ROUNDING,
  type Row,
  rowSize,
  SOLVER_TOLERANCE,
  type Variables,
} from "@irop/model";

/**
 * Whether a row with no uncertain data holds at a point. A linear solver ends on a vertex, so its error is noise.
 * Cuts approach a curved row from outside, and would use all that they are given; so would any search, of a budget.
 */
export function meets(row: Requirement, point: Point, { integer }: Variables): boolean {
  const value = evaluate(row.body, point);
  const violation = row.equality ? Math.abs(value) : value;
  if (violation <= 0) return true;
  const size = rowSize(row.body, point, integer);
  if (!(size < Infinity)) return false;
  if (row.objective !== undefined)
    return violation <= (isLinear(row.body) ? 10 * ROUNDING : SOLVER_TOLERANCE / 5) * largestTerm(row.body, point);
  return violation <= (isLinear(row.body) ? allowedViolation(size) : 5 * SOLVER_TOLERANCE * size + 10 * ROUNDING);
}

/**
 * The violation that a yes or no about one scenario may forgive: a solver's noise, and the promised share of what the scenario
 * adds to the row. The promise itself would let whole scenarios pass, in a row with tiny terms or with a far origin.
 */
export function forgivable(value: number, nominal: number, size: number, isAtVertex: boolean): number {
  const noise = (isAtVertex ? 10 * ROUNDING : 5 * SOLVER_TOLERANCE) * size;
  return noise + Math.max(0, nominal) + PROMISED_SHARE * Math.abs(value - nominal);
}

/** Whether a solver got to the rows at all. */
export function nearlyMeets({ body, equality }: Row, point: Point): boolean {
  const value = evaluate(body, point);
  return (equality ? Math.abs(value) : value) <= CONVERGED * largestTerm(body, point) + 10 * SOLVER_TOLERANCE;
}

/** The point within its bounds, with its integers whole and a solver's dust swept up. */
export function tidied(raw: Point, { lower, upper, integer, start }: Variables): Point {
  const point = raw.slice();
  for (let index = 0; index < point.length; index += 1) {
    const value = point[index];
    if (value === start[index] && !integer[index]) continue;
    const swept = integer[index] ? Math.round(value) : Math.abs(value) < 10 * ROUNDING ? 0 : value;
    point[index] = clamp(swept, lower[index], upper[index]) + 0;
  }
  return point;
}

/** Cuts reach a curved row from outside. This is the last point on the way from a feasible one that meets all such rows. */
export function drawnBack(
  point: Point,
  anchor: Point,
  broken: readonly Row[],
  { integer }: Variables,
): Point | undefined {
  if (broken.some(({ body, equality }) => equality || isLinear(body) || !(evaluate(body, anchor) < 0)))
    return undefined;
  if (anchor.some((value, index) => integer[index] && value !== point[index])) return undefined;
  const between = (share: number): Point =>
    point.map((value, index) =>
      index < anchor.length && value !== anchor[index] ? anchor[index] + share * (value - anchor[index]) : value,
    );
  const worst = (share: number): number => Math.max(...broken.map(({ body }) => body).map(evaluator(between(share))));
  return between(lastWithin(worst, 0, 1, 0, ROUNDING));
}
