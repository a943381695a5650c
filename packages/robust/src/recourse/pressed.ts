/** A climb does not see past a kink, such as a reserve that is not yet used up. The best rule does, and shows where it is pressed. */

import { type Block, harmfulRegion, type PlanOnRegion } from "@irop/geometry";
import type { Session } from "@irop/solvers";
import { timeFor } from "../solve/time.ts";
import type { BlockMemory } from "./block-memory.ts";
import { fitRule, isNetwork } from "./fitted-rules.ts";
import type { Responder } from "./reply.ts";
import { RuleFinder } from "./rule-finder.ts";

const MOST_DIRECTIONS = 8;

function byProgram(finder: RuleFinder, { coordinates, harmful }: Block, { region, plan }: PlanOnRegion): number[][] {
  const { margin = 0, binding = [] } = finder.advise(harmfulRegion(region, harmful, plan).chart(coordinates), true);
  const widthOf = (index: number): number => region.extent(index)[1] - region.extent(index)[0] || 1;
  return (margin >= 0 ? [] : binding)
    .toSorted((a, b) => b.size - a.size)
    .slice(0, MOST_DIRECTIONS)
    .map((values) =>
      coordinates.map((index) => ((values.get(index) ?? plan[index]) - plan[index]) / widthOf(index) ** 2),
    );
}

/** Where to start a climb in a linear block, if a rule can tell. */
export function pressedDirections(
  block: Block,
  subject: PlanOnRegion,
  responder: Responder,
  memory: BlockMemory,
  session: Session,
): number[][] {
  if (!isNetwork(block, subject))
    return subject.region.budgeted
      ? byProgram(new RuleFinder(block, subject, responder, memory, session), block, subject)
      : [];
  const { share = 1, pressed = [] } =
    (subject.region.support && fitRule(block, subject, memory, timeFor("looking for suspects", session), 1)) ?? {};
  return share >= 1 ? [] : pressed.map((drift) => Array.from(drift));
}
