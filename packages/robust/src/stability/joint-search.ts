/**
 * Looks for y in a given set and u in W with body(y, u) > 0, or proves that there are none. Where the body is affine in u this
 * maximises a convex function of y, which is hard: alternating steps find most violations, and a mixed-integer or spatial search the rest.
 */

import { fewVertices, type Region } from "@irop/geometry";
import {
  addAuxiliary,
  affineGradient,
  atNominal,
  atScenario,
  copyVariables,
  type Expr,
  evaluator,
  type Gradient,
  hasRole,
  isLinear,
  linearParts,
  negate,
  norm,
  type Point,
  ROUGH_RIVAL_GAP,
  ROUNDING,
  SumBuilder,
  scale,
  substitute,
  subtract,
  type Variables,
  variable,
  variablesOf,
  ZERO,
} from "@irop/model";
import { narrowByLp, seededRandom, solveFinite, Units } from "@irop/optimise";
import { type FiniteRow, type Problem, Relaxation, TapedProblem } from "@irop/relaxation";
import type { Basis, Session } from "@irop/solvers";

export interface JointProblem {
  /** The set of y. */
  readonly variables: Variables;
  readonly rows: readonly FiniteRow[];
  readonly body: Expr;
  /** Values up to this are not violations. */
  readonly tolerance: number;
}

export interface JointOutcome {
  readonly found: Point[];
  /** With nothing found, whether there is nothing to find. */
  readonly isComplete: boolean;
}

const RANDOM_STARTS = 6;
const MOST_ALTERNATIONS = 8;
const MOST_VERTICES = 5000;
/** With up to this many coordinates, each is also tried alone. */
const MOST_SINGLES = 30;

/** Finds the y that makes one expression after another greatest. Over a polyhedron only the costs change, so each solve starts from the last. */
function maximiserOver({ variables, rows }: JointProblem, session: Session): (gain: Expr) => Point | undefined {
  const units = new Units({ variables, rows: [...rows], objective: ZERO });
  const taped = new TapedProblem(units.problem);
  const relaxation = new Relaxation(taped, taped.plainRanges());
  const { lp } = relaxation;
  const columns = new Map(lp.columnKeys.map((key, column) => [key, column]));
  let basis: Basis | undefined;
  return (gain) => {
    const { variables: own, weights } = linearParts(isLinear(gain) ? gain : ZERO);
    if (!relaxation.polyhedral || !isLinear(gain) || [...own].some((index) => !columns.has(index)))
      return solveFinite({ variables, rows: [...rows], objective: negate(gain) }, session, { gap: ROUGH_RIVAL_GAP })
        .best?.point;
    lp.cost.fill(0);
    for (let k = 0; k < own.length; k += 1) lp.cost[columns.get(own[k]) as number] = -weights[k] * units.unitOf(own[k]);
    const solution = session.solveLinear(lp, { basis, gap: ROUGH_RIVAL_GAP });
    basis = solution.basis;
    return solution.x && units.restored(relaxation.pointAt(solution.x));
  };
}

const gradientOf = ({ body, variables }: JointProblem, region: Region): Gradient | undefined =>
  region.support && affineGradient(body, hasRole(variables, "uncertain"));

/** The best y for a scenario, the worst scenario for that y, and so on, from several scenarios. */
export function alternate(problem: JointProblem, region: Region, session: Session): Point[] {
  const [gradient, { support }] = [gradientOf(problem, region), region];
  if (!gradient || !support) return [];
  const { coordinates, weights, factors } = gradient;
  const { body, tolerance, variables } = problem;
  const random = seededRandom(session.settings.seed, 1);
  const bestFor = maximiserOver(problem, session);
  const singles =
    coordinates.length <= MOST_SINGLES
      ? coordinates.flatMap((_, k) => [1, -1].map((sign) => coordinates.map((_, j) => (j === k ? sign : 0))))
      : [];
  const starts = [
    ...[1, -1].map((sign) => coordinates.map(() => sign)),
    ...singles,
    ...Array.from({ length: RANDOM_STARTS }, () => coordinates.map(() => random() - 0.5)),
  ];
  const found: Point[] = [];
  const seen = new Set<string>();
  for (const start of starts) {
    let [{ scenario }, best] = [support(coordinates, start), -Infinity];
    for (
      let step = 0;
      step < MOST_ALTERNATIONS && !session.expired && scenario.values.every(Number.isFinite);
      step += 1
    ) {
      const point = bestFor(atNominal(variables)(atScenario(scenario)(body)));
      // A point that an earlier start reached leads on to the same place.
      const key = String(point?.map((entry) => Number(entry.toPrecision(9))));
      if (point === undefined || seen.has(key)) break;
      seen.add(key);
      const valueAt = evaluator(point);
      const next = support(
        coordinates,
        factors.map((factor, k) => weights[k] * valueAt(factor)),
      );
      const value = valueAt(body) + next.gain;
      if (!(value > best + tolerance)) break;
      if (value > tolerance) found.push(point);
      [best, scenario] = [value, next.scenario];
    }
  }
  return found;
}

