import { fail } from "@irop/dsl";
import { type Expr, memoised, operandsOf } from "@irop/model";
import { asLinear, type Export, type Writer } from "./export.ts";
import { writeJson } from "./json.ts";
import { writeLp } from "./lp.ts";
import { writeMps } from "./mps.ts";
import { writeNl } from "./nl.ts";

const WRITERS = { lp: writeLp, mps: writeMps, nl: writeNl, json: writeJson } satisfies Record<string, Writer>;

export type ExportFormat = keyof typeof WRITERS;

/** NL and JSON write a shared part each time that it is used. */
const MOST_NODES = 5e7;

/** `advice` says what to ask for when the problem is not linear. */
export function writeProblem(exported: Export, format: ExportFormat, advice: string): Iterable<string> {
  const { problem } = exported;
  if (format === "lp" || format === "mps") {
    const linear =
      asLinear(problem) ??
      fail(undefined, `This problem is not linear, so the ${format.toUpperCase()} format cannot hold it.`, advice);
    return WRITERS[format]({ ...exported, problem: linear });
  }
  let hasDistribution = false;
  const sizeOf = memoised<number>((expr: Expr, recur) => {
    hasDistribution ||= expr.op === "call" && expr.name === "cdf";
    return operandsOf(expr).reduce((size, operand) => size + recur(operand), 1);
  });
  if (problem.rows.reduce((size, { body }) => size + sizeOf(body), sizeOf(problem.objective)) > MOST_NODES) {
    fail(
      undefined,
      "Written out in full, the expressions of this model are too large to export.",
      "Make the most deeply nested lets variables, with equalities.",
    );
  }
  if (hasDistribution && format === "nl") {
    fail(
      undefined,
      "The merit is a probability, and the NL format has no distribution functions.",
      "Use --format json, or --merit volume.",
    );
  }
  return WRITERS[format](exported);
}
