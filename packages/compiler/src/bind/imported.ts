/** Binds `import`, and the statements that reach into its file. */

import type { Draft } from "@irop/draft";
import { addLogic, type Change, ChangedNumbers, FileDraft, MovedParameters } from "@irop/draft";
import {
  type Expression,
  fail,
  PLACEHOLDER,
  plural,
  type Span,
  type Statement,
  type StatementOf,
  TARGETS,
} from "@irop/dsl";
import type { End, NameIndex, Parameter, ParameterChange, SolverFile } from "@irop/formats";
import {
  add,
  type Constraint,
  constantOf,
  type Expr,
  type FileFlags,
  fixFault,
  type Model,
  multiply,
  nameOf,
  type Objective,
  ROLE_CODES,
  substituter,
  variable,
} from "@irop/model";
import { compileLoop, compileMember, compileNumber } from "./data.ts";
import type { Scope } from "./scope.ts";
import { compileExpr } from "./symbolic.ts";

/** A pattern or a name, with the value of each index or plain param that stands in braces. */
function compilePattern(expression: Expression, scope: Scope): () => string {
  const text = compileMember(expression, scope);
  const filledIn = (whole: string, name: string): string => {
    const [slot, binding] = [scope.indices.get(name), scope.globals.get(name)];
    if (slot !== undefined) return String(scope.slots[slot]);
    return binding?.kind === "param" && binding.domain.length === 0
      ? String(binding.texts.get(0) ?? binding.numbers[0])
      : whole;
  };
  return () => String(text()).replace(PLACEHOLDER, filledIn);
}

/** While the pattern stays the same, so does the list. */
function compileMatches(expression: Expression, names: NameIndex, scope: Scope): () => number[] {
  const pattern = compilePattern(expression, scope);
  let last: { text: string; hits: number[] } | undefined;
  return () => {
    const text = pattern();
    if (last?.text === text) return last.hits;
    last = { text, hits: names.matching(text) };
    scope.meter.charge("steps", last.hits.length, expression.span);
    return last.hits.length > 0 ? last.hits : scope.fail(expression.span, ...names.complaintAbout(text));
  };
}

export class Imported {
  private readonly source: FileDraft;
  private readonly numbers: ChangedNumbers;
  /** Where each fixed column got its value. */
  private readonly fixedAt = new Map<number, Span>();
  /** The columns that follow from the others, once all changes are known. */
  private derived: ReadonlyMap<number, Expr> | undefined;
  private readonly parameterChanges = new Map<Parameter, Map<number, ParameterChange[]>>();
  /** Where each parameter is first changed. */
  private readonly changedAt = new Map<Parameter, Span>();

  constructor(
    private readonly file: SolverFile,
    private readonly draft: Draft,
  ) {
    this.source = new FileDraft(file, draft);
    this.numbers = new ChangedNumbers(this.source);
  }

  /** `column("name")`. */
  readonly compileColumn = (operand: Expression, scope: Scope): (() => Expr) => {
    const [name, matches] = [compilePattern(operand, scope), compileMatches(operand, this.source.columns, scope)];
    return () => {
      const exact = this.file.columns.get(name());
      const [column, ...more] = exact === undefined ? matches() : [exact];
      if (more.length > 0)
        scope.fail(
          operand.span,
          `"${name()}" matches ${plural(more.length + 1, "column")}, and column(…) stands for one.`,
          'To add them up, write sum(column("name({i})") for i in I).',
        );
      return this.derived?.get(column) ?? variable(column);
    };
  };

  adjust({ patterns, indexing }: StatementOf<"adjust">, outer: Scope): void {
    const loop = compileLoop(indexing, outer);
    for (const pattern of patterns) {
      const matches = compileMatches(pattern, this.source.columns, loop.scope);
      const columns = new Set<number[]>();
      loop.run(() => columns.add(matches()));
      const fault = this.source.adjust([...columns].flat());
      if (fault) fail(pattern.span, fault);
    }
  }

  fix({ pattern, value, indexing }: StatementOf<"fixColumn">, outer: Scope): void {
    const { variables, fixed } = this.draft;
    const loop = compileLoop(indexing, outer);
    const [matches, held] = [
      compileMatches(pattern, this.source.columns, loop.scope),
      compileNumber(value, loop.scope),
    ];
    loop.run(() => {
      for (const column of matches()) {
        const name = this.file.columnNames[column];
        if (variables.role[column] !== ROLE_CODES.var) fail(pattern.span, `"${name}" adjusts, so it cannot be fixed.`);
        if (this.source.plain.derived.has(column))
          fail(
            pattern.span,
            `"${name}" only follows from the other columns, so it cannot be fixed.`,
            "Write a constraint on it.",
          );
        if (fixed.has(column)) fail(value.span, `${name} is fixed twice.`);
        this.fixedAt.set(column, value.span);
        fixed.set(column, held());
      }
    });
  }

