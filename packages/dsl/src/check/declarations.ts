import { didYouMean, listed, plural } from "../diagnostic.ts";
import {
  type Attribute,
  bareName,
  type Expression,
  type Name,
  type Role,
  refersTo,
  type StatementOf,
} from "../syntax.ts";
import { DISTRIBUTIONS, FUNCTIONS } from "../vocabulary.ts";
import { DATA, dataOnly, type ExpressionChecker, type Meaning, TOLERANCE_CURE } from "./expressions.ts";

export const ANY_ROLE: ReadonlySet<Role> = new Set(["var", "uncertain", "design", "recourse"]);
const DECISION_ATTRIBUTES = ["lower", "upper", "integer", "binary", "start"];
const ALLOWED_ATTRIBUTES: Record<Role | "param", readonly string[]> = {
  var: DECISION_ATTRIBUTES,
  design: DECISION_ATTRIBUTES,
  recourse: [...DECISION_ATTRIBUTES, "affine"],
  uncertain: ["nominal", "scale", "lower", "upper", "distribution", "integer", "binary"],
  param: ["default"],
};

function rolesInBound(owner: Role | "param"): ReadonlySet<Role> {
  if (owner === "var" || owner === "recourse") return new Set(["var", "uncertain", owner]);
  return owner === "design" ? new Set([owner]) : DATA;
}

const NOUNS: Record<string, string> = { lower: "lower bound", upper: "upper bound", affine: "affine rule" };
const attributeNoun = (kind: string): string => NOUNS[kind] ?? kind;

function declare(checker: ExpressionChecker, name: Name, meaning: Meaning): void {
  const earlier = checker.globals.get(name.text);
  if (earlier && earlier.kind !== "unread") checker.report(name.span, `"${name.text}" is already declared.`);
  else checker.declare(checker.globals, name, meaning);
}

/** The arguments of `table(…)`, when the value is one. */
export function tableArguments(value: Expression | undefined): readonly Expression[] | undefined {
  return value?.kind === "call" && value.name.text === "table" ? value.operands : undefined;
}

/** A param that is named whole, without subscripts, as a mean or a covariance is. */
export function checkWholeParam(checker: ExpressionChecker, expression: Expression, noun: string): void {
  const name = bareName(expression);
  const meaning = name && checker.resolve(name);
  if (name === undefined || (meaning && (meaning.kind !== "param" || meaning.arity === 0))) {
    checker.report(expression.span, `${noun} must be an indexed param, named without subscripts.`);
  }
}

/** A rule follows uncertain parameters: one entry, or with no subscripts all those of a name. */
function checkFollowed(checker: ExpressionChecker, operand: Expression): void {
  const meaning = operand.kind === "reference" ? checker.resolve(operand.name) : undefined;
  if (operand.kind !== "reference")
    checker.report(
      operand.span,
      "A rule can follow only uncertain parameters, and this is a formula.",
      "List the uncertain parameters that it is made of.",
    );
  else if (meaning && meaning.kind !== "uncertain")
    checker.report(
      operand.span,
      `A rule can follow only uncertain parameters, and "${operand.name.text}" is not uncertain.`,
    );
  else if (meaning && operand.subscripts.length > 0) checker.value(operand, { roles: ANY_ROLE, place: "A rule" });
}

function checkAttribute(checker: ExpressionChecker, attribute: Attribute, owner: Role | "param"): void {
  if (attribute.kind === "distribution") {
    const { name, operands } = attribute;
    const wanted = DISTRIBUTIONS.get(name.text);
    if (wanted === undefined) {
      const known = [...DISTRIBUTIONS.keys()];
      const hint = didYouMean(name.text, known) ?? `Choose from ${listed(known, "or", known.length)}.`;
      checker.report(name.span, `There is no distribution "${name.text}".`, hint);
    } else if (wanted.length !== operands.length) {
      checker.report(attribute.span, `${name.text} takes ${plural(wanted.length, "argument")}: ${listed(wanted)}.`);
    }
    for (const operand of operands) {
      if (name.text === "mvnormal") checkWholeParam(checker, operand, "Each argument of mvnormal");
      else
        checker.value(operand, {
          ...dataOnly("A distribution"),
          cures: { var: TOLERANCE_CURE, design: TOLERANCE_CURE },
        });
    }
  } else if (attribute.kind === "affine") {
    checker.within(attribute.indexing, () => {
      for (const operand of attribute.operands) checkFollowed(checker, operand);
    });
  } else if ("value" in attribute) {
    const isBound = attribute.kind === "lower" || attribute.kind === "upper";
    const roles = isBound ? rolesInBound(owner) : DATA;
    checker.value(attribute.value, { roles, place: `The ${attributeNoun(attribute.kind)}` });
  }
}

function checkAttributes(checker: ExpressionChecker, attributes: readonly Attribute[], owner: Role | "param"): void {
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const noun = attributeNoun(attribute.kind);
    if (!ALLOWED_ATTRIBUTES[owner].includes(attribute.kind)) {
      checker.report(attribute.span, `"${owner}" takes no ${noun}.`);
    } else if (seen.has(attribute.kind) && attribute.kind !== "affine")
      checker.report(attribute.span, `The ${noun} is given twice.`);
    else checkAttribute(checker, attribute, owner);
    seen.add(attribute.kind);
  }
  const whole = attributes.find(({ kind }) => kind === "integer" || kind === "binary");
  if (whole && seen.has("affine") && owner === "recourse")
    checker.report(
      whole.span,
      `An affine rule cannot keep to integer values, so it cannot be ${whole.kind}.`,
      "Leave out affine(…), or decide it in advance as a var.",
    );
  if (whole && seen.has("distribution") && owner === "uncertain")
    checker.report(whole.span, `The distributions are continuous, so a number that has one cannot be ${whole.kind}.`);
}

