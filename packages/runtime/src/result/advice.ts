/** Warnings that tell the user what to try next. */

import { listed } from "@irop/dsl";
import { tiedColumns } from "@irop/formats";
import {
  constantOf,
  type Expr,
  evaluate,
  evaluator,
  type FileFlags,
  familyOf,
  formatNumber,
  hasIntegers,
  hasRole,
  type Model,
  maximisesMerit,
  memoised,
  mentions,
  nameOf,
  operandsOf,
  printExpr,
  type Row,
  rangeOf,
  type Scenario,
  type Variables,
  variablesOf,
} from "@irop/model";
import { answered, type Findings, type Limit, LOST_SENSE, limitOf, meritOf } from "@irop/questions";
import { DEFAULT_BRANCHING_SECONDS, DEFAULT_SECONDS, type Session } from "@irop/solvers";
import { adviseOnEdge } from "./edge-advice.ts";
import type { Result, Status } from "./result.ts";
import { type Standing, whyUnproven } from "./status.ts";

const placeOf = ({ coordinates, values }: Scenario, variables: Variables): string =>
  listed(
    coordinates.map((index, k) => `${nameOf(variables, index)} = ${formatNumber(values[k])}`),
    "and",
    4,
  );

const quotedList = (names: readonly string[]): string =>
  listed(
    names.map((name) => `"${name}"`),
    "and",
    5,
  );

const ADJUST_EQUALITY =
  'Declare the variable that adjusts as "recourse", or define it with "let", or make the equality an inequality.';

/** Names only the flags that have not been given. */
function adviseOnFileFlags(model: Model, { param, keep, rows, columns }: FileFlags): string {
  if (param)
    return "You can raise the budget, choose fewer entries, or name the columns that can adjust with --recourse.";
  const patterns = [...(rows ? [] : ["--rows"]), ...(columns ? [] : ["--columns"])];
  const remedies = [
    ...(keep ? [] : ["keep structural numbers certain with --keep units or --keep integers"]),
    patterns.length > 0 ? `choose the data with ${listed(patterns)}` : "narrow the patterns",
    "raise the budget",
  ];
  const logic = hasIntegers(model)
    ? "In an integer model such rows are usually logic, whose coefficients are exact. "
    : "";
  return `${logic}You can ${listed(remedies, "or")}.`;
}

/** Names the columns of these equalities that do not adjust, with those that other equalities tie to them. */
function adviseOnAdjusting(
  { variables, constraints, fileFlags, fixed }: Model,
  equalities: readonly Row[],
): string | undefined {
  const isColumn = (index: number): boolean =>
    hasRole(variables, "var")(index) && familyOf(variables, index).kind === "listed";
  const columnsOf = ({ body }: Row): number[] =>
    variablesOf(body, (index) => isColumn(index) && !variables.integer[index] && !fixed.has(index));
  const first = equalities.flatMap(columnsOf);
  if (first.length === 0) return undefined;
  const last = variables.families.findLast(
    ({ kind, role }) => kind === "listed" && (role === "var" || role === "recourse"),
  );
  const names = Array.from({ length: last ? last.first + last.size : 0 }, (_, index) => nameOf(variables, index));
  const patterns = tiedColumns(first, constraints.filter(({ equality }) => equality).map(columnsOf), names);
  if (patterns.length === 0) return undefined;
  const words = fileFlags
    ? patterns.map((pattern) => `--recourse '${pattern}'`).join(" ")
    : `adjust ${patterns.map((pattern) => JSON.stringify(pattern)).join(", ")};`;
  return `If they can be set once the data is known, let these columns adjust: ${words}`;
}

function adviseOnZero(model: Model, limits: readonly Limit[]): string[] {
  const blocking = limits.filter(({ blocks }) => blocks);
  const names = [...new Set((blocking.length > 0 ? blocking : limits).map(({ name }) => name))];
  const [isUncertain, isRecourse] = [hasRole(model.variables, "uncertain"), hasRole(model.variables, "recourse")];
  const limiting = new Set(names);
  const equalities = model.constraints.filter(({ equality, name }) => equality && limiting.has(name));
  const stuck = equalities.filter(({ body }) => mentions(body, isUncertain) && !mentions(body, isRecourse));
  const rigid = stuck.map(({ name }) => name);
  const remedy = model.asked && adviseOnAdjusting(model, stuck.length > 0 ? stuck : equalities);
  if (remedy)
    return [
      `The merit is 0 because the equality ${quotedList(stuck.length > 0 ? rigid : equalities.map(({ name }) => name))} must hold in every scenario, and a column that is decided in advance cannot follow the data. ${remedy}`,
    ];
  if (rigid.length > 0) {
    return [
      `The merit is 0 because the equality ${quotedList(rigid)} must hold in every scenario, and a decision taken in advance cannot follow the data. ` +
        ADJUST_EQUALITY,
    ];
  }
  if (model.coordinates.length === 0)
    return ["No uncertain parameter can move: each has a scale of 0, or a range of one value."];
  const cause =
    names.length > 0
      ? `${quotedList(names)} ${names.length > 1 ? "have" : "has"} no slack at the nominal scenario`
      : "the cover has no room in some direction";
  const cure =
    model.question === "stability"
      ? "Another decision is as good there; a budget above 0 allows for that."
      : model.fixed.size > 0
        ? "Free the fixed decisions to see what the budget can buy."
        : model.fileFlags
          ? adviseOnFileFlags(model, model.fileFlags)
          : "Raise the budget, loosen those constraints, or give the data that is exact a scale of 0.";
  return [`The merit is 0: ${cause}. ${cure}`];
}

