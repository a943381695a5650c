/** Binds `budget`, `cover`, `merit` and `find`, fills in their defaults, and refuses the mixes that have no meaning. */

import {
  bareName,
  createSource,
  didYouMean,
  fail,
  listed,
  MERITS,
  type Question,
  requireProgram,
  type Span,
  type Statement,
  type StatementOf,
} from "@irop/dsl";
import { groupsOf } from "@irop/geometry";
import {
  type Budget,
  type CoverOf,
  type CoverSpec,
  coverWord,
  familyOf,
  hasRadius,
  hasRole,
  type Merit,
  Meter,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  type Objective,
  rangeOf,
  traitsOf,
  variablesOf,
  wholeCoordinates,
} from "@irop/model";
import type { Body } from "../draft/draft.ts";
import { impliedByRows } from "../draft/switches.ts";
import { bindCover } from "./cover.ts";
import { compileNumber } from "./data.ts";
import { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";

function bindBudget({ form, amount, reference, span }: StatementOf<"budget">, scope: Scope): Budget {
  if (form === "none" || amount === undefined) return { kind: "none", span };
  const value = compileNumber(amount, scope)();
  const from = reference && compileNumber(reference, scope)();
  if (form !== "at" && value === Infinity) return { kind: "none", span };
  if (!Number.isFinite(value + (from ?? 0)))
    fail(span, "A budget must be finite.", 'To ignore the objective, write "budget none".');
  if (form === "at") return { kind: form, limit: value, span };
  if (value < 0 && from === undefined) {
    fail(
      amount.span,
      `A budget cannot be negative, but this one is ${value}.`,
      "It says how much worse than the optimum the objective may be.",
    );
  }
  return { kind: form, amount: value, reference: from, span };
}

function withBudgets(
  objectives: readonly Objective[],
  statements: readonly StatementOf<"budget">[],
  scope: Scope,
): Objective[] {
  const names = objectives.map(({ name }) => name);
  const budgets = new Map<string, Budget>();
  for (const statement of statements) {
    const { objective, form, span } = statement;
    if (objective && !names.includes(objective.text)) {
      fail(objective.span, `There is no objective "${objective.text}".`, didYouMean(objective.text, names));
    }
    if (names.length === 0 && form !== "none") fail(span, "A budget needs an objective, and the model has none.");
    if (!objective && names.length > 1 && form !== "none") {
      fail(
        span,
        `With several objectives, a budget must name one of ${listed(names, "or")}.`,
        `For example: budget ${names[0]}: 2%;`,
      );
    }
    for (const name of objective ? [objective.text] : names) {
      if (budgets.has(name)) fail(span, `The objective "${name}" already has a budget.`);
      budgets.set(name, bindBudget(statement, scope));
    }
  }
  return objectives.map((objective) => ({ ...objective, budget: budgets.get(objective.name) }));
}

function naturalMerit(cover: CoverSpec): "radius" | "volume" | "probability" {
  if (hasRadius(cover)) return "radius";
  return cover.kind === "scenarios" ? "probability" : "volume";
}

function bindMerit(
  statement: StatementOf<"merit"> | undefined,
  cover: CoverSpec,
  scope: Scope,
  draft: Body,
): Merit | undefined {
  if (statement === undefined)
    return traitsOf(cover).isDesigned ? undefined : { kind: naturalMerit(cover), span: cover.span };
  const { value, span } = statement;
  const word = bareName(value)?.text;
  const binding = word === undefined ? undefined : scope.globals.get(word);
  const isDesign = binding?.kind === "variable" && hasRole(draft.variables, "design")(binding.first);
  if (word !== undefined && MERITS.includes(word) && !isDesign)
    return { kind: word as "radius" | "volume" | "probability", span };
  return { kind: "expression", body: compileExpr(value, scope)(), span };
}

const takesWholeNumbers = (model: Model): boolean =>
  model.cover.kind === "scenarios" ||
  (model.cover.kind === "where" && model.overCover === true) ||
  groupsOf(model).every(({ cover }) => traitsOf(cover).isNormBall);

/** The whole scenarios of `cover where` are counted off, so each number needs ends. */
function narrowWholeRanges(model: Model, { constraints, span }: CoverOf<"where">): void {
  const { variables } = model;
  const { lower, upper } = impliedByRows(
    constraints.map(({ body, equality }) => ({ body, lower: equality ? 0 : -Infinity, upper: 0 })),
    variables,
  );
  for (const index of wholeCoordinates(model).filter((own) => !rangeOf(model, own).every(Number.isFinite))) {
    if (!Number.isFinite(upper[index] - lower[index]))
      fail(
        span,
        `${nameOf(variables, index)} takes whole values, and this cover gives it no end.`,
        "Give it a range, as in: in [0, 10]",
      );
    variables.lower[index] = Math.min(
      variables.start[index],
      Math.max(variables.lower[index], Math.floor(lower[index])),
    );
    variables.upper[index] = Math.max(
      variables.start[index],
      Math.min(variables.upper[index], Math.ceil(upper[index])),
    );
  }
}

function checkWholeNumbers(model: Model, find: StatementOf<"find"> | undefined): void {
  const { cover, merit, variables, question } = model;
  const [index] = wholeCoordinates(model);
  const usesCover =
    maximisesMerit(model) || model.radius !== undefined || model.serviceLevel !== undefined || model.overCover;
  if (index === undefined || question === "nominal" || !usesCover) return;
  const subject = `${nameOf(variables, index)} takes only whole values`;
  if (maximisesMerit(model) && merit.kind !== "radius" && cover.kind !== "scenarios")
    fail(
      merit.span,
      `${merit.kind === "expression" ? "A merit expression" : `merit ${merit.kind}`} has no meaning here, since ${subject}.`,
      "Use a cover with a radius, such as ball(1), and merit radius.",
    );
  if (!takesWholeNumbers(model))
    fail(cover.span, `This cover is not supported here, since ${subject}.`, "Use ball, budgeted or scenarios.");
  if (question === "stability") fail(find?.span, `find stability is not supported here, since ${subject}.`);
  if (cover.kind === "where") narrowWholeRanges(model, cover);
}

function checkMerit({ cover, merit, coordinates, laws, variables }: Model): void {
  const { isLearnt, isDesigned } = traitsOf(cover);
  if (cover.kind === "fitted" && cover.isStated && merit.kind !== "radius")
    fail(merit.span, "The matrix of this ellipsoid is singular, so the set is flat, and takes only merit radius.");
  if (isLearnt) {
    if (merit.kind !== naturalMerit(cover))
      fail(merit.span, `cover ${cover.kind} takes only merit ${naturalMerit(cover)}.`);
    return;
  }
  if (merit.kind === "radius" && !hasRadius(cover)) {
    fail(
      merit.span,
      `cover ${cover.kind} has no radius.`,
      "Use merit volume or probability, or a cover such as ball(2).",
    );
  }
  if (merit.kind === "expression" && !isDesigned) {
    fail(
      merit.span,
      `A merit expression needs cover where or cover image, not cover ${cover.kind}.`,
      `Use merit ${listed(MERITS, "or")}.`,
    );
  }
  if (merit.kind !== "expression" && cover.kind === "image") {
    fail(
      merit.span,
      `merit ${merit.kind} is not supported with cover image.`,
      "Write the merit as an expression of the design variables.",
    );
  }
  const lawless = merit.kind === "probability" ? coordinates.find((index) => !laws.has(index)) : undefined;
  if (lawless !== undefined) {
    const message = `merit probability needs a distribution for every uncertain number, and ${nameOf(variables, lawless)} has none.`;
    fail(familyOf(variables, lawless).span ?? merit.span, message, "Add one, such as: ~ normal(0, 1)");
  }
}

function checkQuestion(model: Model, find: StatementOf<"find"> | undefined, needsBudgets: boolean): void {
  const { question, objectives, variables, cover } = model;
  const recourse = variables.families.find(({ role }) => role === "recourse");
  if (model.radius !== undefined && !hasRadius(cover)) {
    fail(
      find?.span,
      `"find robust at" needs a cover with a radius, and cover ${cover.kind} has none.`,
      cover.kind === "any" ? "For a service level, add merit probability." : undefined,
    );
  }
  if (model.radius !== undefined && !(model.radius >= 0 && model.radius < Infinity))
    fail(find?.span, "The radius must be finite and not negative.");
  const unpriced = objectives.find(({ budget }) => budget === undefined);
  if (unpriced && needsBudgets && (question === "inverse" || question === "resilience")) {
    const label = objectives.length > 1 ? `${unpriced.name}: ` : "";
    const hint = model.fileFlags
      ? "Name the price, as in --budget 1%."
      : `Name the price, as in "budget ${label}1%;", or write "budget ${label}none;".`;
    fail(unpriced.span, `The objective "${unpriced.name}" has no budget.`, hint);
  }
  if (question !== "stability") return;
  if (objectives.length !== 1) fail(find?.span, "find stability needs exactly one objective.");
  if (recourse) fail(recourse.span, "find stability is not supported with recourse.");
  if (cover.kind === "any" || cover.kind === "fitted" || traitsOf(cover).isLearnt)
    fail(
      cover.span,
      `find stability is not supported with ${coverWord(cover) === "ellipsoid" ? "a flat ellipsoid" : `cover ${cover.kind}`}.`,
      "Use a cover with a radius, or cover box.",
    );
  const { budget } = objectives[0];
  if (budget && (budget.kind === "at" || budget.kind === "none" || budget.reference !== undefined)) {
    fail(
      budget.span,
      "find stability needs a budget that is an amount or a percentage.",
      "It is measured from the best decision for each scenario.",
    );
  }
  const moving = model.constraints.find(({ body }) => mentions(body, hasRole(variables, "uncertain")));
  if (moving) {
    const hint = model.fileFlags && "Make only the costs uncertain.";
    fail(moving.span, `With find stability only the objective may be uncertain, but "${moving.name}" is.`, hint);
  }
}

function checkServiceLevel(model: Model, span: Span | undefined): void {
  const { serviceLevel = 0, cover } = model;
  const hint =
    serviceLevel > 1 && serviceLevel <= 100
      ? `For ${serviceLevel}%, write ${Number((serviceLevel / 100).toPrecision(12))}.`
      : undefined;
  if (!(serviceLevel >= 0 && serviceLevel <= 1))
    fail(span, `A service level is a share from 0 to 1, and not ${serviceLevel}.`, hint);
  if (serviceLevel === 1 && cover.kind === "any")
    fail(span, "A probability of 1 leaves out no scenario.", 'To cover the whole range, write "find robust".');
  checkMerit(model);
}

function checkMargins({ cover, question }: Model, span: Span): void {
  if (!hasRadius(cover))
    fail(
      span,
      `prefer margins needs a cover with a radius, and cover ${cover.kind} has none.`,
      'Use one such as ball(inf), or write "prefer cost".',
    );
  if (cover.doubt === "wasserstein")
    fail(
      span,
      "Under cover wasserstein the constraints hold throughout the ranges, so they have no margins to choose.",
      'Write "prefer cost".',
    );
  if (question === "stability") fail(span, "find stability holds the plan, so it has no margins to choose.");
}

/** The variables that shape a `where` or `image` cover, and are free to change. */
function freeDesign({ cover, variables, fixed }: Model): number[] {
  const bodies = cover.kind === "where" ? cover.constraints.map(({ body }) => body) : [];
  if (cover.kind === "image") bodies.push(...cover.map.values());
  const isBox = (index: number): boolean => cover.kind === "image" && cover.box.includes(index);
  const isFree = (index: number): boolean =>
    hasRole(variables, "design")(index) &&
    !isBox(index) &&
    !fixed.has(index) &&
    variables.lower[index] < variables.upper[index];
  return bodies.flatMap((body) => variablesOf(body, isFree));
}

function checkDecisionsInCover({ cover, variables, overCover, question }: Model): void {
  const isDecision = hasRole(variables, "var");
  const row = cover.kind === "where" ? cover.constraints.find(({ body }) => mentions(body, isDecision)) : undefined;
  if (row && !overCover && question !== "nominal")
    fail(
      row.span,
      `This cover depends on the decision ${nameOf(variables, variablesOf(row.body, isDecision)[0])}, so it needs "find robust over cover".`,
      'To make the set as large as can be, declare that as "design".',
    );
}

const isFixedCover = (model: Model): boolean =>
  traitsOf(model.cover).isDesigned ? freeDesign(model).length === 0 : model.cover.kind === "scenarios";

/** Plain `find robust` takes the whole range, whatever cover is stated. */
function passedOverWarning(model: Model): string {
  const warning = `find robust covers the whole range, and not the model's cover ${model.cover.doubt === "wasserstein" ? "wasserstein" : coverWord(model.cover)}.`;
  if (isFixedCover(model)) return `${warning} For that, write "find robust over cover".`;
  if (hasRadius(model.cover)) return `${warning} For that, give its radius, as in "find robust at 1".`;
  return `${warning} That cover has no fixed size.`;
}

function checkFixedCover(model: Model, span: Span): void {
  const [free] = freeDesign(model);
  if (free !== undefined)
    fail(
      span,
      `"find robust over cover" needs a fixed set, and ${nameOf(model.variables, free)} is free to change it.`,
      "Fix it, or make it a param.",
    );
  if (!isFixedCover(model))
    fail(
      span,
      `"find robust over cover" needs cover where, image or scenarios, not cover ${model.cover.kind}.`,
      hasRadius(model.cover) ? 'Give the radius, as in "find robust at 1".' : undefined,
    );
}

/** With objectives in order of priority, a budget with no name is the first one's, and the others need none. */
export function withRankedBudgets(statements: readonly Statement[], objectives: readonly Objective[]): Statement[] {
  const budgets = statements.filter((statement) => statement.kind === "budget");
  if (objectives.length < 2 || budgets.length === 0) return [...statements];
  const [{ span }] = budgets;
  const named = budgets.map((budget) => ({
    ...budget,
    objective: budget.objective ?? { text: objectives[0].name, span },
  }));
  const others = objectives.filter(({ name }) => !named.some(({ objective }) => objective.text === name));
  const free = others.map(
    ({ name }): Statement => ({ kind: "budget", form: "none", objective: { text: name, span }, span }),
  );
  return [...statements.filter(({ kind }) => kind !== "budget"), ...named, ...free];
}

export function bindQuestion(body: Body, statements: readonly Statement[], scope: Scope, checksOnly = false): Model {
  const all = <Kind extends Statement["kind"]>(kind: Kind): StatementOf<Kind>[] =>
    statements.filter((statement): statement is StatementOf<Kind> => statement.kind === kind);
  const [[find], [coverStatement], [meritStatement], [prefer]] = [
    all("find"),
    all("cover"),
    all("merit"),
    all("prefer"),
  ];
  const question = (find?.name.text ?? "inverse") as Question;
  const size = find?.radius && compileNumber(find.radius, scope)();
  const overCover = find?.overCover;
  const needsCover = (question !== "robust" && question !== "nominal") || size !== undefined;
  const warnings = [...body.warnings, ...(body.history?.warning ? [body.history.warning] : [])];
  if (!coverStatement && needsCover && question !== "resilience" && !body.fileFlags) {
    warnings.push("The model names no cover, so cover ball(inf) is used.");
  }
  const cover: CoverSpec = coverStatement
    ? bindCover(coverStatement, scope, { ...body, warnings })
    : { kind: "ball", norm: question === "resilience" ? 2 : Infinity };
  const merit = bindMerit(meritStatement, cover, scope, body);
  const objectives = withBudgets(body.objectives, all("budget"), scope);
  const isLevel = cover.kind === "scenarios" || (cover.kind === "any" && merit?.kind === "probability");
  const model: Model = {
    ...body,
    objectives,
    cover,
    merit: merit ?? { kind: "volume" },
    question,
    radius: isLevel ? undefined : size,
    serviceLevel: isLevel ? size : undefined,
    overCover,
    prefersMargins: prefer?.name.text === "margins" || undefined,
    warnings,
  };
  if (model.prefersMargins && maximisesMerit(model) && !checksOnly) checkMargins(model, prefer.span);
  checkDecisionsInCover(model);
  if (overCover) checkFixedCover(model, find.span);
  else if (question === "robust" && size === undefined && coverStatement) warnings.push(passedOverWarning(model));
  if (needsCover && body.variables.families.every(({ role }) => role !== "uncertain")) {
    fail(
      coverStatement?.span ?? find?.span ?? statements.at(-1)?.span,
      "The model has no uncertain data to cover.",
      'Declare some with "uncertain", or use "find nominal".',
    );
  }
  checkWholeNumbers(model, find);
  if (model.serviceLevel !== undefined) checkServiceLevel(model, find?.span);
  if (maximisesMerit(model)) {
    if (merit === undefined)
      fail(cover.span, `cover ${cover.kind} needs a merit.`, "Say what to maximise, as in: merit d;");
    checkMerit(model);
  }
  checkQuestion(model, find, !checksOnly);
  return model;
}

/** The same model with a budget replaced, by the text of a statement that uses no names but an objective's. */
export function withOtherBudgets(model: Model, text: string): Model {
  const statements = requireProgram(createSource(model.name, ""), { budget: text }) as StatementOf<"budget">[];
  const objectives = withBudgets(model.objectives, statements, new Scope(new Meter()));
  return {
    ...model,
    objectives: objectives.map((objective, k) => (objective.budget ? objective : model.objectives[k])),
  };
}
