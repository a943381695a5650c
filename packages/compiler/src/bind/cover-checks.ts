/** Refuses a cover that does not suit the question, the decisions in it, or whole uncertain parameters. */

import { impliedByRows } from "@irop/draft";
import { fail, type Span, type StatementOf } from "@irop/dsl";
import { groupsOf } from "@irop/geometry";
import {
  type CoverOf,
  coverWord,
  hasRadius,
  hasRole,
  type Model,
  maximisesMerit,
  mentions,
  nameOf,
  rangeOf,
  traitsOf,
  variablesOf,
  wholeCoordinates,
} from "@irop/model";

const takesWholeNumbers = (model: Model): boolean =>
  model.cover.kind === "scenarios" ||
  (model.cover.kind === "where" && model.overCover === true) ||
  groupsOf(model).every(({ cover }) => traitsOf(cover).isNormBall);

/** The integer scenarios of `cover where` are counted off, so each number needs ends. */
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
        `${nameOf(variables, index)} takes integer values, and this cover gives it no end.`,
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

export function checkWholeNumbers(model: Model, find: StatementOf<"find"> | undefined): void {
  const { cover, merit, variables, question } = model;
  const [index] = wholeCoordinates(model);
  const usesCover =
    maximisesMerit(model) || model.radius !== undefined || model.serviceLevel !== undefined || model.overCover;
  if (index === undefined || question === "nominal" || !usesCover) return;
  const subject = `${nameOf(variables, index)} takes only integer values`;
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

export function checkDecisionsInCover({ cover, variables, overCover, question }: Model): void {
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
export function passedOverWarning(model: Model): string {
  const warning = `find robust covers the whole range, and not the model's cover ${model.cover.doubt === "wasserstein" ? "wasserstein" : coverWord(model.cover)}.`;
  if (isFixedCover(model)) return `${warning} For that, write "find robust over cover".`;
  if (hasRadius(model.cover)) return `${warning} For that, give its radius, as in "find robust at 1".`;
  return `${warning} That cover has no fixed size.`;
}

export function checkFixedCover(model: Model, span: Span): void {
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
