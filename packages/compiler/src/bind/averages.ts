/** Binds `expected`, `nominal` and `cvar`, and refuses them where they have no meaning. */

import { type ExpressionOf, fail } from "@irop/dsl";
import {
  type Average,
  addAuxiliary,
  averageSplitter,
  constantOf,
  doubtOf,
  type Expr,
  hasRole,
  type Meter,
  type Model,
  mentions,
  minimised,
  nameOf,
  needsExtensiveForm,
  type SumBuilder,
  subtract,
  variablesOf,
  wholeCoordinates,
} from "@irop/model";
import { compileNumber } from "./data.ts";
import type { Scope } from "./scope.ts";

function compileLevel({ operands }: ExpressionOf<"call">, scope: Scope): () => number {
  if (operands.length === 1) return () => 0;
  const value = compileNumber(operands[0], scope);
  return () => {
    const level = value();
    if (level >= 0 && level < 1) return level;
    const hint =
      level > 1 && level < 100
        ? `For ${level}%, write ${Number((level / 100).toPrecision(12))}.`
        : "For the worst 5% of the rows, write 0.95.";
    return scope.fail(operands[0].span, `The level of cvar is a share from 0 to below 1, and not ${level}.`, hint);
  };
}

export function averageEmitter(
  expression: ExpressionOf<"call">,
  scope: Scope,
  bodyOf: () => Expr,
): (sum: SumBuilder, factor: number) => void {
  const { variables, averages } = scope.draft;
  const [{ name, span }, levelOf] = [expression, compileLevel(expression, scope)];
  const isAverage = (index: number): boolean =>
    hasRole(variables, "auxiliary")(index) && averages.some((average) => average.index === index);
  return (sum, factor) => {
    const [level, written] = [levelOf(), bodyOf()];
    if (mentions(written, isAverage))
      scope.fail(
        span,
        "An average cannot stand inside another.",
        "Make the inner one a var, and bound it in a constraint.",
      );
    // A fixed cost stays outside, where it widens no tolerance.
    const offset = constantOf(written);
    if (!Number.isFinite(offset)) scope.fail(span, "This average is infinite.");
    sum.addConstant(factor * offset);
    if (written.op === "constant") return;
    scope.meter.charge("nonlinear", 1, span);
    const index = addAuxiliary(variables, `${name.text}${averages.length + 1}`, 0, 0);
    const kind = name.text === "cvar" && level === 0 ? "expected" : (name.text as Average["kind"]);
    averages.push({ index, kind, level, body: subtract(written, offset), span });
    sum.addMonomial(factor, index);
  };
}

function checkPlaces(model: Model): void {
  const { variables, averages = [] } = model;
  const [split, byIndex] = [averageSplitter(model), new Map(averages.map((average) => [average.index, average]))];
  const moves = (index: number): boolean =>
    hasRole(variables, "uncertain")(index) || hasRole(variables, "recourse")(index);
  const rows = [
    ...model.constraints,
    ...model.objectives.map((objective) => ({ ...objective, body: minimised(objective), equality: false })),
  ];
  for (const { name, body, equality, span } of rows) {
    const { rest, terms } = split(body);
    const [inner] = variablesOf(rest, (index) => byIndex.has(index));
    if (inner !== undefined)
      fail(
        byIndex.get(inner)?.span,
        `In "${name}" this average is inside a function or a product. It may only be added, or multiplied by data.`,
        "Make it a var, and bound that in a constraint of its own.",
      );
    const [outside] = terms.length > 0 ? variablesOf(rest, moves) : [];
    if (outside !== undefined)
      fail(
        span,
        `"${name}" has an average, so ${nameOf(variables, outside)} cannot stand outside one.`,
        "Put its term inside expected(…) or nominal(…).",
      );
    const rewarded = terms.find(({ kind, factor }) => kind === "cvar" && (factor < 0 || equality));
    if (rewarded)
      fail(
        rewarded.span,
        `cvar may stand only where a higher value is worse, and in "${name}" it is not.`,
        equality ? "Write <= in place of ==." : "For the lowest values of a gain, write -cvar(level, -gain).",
      );
  }
}

function checkDoubt(model: Model, checksOnly: boolean): void {
  const { cover, merit, question, variables, averages = [] } = model;
  const name = cover.doubt === "around" ? "A cover around history" : "cover wasserstein";
  const [whole] = wholeCoordinates(model);
  if (whole !== undefined)
    fail(
      cover.span,
      `${name} is not supported here, since ${nameOf(variables, whole)} takes only integer values.`,
      "Use ball, budgeted or scenarios.",
    );
  if (merit.kind !== "radius") fail(merit.span, `${name} takes only merit radius.`);
  if (question === "stability") fail(cover.span, `${name} is not supported with find stability.`);
  if (cover.doubt === "around") return;
  if (!checksOnly && averages.every(({ kind }) => kind === "nominal"))
    fail(
      cover.span,
      "cover wasserstein doubts an average, and the model has none.",
      "Write the objective with expected(…) or cvar(…), or use cover ball(2) around history.",
    );
}

export function checkAverages(model: Model, meter: Meter, checksOnly = false): void {
  if (!needsExtensiveForm(model)) return;
  const { averages = [], history, question, constraints } = model;
  const overRows = averages.find(({ kind }) => kind !== "nominal");
  if (overRows && !history)
    fail(
      overRows.span,
      `${overRows.kind}(…) is taken over the rows of a history, and the model has none.`,
      'Add one, such as: history "weeks.csv"; or, with distributions: history sample 500;',
    );
  checkPlaces(model);
  if (doubtOf(model)) checkDoubt(model, checksOnly);
  if (question === "stability") fail(averages[0].span, "find stability is not supported with an average.");
  const [isRecourse, isUncertain] = [hasRole(model.variables, "recourse"), hasRole(model.variables, "uncertain")];
  const isCopied = (index: number): boolean =>
    isRecourse(index) || (model.cover.doubt === "around" && isUncertain(index));
  const copied = averages.length + constraints.filter(({ body }) => mentions(body, isCopied)).length;
  meter.charge(
    "constraints",
    copied * (history?.rows.length ?? 1),
    overRows?.span ?? model.cover.span,
    "Written out for each row of its history, the model",
  );
}
