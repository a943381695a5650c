/** The rows of a task that hold uncertain data and no recourse. */

import type { Reduced } from "@irop/compiler";
import {
  ascend,
  leastRowSize,
  type PlanOnRegion,
  physical,
  searchOver,
  valuesIn,
  violationAt,
  type WorstCase,
  worstCase,
} from "@irop/geometry";
import {
  allowedViolation,
  CONVERGED,
  clamp,
  type Expr,
  evaluate,
  FARTHEST,
  hasRole,
  inScenario,
  isAffineIn,
  isLinear,
  largestTerm,
  linearParts,
  mentions,
  type Point,
  PROMISED_FLOOR,
  PROMISED_SHARE,
  ROUNDING,
  rowSize,
  type Scenario,
  sidesOf,
  variablesOf,
  withValues,
} from "@irop/model";
import { forgivable, seededRandom } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { isLinearModel } from "../solve/model-class.ts";
import { keepByRoot, type Separation, type Separator, type Violation } from "../solve/separator.ts";

interface Side {
  readonly source: number;
  readonly body: Expr;
}

const ASCENT_STARTS = 12;
const SAMPLES = 4000;
/** Intervals search a box with so few sides as quickly as ascents do. */
const FEW_SIDES = 3;
/** The share of the promised tolerance that a search allows itself, so that the verifier has the rest. */
const OWN_SHARE = PROMISED_SHARE / 5;

export class RobustRows implements Separator {
  /** Rows whose rise above ū is in proportion to the radius, and all the others. */
  private readonly proportional: Side[] = [];
  private readonly others: Side[] = [];

  constructor(private readonly reduced: Reduced) {
    const { task, cover, open } = reduced;
    const { variables, model } = task;
    const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
    const isRanged = (index: number): boolean =>
      isUncertain(index) && (variables.lower[index] > -Infinity || variables.upper[index] < Infinity);
    const growsEvenly =
      cover.radius !== undefined &&
      task.objective === undefined &&
      (cover.radius.shape.symmetric || !model.coordinates.some(isRanged));
    const isOpen = new Set(open);
    for (const [source, row] of task.cover.kind === "nominal" || task.cover.kind === "any" ? [] : task.rows.entries()) {
      if (!mentions(row.body, isUncertain) || mentions(row.body, isRecourse)) continue;
      // With the cover held, the finite problem says all about a row that was reduced exactly, unless it sets the level.
      const setsLevel = task.level !== undefined && row.objective === task.which;
      if (task.objective && !task.isTrial && !isOpen.has(source) && !setsLevel) continue;
      const isProportional =
        growsEvenly && !isOpen.has(source) && !mentions(row.body, isRanged) && isAffineIn(row.body, isUncertain);
      (isProportional ? this.proportional : this.others).push(...sidesOf(row).map((body) => ({ source, body })));
    }
  }

  get areAllProportional(): boolean {
    return this.others.length === 0;
  }

  /** The radius that the proportional rows allow, from the cover of radius 1. It is NaN if one of them fails at ū. */
  greatestRadius({ plan, held, region, variables: { integer } }: PlanOnRegion, claimed: number): number {
    let least = Infinity;
    for (const { body } of this.proportional) {
      const [nominal, size] = [evaluate(body, plan), rowSize(body, plan, integer)];
      if (!(nominal <= allowedViolation(size))) return Number.NaN;
      const { variables, weights } = linearParts(held(body));
      const rate = region.support?.(Array.from(variables), Array.from(weights)).bound ?? Infinity;
      const noise = ROUNDING * size;
      const slack = -nominal > noise / 10 ? -nominal : 0;
      // What rounding leaves of a row that is switched off, or of one that is just met, takes nothing from the radius.
      const isForgivable = claimed * rate - slack <= noise && (slack > 0 || rate * Math.max(1, claimed) <= 10 * noise);
      if (rate > 0) least = Math.min(least, Math.max(slack / rate, isForgivable ? claimed : 0));
    }
    return least;
  }

  separate(subject: PlanOnRegion, session: Session): Separation {
    const found = this.others.map((side) => separateSide(side, this.reduced, subject, session));
    return {
      violations: found.flatMap(({ violations }) => violations),
      level: found.find(({ level }) => level !== undefined)?.level,
      inconclusive: found.find(({ inconclusive }) => inconclusive)?.inconclusive,
    };
  }
}

/** Local ascents from random points of the edge, and random points of the inside. */
function sampled(
  body: Expr,
  { region, plan }: PlanOnRegion,
  random: () => number,
  starts: number,
  samples: number,
): WorstCase {
  const search = searchOver(body, region, plan);
  const { variables, ranges } = search.chart;
  const inside = search.where;
  for (let left = region.support ? starts : 0; left > 0; left -= 1) {
    const edge = region.support?.(
      variables,
      variables.map(() => random() - 0.5),
    ).scenario as Scenario;
    if (edge.values.every(Number.isFinite)) ascend(search, region, valuesIn(edge, variables, inside));
  }
  for (let left = samples; left > 0; left -= 1)
    search.probe(
      ranges.map(([lower, upper], k) =>
        upper - lower < Infinity
          ? lower + random() * (upper - lower)
          : clamp(inside[k] + Math.tan(Math.PI * random()), lower, upper),
      ),
    );
  return { value: search.value, bound: Infinity, scenario: { coordinates: variables, values: search.where } };
}

