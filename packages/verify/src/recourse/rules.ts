/** A rule turns the rows of a block into rows with no recourse. Where one rule does not serve, the region is cut into pieces. */

import {
  type BlockRow,
  boundRows,
  boxRegion,
  type Chart,
  ChartFunction,
  centreOf,
  contains,
  harmfulRegion,
  type Region,
  type Rule,
  worstCase,
} from "@irop/geometry";
import {
  add,
  atScenario,
  branchAndBound,
  type Expr,
  evaluate,
  evaluator,
  halves,
  type Interval,
  inScenario,
  isLinear,
  joined,
  lastWithin,
  mentions,
  type Point,
  PROMISED_FLOOR,
  ROUNDING,
  type Row,
  type Scenario,
  sidesOf,
  substituter,
  variable,
  withValues,
} from "@irop/model";
import { PROVEN, type Verdict } from "../evidence/verdict.ts";
import type { PieceAdvice } from "../evidence/witness.ts";
import type { BlockCheck } from "./block-check.ts";
import { encloseStates } from "./krawczyk.ts";

const MOST_PIECES = 4000;

/** A piece whose rows are this hard is cheaper to cut. */
const PIECE_WORK = 6000;

/** In more dimensions, boxes fill a round set too badly to be worth cutting. */
const MOST_ROUND_SIDES = 12;

interface Piece {
  readonly sides: readonly Interval[];
  readonly bound: number;
  /** The size of the recourse at the centre of each piece that it was cut from. */
  readonly sizes: readonly number[];
}

/** Towards a pole the recourse grows at least this many times over in each quarter of the cuts. */
const POLE_GROWTH = 3;

function growsWithoutLimit(sizes: readonly number[]): boolean {
  const [early, late, last] = [1 / 2, 3 / 4, 1].map((share) => sizes[Math.floor(share * (sizes.length - 1))]);
  return sizes.length > 12 && late > POLE_GROWTH * early && last > POLE_GROWTH * late;
}

interface RuledRow extends Row {
  readonly source: BlockRow;
}

/** `states` are left free to differ from the rule, by as much as the region's extents for them allow. */
function rowsUnder({ block, subject }: BlockCheck, rule: Rule, states: readonly number[] = []): RuledRow[] | undefined {
  const { variables, isRecourse } = subject;
  const isAllowed = (index: number): boolean => {
    const formula = rule.get(index);
    if (
      formula === undefined ||
      mentions(formula, (other) => !subject.isUncertain(other) && !block.coordinates.includes(other))
    )
      return false;
    return (
      !variables.integer[index] ||
      (formula.op === "constant" && Number.isInteger(formula.value) && !states.includes(index))
    );
  };
  if (!block.recourse.every(isAllowed)) return undefined;
  const pin = atScenario(block.pinned);
  const values = new Map(
    block.recourse.map((index) => [
      index,
      add(pin(rule.get(index) as Expr), states.includes(index) ? variable(index) : 0),
    ]),
  );
  const replace = substituter((index) => (isRecourse(index) ? values.get(index) : undefined));
  return [...block.rows, ...boundRows(block.recourse, variables)].map((row) => ({
    ...row,
    body: replace(row.body),
    source: row,
  }));
}

function holdOn(region: Region, rows: readonly RuledRow[], check: BlockCheck, rule: Rule, work?: number): boolean {
  const { subject } = check;
  return rows.every((row) =>
    sidesOf(row).every((side) => {
      const stopping = subject.stoppingAt(isLinear(side) && region.support ? 0 : check.allowance(row.source), work);
      const { bound, scenario } = worstCase(side, region, subject.plan, stopping);
      if (bound <= PROMISED_FLOOR || bound <= check.allowance(row.source)) return true;
      const point = inScenario(subject.plan, joined(scenario, check.block.pinned));
      const ruled = withValues(point, check.block.recourse, (index) => evaluate(rule.get(index) as Expr, point));
      return bound < Infinity && bound <= check.allowance(row.source, check.sizeAt(row.source, ruled));
    }),
  );
}

/** The part of the region in which the block can fail. */
const harmfulRegionOf = ({ block, subject }: BlockCheck): Region =>
  harmfulRegion(subject.region, block.harmful, subject.plan);

export function byRule(check: BlockCheck, rule: Rule | undefined): Verdict | undefined {
  const rows = rule && rowsUnder(check, rule);
  // Only a linear row is as easy on a part of the region as on the whole.
  const region = rows?.every(({ body }) => isLinear(body)) ? harmfulRegionOf(check) : check.subject.region;
  return rows && holdOn(region, rows, check, rule) ? PROVEN : undefined;
}

/**
 * On the harmful part of a budgeted set an affine rule is often as good as free recourse, and one proves all vertices at once.
 */
export function byOneRule(check: BlockCheck): Verdict | undefined {
  const chart = harmfulRegionOf(check).chart(check.block.coordinates);
  return byRule(check, check.adviser?.advise(chart, true).rule);
}