/** A variable for each form, with the tightest bounds that the set allows, since those are the big M of what follows. */
function boundedCopies(forms: readonly Expr[], problem: Problem, session: Session): number[] {
  const { variables, rows } = problem;
  const copies = forms.map((form) => {
    const index = addAuxiliary(variables, "slope");
    rows.push({ name: "slope", body: subtract(form, variable(index)), equality: true });
    return index;
  });
  const units = new Units({ ...problem, objective: ZERO });
  const taped = new TapedProblem(units.problem);
  const ranges = taped.tightRanges();
  if (ranges.empty) return copies;
  const leaves = copies.map((index) => taped.tape.leaf(index));
  narrowByLp(new Relaxation(taped, ranges.copy(), { continuous: true }), leaves, Infinity, ranges, session);
  for (const [k, index] of copies.entries()) {
    const [lower, upper] = ranges.of(leaves[k]).map((end) => end * units.unitOf(index));
    const dust = ROUNDING * (upper - lower < Infinity ? upper - lower : units.unitOf(index));
    [variables.lower[index], variables.upper[index]] = [
      lower < 0 && lower > -dust ? 0 : lower,
      upper > 0 && upper < dust ? 0 : upper,
    ];
  }
  return copies;
}

/** Σ max(down·γ, up·γ) with a binary for each sign that is open; with a budget, binaries also pick the terms that count. */
function boxGain(
  slopes: readonly number[],
  offsets: readonly (readonly number[])[],
  budget: number | undefined,
  { variables, rows }: Problem,
): Expr {
  const add = (lower: number, upper: number, integer = false): Expr => {
    const index = addAuxiliary(variables, "choice", lower, upper);
    variables.integer[index] = Number(integer);
    return variable(index);
  };
  const require = (less: Expr, more: Expr | number): number =>
    rows.push({ name: "choice", body: subtract(less, more), equality: false });
  const total = new SumBuilder();
  const counts = [new SumBuilder(), new SumBuilder()];
  for (const [k, index] of slopes.entries()) {
    const [least, most] = [variables.lower[index], variables.upper[index]];
    const [down, up] = offsets[k];
    let gain = scale(variable(index), least >= 0 ? up : down);
    if (least < 0 && most > 0) {
      const [positive, isUp] = [add(0, most), add(0, 1, true)];
      require(positive, scale(isUp, most));
      require(subtract(positive, variable(index)), scale(subtract(1, isUp), -least));
      gain = new SumBuilder()
        .add(gain)
        .add(positive, up - down)
        .build();
    }
    if (budget === undefined) {
      total.add(gain);
      continue;
    }
    const ceiling = Math.max(up * most, down * least);
    const [whole, part, ...picks] = [
      add(0, ceiling),
      add(0, ceiling),
      add(0, 1, true),
      add(0, budget % 1 > 0 ? 1 : 0, true),
    ];
    require(whole, scale(picks[0], ceiling));
    require(part, scale(picks[1], ceiling));
    require(new SumBuilder().add(whole).add(part).build(), gain);
    total.add(whole).add(part, budget % 1);
    for (const side of [0, 1]) counts[side].add(picks[side]);
  }
  if (budget !== undefined)
    for (const side of [0, 1]) require(counts[side].build(), side === 0 ? Math.floor(budget) : 1);
  return total.build();
}

