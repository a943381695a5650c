/** Binds `cover`, `merit` and `find`, fills in their defaults, and refuses the mixes that have no meaning. */

import type { Body } from "@irop/draft";
import { bareName, fail, listed, MERITS, type Question, type Span, type Statement, type StatementOf } from "@irop/dsl";
import {
  type CoverSpec,
  coverWord,
  familyOf,
  hasRadius,
  hasRole,
  type Merit,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  traitsOf,
} from "@irop/model";
import { withBudgets } from "./budgets.ts";
import { bindCover } from "./cover.ts";
import { checkDecisionsInCover, checkFixedCover, checkWholeNumbers, passedOverWarning } from "./cover-checks.ts";
import { compileNumber } from "./data.ts";
import type { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";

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
    const message = `merit probability needs a distribution for every uncertain parameter, and ${nameOf(variables, lawless)} has none.`;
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
