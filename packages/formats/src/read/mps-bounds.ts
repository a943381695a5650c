/** The BOUNDS section of an MPS file. */

import { listed } from "@irop/dsl";
import type { MpsLines } from "./mps-lines.ts";
import { asLimit, type SolverFile } from "./solver-file.ts";

const VALUED = ["UP", "LO", "FX", "LI", "UI", "SC", "SI"];
const BARE = ["FR", "MI", "PL", "BV"];

export class MpsBounds {
  private readonly bounded = new Set<number>();
  private readonly hasLower = new Set<number>();
  private readonly undeclared: string[] = [];

  constructor(
    private readonly file: SolverFile,
    private readonly lines: MpsLines,
    private readonly isFirstSet: (name: string) => boolean,
  ) {}

  read([written, ...rest]: string[]): void {
    const { file, lines } = this;
    const type = written.toUpperCase();
    if (!VALUED.includes(type) && !BARE.includes(type))
      lines.fail(
        written,
        `"${written}" is not a type of bound.`,
        `The types are ${listed([...VALUED, ...BARE], "and", 11)}.`,
      );
    const isSemi = type === "SC" || type === "SI";
    const isValued = VALUED.includes(type) && !(isSemi && rest.length < 3 && file.columns.has(rest[rest.length - 1]));
    if (rest.length < (isValued ? 2 : 1) || rest.length > 3)
      lines.fail(written, `A bound of type ${type} needs a column${isValued ? " and a value" : ""}.`);
    const namesSetFirst = rest.length === 2 && (file.columns.has(rest[1]) || !file.columns.has(rest[0]));
    const hasSet = rest.length === 3 || (!isValued && namesSetFirst);
    const [name, word] = rest.slice(Number(hasSet));
    const value = isValued ? asLimit(lines.number(word, false)) : 0;
    if (hasSet && !this.isFirstSet(rest[0])) return;
    if (!file.columns.has(name)) this.undeclared.push(name);
    this.apply(type, file.column(name), isSemi ? value || Infinity : value);
  }

  private apply(type: string, column: number, value: number): void {
    const { file } = this;
    this.bounded.add(column);
    if (["LO", "FX", "LI"].includes(type)) file.lower[column] = value;
    if (["FR", "MI", "BV"].includes(type)) file.lower[column] = type === "BV" ? 0 : -Infinity;
    if (["LO", "FX", "LI", "FR", "MI", "BV"].includes(type)) this.hasLower.add(column);
    if (["UP", "FX", "UI", "SC", "SI"].includes(type)) file.upper[column] = value;
    if (["FR", "PL", "BV"].includes(type)) file.upper[column] = type === "BV" ? 1 : Infinity;
    if (["LI", "UI", "BV", "SI"].includes(type)) file.integer[column] = true;
    if (type === "SC" || type === "SI") file.semicontinuous.add(column);
  }

  /** Solvers differ on these points, so the reading is stated. */
  finish(): void {
    const { file } = this;
    const state = (reading: string, names: readonly string[]): void => {
      if (names.length > 0) file.warnings.push(`${reading}: ${listed(names, "and", 3)}.`);
    };
    const negative = file.columnNames.filter((_, column) => file.upper[column] < 0 && !this.hasLower.has(column));
    for (const name of negative) file.lower[file.column(name)] = -Infinity;
    state("A negative upper bound with no lower one is read as unbounded below", negative);
    const binary = file.columnNames.filter((_, column) => file.integer[column] && !this.bounded.has(column));
    for (const name of binary) file.upper[file.column(name)] = 1;
    state("An integer column with no bound is read as binary, as CPLEX, Gurobi and HiGHS do", binary);
    state("A column that is only in BOUNDS is added, and is in no row", this.undeclared);
  }
}