/** A part that no decision changes, and that has no value at ū, leaves no plan a chance. */
function adviseOnUndefinedData({ variables, constraints, objectives }: Model): string[] {
  const isUncertain = hasRole(variables, "uncertain");
  const valueAt = evaluator(variables.start);
  const undefinedPart = memoised<Expr | undefined>((expr, recur) => {
    const inner = operandsOf(expr).map(recur).find(Boolean);
    const isOwn = expr.op === "call" && Number.isNaN(valueAt(expr) * 0) && !mentions(expr, (k) => !isUncertain(k));
    return inner ?? (isOwn ? expr : undefined);
  });
  const row = [...objectives, ...constraints].find(({ body }) => undefinedPart(body));
  if (row === undefined) return [];
  const part = undefinedPart(row.body) as Expr;
  const coordinates = variablesOf(part);
  const place = placeOf({ coordinates, values: coordinates.map((index) => variables.start[index]) }, variables);
  const text = printExpr(part, (index) => nameOf(variables, index));
  return [`"${row.name}" has no value in the nominal scenario: ${text} is undefined at ${place}.`];
}

/** What it is about the uncertain parameters in a conflict that no decision can meet. */
function adviseOnUncertainRows({ model, conflict = [], failsAtNominal }: Findings): string[] {
  const { constraints, variables } = model;
  const [isUncertain, isRecourse] = [hasRole(variables, "uncertain"), hasRole(variables, "recourse")];
  const conflicting = new Set(conflict.map(({ name }) => name));
  const moving = constraints.filter(({ name, body }) => conflicting.has(name) && mentions(body, isUncertain));
  const namesOf = (rows: readonly { name: string }[]): string => quotedList([...new Set(rows.map(({ name }) => name))]);
  const undecided = moving.filter(({ body }) => !mentions(body, (index) => !isUncertain(index)));
  if (undecided.length > 0) {
    const cure =
      model.question === "robust"
        ? 'If it is meant to limit the scenarios, move it into "cover where { … }", and write "find robust over cover".'
        : "Give the uncertain parameters nominal values that meet it.";
    return [`No decision can change ${namesOf(undecided)}, which holds only uncertain parameters. ${cure}`];
  }
  if (model.question !== "robust") return [];
  if (failsAtNominal)
    return ['No decision works in the nominal scenario either. "find nominal" names the conflict there.'];
  const rigid = moving.filter(({ equality, body }) => equality && !mentions(body, isRecourse));
  if (rigid.length > 0)
    return [
      `The equality ${namesOf(rigid)} must hold in every scenario, and a decision taken in advance cannot follow the data. ${(model.asked && adviseOnAdjusting(model, rigid)) || ADJUST_EQUALITY}`,
    ];
  if (moving.length === 0) return [];
  const size = model.serviceLevel === undefined ? "radius" : "service level";
  const cure =
    (model.radius ?? model.serviceLevel) !== undefined
      ? `Lower the ${size}`
      : `Narrow the ${model.overCover ? "cover" : "ranges"}`;
  return [
    `The scenarios ask more of ${namesOf(moving)} than one decision can give. ${cure}, or use "find inverse" to see how much can be survived.`,
  ];
}

function adviseOnConflict({ model, conflict = [], budgets: known }: Findings): string[] {
  const budgets = conflict.flatMap(({ objective: which }) => {
    const ceiling = which === undefined ? undefined : known?.ceilings[which];
    if (which === undefined || ceiling === undefined) return [];
    const [objective, optimum] = [model.objectives[which], known?.optima[which]];
    const limit = formatNumber(limitOf(objective, ceiling));
    if (model.fixed.size > 0)
      return [
        `With the fixed decisions "${objective.name}" cannot reach ${limit}, which is the worst that the budget allows.`,
      ];
    if (optimum === undefined || objective.budget?.kind !== "at") return [];
    return [
      `The budget asks for "${objective.name}" to reach ${limit}, and its nominal optimum is ${formatNumber(optimum)}.`,
    ];
  });
  return [...budgets, ...(model.fixed.size > 0 ? ["The fixed decisions are part of the conflict."] : [])];
}

function adviseOnStop(stopped: Result["stopped"], { settings: { timeLimit }, seconds }: Session): string {
  if (stopped === "signal") return "The run was interrupted.";
  if (stopped === undefined)
    return "The gap could not be closed within the solver's accuracy. Finite bounds on the variables, or better scaling, may help.";
  if (timeLimit !== undefined) return `The run stopped at its time limit of ${timeLimit} s.`;
  return seconds > 0.8 * DEFAULT_SECONDS
    ? `The run stopped at the default time limit of ${DEFAULT_SECONDS} s. Raise it with --time-limit.`
    : `The search stopped at its default limit of ${DEFAULT_BRANCHING_SECONDS} s. Raise it with --time-limit.`;
}

