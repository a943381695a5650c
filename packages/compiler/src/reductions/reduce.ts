/** From a task to a finite problem. This is the one place that shows the order of the reductions. */

import { listed, plural } from "@irop/dsl";
import {
  atNominal,
  copyVariables,
  type Expr,
  hasRole,
  isAffineIn,
  mentions,
  nameOf,
  negate,
  type Point,
  wholeCoordinates,
  withDefiniteFormsAsSquares,
  ZERO,
} from "@irop/model";
import type { FiniteRow, Problem } from "@irop/relaxation";
import type { Cover, ProblemBuilder } from "../covers/cover.ts";
import { createCover, isOneSided } from "../covers/index.ts";
import { unranged } from "../covers/scaled.ts";
import type { Reduction, Task } from "../task/task.ts";
import { argmax } from "./argmax.ts";
import { COEFFICIENT_MATCHING, matchedCoefficients } from "./coefficient-matching.ts";
import { SignFacts } from "./facts.ts";
import { fenchel } from "./fenchel.ts";
import type { RowContext, RowReduction } from "./reduction.ts";
import { scaledSlopes } from "./scaled-slopes.ts";
import { supportFunction } from "./support-function.ts";
import { vertices } from "./vertices.ts";

export interface Reduced {
  readonly task: Task;
  /** Its first rows match the task's one for one. */
  readonly problem: Problem;
  readonly cover: Cover;
  /** The rows of the task that no reduction made finite. The problem has them at ū only, and so is a relaxation. */
  readonly open: readonly number[];
  readonly reductions: readonly Reduction[];
  /** The variable that is the radius, if the problem is convex only once that is held. */
  readonly radius?: number;
  /** From a point of the problem to one of the task, and the reverse. They differ where slopes stand multiplied by the radius. */
  back(point: Point): Point;
  forth(point: Point): Point;
}

const MOST_ROWS_EXPLAINED = 4;
const UNCHANGED = { back: (point: Point) => point, forth: (point: Point) => point };

/** The ends of a free box are variables, and a corner says more to a reader than a support function does. */
const orderFor = (task: Task): RowReduction[] =>
  task.cover.kind === "box" && !task.model.fileFlags?.uncertain
    ? [argmax, supportFunction, vertices, fenchel]
    : [supportFunction, argmax, vertices, fenchel];

function record(
  { name, principle }: Pick<RowReduction, "name" | "principle">,
  reasons: readonly (() => string)[],
): Reduction {
  const shown = [...new Set(reasons.slice(0, MOST_ROWS_EXPLAINED).map((why) => why()))];
  const more =
    reasons.length > MOST_ROWS_EXPLAINED ? `; and ${plural(reasons.length - MOST_ROWS_EXPLAINED, "more row")}` : "";
  return { name, guarantee: "exact", reason: `${principle}. It applies to ${shown.join("; ")}${more}.` };
}

function coverReductions(task: Task, recognised: string | undefined): Reduction[] {
  const exact = (name: string, reason: string): Reduction[] => [{ name, guarantee: "exact", reason }];
  if (isOneSided(task))
    return exact(
      "one-sided",
      "The range holds one end of the interval at the nominal value, so the other end is a radius.",
    );
  const shape = recognised
    ? `The cover's constraints describe ${recognised}, which is the image of a fixed set`
    : "The cover is the image of a fixed box";
  if (!recognised && task.cover.kind !== "image") return [];
  return exact("transformation", `${shape}, so the generalised semi-infinite problem is a standard one (Section 3).`);
}

/** Only the nominal rows, with nothing copied: a large model is exported this way. */
export function nominalProblem(task: Task): Problem {
  const nominal = atNominal(task.variables);
  const rows = task.rows.map((row, source) => ({
    ...row,
    body: withDefiniteFormsAsSquares(nominal(row.body)),
    source,
  }));
  return { variables: task.variables, rows, objective: withDefiniteFormsAsSquares(task.objective ?? ZERO) };
}

