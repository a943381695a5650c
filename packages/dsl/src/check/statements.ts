import { type Diagnostic, didYouMean, listed, plural } from "../diagnostic.ts";
import { textOf } from "../source.ts";
import {
  bareName,
  type Constraint,
  type CoverGroup,
  type Expression,
  type ExpressionOf,
  type Name,
  type Role,
  type Statement,
  type StatementOf,
  withSingleMembers,
} from "../syntax.ts";
import { COVERS, MERITS, PREFERENCES, QUESTIONS, TARGETS } from "../vocabulary.ts";
import { checkCall } from "./calls.ts";
import { checkConstraint } from "./constraints.ts";
import {
  ANY_ROLE,
  checkFunction,
  checkLet,
  checkParam,
  checkSet,
  checkVariable,
  checkWholeParam,
} from "./declarations.ts";
import { DATA, dataOnly, ExpressionChecker, type NameListener, TOLERANCE_CURE } from "./expressions.ts";

const OUTCOME_ROLES: ReadonlySet<Role> = new Set(["var", "uncertain", "recourse"]);

function checkChoice(checker: ExpressionChecker, name: Name, choices: readonly string[], noun: string): boolean {
  if (choices.includes(name.text)) return true;
  const hint = didYouMean(name.text, choices) ?? `Choose from ${listed(choices, "or")}.`;
  checker.report(name.span, `There is no ${noun} "${name.text}".`, hint);
  return false;
}

/** The name and the range of one coordinate of the box in `cover image (z in [0, 1])`. */
export function imageCoordinate(operand: Expression): { name: Name; ends: readonly Expression[] } | undefined {
  if (operand.kind !== "in" || operand.set.kind !== "list" || operand.set.operands.length !== 2) return undefined;
  const name = bareName(operand.member);
  return name && { name, ends: operand.set.operands };
}

function checkGroups(checker: ExpressionChecker, groups: readonly CoverGroup[]): void {
  const taken = new Set<string>();
  for (const group of groups) {
    const form = COVERS.get(group.name.text);
    const lacksMatrix = group.name.text === "ellipsoid" && group.operands.length !== 1;
    if (!form || (form.isGroup && !lacksMatrix)) checkCover(checker, group);
    else
      checker.report(
        group.name.span,
        `A group cannot have cover ${group.name.text}.`,
        "Use ball, budgeted or ellipsoid(Sigma).",
      );
    for (const name of group.over) {
      const meaning = checker.resolve(name);
      if (meaning && meaning.kind !== "uncertain")
        checker.report(name.span, `"${name.text}" is not uncertain, so it has no cover.`);
      else if (taken.has(name.text))
        checker.report(
          name.span,
          `"${name.text}" is in a group already.`,
          "Each uncertain declaration is in exactly one.",
        );
      taken.add(name.text);
    }
  }
}

function checkChange(
  checker: ExpressionChecker,
  { kind, target, patterns, value, indexing, span }: StatementOf<"multiply" | "shift">,
): void {
  checker.needsImport(span, kind);
  const wanted = TARGETS.get(target.text);
  if (checkChoice(checker, target, [...TARGETS.keys()], "kind of number") && wanted?.length !== patterns.length)
    checker.report(target.span, `${target.text} takes a pattern for the ${wanted?.join(", and then one for the ")}.`);
  checker.within(indexing, () => {
    for (const pattern of patterns) checker.pattern(pattern);
    checker.value(value, { roles: new Set(["uncertain"]), place: kind === "shift" ? "A shift" : "A factor" });
  });
}

/** The uncertain parameter and the data of a line of a history, if it has that form. */
export function historyLine({
  comparison,
  premise,
}: Constraint): [target: ExpressionOf<"reference">, value: Expression] | undefined {
  if (premise || comparison.kind !== "compare" || comparison.relations.join() !== "==") return undefined;
  const [target, value] = comparison.operands;
  return target.kind === "reference" ? [target, value] : undefined;
}

