/** What is known of the decisions before any cover is chosen: W holds ū, so every constraint holds there. */

import { listed } from "@irop/dsl";
import {
  atNominal,
  type Bounds,
  type Expr,
  formatNumber,
  hasRole,
  nameOf,
  type Properties,
  propertiesOf,
  variablesOf,
  ZERO,
} from "@irop/model";
import { TapedProblem } from "@irop/relaxation";
import type { Task } from "../task/task.ts";

export class SignFacts {
  /** The strongest bounds that an argument has used. The finite problem must then keep to them. */
  used: Bounds | undefined;
  private last: { readonly body: Expr; readonly byLevel: Properties[] } | undefined;
  private readonly levels: (Bounds | undefined)[];

  constructor(private readonly task: Task) {
    this.levels = [task.variables];
  }

  /** Tries the declared bounds, then those that the constraints imply, then those that the budgets imply too. */
  prove<T>(body: Expr, argue: (properties: Properties, given: () => string) => T | undefined): T | undefined {
    for (let level = 0; level < 3; level += 1) {
      this.levels[level] ??= this.implied(level === 2);
      const bounds = this.levels[level] as Bounds;
      const conclusion = argue(this.propertiesAt(level, body), () => this.describe(body, bounds));
      if (conclusion === undefined) continue;
      if (level === 2 || (level === 1 && this.used === undefined)) this.used = bounds;
      return conclusion;
    }
    return undefined;
  }

  /** One argument after another is tried on the same row. */
  private propertiesAt(level: number, body: Expr): Properties {
    if (this.last?.body !== body) this.last = { body, byLevel: [] };
    this.last.byLevel[level] ??= propertiesOf(body, this.levels[level] as Bounds);
    return this.last.byLevel[level];
  }

  private implied(withBudgets: boolean): Bounds {
    const { variables } = this.task;
    const nominal = atNominal(variables);
    const rows = this.task.rows
      .filter((row) => withBudgets || row.objective === undefined)
      .map((row) => ({ ...row, body: nominal(row.body) }));
    const taped = new TapedProblem({ variables, rows, objective: ZERO });
    const ranges = taped.tightRanges();
    if (ranges.empty) return variables;
    const [lower, upper] = [variables.lower.slice(0, variables.count), variables.upper.slice(0, variables.count)];
    for (const leaf of taped.tape.leaves) {
      const index = taped.tape.datum[leaf];
      // Recourse takes other values in other scenarios.
      if (!hasRole(variables, "recourse")(index)) [lower[index], upper[index]] = ranges.of(leaf);
    }
    return { lower, upper };
  }

  private describe(body: Expr, { lower, upper }: Bounds): string {
    const { variables } = this.task;
    const facts = variablesOf(body).flatMap((index) => [
      ...(lower[index] > variables.lower[index] ? [`${nameOf(variables, index)} ≥ ${formatNumber(lower[index])}`] : []),
      ...(upper[index] < variables.upper[index] ? [`${nameOf(variables, index)} ≤ ${formatNumber(upper[index])}`] : []),
    ]);
    return facts.length === 0
      ? ""
      : `the constraints at the nominal scenario give ${listed(facts, "and", 4)}, and then `;
  }
}
