import { fail } from "@irop/dsl";
import { refuseUnknown } from "../syntax/ampl.ts";
import type { Node, NodeOf } from "../syntax/tree.ts";
import { asText } from "../values/symbols.ts";
import { compileAggregate, compileArithmetic, compilePiecewise, compileSum } from "./arithmetic.ts";
import { compileLogic, compileQuantifier, LOGICAL_OPERATORS } from "./conditions.ts";
import { compileCall, ofMembers } from "./functions.ts";
import type { Scope } from "./scope.ts";
import { compileBraces, compileRange, compileSetOperation, compileSetof, requireArity, SET_OPERATORS } from "./sets.ts";
import { addTo, type Scalar, type SetTerm, scalarOf, setOf, steady, type Term } from "./terms.ts";

function compileReference(node: NodeOf<"reference">, scope: Scope): Term {
  const { name, subscripts, suffix, span } = node;
  const {
    slots,
    dummies,
    context: { symbols, declared },
  } = scope;
  const slot = dummies.get(name.text)?.slot;
  const owner = slot === undefined ? declared.get(name.text) : undefined;
  if (owner) return owner.refer(node, scope);
  if (slot === undefined && name.text !== "Infinity")
    refuseUnknown(name, "declaration or index", [...dummies.keys(), ...declared.keys()]);
  if (subscripts.length > 0 || suffix) fail(span, `"${name.text}" takes no ${suffix ? "suffix" : "subscripts"}.`);
  return slot === undefined
    ? steady(span, () => Infinity)
    : { ...steady(span, () => symbols.memberOf(slots[slot])), slot };
}

function compileChoice({ condition, yes, no, span }: NodeOf<"if">, scope: Scope): Term {
  const [holds, first] = [scope.condition(condition), scope.term(yes)];
  if (first.type === "set") {
    const second = no ? scope.set(no) : fail(span, 'A choice of sets needs an "else".');
    requireArity(second, first.arity);
    const chosen = (): SetTerm => (holds() ? first : second);
    return setOf(
      span,
      first.arity || second.arity,
      () => chosen().tuples(),
      (slots, at) => chosen().has(slots, at),
    );
  }
  const branches = [scope.as(first, "scalar"), no ? scope.scalar(no) : steady(span, () => 0)];
  const chosen = (): Scalar => branches[holds() ? 0 : 1];
  return scalarOf(
    span,
    branches,
    () => chosen().number(),
    (sum, factor) => addTo(sum, chosen(), factor),
    () => chosen().member(),
  );
}

export function compile(node: Node, scope: Scope): Term {
  const { span } = node;
  const condition = (holds: () => boolean): Term => ({ type: "condition", span, holds });
  switch (node.kind) {
    case "literal":
      return steady(span, () => node.value);
    case "reference":
      return compileReference(node, scope);
    case "call":
      return compileCall(node, scope);
    case "tuple":
      return { type: "tuple", span, parts: node.operands.map((operand) => scope.scalar(operand)) };
    case "braces":
      return compileBraces(node, scope);
    case "range":
      return compileRange(node, scope);
    case "if":
      return compileChoice(node, scope);
    case "sum":
      return compileSum(node, scope);
    case "piecewise":
      return compilePiecewise(node, scope);
    case "not": {
      const holds = scope.condition(node.operand);
      return condition(() => !holds());
    }
    case "iterated":
      if (node.name.text === "setof") return compileSetof(node, scope);
      return ["forall", "exists"].includes(node.name.text)
        ? condition(compileQuantifier(node, scope))
        : compileAggregate(node, scope);
    default:
      if (LOGICAL_OPERATORS.includes(node.operator)) return condition(compileLogic(node, scope));
      if (node.operator === "&")
        return ofMembers([node.left, node.right], span, scope, (members) => members.map(asText).join(""));
      return node.operator === "cross" || SET_OPERATORS.has(node.operator)
        ? compileSetOperation(node, scope)
        : compileArithmetic(node, scope);
  }
}
