/** That for every scenario some recourse works. Each block gets the first proof that applies to it. */

import {
  type BlockCache,
  contains,
  everyVertex,
  fewVertices,
  harmfulPart,
  hasManyVertices,
  isJointlyConvex,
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

function checkBlock(
  check: BlockCheck,
  { rule, suspects = [] }: Witness,
  projections: Projections,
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
    byProjection(check, projections) ??
    ifConvex(
      () => bySimplices(check) ?? (subject.region.kind === "box" ? undefined : byVertices(check, MANY_VERTICES)),
    ) ??
    (mayCut ? byPieces(check, isConvexSet) : unfinished)
  );
}

export function checkRecourse(
  rows: readonly Requirement[],
  subject: PlanOnRegion,
  witness: Witness,
  { projections, blocks }: { readonly projections: Projections; readonly blocks: BlockCache },
  mayCut: boolean,
): Verdict {
  return allOf(blocks.of(rows, subject, subject.variables.count), (whole) => {
    const block = withMonotoneData(whole, subject);
    return checkBlock(new BlockCheck(block, subject, witness.adviser?.(block, subject)), witness, projections, mayCut);
  });
}
