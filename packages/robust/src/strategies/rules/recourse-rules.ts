/** Free recourse restricted to decision rules, whose plans come with their proof. */

import {
  decisionsOf,
  harmfulDirections,
  meritTask,
  nominalTask,
  type RulePattern,
  type Task,
  wideningPatterns,
  withFixed,
  withPlanHeld,
  withRules,
} from "@irop/compiler";
import type { Block, PlanOnRegion } from "@irop/geometry";
import { atNominal, hasRole, isAffineIn, type Point, variablesOf } from "@irop/model";
import type { Gaps } from "@irop/optimise";
import { extended } from "@irop/relaxation";
import type { Session } from "@irop/solvers";
import { gapsOf, oracleOf } from "../../oracles/task-oracle.ts";
import type { BlockMemory } from "../../recourse/block-memory.ts";
import { fittedSlopes } from "../../recourse/fitted-rules.ts";
import { RecourseProblems } from "../../recourse/problems.ts";

import { rowsWithRecourse } from "../../recourse/separator.ts";
import { fact, hasRoundCover } from "../../solve/facts.ts";
import { isLinearModel } from "../../solve/model-class.ts";
import { solveRestriction } from "../../solve/restriction.ts";
import { type Context, type Declined, type Strategy, unless, unlessAdjusting } from "../../solve/strategy.ts";
import { timeFor, timeForPart } from "../../solve/time.ts";

const MOST_SLOPES = 20_000;
const ROUGH_GAPS: Gaps = { convex: 0.1, branching: 0.1 };

/** A way to give the recourse rules. */
type RuleFamily = (task: Task) => Task;

/** Constant recourse, and then affine rules that follow ever more of the data. */
const patternsOf = fact((task: Task): RulePattern[] => {
  const [rows, isRecourse] = [rowsWithRecourse(task), hasRole(task.variables, "recourse")];
  const recourse = [...new Set(rows.flatMap(({ body }) => variablesOf(body, isRecourse)))];
  const affine = rows.every(({ body }) => isAffineIn(body, isRecourse))
    ? wideningPatterns(rows, recourse, task.model.coordinates, MOST_SLOPES)
    : [];
  return [new Map(recourse.map((index) => [index, []])), ...affine];
});

/** The families that may prove a plan, cheapest first. On a round cover and in a network, slopes that are fitted to it serve alone. */
function ruleFamilies(task: Task, subject: PlanOnRegion | undefined, session: Session): RuleFamily[] {
  const family = subject && fittedFamily(task, subject, session);
  return family ? [family] : freeFamilies(task);
}

function fittedFamily(task: Task, subject: PlanOnRegion, session: Session): RuleFamily | undefined {
  if (subject.region.map) return undefined;
  const memoryOf = (block: Block): BlockMemory => RecourseProblems.of(task.model, session).memoryOf(block, subject);
  const slopes = fittedSlopes(
    rowsWithRecourse(task),
    subject,
    hasRoundCover(task),
    memoryOf,
    timeFor("fitting slopes", session),
  );
  if (slopes === undefined) return undefined;
  return (free) => {
    // The slopes keep the equalities but for rounding, which the coefficients of u would take for a reason to allow no cover.
    const ruled = withRules(free, patternsOf(task)[0], slopes);
    const kept = new Set(rowsWithRecourse(free).flatMap(({ equality, name }) => (equality ? name : [])));
    const nominal = atNominal(ruled.variables);
    return {
      ...ruled,
      rows: ruled.rows.map((row) => (row.equality && kept.has(row.name) ? { ...row, body: nominal(row.body) } : row)),
    };
  };
}

/** On a budgeted set, rules for the harmful side alone are far better than those for both, and often as good as free recourse. */
const harmfulOf = fact((task: Task): Task["harmful"] =>
  task.cover.kind === "budgeted" ? harmfulDirections(task) : undefined,
);

