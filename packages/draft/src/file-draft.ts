/** A solver file on its way into a model. Its columns are the first variables, and its rows are added once all else is known. */

import { listed, plural, type Span } from "@irop/dsl";
import {
  type End,
  type FileRow,
  inShort,
  isEquality,
  NameIndex,
  ParameterIndex,
  type Plain,
  type RowNumbers,
  refuseFile,
  type SolverFile,
  withoutIdioms,
} from "@irop/formats";
import {
  addFamily,
  clamp,
  type Expr,
  type Family,
  type FileFlags,
  isLinear,
  type Objective,
  ROLE_CODES,
  scale,
  subtract,
  total,
  variable,
  WRITTEN_DIGITS,
} from "@irop/model";
import type { Draft } from "./draft.ts";
import { withHinges } from "./hinges.ts";

/** A bound that moves is a row, and so is one that the column's other bound or its fixed value breaks, so that the conflict has a name. */
function addBounds(
  column: number,
  file: SolverFile,
  numbers: RowNumbers,
  { variables, constraints, fixed }: Draft,
): void {
  const name = file.columnNames[column];
  const addRow = (end: End, bound: Expr | number): void => {
    const body = end === "upper" ? subtract(variable(column), bound) : subtract(bound, variable(column));
    constraints.push({ name: `${name}.${end}`, body, equality: false });
  };
  const firmBound = (end: End, absent: number): number => {
    const bound = numbers.bound(column, end);
    if (typeof bound === "number" && (bound === file[end][column] || !fixed.has(column))) return bound;
    addRow(end, bound);
    return absent;
  };
  let [lower, upper] = [firmBound("lower", -Infinity), firmBound("upper", Infinity)];
  if (file.integer[column])
    [lower, upper] = [Math.ceil(lower - WRITTEN_DIGITS) + 0, Math.floor(upper + WRITTEN_DIGITS)];
  if (lower === Infinity || upper === -Infinity)
    refuseFile(file.name, `No finite value lies in the bounds of column "${name}".`);
  if (lower > upper && file.semicontinuous.has(column)) [lower, upper] = [0, 0];
  if (lower > upper) {
    addRow("upper", upper);
    upper = lower;
  }
  variables.lower[column] = lower;
  variables.upper[column] = upper;
  variables.start[column] = clamp(file.start.get(column) ?? 0, lower, upper);
  variables.integer[column] = Number(file.integer[column]);
}

function addRow(
  row: number,
  fileRow: FileRow,
  numbers: RowNumbers,
  span: Span | undefined,
  { constraints }: Draft,
): void {
  const { name, lower, upper } = fileRow;
  if (lower === -Infinity && upper === Infinity) return;
  const left = numbers.left(row, fileRow);
  const equality = isEquality(fileRow);
  if (lower > -Infinity && upper < Infinity && !equality) {
    constraints.push({
      name,
      body: subtract(left, numbers.limit(row, fileRow, "upper")),
      equality,
      side: "upper",
      span,
    });
    constraints.push({
      name,
      body: subtract(numbers.limit(row, fileRow, "lower"), left),
      equality,
      side: "lower",
      span,
    });
  } else if (upper < Infinity) {
    const right = numbers.limit(row, fileRow, "upper");
    const isLinearSum = !fileRow.nonlinear && left.op === "sum" && left.constant === 0 && left.variables.length > 1;
    if (!isLinearSum || typeof right !== "number")
      constraints.push({ name, body: subtract(left, right), equality, span });
    else constraints.push({ name, body: right === 0 ? left : { ...left, constant: 0 - right }, equality, span });
  } else constraints.push({ name, body: subtract(numbers.limit(row, fileRow, "lower"), left), equality, span });
}

/** One objective for each priority, the highest first. */
function objectivesOf(file: SolverFile, rows: readonly FileRow[], numbers: RowNumbers, maximize: boolean): Objective[] {
  const priorities = [...new Set(file.objectives.map(({ priority }) => priority))].sort((a, b) => b - a);
  return priorities.map((priority) => {
    const level = file.objectives.filter((objective) => objective.priority === priority);
    const isBlend = level.length > 1 || level[0].weight === 0;
    const parts = level.map(({ row, weight }) => scale(numbers.left(row, rows[row]), isBlend ? weight : 1));
    const [absolute, relative] = (["absolute", "relative"] as const).map((kind) =>
      Math.max(...level.map((objective) => objective[kind])),
    );
    return {
      name: level.map(({ row }) => rows[row].name).join("+"),
      maximize: maximize !== (!isBlend && level[0].weight < 0),
      body: parts.length === 1 ? parts[0] : total(parts),
      span: file.spans[level[0].row],
      ...(priorities.length > 1 && { concession: { absolute, relative } }),
    };
  });
}

export class FileDraft {
  readonly plain: Plain;
  readonly rows: NameIndex;
  readonly columns: NameIndex;
  private readonly adjusted: number[] = [];
  private index: ParameterIndex | undefined;
  private inLogic: ReadonlySet<number> | undefined;
  private hasUncertainColumns = false;

