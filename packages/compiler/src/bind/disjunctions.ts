/** Binds constraints with `==>` or `or`, each as one row that says just that. */

import { bodyOf } from "@irop/draft";
import { alternativesOf, type ExpressionOf, type StatementOf, textOf } from "@irop/dsl";
import { constant, domainSize, type Expr, entryName, isLinear, propertiesOf, sidesOf, subtract } from "@irop/model";
import { compileLinks } from "./constraints.ts";
import { compileLoop, compileNumber } from "./data.ts";
import type { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";

/** What is 1 when the premise fails, and 0 when it holds. */
function compileUnless({ operands: [subject, written], span }: ExpressionOf<"compare">, scope: Scope): () => Expr {
  const [switchOf, wanted] = [compileExpr(subject, scope), compileNumber(written, scope)];
  return () => {
    const [own, value, { variables }] = [switchOf(), wanted(), scope.draft];
    if (value !== 0 && value !== 1) scope.fail(written.span, `Before "==>" the value must be 0 or 1, not ${value}.`);
    if (own.op === "constant") return constant(Number(own.value !== value));
    const isBinary =
      own.op === "variable" &&
      variables.integer[own.index] &&
      variables.lower[own.index] >= 0 &&
      variables.upper[own.index] <= 1;
    if (!isBinary)
      scope.fail(
        span,
        `Before "==>" a binary variable must stand, and ${textOf(subject.span)} is none.`,
        'Declare it as binary, or use "or".',
      );
    return value === 1 ? subtract(1, own) : own;
  };
}

export function bindDisjunction(
  { name, indexing, premise, comparison, span }: StatementOf<"constraint">,
  outer: Scope,
): void {
  const loop = compileLoop(indexing, outer);
  const { scope } = loop;
  const [domain, { constraints, disjunctions, variables }] = [loop.domain(), scope.draft];
  const links = alternativesOf(comparison).map((side) =>
    side.flatMap((part) => compileLinks(part as ExpressionOf<"compare">, span, scope)),
  );
  scope.meter.charge("constraints", domainSize(domain) * links.flat().length, span);
  const unlessOf = premise && compileUnless(premise as ExpressionOf<"compare">, scope);
  const stem = name?.text ?? `constraint${constraints.length + 1}`;
  let position = 0;
  loop.run(() => {
    const rowName = entryName(stem, domain, position++);
    const unless = unlessOf?.();
    if (unless?.op === "constant" && unless.value === 1) return;
    const sides = links.map((side) => side.flatMap((link) => link(rowName) ?? []).flatMap(sidesOf));
    if (sides.some((side) => side.length === 0)) return;
    // A row has no value where any part of it has none, even if another side holds.
    if (!sides.flat().every((body) => isLinear(body) || propertiesOf(body, variables).defined))
      scope.fail(
        span,
        "A side of this constraint has no value somewhere within the bounds and ranges.",
        "Narrow those, or keep the argument in its domain, as in log(max(x, 1)).",
      );
    const disjunction = { sides, unless: unless?.op === "constant" ? undefined : unless };
    const row = { name: rowName, body: bodyOf(disjunction), equality: false, span };
    constraints.push(row);
    disjunctions.set(row, disjunction);
  });
}