export function checkSet(checker: ExpressionChecker, { name, indexing, value }: StatementOf<"set">): void {
  const table = tableArguments(value);
  let arity: number | undefined;
  const subscripts = checker.within(indexing, () => {
    if (value && !table) arity = checker.set(value);
  });
  if (value && table) {
    const keys = table.length - 1 - (subscripts ?? 0);
    if (keys < 1)
      checker.report(
        value.span,
        subscripts
          ? "table needs a file, a column for each index, and one for the members."
          : "table needs a file and at least one key column.",
      );
    for (const operand of table) checker.value(operand, dataOnly("table"));
    arity = subscripts === undefined ? undefined : Math.max(1, keys);
  }
  declare(checker, name, { kind: "set", arity, subscripts, roles: DATA });
}

function checkData(checker: ExpressionChecker, value: Expression): void {
  if (value.kind !== "list") checker.value(value, dataOnly("A param"));
  else for (const entry of value.operands) checkData(checker, entry);
}

/** `table` takes the file, the keys and the value column; or, for a wide table, the file and all keys but the last. */
const fitsArity = (operands: number, arity: number): boolean =>
  operands === arity + 2 || (arity > 0 && operands === arity);

/** Checks the value of an indexed declaration, in which its own name stands for its other entries. */
function withOwnEntries(
  checker: ExpressionChecker,
  { name, indexing }: StatementOf<"param" | "let">,
  meaning: Meaning,
  check: () => void,
): void {
  const isOwn = indexing.indices.length > 0 && !checker.globals.has(name.text);
  if (isOwn) checker.globals.set(name.text, { ...meaning, name });
  check();
  if (isOwn) checker.globals.delete(name.text);
}

export function checkParam(checker: ExpressionChecker, statement: StatementOf<"param">): void {
  const { name, indexing, value, attributes, within } = statement;
  const table = tableArguments(value);
  const arity = checker.within(indexing, () => {
    if (value && !table && value.kind !== "list")
      withOwnEntries(checker, statement, { kind: "param", roles: DATA }, () => checkData(checker, value));
    checkAttributes(checker, attributes, "param");
    if (within && (checker.set(within) ?? 1) !== 1)
      checker.report(within.span, "A param's value cannot be a tuple, so this set must have plain members.");
  });
  if (value?.kind === "list") {
    if (arity === 0)
      checker.report(
        value.span,
        `"${name.text}" has no index, so it cannot hold a list.`,
        `Declare it as ${name.text}[1..${value.operands.length}].`,
      );
    checkData(checker, value);
  }
  for (const operand of table ?? []) checker.value(operand, dataOnly("table"));
  if (value && table && arity !== undefined && !fitsArity(table.length, arity)) {
    const wide =
      arity > 0
        ? `For a wide table, whose headers give the last index, name ${arity > 1 ? `only the other ${plural(arity - 1, "key column")}` : "no column"}.`
        : undefined;
    checker.report(value.span, `Here table needs the file, ${plural(arity, "key column")} and the value column.`, wide);
  }
  declare(checker, name, { kind: "param", arity, roles: DATA });
}

export function checkVariable(checker: ExpressionChecker, statement: StatementOf<"variable">): void {
  const { name, role, indexing, attributes } = statement;
  const arity = checker.within(indexing, () => checkAttributes(checker, attributes, role));
  if (role === "uncertain" && !attributes.some(({ kind }) => kind === "nominal" || kind === "distribution")) {
    checker.report(
      name.span,
      `"${name.text}" needs a nominal value.`,
      `For example: uncertain ${name.text} nominal 1;`,
    );
  }
  declare(checker, name, { kind: role, arity, roles: new Set([role]) });
}

export function checkLet(checker: ExpressionChecker, statement: StatementOf<"let">): void {
  const { name, indexing, value } = statement;
  checker.met.clear();
  const arity = checker.within(indexing, () => {
    const faults = checker.diagnostics.length;
    const check = (): void =>
      withOwnEntries(checker, statement, { kind: "let", roles: new Set(checker.met) }, () =>
        checker.value(value, { roles: ANY_ROLE, place: "let" }),
      );
    check();
    // Only now is it known what its own entries depend on, and so where they may not stand.
    if (checker.met.size > 0 && checker.diagnostics.length === faults && refersTo(value, name.text)) check();
  });
  declare(checker, name, { kind: "let", arity, roles: new Set(checker.met) });
}

export function checkFunction(checker: ExpressionChecker, { name, parameters, value }: StatementOf<"function">): void {
  const needsData = new Set<string>();
  checker.met.clear();
  checker.withLocals((declareLocal) => {
    for (const [k, parameter] of parameters.entries()) {
      if (parameters.findIndex(({ text }) => text === parameter.text) < k)
        checker.report(parameter.span, `"${name.text}" already has an argument "${parameter.text}".`);
      declareLocal(parameter, { kind: "argument", arity: 0, roles: DATA, needsData });
    }
    checker.value(value, { roles: ANY_ROLE, place: "A function" });
  });
  if (FUNCTIONS.includes(name.text))
    checker.report(name.span, `${name.text} is a function of the language.`, "Choose another name.");
  else declare(checker, name, { kind: "function", parameters, needsData, roles: new Set(checker.met) });
}