  constructor(
    readonly file: SolverFile,
    readonly draft: Draft,
  ) {
    this.plain = withoutIdioms(file);
    [this.rows, this.columns] = [new NameIndex(file.rowNames, "row"), new NameIndex(file.columnNames, "column")];
    addFamily(draft.variables, { kind: "listed", role: "var", size: file.columnNames.length, names: file.columnNames });
  }

  get parameters(): ParameterIndex {
    this.index ??= new ParameterIndex(this.file, this.plain);
    return this.index;
  }

  /** What the u of `--together` is called: a name that no column has. */
  get commonFactorName(): string {
    let name = "u";
    while (this.file.columnNames.includes(name)) name += "'";
    return name;
  }

  isInLogic(column: number): boolean {
    const { file, plain } = this;
    this.inLogic ??= new Set([
      ...file.semicontinuous,
      ...file.orderedSets.flatMap(({ members }) => members.map((member) => member.column)),
      ...[...file.indicators].flatMap(([row, indicator]) => [indicator.column, ...plain.rows[row].entries.variables]),
    ]);
    return this.inLogic.has(column);
  }

  asUncertain(column: number): number {
    this.hasUncertainColumns = true;
    this.draft.variables.role[column] = ROLE_CODES.uncertain;
    return column;
  }

  /** Makes these columns recourse. Returns why not, if one of them cannot be. */
  adjust(columns: readonly number[]): string | undefined {
    const { file, draft } = this;
    for (const column of columns.filter((one) => draft.variables.role[one] !== ROLE_CODES.uncertain)) {
      const name = file.columnNames[column];
      if (this.isInLogic(column))
        return `"${name}" is semi-continuous, or in an SOS or indicator constraint, so it cannot adjust.`;
      if (draft.fixed.has(column)) return `"${name}" is fixed, so it cannot adjust.`;
      if (draft.variables.role[column] !== ROLE_CODES.recourse) this.adjusted.push(column);
      draft.variables.role[column] = ROLE_CODES.recourse;
    }
    return undefined;
  }

  /** The sentence on what adjusts. */
  get adjusting(): string {
    const names = this.adjusted.map((column) => this.file.columnNames[column]);
    const which =
      names.length === this.file.columnNames.length
        ? `all ${plural(names.length, "column")}`
        : `${plural(names.length, "column")}, ${inShort(names, this.file.columnNames)}`;
    return names.length === 0 ? "Adjusts: nothing; every column is decided in advance." : `Adjusts: ${which}.`;
  }

  /** Adds the bounds and the rows, and returns the objectives. `declare` then adds what else the file needs. */
  finish(numbers: RowNumbers, sense: FileFlags["sense"], declare: () => void): Objective[] {
    const { file, draft } = this;
    const { rows, derived } = this.plain;

    for (let column = 0; column < file.columnNames.length; column += 1)
      if (!derived.has(column) && draft.variables.role[column] !== ROLE_CODES.uncertain)
        addBounds(column, file, numbers, draft);
    const objectives = objectivesOf(file, rows, numbers, sense === undefined ? file.maximize : sense === "max");
    if (sense === undefined && !file.statesSense) objectives[0] = { ...objectives[0], senseIsAssumed: true };
    for (const [row, fileRow] of rows.entries()) {
      if (fileRow.lower === Infinity || fileRow.upper === -Infinity)
        refuseFile(file.name, `No finite value can meet the row "${fileRow.name}".`);
      if (!fileRow.indicator) addRow(row, fileRow, numbers, file.spans[row], draft);
    }
    declare();
    if (this.adjusted.length > 0 || this.hasUncertainColumns)
      draft.variables.families = [...this.familiesByRole(), ...draft.variables.families.slice(1)];
    if (!file.isAlgebraic) return objectives;
    const hinged = withHinges(draft);
    for (const [k, row] of draft.constraints.entries())
      if (!isLinear(row.body) && !row.exact) draft.constraints[k] = { ...row, body: hinged(row.body) };
    return objectives.map((objective) => ({ ...objective, body: hinged(objective.body) }));
  }

  notes(sense: FileFlags["sense"], objectives: readonly Objective[]): string[] {
    const notes = [...this.file.warnings, ...this.plain.notes];
    if (this.file.senseFromComment && sense === undefined)
      notes.push(
        "Only a comment says that this file maximises, and solvers ignore it. If its costs were negated on export, pass --sense min; --sense max confirms the comment.",
      );
    if (objectives.length > 1)
      notes.push(
        `The objectives are optimised in order of priority: ${listed(objectives.map(({ name }) => `"${name}"`))}. A budget with no name is that of the first.`,
      );
    return notes;
  }

  private familiesByRole(): Family[] {
    const { columnNames } = this.file;
    const { role } = this.draft.variables;
    const families: Family[] = [];
    for (let [first, end] = [0, 1]; end <= columnNames.length; end += 1) {
      if (end < columnNames.length && role[end] === role[first]) continue;
      const familyRole = (["var", "uncertain"] as const).find((name) => role[first] === ROLE_CODES[name]) ?? "recourse";
      families.push({
        kind: "listed",
        role: familyRole,
        first,
        size: end - first,
        names: columnNames.slice(first, end),
      });
      first = end;
    }
    return families;
  }
}