function worksOn(piece: Chart, { rule, states = [] }: PieceAdvice, check: BlockCheck): boolean {
  const rows = rule && rowsUnder(check, rule, states);
  if (!rows) return false;
  const equations = rows.filter(({ body, equality }) => equality && mentions(body, (index) => states.includes(index)));
  const offsets =
    states.length > 0
      ? encloseStates(
          equations.map(({ body }) => body),
          piece,
          states,
        )
      : [];
  if (offsets === undefined) return false;
  const chart = {
    variables: [...piece.variables, ...states],
    ranges: [...piece.ranges, ...offsets],
    constraints: piece.constraints,
  };
  const sides = new Map(chart.variables.map((index, k) => [index, chart.ranges[k]]));
  const extent = (index: number): Interval => sides.get(index) ?? check.subject.region.extent(index);
  const box = boxRegion(extent, check.subject.plan);
  const isFullyCharted = (row: RuledRow): boolean => !mentions(row.body, (index) => !sides.has(index));
  const cut: Region = { kind: "general", extent, chart: () => chart };
  const holdsOnCut = (row: RuledRow): boolean =>
    piece.constraints.length > 0 && isFullyCharted(row) && holdOn(cut, [row], check, rule, PIECE_WORK);
  return rows.every((row) => equations.includes(row) || holdOn(box, [row], check, rule, PIECE_WORK) || holdsOnCut(row));
}

const unfinished: Verdict & { verdict: "undecided" } = {
  verdict: "undecided",
  reason: "the constraints with recourse: no proof was found that some recourse works between the scenarios tried",
};

/** The last scenario within the chart's limits, on the way from ū to the one given. */
function drawnIntoSet({ values }: Scenario, { variables }: Chart, limits: ChartFunction, plan: Point): Scenario {
  if (limits.at(values) <= 0) return { coordinates: variables, values };
  const towards = (share: number): number[] =>
    variables.map((index, k) => plan[index] + share * (values[k] - plan[index]));
  return { coordinates: variables, values: towards(lastWithin((share) => limits.at(towards(share)), 0, 1, 0)) };
}

/** The two faces of a box along a side; or its parts before and after `at`; or its halves. */
function partsOf(box: readonly Interval[], along: number, asFaces: boolean, at = Number.NaN): (readonly Interval[])[] {
  const [low, high] = box[along];
  if (asFaces) return [low, high].map((end) => box.with(along, [end, end]));
  return low < at && at < high ? [box.with(along, [low, at]), box.with(along, [at, high])] : halves(box, along);
}

export function byPieces(check: BlockCheck, isConvexSet: boolean): Verdict {
  const { adviser, subject } = check;
  const chart = harmfulRegionOf(check).chart(check.block.coordinates);
  const limits = new ChartFunction(chart.constraints, chart);
  let outcome: Verdict | undefined;
  const isRound = subject.region.kind === "convex" && !subject.region.budgeted && !chart.constraints.every(isLinear);
  if (isRound && chart.variables.length > MOST_ROUND_SIDES) return unfinished;
  let pole: Scenario | undefined;
  const expand = ({ sides, sizes: before }: Piece): Piece[] => {
    const ranges = limits.contract(sides);
    if (ranges === undefined) return [];
    const known = limits.rangesOn(ranges).forward();
    const piece = {
      ...chart,
      ranges,
      constraints: chart.constraints.filter((_, k) => known.partial || known.upper[limits.roots[k]] > 0),
    };
    const advice = adviser?.advise(piece) ?? {};
    if (worksOn(piece, advice, check)) return [];
    const centre = { coordinates: chart.variables, values: centreOf(ranges) };
    const sizeAt = evaluator(inScenario(subject.plan, centre));
    const sizes = [...before, Math.max(0, ...[...(advice.rule?.values() ?? [])].map((rule) => Math.abs(sizeAt(rule))))];
    if (growsWithoutLimit(sizes)) pole = centre;
    // A plan fails first at the edge of the set, where the centres of the pieces lie outside it as often as inside.
    const tried = advice.suspect && drawnIntoSet(advice.suspect, chart, limits, subject.plan);
    const there = tried && contains(subject.region, tried, subject.plan) ? check.at(tried) : PROVEN;
    const shares = ranges.map(
      ([lower, upper], k) => (upper - lower) / (chart.ranges[k][1] - chart.ranges[k][0]) || Number(upper > lower),
    );
    const along =
      shares[advice.split ?? -1] > ROUNDING ? (advice.split as number) : shares.indexOf(Math.max(...shares));
    if (there !== PROVEN || !(shares[along] > ROUNDING)) outcome = there === PROVEN ? unfinished : there;
    if (outcome) return [];
    // In a convex set of scenarios, two opposite faces of a box span it.
    const isSpanned = isConvexSet && piece.constraints.length === 0 && ranges[along].every(Number.isFinite);
    return partsOf(ranges, along, isSpanned, advice.at).map((part) => ({ sides: part, sizes, bound: sizes.length }));
  };
  const open = branchAndBound(
    [{ sides: chart.ranges, sizes: [], bound: 0 }],
    expand,
    (_, count) => outcome !== undefined || !adviser || count > MOST_PIECES || subject.shouldStop(),
  );
  const verdict = outcome ?? (open ? unfinished : PROVEN);
  return verdict === unfinished && pole ? { ...unfinished, pole } : verdict;
}