function checkHistory(
  checker: ExpressionChecker,
  { file, sample, indexing, weight, block }: StatementOf<"history">,
): void {
  if (file && /^sample(?![\p{L}\p{M}\p{N}_])/u.test(textOf(file.span)) && !checker.globals.has("sample")) {
    checker.report(
      file.span,
      "A sample needs a number of rows, which is at least 1.",
      "For example: history sample 500;",
    );
    return;
  }
  checker.within(indexing, () => {
    for (const part of [file, sample, weight]) if (part) checker.value(part, dataOnly("A history"));
    for (const line of block) {
      const [target, value] = historyLine(line) ?? [];
      checker.within(line.indexing, () => {
        if (!target || !value || (checker.globals.get(target.name.text)?.kind ?? "uncertain") !== "uncertain")
          return checker.report(
            line.span,
            "Each line of a history gives an uncertain parameter its value.",
            "For example: demand[p] = sold[w, p] for p in P;",
          );
        checker.value(target, { roles: ANY_ROLE, place: "A history" });
        checker.value(value, dataOnly("A history"));
      });
    }
  });
}

function checkReport(checker: ExpressionChecker, { names }: StatementOf<"report">): void {
  for (const name of names) {
    const kind = checker.resolve(name)?.kind;
    if (kind && kind !== "let" && kind !== "recourse")
      checker.report(
        name.span,
        `Only a let or a recourse variable can be reported, and "${name.text}" is neither.`,
        kind === "var" ? "Every var is in the result already." : undefined,
      );
  }
}

function checkCover(
  checker: ExpressionChecker,
  { name, operands, block, span }: Omit<StatementOf<"cover">, "kind">,
): void {
  const form = COVERS.get(name.text);
  if (!checkChoice(checker, name, [...COVERS.keys()], "cover") || form === undefined) return;
  if (
    operands.length < form.operands[0] ||
    operands.length > form.operands[1] ||
    Boolean(form.block) !== Boolean(block)
  ) {
    checker.report(span, `This is not the form of cover ${name.text}.`, `For example: ${form.example}`);
    return;
  }
  checker.withLocals((declare) => {
    for (const operand of operands) {
      const coordinate = imageCoordinate(operand);
      if (name.text === "ellipsoid") checkWholeParam(checker, operand, "The matrix of an ellipsoid");
      else if (name.text !== "image") checker.value(operand, dataOnly(`cover ${name.text}`));
      else if (coordinate === undefined)
        checker.report(operand.span, "A name and a range must stand here.", "For example: z in [0, 1]");
      else {
        for (const end of coordinate.ends) checker.value(end, dataOnly("The box of an image"));
        declare(coordinate.name, { kind: "coordinate", arity: 0, roles: DATA });
      }
    }
    const roles = new Set<Role>(form.block === "fixed" ? ["uncertain"] : ["uncertain", "design"]);
    if (name.text === "where") roles.add("var");
    for (const constraint of block ?? []) checkConstraint(checker, constraint, { roles, place: `cover ${name.text}` });
  });
}

function checkMerit(checker: ExpressionChecker, { value }: StatementOf<"merit">): void {
  const name = bareName(value);
  const meaning = name && checker.globals.get(name.text);
  if (name && MERITS.includes(name.text) && !meaning?.roles.has("design")) return;
  if (name && !meaning && !checker.declaredSomewhere.has(name.text)) {
    const designs = [...checker.globals].filter(([, { kind }]) => kind === "design").map(([text]) => text);
    checkChoice(checker, name, [...MERITS, ...designs], "merit");
  } else checker.value(value, { roles: new Set(["design"]), place: "A merit" });
}

function checkFix(checker: ExpressionChecker, { name, indexing, value }: StatementOf<"fix">): void {
  const meaning = checker.resolve(name);
  const entries = withSingleMembers(indexing, (text) => checker.globals.get(text)?.kind === "param");
  const arity = checker.within(entries, () => checker.value(value, dataOnly("fix")));
  if (meaning === undefined) return;
  if (meaning.kind !== "var" && meaning.kind !== "design") {
    checker.report(name.span, `Only a var or a design variable can be fixed, and "${name.text}" is neither.`);
  } else if (arity !== undefined && meaning.arity !== undefined && arity !== meaning.arity) {
    checker.report(name.span, `"${name.text}" takes ${plural(meaning.arity, "subscript")}, not ${arity}.`);
  }
}

