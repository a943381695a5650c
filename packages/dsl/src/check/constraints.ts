import type { Constraint, Expression } from "../syntax.ts";
import { dataOnly, type ExpressionChecker, type Permission } from "./expressions.ts";

function checkComparison(checker: ExpressionChecker, comparison: Expression, permission: Permission): void {
  if (comparison.kind !== "compare") {
    const hint = comparison.kind === "and" ? "Write each part as a constraint of its own." : undefined;
    checker.report(comparison.span, "A constraint must compare two sides with <=, >= or ==.", hint);
    return;
  }
  const { relations, operands, span } = comparison;
  if (relations.some((relation) => relation === "<" || relation === ">" || relation === "!=")) {
    checker.report(span, "A constraint cannot be strict.", "Use <=, >= or ==.");
  } else if (
    relations.length > 2 ||
    (relations.length === 2 && (relations[0] !== relations[1] || relations[0] === "=="))
  ) {
    checker.report(span, "A chain must read a <= b <= c, or a >= b >= c.");
  }
  for (const side of operands) checker.value(side, permission);
}

/** The sides of an `or`, each as the comparisons that must all hold. */
export function alternativesOf(expression: Expression): Expression[][] {
  const flat = (kind: "or" | "and", part: Expression): Expression[] =>
    part.kind === kind ? part.operands.flatMap((operand) => flat(kind, operand)) : [part];
  return flat("or", expression).map((side) => flat("and", side));
}

function checkPremise(checker: ExpressionChecker, premise: Expression, permission: Permission): void {
  if (premise.kind !== "compare" || premise.relations.join() !== "==") {
    checker.report(
      premise.span,
      'Before "==>" a binary variable must be compared with 0 or 1.',
      'For example: open == 1 ==> x >= 5. For any other choice, use "or".',
    );
    return;
  }
  checker.value(premise.operands[0], permission);
  checker.value(premise.operands[1], dataOnly('The value before "==>"'));
}

/** `==>` and `or` may stand only where it `takesLogic`. */
export function checkConstraint(
  checker: ExpressionChecker,
  { indexing, premise, comparison }: Constraint,
  permission: Permission,
  takesLogic = false,
): void {
  checker.within(indexing, () => {
    const isLogic = premise !== undefined || comparison.kind === "or";
    if (isLogic && !takesLogic)
      checker.report((premise ?? comparison).span, `${permission.place} cannot use "${premise ? "==>" : "or"}".`);
    if (premise) checkPremise(checker, premise, permission);
    for (const part of isLogic ? alternativesOf(comparison).flat() : [comparison])
      checkComparison(checker, part, permission);
  });
}
