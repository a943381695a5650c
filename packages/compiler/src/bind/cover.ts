import {
  bareName,
  type Constraint as ConstraintStatement,
  type CoverGroup,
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
  hasRole,
  indicesWithRole,
  inverted,
  mentions,
  nameOf,
  submatrix,
} from "@irop/model";
import type { Body, Draft } from "../draft/draft.ts";
import { bindConstraint } from "./constraints.ts";
import { compileLoop, compileNumber } from "./data.ts";
import { learntCover } from "./learnt-covers.ts";
import { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";
import { wholeParam } from "./variables.ts";

type Statement = StatementOf<"cover">;

function bindEllipsoid(
  { operands: [sigma], span }: Statement,
  scope: Scope,
  draft: Draft,
  all: readonly number[],
): CoverSpec {
  if (sigma === undefined) return { kind: "ellipsoid", span };
  const matrix = covarianceFrom(
    wholeParam(sigma, scope).numbers,
    all.length,
    (bareName(sigma) as Name).text,
    sigma.span,
  );
  if (all.length === draft.coordinates.length) return { kind: "ellipsoid", matrix, span };
  // Numbers that are certain stay at ū, which slices the ellipsoid: that keeps a part of Σ⁻¹, not of Σ.
  const kept = draft.coordinates.map((index) => all.indexOf(index));
  return { kind: "ellipsoid", matrix: inverted(submatrix(inverted(matrix), kept)), span };
}

function bindImageLine(
  { indexing, comparison, span }: ConstraintStatement,
  scope: Scope,
  draft: Draft,
  map: Map<number, Expr>,
): void {
  const isUncertain = hasRole(draft.variables, "uncertain");
  const malformed = (): never =>
    fail(
      span,
      "Each line of an image gives one uncertain number from the design and the box.",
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

function bindImage({ operands, block = [], span }: Statement, outer: Scope, draft: Draft): CoverSpec {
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
    const own = families.filter(({ name }) => group.over.some(({ text }) => text === name));
    const all = indicesWithRole({ ...body.variables, families: own }, "uncertain");
    const isOwn = new Set(all);
    const coordinates = body.coordinates.filter((index) => isOwn.has(index));
    return {
      cover: bindCover({ ...group, kind: "cover" }, scope, { ...body, coordinates }, all),
      coordinates,
      names: own.map(({ name }) => name),
    };
  });
  return groups.length === 1 ? groups[0].cover : { kind: "groups", groups, span };
}

/** `all` are the uncertain numbers that it is over, with those that cannot move. */
export function bindCover(
  statement: Statement,
  scope: Scope,
  draft: Body,
  all = indicesWithRole(draft.variables, "uncertain"),
): CoverSpec {
  const { name, operands, block = [], groups, span } = statement;
  if (groups) return bindGroups(groups, span, scope, draft);
  const kind = name.text as Exclude<CoverSpec["kind"], "groups">;
  switch (kind) {
    case "ball": {
      const norm = compileNumber(operands[0], scope)();
      return [1, 2, Infinity].includes(norm)
        ? { kind, norm, span }
        : fail(operands[0].span, `A ball takes the norm 1, 2 or inf, not ${textOf(operands[0].span)}.`);
    }
    case "budgeted": {
      const gamma = compileNumber(operands[0], scope)();
      return gamma > 0
        ? { kind, gamma, span }
        : fail(operands[0].span, `The g of budgeted(g) must be positive, but is ${gamma}.`);
    }
    case "ellipsoid":
      return bindEllipsoid(statement, scope, draft, all);
    case "scenarios":
    case "hull":
    case "fitted": {
      const history =
        draft.history ?? fail(span, `cover ${kind} needs a history.`, 'Add one, such as: history "weeks.csv";');
      return kind === "scenarios" ? { kind, span } : learntCover(kind, span, history, draft, draft.warnings);
    }
    case "image":
      return bindImage(statement, scope, draft);
    case "scaled":
    case "where": {
      const constraints: Constraint[] = [];
      for (const line of block) bindConstraint(line, scope, constraints);
      return { kind, constraints, span };
    }
    default:
      return { kind, span };
  }
}
