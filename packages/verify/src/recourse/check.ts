/** That for every scenario some recourse works. Each block gets the first proof that applies to it. */

import {
  type BlockCache,
  ChoiceCover,
  contains,
  everyVertex,
  fewVertices,
  harmfulPart,
  hasManyVertices,
  isChoiceOfWholes,
  isJointlyConvex,
  type LinearSolver,
  MANY_VERTICES,
  type PlanOnRegion,
  withMonotoneData,
} from "@irop/geometry";
import { isLinear, NOMINAL, type Requirement, type Scenario } from "@irop/model";
import { allOf, PROVEN, type Verdict } from "../evidence/verdict.ts";
import type { Witness } from "../evidence/witness.ts";
import { BlockCheck } from "./block-check.ts";
import { byProjection, type Projections } from "./projection.ts";
import { byOneRule, byPieces, byRule } from "./rules.ts";

/** Up to this many vertices are quicker to solve than to argue about. */
const FEW_VERTICES = 40;
/** A projection can take seconds to fail, in which time these are solved. */
const SOME_VERTICES = 500;

interface Workings {
  readonly projections: Projections;
  readonly blocks: BlockCache;
  readonly solveLinear: LinearSolver;
}

const unfinished: Verdict = {
  verdict: "undecided",
  reason: "the constraints with recourse: there was no time to try every vertex",
};

function byVertices(check: BlockCheck, most: number): Verdict | undefined {
  const { block, subject } = check;
  const vertices = check.adviser && fewVertices(subject.region, block.coordinates, most, block.harmful);
  return (
    vertices &&
    allOf(vertices, (vertex) =>
      vertices.length > FEW_VERTICES && subject.shouldStop() ? unfinished : check.at(vertex),
    )
  );
}

/** The corners of the simplices lie outside the region, where only linear rows are sure to keep their shape. */
function bySimplices(check: BlockCheck): Verdict | undefined {
  const { block, subject, adviser } = check;
  const set = subject.region.budgeted?.(block.coordinates);
  if (!set || !adviser || !block.rows.every(({ body }) => isLinear(body))) return undefined;

  let verdict = PROVEN;
  const passes = (vertex: Scenario): boolean => {
    verdict = subject.shouldStop() ? unfinished : check.at(vertex);
    return verdict === PROVEN;
  };
  everyVertex(
    harmfulPart(set, block.coordinates, block.harmful),
    block.coordinates.length,
    passes,
    (corner) => !subject.shouldStop() && check.works(corner),
  );
  return verdict;
}

function byChoices(check: BlockCheck, solve: LinearSolver): Verdict | undefined {
  const { block, subject, adviser } = check;
  if (!adviser || !isChoiceOfWholes(block, subject)) return undefined;
  const { lower, upper } = subject.variables;
  const choose = (scenario: Scenario): number[] | undefined => {
    const response = adviser.respond(scenario);
    const values = block.recourse.map((_, k) => Math.round(response?.recourse[k] ?? Number.NaN));
    return values.every((value, k) => value >= lower[block.recourse[k]] && value <= upper[block.recourse[k]])
      ? values
      : undefined;
  };
  const found = new ChoiceCover(block, subject, solve).search({ choose, allowance: (row) => check.allowance(row) });
  if (typeof found === "boolean") return found ? PROVEN : undefined;
  const verdict = contains(subject.region, found, subject.plan) ? check.at(found) : PROVEN;
  return verdict === PROVEN ? undefined : verdict;
}

function checkBlock(
  check: BlockCheck,
  { rule, suspects = [] }: Witness,
  { projections, solveLinear }: Workings,
  mayCut: boolean,
): Verdict {
  const { block, subject } = check;
  const { points } = subject.region;
  if (points)
    return allOf(block.coordinates.length > 0 ? points : [NOMINAL], (point) =>
      subject.shouldStop() && points.length > FEW_VERTICES ? unfinished : check.at(point),
    );
  const suspected = allOf(suspects, (scenario) =>
    contains(subject.region, scenario, subject.plan) ? check.at(scenario) : PROVEN,
  );
  if (suspected.verdict === "refuted") return suspected;
  const isConvexSet = block.coordinates.length === 0 || isJointlyConvex(block, subject);
  const ifConvex = (proof: () => Verdict | undefined): Verdict | undefined => (isConvexSet ? proof() : undefined);
  return (
    byRule(check, rule) ??
    ifConvex(() => byVertices(check, FEW_VERTICES)) ??
    (hasManyVertices(block, subject) ? byOneRule(check) : undefined) ??
    ifConvex(() =>
      fewVertices(subject.region, block.coordinates, SOME_VERTICES, block.harmful) && subject.region.budgeted
        ? bySimplices(check)
        : undefined,
    ) ??
    byProjection(check, projections) ??
    ifConvex(
      () => bySimplices(check) ?? (subject.region.kind === "box" ? undefined : byVertices(check, MANY_VERTICES)),
    ) ??
    byChoices(check, solveLinear) ??
    (mayCut ? byPieces(check, isConvexSet) : unfinished)
  );
}

export function checkRecourse(
  rows: readonly Requirement[],
  subject: PlanOnRegion,
  witness: Witness,
  workings: Workings,
  mayCut: boolean,
): Verdict {
  return allOf(workings.blocks.of(rows, subject, subject.variables.count), (whole) => {
    const block = withMonotoneData(whole, subject);
    return checkBlock(new BlockCheck(block, subject, witness.adviser?.(block, subject)), witness, workings, mayCut);
  });
}