export function adviseOnOpenGap(
  { incumbent }: Findings,
  status: Status,
  stopped: Result["stopped"],
  session: Session,
): string[] {
  const isLocal = incumbent?.reductions.some(({ guarantee }) => guarantee === "conservative");
  if (!stopped && incumbent?.whyOpen) return [incumbent.whyOpen];
  return stopped || (status === "feasible" && !incumbent?.meetsBound && !incumbent?.isEndless && !isLocal)
    ? [adviseOnStop(stopped, session)]
    : [];
}

export function adviseWithoutAnswer(findings: Findings, stopped: Result["stopped"], session: Session): string[] {
  const { model, conflict } = findings;
  const advice = conflict
    ? [...adviseOnUndefinedData(model), ...adviseOnUncertainRows(findings), ...adviseOnConflict(findings)]
    : [
        "No decision was found, and none was ruled out.",
        (!stopped && findings.incumbent?.remark) || adviseOnStop(stopped, session),
      ];
  const endless = model.coordinates.find((index) => !rangeOf(model, index).every(Number.isFinite));
  if (
    model.question === "robust" &&
    (model.radius ?? model.serviceLevel) === undefined &&
    !model.overCover &&
    endless !== undefined
  )
    advice.push(
      `find robust covers the whole range of ${nameOf(model.variables, endless)}, which has no end. Give it one, or use "find robust at".`,
    );
  return advice;
}

function adviseOnUndefined({ name, scenario }: Limit, { variables }: Model): string {
  return (
    `The cover ends where "${name}" has no value, at ${placeOf(scenario, variables)}. If that is a 0/0 with a limit, write the formula in a form that is defined there, ` +
    "such as a series or an approximation; if not, give the uncertain parameters a range that ends short of it."
  );
}

/** A maximum that is minimised tends to do nothing, which survives everything, or to have no end. */
function adviseOnSense({ model, budgets, incumbent }: Findings, status: Status): string[] {
  const [objective] = model.objectives;
  if (!objective?.senseIsAssumed || variablesOf(objective.body).length === 0) return [];
  const optimum = budgets?.optima[0] ?? (incumbent?.answer && evaluate(objective.body, incumbent.answer.point));
  return status === "unbounded" || optimum === constantOf(objective.body) ? [LOST_SENSE] : [];
}

export function adviseOnAnswer(
  findings: Findings,
  { status, merit, overflows }: Standing,
  limits: readonly Limit[],
  session: Session,
): string[] {
  const { model, survived } = findings;
  const { incumbent } = answered(findings);
  const advice = [...adviseOnSense(findings, status), ...adviseOnEdge(findings, merit?.value)];
  const when = (holds: unknown, text: string): unknown => holds && advice.push(text);
  const undefinedAt = limits.find(({ isUndefined }) => isUndefined);
  if (undefinedAt) advice.push(adviseOnUndefined(undefinedAt, model));
  else if (
    merit?.value === 0 &&
    maximisesMerit(model) &&
    model.merit.kind !== "expression" &&
    status !== "unbounded" &&
    (incumbent.meetsBound || survived?.complete)
  )
    advice.push(...adviseOnZero(model, limits));
  when(
    merit?.value === 0 && merit.standardError,
    "No sample fell within the set, so its measure is too small to estimate.",
  );
  when(
    merit?.standardError && merit.standardError > 0.2 * merit.value && merit.value > 0,
    "A few samples make up most of the estimate, so it is not to be relied on. The set may be very small, thin or endless.",
  );
  when(
    findings.chance?.fails?.isComplete === false,
    "There was no time to estimate the chance of failure of every constraint.",
  );
  when(
    overflows,
    "The volume is finite, but too large to be written as a number. The merit is the largest number there is; the cover gives the sides.",
  );
  when(
    status === "unbounded" && model.merit.kind === "volume" && maximisesMerit(model),
    'A set with one endless side has infinite volume, however tight the others are. Give each uncertain parameter a range, as in "in [0, 10]", or use a cover with a radius.',
  );
  const [reason, { best }] = [whyUnproven(findings), incumbent];
  const proven =
    reason && best && best !== incumbent.answer ? meritOf(incumbent, session, best).merit?.value : undefined;
  when(
    reason,
    `The answer is sampled, not proven, for ${reason}.${proven ? ` The best merit that could be proven is ${formatNumber(proven)}.` : ""}`,
  );
  when(
    survived?.complete === false,
    "The set has more pieces than could be isolated. Those listed are proven; give the uncertain parameter a range to get them all.",
  );
  when(
    incumbent.isEndless && status === "feasible",
    `The ${maximisesMerit(model) ? "merit" : "objective"} kept improving as far as the search looked, and may have no limit.`,
  );
  return advice;
}
