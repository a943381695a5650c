/** The arguments of each function: those of the language, and the model's own. */
import { didYouMean, plural } from "../diagnostic.ts";
import { bareName, type Expression, type ExpressionOf } from "../syntax.ts";
import { AGGREGATES, AVERAGES, DATA_FUNCTIONS, FUNCTIONS, ORDER_FUNCTIONS, QUANTIFIERS } from "../vocabulary.ts";
import { dataOnly, type ExpressionChecker, type Meaning, type Permission } from "./expressions.ts";

type Call = Omit<ExpressionOf<"call">, "kind">;

/** An average is a number of the plan, whatever it is taken of. */
function checkAverage(checker: ExpressionChecker, { name, operands, span }: Call, permission: Permission): void {
  const wanted = AVERAGES.get(name.text) as number;
  if (operands.length !== wanted)
    checker.report(
      span,
      `${name.text} takes ${plural(wanted, "argument")}, not ${operands.length}.`,
      `For example: ${name.text}(${wanted > 1 ? "0.95, " : ""}loss)`,
    );
  checker.met.add("var");
  if (!permission.roles.has("var")) {
    checker.report(
      span,
      `${permission.place} cannot use an average.`,
      "An average stands in an objective or a constraint.",
    );
    return;
  }
  for (const [k, operand] of operands.entries())
    checker.value(operand, k < operands.length - 1 ? dataOnly("The level of cvar") : permission);
}

/** Whether the set that a member comes from can be read off it. */
const hasOwnSet = (checker: ExpressionChecker, member: Expression): boolean => {
  const name = bareName(member);
  if (name) return (checker.meaningOf(name)?.kind ?? "index") === "index";
  return member.kind === "call" && ORDER_FUNCTIONS.has(member.name.text) && member.name.text !== "ord";
};

function checkOrder(checker: ExpressionChecker, { name: { text }, operands, span }: Call): void {
  const takesMember = ORDER_FUNCTIONS.get(text);
  const [member, set, ...more] = takesMember ? operands : [undefined, ...operands];
  const example = `For example: ${text}(${takesMember ? "t, " : ""}T)`;
  if (operands.length === 0 || more.length > 0) {
    checker.report(span, `${text} takes ${takesMember ? "a member and its set" : "one set"}.`, example);
    return;
  }
  if (member) checker.value(member, dataOnly(text));
  if (set && (checker.set(set) ?? 1) !== 1)
    checker.report(set.span, `${text} needs a set of plain members, not of tuples.`);
  if (member && !set && !hasOwnSet(checker, member))
    checker.report(span, `${text} needs the set here, since this is no index over one.`, example);
}

/** Each list is written out, or is a param with its last subscripts left off. */
function checkPiecewise(checker: ExpressionChecker, { operands, span }: Call, permission: Permission): void {
  const example = "For example: piecewise(x, [0, 40, 80], [0, 400, 640])";
  if (operands.length !== 3) {
    checker.report(span, `piecewise takes 3 arguments, not ${operands.length}.`, example);
    return;
  }
  checker.value(operands[0], permission);
  for (const list of operands.slice(1)) {
    const entries = list.kind === "list" ? list.operands : list.kind === "reference" ? list.subscripts : [];
    for (const entry of entries) checker.value(entry, dataOnly("A point of piecewise"));
    const meaning = list.kind === "reference" ? checker.resolve(list.name) : undefined;
    const isParam = meaning?.kind === "param" && (meaning.arity ?? Infinity) > entries.length;
    if (list.kind !== "list" && (list.kind !== "reference" || (meaning && !isParam)))
      checker.report(list.span, "A list must stand here, or an indexed param without its last subscript.", example);
  }
}

function checkOwnFunction(
  checker: ExpressionChecker,
  { name, operands, span }: Call,
  meaning: Meaning,
  permission: Permission,
): void {
  const { parameters = [], needsData } = meaning;
  checker.resolve(name);
  checker.admit(name, meaning, span, permission);
  if (operands.length !== parameters.length)
    checker.report(span, `${name.text} takes ${plural(parameters.length, "argument")}, not ${operands.length}.`);
  for (const [k, operand] of operands.entries()) {
    const text = parameters[k]?.text;
    checker.value(operand, needsData?.has(text) ? dataOnly(`The argument ${text} of ${name.text}`) : permission);
  }
}

export function checkCall(
  checker: ExpressionChecker,
  { name, operands, span }: ExpressionOf<"call">,
  permission: Permission,
): void {
  const word = name.text;
  const own = checker.globals.get(word);
  if (own?.kind === "function") checkOwnFunction(checker, { name, operands, span }, own, permission);
  else if (!FUNCTIONS.includes(word) && own?.kind === "unread") return;
  else if (!FUNCTIONS.includes(word) && !own && checker.declaredSomewhere.has(word)) {
    checker.report(
      name.span,
      `"${word}" is used before it is declared.`,
      "A function can use only those above it, and not itself.",
    );
  } else if (ORDER_FUNCTIONS.has(word)) checkOrder(checker, { name, operands, span });
  else if (word === "piecewise") checkPiecewise(checker, { name, operands, span }, permission);
  else if (!FUNCTIONS.includes(word)) {
    const hint = checker.globals.has(word)
      ? `Subscripts take square brackets: ${word}[…].`
      : didYouMean(word, [
          ...FUNCTIONS,
          ...[...checker.globals].filter(([, { kind }]) => kind === "function").map(([text]) => text),
        ]);
    checker.report(
      name.span,
      `There is no function "${word}".`,
      word === "ln" ? "The natural logarithm is log." : hint,
    );
  } else if (word === "table") {
    checker.report(span, "table(…) can only be the whole value of a set or a param.");
  } else if (word === "column") {
    checker.needsImport(span, "column(…)");
    if (operands.length !== 1) checker.report(span, `column takes 1 argument, not ${operands.length}.`);
    for (const operand of operands) checker.pattern(operand, "The name of a column");
    checker.met.add("var");
    if (!permission.roles.has("var"))
      checker.report(span, `${permission.place} cannot use a column, which is a decision.`);
  } else if (AVERAGES.has(word)) {
    checkAverage(checker, { name, operands, span }, permission);
  } else if (word === "sum" || word === "prod" || QUANTIFIERS.includes(word)) {
    checker.report(span, `${word} needs "for".`, `For example: ${word}(x[i] for i in I)`);
  } else {
    const wanted = AGGREGATES.includes(word) ? Math.max(1, operands.length) : (DATA_FUNCTIONS.get(word) ?? 1);
    if (operands.length !== wanted)
      checker.report(span, `${word} takes ${plural(wanted, "argument")}, not ${operands.length}.`);
    for (const operand of operands) {
      if (word === "card") checker.set(operand);
      else checker.value(operand, DATA_FUNCTIONS.has(word) ? dataOnly(word) : permission);
    }
  }
}