const freeFamilies = (task: Task): RuleFamily[] =>
  patternsOf(task).map((pattern) => (free) => ({ ...withRules(free, pattern), harmful: harmfulOf(task) }));

/** Every family by which a solve may have proven a plan. */
export function everyRuleFamily(task: Task, subject: PlanOnRegion, session: Session): RuleFamily[] {
  const family = fittedFamily(task, subject, session);
  return family ? [family, ...freeFamilies(task).slice(1)] : freeFamilies(task);
}

/** They are fitted once for each candidate, and kept until the next. */
const fitted = fact((_: Context): { families?: RuleFamily[] } => ({}));

/** The plan with recourse that works at ū, which is a start for any rules. */
function withNominalRecourse({ task, subsolve }: Context, plan: Point, session: Session): Point | undefined {
  const held = withPlanHeld(meritTask(task.model, task.ceilings), plan);
  const { answer } = subsolve(nominalTask(held, task.which), timeFor("nominal recourse", session), {
    gaps: ROUGH_GAPS,
    start: plan,
  });
  return answer?.point.subarray(0, held.variables.count);
}

function solveUnder(restricted: Task, plan: Point | undefined, context: Context, session: Session): void {
  if (context.incumbent.state !== "open" || session.expired) return;
  const nominal = plan && withNominalRecourse(context, plan, session);
  if (nominal || restricted.objective)
    solveRestriction({ task: restricted }, context, session, nominal && extended(nominal, restricted));
}

const bestPlan = ({ incumbent, options }: Context): Point | undefined => incumbent.best?.point ?? options.start;

/** Rules for the most promising plan as it stands. */
export const rulesForCandidate: Strategy = {
  name: "rules-for-candidate",
  match: unlessAdjusting,
  followsCandidate: true,
  run(context, session) {
    const { task, incumbent } = context;
    const { candidate } = incumbent;
    if (candidate === undefined) return;
    const families = ruleFamilies(task, oracleOf(context).subjectAt(candidate.point), session);
    fitted(context).families = families;
    const enough = candidate.value + gapsOf(context).branching * Math.abs(candidate.value);
    for (const [k, family] of families.entries())
      if (!((incumbent.best?.value ?? Infinity) <= enough))
        solveUnder(
          family(withPlanHeld(task, candidate.point)),
          candidate.point,
          context,
          timeForPart(families.length - k, session),
        );
  },
};

/** The two cheapest families, with the decisions free. */
export const rulesWithPlan: Strategy = {
  name: "rules-with-plan",
  match: unlessAdjusting,
  followsCandidate: true,
  run(context, session) {
    const families = fitted(context).families ?? ruleFamilies(context.task, undefined, session);
    const [first, second] = [families[0], families.at(1)];
    solveUnder(
      first(context.task),
      bestPlan(context),
      context,
      second ? timeFor("constant recourse", session) : session,
    );
    if (second) solveUnder(second(context.task), bestPlan(context), context, session);
  },
};

export const unlessRound = (task: Task): Declined | undefined => unless(hasRoundCover(task), "the cover is not round");

/** Fitted slopes suit the plan that they were fitted to. Free ones are slower, and can lead to another. */
export const freeSlopes: Strategy = {
  name: "free-slopes",
  match: (task) =>
    unlessAdjusting(task) ?? unlessRound(task) ?? unless(isLinearModel(task.model), "the model is not linear"),
  run(context, session) {
    const [, nearest] = patternsOf(context.task);
    const { task, incumbent } = context;
    const plan = incumbent.candidate?.point ?? bestPlan(context);
    // Branching on so many cones would not end, so the integer values are those of the most promising plan.
    const whole = plan ? [...decisionsOf(task.variables, plan)].filter(([index]) => task.variables.integer[index]) : [];
    const held = { ...task, variables: withFixed(task.variables, new Map(whole)) };
    if (nearest) solveUnder(withRules(held, nearest), whole.length > 0 ? plan : bestPlan(context), context, session);
  },
};