  private changeParameters(
    { kind, patterns: [written], value, indexing, span }: StatementOf<"multiply" | "shift">,
    outer: Scope,
  ): void {
    const { parameters } = this.source;
    const { scope, run } = compileLoop(indexing, outer);
    const [pattern, amount] = [compilePattern(written, scope), compileExpr(value, scope)];
    let [turns, count] = [0, 0];
    run(() => {
      const [by, matches] = [amount(), parameters.matching(pattern())];
      if (!Number.isFinite(constantOf(by))) scope.fail(value.span, "This must be finite.");
      if (matches.length === 0) scope.fail(written.span, ...parameters.complaintAbout(pattern()));
      turns += 1;
      const change: ParameterChange = (number) => (kind === "multiply" ? multiply : add)(number(), by);
      for (const {
        parameter,
        entries: { values },
        positions,
      } of matches) {
        scope.meter.charge("steps", positions.length, span);
        for (const position of positions.filter((k) => Number.isFinite(values[k]))) {
          const changes = this.parameterChanges.get(parameter) ?? new Map<number, ParameterChange[]>();
          count += Number(kind === "shift" || values[position] !== 0 || changes.has(position));
          changes.set(position, [...(changes.get(position) ?? []), change]);
          this.parameterChanges.set(parameter, changes);
          if (!this.changedAt.has(parameter)) this.changedAt.set(parameter, span);
        }
      }
    });
    if (turns > 0 && count === 0)
      fail(
        span,
        `This reaches no number: each entry that it matches is ${kind === "multiply" ? "0 or " : ""}infinite.`,
        kind === "multiply" ? "To move a 0, use shift." : undefined,
      );
  }

  change(statement: StatementOf<"multiply" | "shift">, outer: Scope): void {
    if (statement.target.text === "param") this.changeParameters(statement, outer);
    else this.changeNumbers(statement, outer);
  }

  private changeNumbers(
    { kind, target, patterns, value, indexing, span }: StatementOf<"multiply" | "shift">,
    outer: Scope,
  ): void {
    const { source, numbers, file } = this;
    const { scope, run } = compileLoop(indexing, outer);
    const kinds = (TARGETS.get(target.text) ?? []).filter((names) => names !== "parameters");
    const [first, second] = patterns.map((pattern, k) => compileMatches(pattern, source[kinds[k]], scope));
    const amount = compileExpr(value, scope);
    let [count, turns, reachesConstraint, reachesExtra] = [0, 0, false, false];
    let checked: number[] | undefined;
    run(() => {
      const [by, chosen] = [amount(), first()];
      if (!Number.isFinite(constantOf(by))) scope.fail(value.span, "This must be finite.");
      const isNew = chosen !== checked;
      checked = chosen;
      const logical = (isNew ? chosen : []).find((k) =>
        (kinds[0] === "rows" ? file.indicators : file.semicontinuous).has(k),
      );
      if (logical !== undefined)
        scope.fail(
          patterns[0].span,
          `"${source[kinds[0]].names[logical]}" is ${kinds[0] === "rows" ? "an indicator constraint" : "semi-continuous"}, so its numbers cannot be changed.`,
        );
      const change: Change = (number, unit) =>
        kind === "multiply" ? multiply(number, by) : add(number, unit ? multiply(by, unit) : by);
      // A number that comes out as it was is still one that was reached.
      const isIdle = by.op === "constant" && by.value === Number(kind === "multiply");
      turns += 1;
      reachesConstraint ||= target.text === "rhs" && chosen.some((row) => !source.plain.rows[row].objective);
      count += Number(isIdle);
      const before = count;
      const columns = kinds[0] === "rows" ? (second?.() ?? []) : chosen;
      if (target.text === "rhs") count += numbers.changeLimits(chosen, change);
      else if (target.text === "coefficients") count += numbers.changeCoefficients(chosen, columns, change);
      else count += numbers.changeBounds(target.text as End, chosen, change);
      reachesExtra ||= count === 0 && columns.length > 0 && columns.every((column) => source.plain.derived.has(column));
      scope.meter.charge("steps", Math.max(count - before, target.text === "coefficients" ? 0 : chosen.length), span);
    });
    if (count > 0 || turns === 0) return;
    if (target.text === "rhs" && !reachesConstraint)
      fail(span, "This reaches no number: it matches only the objective, whose constant stays certain.");
    if (reachesExtra)
      fail(
        span,
        "This reaches no number: it matches only columns that stand for a constant, a range or the objective.",
        "To move the ends of a range, change the rhs of its row.",
      );
    const cause =
      target.text === "coefficients"
        ? "those rows have no entry in those columns"
        : `each ${target.text === "rhs" ? "right-hand side" : "bound"} that it matches is ${kind === "multiply" ? "0 or " : ""}absent`;
    fail(
      span,
      `This reaches no number: ${cause}.`,
      kind === "multiply" && target.text !== "coefficients" ? "To move a 0, use shift." : undefined,
    );
  }

