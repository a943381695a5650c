/** The parameters of a file, and the choice of their entries by name. */

import { listed, nearest } from "@irop/dsl";
import { variablesOf } from "@irop/model";
import type { Plain } from "./idioms.ts";
import { byStem, matchesWildcards, NameIndex, patternFor } from "./patterns.ts";
import type { Parameter, ParameterEntries, SolverFile } from "./solver-file.ts";

/** JuMP writes `demand[1]` into an LP file as `demand_1_`. */
const nameOfEntry = (entry: string): string => /^[^[(]+?(?=[[(]|_\d.*_$)/.exec(entry)?.[0] ?? entry;

/** The columns that their bounds hold at one value. */
export function fixedColumns(file: SolverFile, { derived }: Plain): number[] {
  const { lower, upper, semicontinuous } = file;
  const isFixed = (column: number): boolean => lower[column] === upper[column] && Number.isFinite(lower[column]);
  return [...lower.keys()].filter((column) => isFixed(column) && !derived.has(column) && !semicontinuous.has(column));
}

function columnParameters(file: SolverFile, plain: Plain): Parameter[] {
  const groups = new Map<string, { columns: number[]; rows: Set<number>; isFactor: boolean }>();
  const groupOf = new Map(
    fixedColumns(file, plain).map((column) => {
      const name = nameOfEntry(file.columnNames[column]);
      const group = groups.get(name) ?? { columns: [], rows: new Set<number>(), isFactor: false };
      groups.set(name, group);
      group.columns.push(column);
      return [column, group];
    }),
  );
  for (const [row, { entries, nonlinear, lower, upper, objective }] of groups.size > 0 ? plain.rows.entries() : []) {
    if (!objective && lower === -Infinity && upper === Infinity) continue;
    for (const column of entries.variables) groupOf.get(column)?.rows.add(row);
    for (const group of (nonlinear ? variablesOf(nonlinear) : []).flatMap((column) => groupOf.get(column) ?? [])) {
      group.rows.add(row);
      group.isFactor = true;
    }
  }
  return [...groups].map(([name, { columns, rows, isFactor }]) => {
    const values = columns.map((column) => file.lower[column]);
    const touches = (): string[] =>
      [...byStem(file.rowNames, rows).values()].map((alike) => patternFor(alike.map((row) => file.rowNames[row])));
    return {
      name,
      isComputed: false,
      entries: () => ({ names: columns.map((column) => file.columnNames[column]), values, columns }),
      reach: () => ({ values, touches: touches(), rows: [...rows], isFactor }),
    };
  });
}

export const parametersOf = (file: SolverFile, plain: Plain): readonly Parameter[] =>
  file.generator?.parameters ?? columnParameters(file, plain);

export interface ParameterMatch {
  readonly parameter: Parameter;
  readonly entries: ParameterEntries;
  readonly positions: readonly number[];
}

export class ParameterIndex {
  private readonly known = new Map<Parameter, { entries: ParameterEntries; index: NameIndex }>();
  readonly all: readonly Parameter[];

  constructor(
    private readonly file: SolverFile,
    plain: Plain,
  ) {
    this.all = parametersOf(file, plain);
  }

  /** A pattern that matches the name of a parameter takes all its entries. */
  matching(pattern: string): ParameterMatch[] {
    const matches = this.matchingAsWritten(pattern);
    // The model's own spelling has quotes, and perhaps spaces after its commas.
    return matches.length > 0
      ? matches
      : this.matchingAsWritten(pattern.replace(/(?<=[[,])\s*(?:(['"])(.*?)\1\s*(?=[\],]))?/g, "$2"));
  }

  private matchingAsWritten(pattern: string): ParameterMatch[] {
    const named = this.all.filter(({ name }) => matchesWildcards(name, pattern));
    return (named.length > 0 ? named : this.startingAs(pattern)).flatMap((parameter) => {
      const { entries, index } = this.entriesOf(parameter);
      const positions = named.length > 0 ? [...entries.names.keys()] : index.matching(pattern);
      return named.length + positions.length > 0 ? [{ parameter, entries, positions }] : [];
    });
  }

  complaintAbout(pattern: string): [message: string, hint: string] {
    const alike = /[[(]/.test(pattern)
      ? this.startingAs(pattern).flatMap((one) => this.entriesOf(one).entries.names)
      : [];
    const near = nearest(pattern, alike.length > 0 ? alike : this.all.map(({ name }) => name), 3).map(
      (name) => `"${name}"`,
    );
    const kind = this.file.generator ? "" : " A parameter is a column that its bounds hold at one value.";
    return [
      `No parameter matches "${pattern}".`,
      (near.length > 0 ? `The nearest ${near.length > 1 ? "are" : "is"} ${listed(near)}.` : "The file has none.") +
        kind,
    ];
  }

  /** Those whose entries could match. No others need be listed, which takes time. */
  private startingAs(pattern: string): Parameter[] {
    const [head] = pattern.split(/[*?[(]/);
    const next = pattern[head.length] ?? "";
    return this.all.filter(({ name }) =>
      /[[(]/.test(next)
        ? name === head
        : (next !== "" && name.startsWith(head)) || (!this.file.generator && head.startsWith(name)),
    );
  }

  private entriesOf(parameter: Parameter): { entries: ParameterEntries; index: NameIndex } {
    let known = this.known.get(parameter);
    if (known === undefined) {
      const entries = parameter.entries();
      known = { entries, index: new NameIndex(entries.names, "parameter") };
      this.known.set(parameter, known);
    }
    return known;
  }
}