function checkStatement(checker: ExpressionChecker, statement: Statement): void {
  switch (statement.kind) {
    case "set":
      checkSet(checker, statement);
      break;
    case "param":
      checkParam(checker, statement);
      break;
    case "variable":
      checkVariable(checker, statement);
      break;
    case "let":
      checkLet(checker, statement);
      break;
    case "function":
      checkFunction(checker, statement);
      break;
    case "fix":
      checkFix(checker, statement);
      break;
    case "objective":
      checker.value(statement.value, {
        roles: OUTCOME_ROLES,
        place: "An objective",
        cures: { design: `${TOLERANCE_CURE} With a range, ask "find robust".` },
      });
      break;
    case "constraint":
      checkConstraint(checker, statement, { roles: ANY_ROLE, place: "A constraint" }, true);
      break;
    case "budget":
      for (const part of [statement.amount, statement.reference]) if (part) checker.value(part, dataOnly("A budget"));
      break;
    case "cover":
      if (statement.isCentred ? statement.name.text !== "box" : /^cent(re|ere)d$/.test(statement.name.text))
        checker.report(statement.name.span, 'Only a box can be "centred".', "Write: cover centred box;");
      else if (statement.isAround && (statement.groups || !["ball", "budgeted"].includes(statement.name.text)))
        checker.report(
          statement.span,
          'Only one ball or budgeted set can be "around history".',
          "For example: cover ball(2) around history;",
        );
      else if (statement.groups && !statement.block) checkGroups(checker, statement.groups);
      else checkCover(checker, statement);
      break;
    case "import":
      for (const file of [statement.file, ...statement.data]) checker.value(file, dataOnly("import"));
      checker.hasImport = true;
      break;
    case "adjust":
      checker.needsImport(statement.span, "adjust");
      checker.within(statement.indexing, () => {
        for (const pattern of statement.patterns) checker.pattern(pattern);
      });
      break;
    case "multiply":
    case "shift":
      checkChange(checker, statement);
      break;
    case "fixColumn":
      checker.needsImport(statement.span, "column(…)");
      checker.within(statement.indexing, () => {
        checker.pattern(statement.pattern, "fix");
        checker.value(statement.value, dataOnly("fix"));
      });
      break;
    case "history":
      checkHistory(checker, statement);
      break;
    case "report":
      checkReport(checker, statement);
      break;
    case "merit":
      checkMerit(checker, statement);
      break;
    case "prefer":
      checkChoice(checker, statement.name, PREFERENCES, "preference");
      break;
    case "find":
      if (statement.overCover && (statement.name.text !== "robust" || statement.radius))
        checker.report(statement.span, 'Only "find robust", with no radius, takes "over cover".');
      if (checkChoice(checker, statement.name, QUESTIONS, "question") && statement.radius) {
        if (statement.name.text !== "robust") checker.report(statement.span, 'Only "find robust" takes a radius.');
        checker.value(statement.radius, dataOnly("The radius"));
      }
  }
}

/** What may appear only once, and the place to underline when it appears again. */
function uniqueKey(statement: Statement): string | undefined {
  if (["cover", "merit", "prefer", "find", "import", "history"].includes(statement.kind))
    return `"${statement.kind}" statement`;
  if (statement.kind !== "constraint" && statement.kind !== "objective") return undefined;
  return statement.name && `constraint or objective named "${statement.name.text}"`;
}

/** Everything that can be checked without the data. `unread` names are taken as declared. */
export function checkStatements(
  statements: readonly Statement[],
  unread: readonly Name[] = [],
  onName?: NameListener,
): Diagnostic[] {
  const checker = new ExpressionChecker(checkCall, onName);
  for (const name of unread) checker.globals.set(name.text, { kind: "unread", roles: DATA, name });
  for (const statement of statements) {
    const declares = ["set", "param", "variable", "let", "function"].includes(statement.kind);
    if (declares && "name" in statement && statement.name) checker.declaredSomewhere.add(statement.name.text);
  }
  const seen = new Set<string | undefined>();
  for (const statement of statements) {
    const key = uniqueKey(statement);
    if (key !== undefined && seen.has(key))
      checker.report(statement.span, `The model already has ${statement.kind === "import" ? "an" : "a"} ${key}.`);
    seen.add(key);
    checkStatement(checker, statement);
  }
  return checker.diagnostics;
}