  /** Results keep the file's names, so nothing that is declared may have one of them. */
  private checkNames(statements: readonly Statement[]): void {
    const { file, draft } = this;
    const clash = (span: Span | undefined, name: string, noun: string): never =>
      fail(
        span,
        `${file.name} already has a ${noun} "${name}".`,
        noun === "column" ? `Choose another name. For that column, write column("${name}").` : "Choose another name.",
      );
    for (const family of draft.variables.families.filter(({ kind }) => kind === "declared")) {
      for (let index = family.first; index < family.first + family.size; index += 1)
        if (file.columns.has(nameOf(draft.variables, index)))
          clash(family.span, nameOf(draft.variables, index), "column");
    }
    for (const statement of statements) {
      const name = "name" in statement ? statement.name : undefined;
      if (name && ["variable", "let", "param"].includes(statement.kind) && file.columns.has(name.text))
        clash(name.span, name.text, "column");
      if (name && ["constraint", "objective"].includes(statement.kind) && file.rowNames.includes(name.text))
        clash(name.span, name.text, "row");
    }
  }

  /** `column(…)` may come before a change to the row that defines it, so it gets its formula last. */
  private resolveColumns(
    written: readonly Constraint[],
    objectives: Objective[],
    derived: ReadonlyMap<number, Expr>,
    { globals }: Scope,
  ): Constraint[] {
    this.derived = derived;
    if (derived.size === 0) return [...written];
    const resolved = substituter((index) => derived.get(index));
    for (const [name, binding] of globals)
      if (binding.kind === "let")
        globals.set(name, { ...binding, values: binding.values.map((value) => resolved(value)) });
    for (const [k, objective] of objectives.entries()) objectives[k] = { ...objective, body: resolved(objective.body) };
    return written.map((row) => ({ ...row, body: resolved(row.body) }));
  }

  /** Adds the file's rows before the model's own. The model's own objectives are rewritten in place. */
  finish(
    statements: readonly Statement[],
    sense: FileFlags["sense"],
    writtenObjectives: Objective[],
    scope: Scope,
  ): Pick<Model, "objectives" | "warnings" | "derived" | "asked"> {
    const { source, numbers, draft } = this;
    this.checkNames(statements);
    const moved = new MovedParameters(source, numbers, this.parameterChanges, scope.meter);
    const [idle] = moved.idle;
    if (idle)
      fail(
        this.changedAt.get(idle),
        `This reaches no number: no constraint, bound or objective holds those entries of "${idle.name}".`,
      );
    const writtenRows = this.resolveColumns(
      draft.constraints.splice(0),
      writtenObjectives,
      moved.derived(numbers.derived()),
      scope,
    );
    const unchanged = source.plain.rows.filter((_, row) => !numbers.isChanged(row) && this.parameterChanges.size === 0);
    const objectives = source.finish(moved, sense, () => addLogic(this.file, unchanged, draft));
    for (const [column, span] of this.fixedAt) {
      const fault = fixFault(draft.variables, column, draft.fixed.get(column) as number);
      if (fault) fail(span, fault);
    }
    for (const row of writtenRows) draft.constraints.push(row);
    const [moves, certain] = numbers.asked(this.parameterChanges.size > 0 ? [moved.described] : []);
    return {
      objectives,
      warnings: [...source.notes(sense, objectives), ...moved.warnings],
      derived: this.derived,
      asked: [moves, source.adjusting, certain],
    };
  }
}