export function reduce(task: Task): Reduced {
  const variables = copyVariables(task.variables);
  const model = task.ignoresRanges ? { ...task.model, variables: unranged(task.model) } : task.model;
  const builder: ProblemBuilder = { model, variables, rows: [] };
  const cover = createCover(task, builder);
  const facts = new SignFacts(task);
  const shared = {
    cover,
    builder,
    isUncertain: hasRole(variables, "uncertain"),
    atNominal: atNominal(variables),
    nameOf: (index: number) => nameOf(variables, index),
  };
  const applied = new Map(orderFor(task).map((reduction): [RowReduction, (() => string)[]] => [reduction, []]));
  const finiteForm = (name: string, body: Expr): Expr[] | undefined => {
    const context: RowContext = { ...shared, name, body, prove: (argue) => facts.prove(body, argue) };
    for (const [reduction, reasons] of applied) {
      const outcome = reduction.apply(context);
      if (outcome === undefined) continue;
      reasons.push(outcome.why);
      return outcome.bodies;
    }
    return undefined;
  };

  const counterpart = scaledSlopes(task, cover, builder);
  const whole = new Set(wholeCoordinates(model));
  const isWhole = (index: number): boolean => whole.has(index);
  const isRecourse = hasRole(variables, "recourse");
  const open: number[] = [];
  const further: FiniteRow[] = [];
  const polynomials: string[] = [];
  const rows = task.rows.map(({ name, body, equality, objective }, source): FiniteRow => {
    const hasRecourse = mentions(body, isRecourse);
    if (!hasRecourse && !mentions(body, shared.isUncertain)) return { name, body, equality, source, objective };
    const matched =
      equality && !hasRecourse && !mentions(body, isWhole) ? matchedCoefficients(body, task, cover) : undefined;
    if (matched) polynomials.push(name);
    const [own, ...others] = counterpart?.rows.get(source) ?? matched ?? [];
    for (const other of others) further.push({ ...other, name, source, isRobust: true });
    if (own) return { ...own, name, source, objective, isRobust: true };
    const isSettled = task.cover.kind === "nominal" || task.cover.kind === "any";
    // A worst case over all real values may lie between the whole ones.
    const sides =
      hasRecourse ||
      isSettled ||
      (whole.size > 0 &&
        mentions(body, isWhole) &&
        (task.cover.kind !== "all" || !isAffineIn(body, shared.isUncertain)))
        ? [undefined]
        : (equality ? [body, negate(body)] : [body]).map((side) => finiteForm(name, side));
    const isElastic = task.objective === undefined || (task.level !== undefined && objective === task.which);
    const bodies = sides.flatMap((side) => side ?? []);
    const isOpen = sides.includes(undefined);
    if (isOpen && !isSettled) open.push(source);
    const first = isOpen ? shared.atNominal(body) : (bodies.shift() as Expr);
    for (const other of bodies) further.push({ name, body: other, equality: false, source, isRobust: isElastic });
    return {
      name,
      body: first,
      equality: equality && isOpen,
      source,
      objective,
      isRobust: !isSettled && (isOpen || isElastic),
    };
  });
  if (facts.used) {
    variables.lower.set(facts.used.lower.subarray(0, task.variables.count));
    variables.upper.set(facts.used.upper.subarray(0, task.variables.count));
  }

  const reductions = [
    ...coverReductions(task, cover.recognised),
    ...(counterpart ? [counterpart.reduction] : []),
    ...(polynomials.length > 0
      ? [
          record(
            COEFFICIENT_MATCHING,
            polynomials.map((name) => () => name),
          ),
        ]
      : []),
    ...[...applied].flatMap(([reduction, reasons]) => (reasons.length > 0 ? record(reduction, reasons) : [])),
  ];
  if (open.length > 0) {
    const names = listed([...new Set(open.map((row) => task.rows[row].name))], "and", MOST_ROWS_EXPLAINED);
    const reason = `No exact reduction applies to ${names}. Scenarios are added as they are found violated; the finite problem gives the bound, and the verifier the proof.`;
    reductions.push({ name: "discretisation", guarantee: "relaxed", reason });
  }
  const all = [
    ...rows,
    ...further,
    ...(cover.holdsNominal ?? []),
    ...builder.rows.map((row) => ({ ...row, isRobust: task.objective === undefined })),
  ];
  const problem = {
    variables,
    rows: all.map((row) => {
      const body = withDefiniteFormsAsSquares(row.body);
      return body === row.body ? row : { ...row, body };
    }),
    objective: withDefiniteFormsAsSquares(task.objective ?? cover.goal?.objective ?? ZERO),
  };
  const radius = counterpart?.maps ? undefined : cover.radius?.index;
  return { task, problem, cover, open, reductions, radius, ...(counterpart?.maps ?? UNCHANGED) };
}