/** The worst case of one side of a row, with what the verifier's search misses in many dimensions. `exactly` finds it even if it is harmless. */
export function worstOf(side: Expr, subject: PlanOnRegion, session: Session, exactly = false): WorstCase {
  const { region, plan } = subject;
  const body = subject.held(side);
  if (region.points || (isLinear(body) && region.support)) return worstCase(body, region, plan, subject.stoppingAt(0));
  const least = leastRowSize(side, subject.held, region.extent, subject.variables.integer);
  // A row whose terms all vanish at ū has its size at the edge of the region.
  const atEdge = (end: number): number =>
    largestTerm(
      body,
      withValues(plan, variablesOf(body), (index) => region.extent(index)[end]),
    );
  const size = largestTerm(side, plan) || Math.max(atEdge(0), atEdge(1)) || Infinity;
  const enough = OWN_SHARE * least + Math.min(PROMISED_FLOOR / 5, OWN_SHARE * size);
  const stopping = exactly
    ? { ...subject.stoppingAt(enough), enough: -Infinity, share: 0 }
    : subject.stoppingAt(enough);
  const random = seededRandom(session.settings.seed);
  const quick =
    variablesOf(body).length > (region.kind === "box" ? FEW_SIDES : 2) && !exactly
      ? sampled(
          body,
          subject,
          random,
          region.budgeted || region.ellipsoid || region.kind === "box"
            ? Math.min(ASCENT_STARTS, variablesOf(body).length)
            : 0,
          0,
        )
      : undefined;
  if (quick && quick.value > 100 * enough && quick.value < Infinity) return quick;
  const worst = worstCase(body, region, plan, stopping);
  const isSettled =
    worst.value > enough || worst.bound <= Math.max(exactly ? worst.value : 0, 0) + allowedViolation(least);
  if (isSettled && !(exactly && worst.bound > worst.value + allowedViolation(least)))
    return { ...worst, reason: undefined };
  const other = sampled(body, subject, random, ASCENT_STARTS, SAMPLES);
  return {
    ...(other.value > worst.value ? other : worst),
    bound: worst.bound,
    reason: worst.reason ?? "the proof did not finish",
  };
}

/**
 * A cut through a pole may hold again beyond it, and then says little. A scenario on the way there in which the row is
 * clearly broken lies inside the cover, so its cut stays where it is.
 */
function shortOfPole(body: Expr, worst: WorstCase, plan: Point): WorstCase {
  const { coordinates, values } = worst.scenario;
  for (let left = 1 / 2; left > CONVERGED; left /= 2) {
    const scenario = { coordinates, values: values.map((value, k) => value + left * (plan[coordinates[k]] - value)) };
    const point = inScenario(plan, scenario);
    const value = evaluate(body, point);
    if (value < Infinity && value > CONVERGED * largestTerm(body, point)) return { ...worst, value, scenario };
  }
  return worst;
}

function separateSide(
  { source, body }: Side,
  { task, open, cover }: Reduced,
  subject: PlanOnRegion,
  session: Session,
): Separation {
  const { plan, region } = subject;
  const { name } = task.rows[source];
  const isLevel = task.level !== undefined && task.rows[source].objective === task.which;
  const { integer } = subject.variables;
  const [nominal, nominalSize] = [evaluate(body, plan), rowSize(body, plan, integer)];
  const worst = worstOf(body, subject, session, isLevel);
  const isPole =
    !task.objective &&
    cover.radius &&
    !region.map &&
    !(worst.value <= FARTHEST * (nominalSize || Infinity) && worst.value < Infinity);
  const { value, scenario, reason: inconclusive } = isPole ? shortOfPole(body, worst, plan) : worst;
  const there = rowSize(body, inScenario(plan, physical(scenario, region, plan)), integer);
  const size = Number.isFinite(there) ? there : nominalSize;
  // Where the cover is being maximised, only rounding is allowed, so that the merit cannot be bought.
  const own = (OWN_SHARE / 2) * size + Math.min(ROUNDING, ROUNDING * nominalSize || ROUNDING);
  const limit = !task.objective
    ? Math.max(0, nominal) + ROUNDING * size
    : Math.min(own, (task.isTrial && forgivable(value, nominal, size, isLinearModel(task.model))) || own);
  const failsAtNominal =
    !isLevel &&
    !(nominal <= allowedViolation(nominalSize)) &&
    violationAt({ body, equality: false }, plan, integer) !== undefined;
  // Of a linear row only a bound is known where the edge of the set was not reached, and that is then no sample of it.
  const isEdgeMissed =
    value <= limit &&
    isLinear(subject.held(body)) &&
    worst.bound - value > CONVERGED * size &&
    worst.bound > limit &&
    (worst.bound < Infinity || value <= nominal);
  if (isEdgeMissed)
    return { violations: [{ scenario, rows: [], size, keep: () => Math.max(0, -nominal) / (worst.bound - nominal) }] };
  const shortest = region.map || isLinear(subject.held(body)) ? body : subject.held(body);
  const violation: Violation = {
    scenario,
    rows: open.includes(source) ? [{ name, body, equality: false, source }] : [],
    size,
    isLevel,
    keep: failsAtNominal
      ? () => Number.NaN
      : keepByRoot((at) => evaluate(shortest, inScenario(plan, at)), ROUNDING * nominalSize),
  };
  return {
    violations: value <= limit && !failsAtNominal ? [] : [violation],
    level: isLevel ? plan[task.level as number] + value : undefined,
    inconclusive: inconclusive && !isLinear(subject.held(body)) ? `"${name}": ${inconclusive}` : undefined,
  };
}
