import type { Body } from "@irop/draft";
import {
  bareName,
  type Constraint as ConstraintStatement,
  type CoverGroup,
  type CoverName,
  fail,
  imageCoordinate,
  type Name,
  type Span,
  type StatementOf,
  textOf,
} from "@irop/dsl";
import {
  addAuxiliary,
  type Constraint,
  type CoverSpec,
  covarianceFrom,
  type Expr,
  type Group,
  type History,
  hasRole,
  indicesWithRole,
  inverted,
  isSingular,
  mentions,
  nameOf,
  submatrix,
} from "@irop/model";
import { bindConstraint } from "./constraints.ts";
import { compileLoop, compileNumber } from "./data.ts";
import { flatEllipsoid, learntCover } from "./learnt-covers.ts";
import { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";
import { wholeParam } from "./variables.ts";

type Statement = StatementOf<"cover">;

function bindEllipsoid(
  { operands: [sigma], span }: Statement,
  scope: Scope,
  draft: Body,
  all: readonly number[],
): CoverSpec {
  if (sigma === undefined) return { kind: "ellipsoid", span };
  const matrix = covarianceFrom(
    wholeParam(sigma, scope).numbers,
    all.length,
    (bareName(sigma) as Name).text,
    sigma.span,
  );
  if (isSingular(matrix)) return flatEllipsoid(matrix, all, span, draft);
  if (all.length === draft.coordinates.length) return { kind: "ellipsoid", matrix, span };
  // Numbers that are certain stay at ū, which slices the ellipsoid: that keeps a part of Σ⁻¹, not of Σ.
  const kept = draft.coordinates.map((index) => all.indexOf(index));
  return { kind: "ellipsoid", matrix: inverted(submatrix(inverted(matrix), kept)), span };
}

function bindImageLine(
  { indexing, comparison, span }: ConstraintStatement,
  scope: Scope,
  draft: Body,
  map: Map<number, Expr>,
): void {
  const isUncertain = hasRole(draft.variables, "uncertain");
  const malformed = (): never =>
    fail(
      span,
      "Each line of an image gives one uncertain parameter from the design and the box.",
      "For example: u[1] = c + r * z;",
    );
  if (comparison.kind !== "compare" || comparison.relations.join() !== "==") malformed();
  const loop = compileLoop(indexing, scope);
  const [left, right] = (comparison.kind === "compare" ? comparison.operands : []).map((side) =>
    compileExpr(side, loop.scope),
  );
  loop.run(() => {
    const [target, value] = [left(), right()];
    if (target.op !== "variable" || !isUncertain(target.index) || mentions(value, isUncertain)) return malformed();
    if (map.has(target.index)) fail(span, `The image gives ${nameOf(draft.variables, target.index)} twice.`);
    return map.set(target.index, value);
  });
}

function bindImage({ operands, block = [], span }: Statement, outer: Scope, draft: Body): CoverSpec {
  const scope = new Scope(outer.meter, new Map(outer.globals));
  const box = operands
    .flatMap((operand) => imageCoordinate(operand) ?? [])
    .map(({ name, ends }) => {
      const [lower, upper] = ends.map((end) => compileNumber(end, outer)());
      if (!(lower <= upper && Number.isFinite(upper - lower)))
        fail(name.span, `The range of "${name.text}" must be finite and not empty.`);
      const first = addAuxiliary(draft.variables, name.text, lower, upper, (lower + upper) / 2);
      scope.globals.set(name.text, { kind: "variable", domain: [], first });
      return first;
    });
  const map = new Map<number, Expr>();
  for (const line of block) bindImageLine(line, scope, draft, map);
  const missing = draft.coordinates.find((index) => !map.has(index));
  if (missing !== undefined) fail(span, `The image does not give ${nameOf(draft.variables, missing)}.`);
  return { kind: "image", box, map, span };
}

function bindGroups(written: readonly CoverGroup[], span: Span, scope: Scope, body: Body): CoverSpec {
  const families = body.variables.families.flatMap((family) =>
    family.role === "uncertain" && family.kind === "declared" ? [family] : [],
  );
  const left = families.find(({ name }) => !written.some(({ over }) => over.some(({ text }) => text === name)));
  if (left) fail(span, `"${left.name}" is in no group.`, "Each uncertain declaration is in exactly one.");
  const groups = written.map((group): Group => {
    const declared = families.filter(({ name }) => group.over.some(({ text }) => text === name));
    const all = indicesWithRole({ ...body.variables, families: declared }, "uncertain");
    const members = new Set(all);
    const coordinates = body.coordinates.filter((index) => members.has(index));
    return {
      cover: BINDERS[group.name.text as CoverName]({ ...group, kind: "cover" }, scope, { ...body, coordinates }, all),
      coordinates,
      names: declared.map(({ name }) => name),
    };
  });
  const flat = groups.length > 1 && groups.find(({ cover }) => cover.kind === "fitted");
  if (flat)
    fail(
      flat.cover.span,
      "The matrix of an ellipsoid in a group must be positive definite.",
      "Add a small variance to its diagonal.",
    );
  return groups.length === 1 ? groups[0].cover : { kind: "groups", groups, span };
}

function bindBall({ name, operands: [operand], span }: Statement, scope: Scope): CoverSpec {
  const norm = compileNumber(operand, scope)();
  if (![1, 2, Infinity].includes(norm))
    fail(
      operand.span,
      `${name.text === "ball" ? "A ball" : `cover ${name.text}`} takes the norm 1, 2 or inf, not ${textOf(operand.span)}.`,
    );
  return { kind: "ball", norm, span };
}

function bindBudgeted({ operands: [operand], span }: Statement, scope: Scope): CoverSpec {
  const gamma = compileNumber(operand, scope)();
  if (!(gamma > 0)) fail(operand.span, `The g of budgeted(g) must be positive, but is ${gamma}.`);
  return { kind: "budgeted", gamma, span };
}

function bindBlock({ block = [] }: Statement, scope: Scope): Constraint[] {
  const constraints: Constraint[] = [];
  for (const line of block) bindConstraint(line, scope, constraints);
  return constraints;
}

const historyFor = ({ name, span, isAround }: Statement, { history }: Body): History =>
  history ??
  fail(
    span,
    `${isAround ? "This cover" : `cover ${name.text}`} needs a history.`,
    'Add one, such as: history "weeks.csv";',
  );

/** `all` are the uncertain parameters that the cover is over, with those that cannot move. */
type CoverBinder = (statement: Statement, scope: Scope, body: Body, all: readonly number[]) => CoverSpec;

const BINDERS: Record<CoverName, CoverBinder> = {
  ball: bindBall,
  budgeted: bindBudgeted,
  ellipsoid: bindEllipsoid,
  scaled: (statement, scope) => ({ kind: "scaled", constraints: bindBlock(statement, scope), span: statement.span }),
  where: (statement, scope) => ({ kind: "where", constraints: bindBlock(statement, scope), span: statement.span }),
  image: bindImage,
  box: ({ isCentred, span }) => ({ kind: "box", isCentred, span }),
  any: ({ span }) => ({ kind: "any", span }),
  scenarios(statement, _, body) {
    historyFor(statement, body);
    return { kind: "scenarios", span: statement.span };
  },
  wasserstein(statement, scope, body) {
    historyFor(statement, body);
    return { ...bindBall(statement, scope), doubt: "wasserstein" };
  },
  hull: (statement, _, body) => learntCover("hull", statement.span, historyFor(statement, body), body),
  fitted: (statement, _, body) => learntCover("fitted", statement.span, historyFor(statement, body), body),
};

export function bindCover(statement: Statement, scope: Scope, body: Body): CoverSpec {
  const { name, groups, span } = statement;
  if (groups) return bindGroups(groups, span, scope, body);
  const cover = BINDERS[name.text as CoverName](statement, scope, body, indicesWithRole(body.variables, "uncertain"));
  return statement.isAround && historyFor(statement, body) ? { ...cover, doubt: "around" } : cover;
}