/** The worst case of the body over W as a formula in y, where W has one that can be maximised exactly. */
function worstCaseInY(
  { body, variables }: JointProblem,
  { coordinates, weights, factors }: Gradient,
  region: Region,
  problem: Problem,
  session: Session,
): Expr | undefined {
  const { start } = variables;
  const slopes = factors.map((factor, k) => scale(factor, weights[k]));
  const sum = new SumBuilder().add(atNominal(variables)(body));
  const ellipsoid = region.ellipsoid?.(coordinates);
  if (ellipsoid) {
    const rowOf = coordinates.map((index) => ellipsoid.coordinates.indexOf(index));
    for (const [k, index] of coordinates.entries()) sum.add(slopes[k], ellipsoid.centre[rowOf[k]] - start[index]);
    const along = ellipsoid.centre.map((_, axis) =>
      slopes.reduce((form, slope, k) => form.add(slope, ellipsoid.axes[rowOf[k]][axis]), new SumBuilder()).build(),
    );
    return sum
      .add(
        norm(
          boundedCopies(
            along.filter((form) => form.op !== "constant" || form.value !== 0),
            problem,
            session,
          ).map(variable),
        ),
      )
      .build();
  }
  const budgeted = region.budgeted?.(coordinates);
  const isUncut = budgeted?.moves.length === 2 * coordinates.length && budgeted.moves.every(({ cap }) => cap === 1);
  if (region.kind !== "box" && !isUncut) return undefined;
  const copies = boundedCopies(slopes, problem, session);
  const { lower, upper } = problem.variables;
  // An endless side counts for nothing where no y has a slope towards it.
  const offsets = coordinates.map((index, k) =>
    region
      .extent(index)
      .map((end, side) =>
        (side ? upper[copies[k]] <= 0 : lower[copies[k]] >= 0) && !Number.isFinite(end) ? 0 : end - start[index],
      ),
  );
  const isBounded = copies.every(
    (index, k) =>
      offsets[k].every(Number.isFinite) &&
      ((lower[index] >= 0 || upper[index] <= 0) && !budgeted ? true : Number.isFinite(upper[index] - lower[index])),
  );
  return isBounded ? sum.add(boxGain(copies, offsets, budgeted?.allowance, problem)).build() : undefined;
}

/** y and u together, for any body and any cover. */
function jointly({ body, variables }: JointProblem, region: Region, problem: Problem): Expr {
  const chart = region.chart(variablesOf(body, hasRole(variables, "uncertain")));
  for (const [k, index] of chart.variables.entries())
    [problem.variables.lower[index], problem.variables.upper[index]] = chart.ranges[k];
  problem.rows.push(...chart.constraints.map((own) => ({ name: "cover", body: own, equality: false })));
  return substitute(body, (index) => region.map?.get(index));
}

export function searchGlobally(joint: JointProblem, region: Region, session: Session): JointOutcome {
  const { tolerance, variables, body } = joint;
  const fresh = (): Problem => ({ variables: copyVariables(variables), rows: [...joint.rows], objective: ZERO });
  const maximise = (problem: Problem, gain: Expr): JointOutcome => {
    const { best, bound } = solveFinite({ ...problem, objective: negate(gain) }, session, {
      gap: 0.2,
      absoluteGap: tolerance / 2,
      below: -tolerance,
    });
    return {
      found: best && best.value < -tolerance ? [best.point.slice(0, variables.count)] : [],
      isComplete: bound >= -2 * tolerance,
    };
  };
  const gradient = gradientOf(joint, region);
  const isMany = region.kind === "box" || (region.budgeted?.(gradient?.coordinates ?? []).allowance ?? 0) > 1;
  const vertices = gradient && fewVertices(region, gradient.coordinates, isMany ? MOST_SINGLES * 4 : MOST_VERTICES);
  if (vertices) {
    const distinct = new Map(vertices.map((vertex) => [String(vertex.values), vertex]));
    const outcomes = [...distinct.values()].map((vertex) =>
      maximise(fresh(), atNominal(variables)(atScenario(vertex)(body))),
    );
    return {
      found: outcomes.flatMap(({ found }) => found),
      isComplete: outcomes.every(({ isComplete }) => isComplete),
    };
  }
  const [problem, both] = [fresh(), fresh()];
  const gain = gradient && worstCaseInY(joint, gradient, region, problem, session);
  return gain ? maximise(problem, gain) : maximise(both, jointly(joint, region, both));
}
