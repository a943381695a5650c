/** One table: each row times a command of irop beside another. */
import { type Command, geometricMean, sideBySide, type Timing } from "./measure.ts";

export type Row = readonly [name: string, ours: Command, other: Command];

export interface Part {
  readonly work: string;
  readonly against: string;
  readonly rows: readonly Row[];
}

export const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const rounded = (value: number): string => String(Number(value.toPrecision(value < 1 ? 2 : 3)));
const cost = ({ seconds, megabytes }: Timing): string =>
  `${rounded(seconds)} s${megabytes > 0 ? `, ${Math.round(megabytes)} MB` : ""}`;

/** A figure counts only if its run ended with a proof. */
function statusNote({ output }: Timing): string {
  const status =
    /^\{\s*"format": ?1,\s*"status": ?"(\w+)"/.exec(output)?.[1] ??
    /^(feasible|unknown):/.exec(output)?.[1] ??
    "optimal";
  if (status === "optimal") return "";
  process.exitCode = 1;
  return ` (${status})`;
}

export function printComparison(name: string, { work, against, rows }: Part, runs: number): void {
  if (rows.length === 0) return;
  console.log(`\n${name}: ${work}\n`);
  printRow("", "irop", against, "Ratio");
  printRow("---", "---", "---", "---");
  const ratios = rows.map(([label, ...commands]) => {
    const timings = sideBySide(runs, ...commands);
    const ratio = timings[0].seconds / timings[1].seconds;
    printRow(label, ...timings.map((timing) => cost(timing) + statusNote(timing)), rounded(ratio));
    return ratio;
  });
  if (rows.length > 1) printRow("Geometric mean", "", "", rounded(geometricMean(ratios)));
}
