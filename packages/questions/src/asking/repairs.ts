/** What would give an infeasible model an answer. A row that does so alone is in every conflict, so one conflict holds all the candidates. */

import {
  budgetName,
  type Claim,
  CONVERGED,
  evaluate,
  isOwnRow,
  type Model,
  type Objective,
  type Point,
  type Requirement,
  requirementsOf,
  SOLVER_TOLERANCE,
} from "@irop/model";
import { isLinearModel, timeFor } from "@irop/robust";
import type { Session } from "@irop/solvers";
import { type Budgets, ceilingOf, findBudgets, type NominalCache, needsOptimum, nominalOptimum } from "./budgets.ts";
import { type Easer, type Easing, easedRows, easerFor } from "./easing.ts";
import type { Findings, Repair } from "./findings.ts";
import { leastSet } from "./least-set.ts";
import { sizeOf } from "./row-size.ts";

const MOST_ROUNDS = 40;
const FEW_CANDIDATES = 20;

const usesBudgets = (model: Model): boolean => model.question === "inverse" || model.question === "resilience";

/** An easing can better the nominal optimum, and so tighten a limit. With one budget and nothing held, that optimum still meets it. */
function limitsCanBind(model: Model): boolean {
  const budgets = model.objectives.flatMap(({ budget }) => (budget && budget.kind !== "none" ? [budget] : []));
  return usesBudgets(model) && budgets.some(needsOptimum) && (budgets.length > 1 || model.fixed.size > 0);
}

/** Those of the model once it is eased, unless it then has no optimum. */
function ceilingsAfter(model: Model, { amounts }: Easing, session: Session): Claim["ceilings"] | undefined {
  const eased = {
    ...model,
    constraints: easedRows(model.constraints, (name) =>
      amounts.has(name) ? (amounts.get(name) as number) * (1 + SOLVER_TOLERANCE) : undefined,
    ),
  };
  const cache: NominalCache = new Map();
  const hasOptimum = ({ budget }: Objective, which: number): boolean => {
    const nominal = needsOptimum(budget) ? nominalOptimum(eased, which, session, cache) : undefined;
    return !nominal || (nominal.answer !== undefined && !nominal.isEndless);
  };
  return model.objectives.every(hasOptimum) ? findBudgets(eased, session, cache).ceilings : undefined;
}

/** More easing only tightens the limits, so the least that suits its own limits is approached from below. */
function withLimitsMoved(model: Model, names: readonly string[], first: Easing, session: Session): ReturnType<Easer> {
  let easing = first;
  for (let round = 0; round < MOST_ROUNDS && !session.expired; round += 1) {
    const ceilings = ceilingsAfter(model, easing, session);
    const next: ReturnType<Easer> = ceilings && easerFor(model, ceilings, names)(names, session);
    if (!next?.amounts) return next && {};
    const { amounts } = easing;
    if ([...next.amounts].every(([name, amount]) => Math.abs(amount - (amounts.get(name) ?? 0)) <= CONVERGED * amount))
      return next;
    easing = next;
  }
  return undefined;
}

class Repairer {
  readonly ceilings: Claim["ceilings"];
  private readonly rows = new Map<string, Requirement[]>();
  /** How many candidates the time did not settle. */
  unsettled = 0;

  constructor(
    private readonly model: Model,
    budgets: Budgets | undefined,
  ) {
    this.ceilings =
      budgets?.ceilings ??
      (usesBudgets(model) ? model.objectives.map((objective) => ceilingOf(objective, undefined)) : []);
    for (const row of requirementsOf(model, this.ceilings))
      if (!this.rows.get(row.name)?.push(row)) this.rows.set(row.name, [row]);
  }

  private settled(outcome: ReturnType<Easer>, names: readonly string[], session: Session): Repair[] {
    const easing =
      outcome?.amounts && limitsCanBind(this.model) ? withLimitsMoved(this.model, names, outcome, session) : outcome;
    this.unsettled += Number(!easing || (easing.amounts !== undefined && !easing.isLeast));
    return easing?.amounts
      ? [...easing.amounts].map(([name, amount]) => this.repairOf(name, amount, easing.point))
      : [];
  }

  private repairOf(name: string, amount: number, point: Point): Repair {
    const rows = this.rows.get(name) ?? [];
    const row = rows.toSorted((a, b) => evaluate(b.body, point) - evaluate(a.body, point)).at(0);
    const ofEquality = row?.equality ? (evaluate(row.body, point) > 0 ? "upper" : "lower") : undefined;
    const side = this.model.question === "robust" ? undefined : (row?.side ?? ofEquality);
    return { name, amount, side, share: amount / (row ? sizeOf(row.body, point) : 0) };
  }

  /** The candidates that are enough for the conflict alone. Where easing a group is not enough, none of it is (group testing). */
  private promising(conflict: readonly string[], session: Session): string[] {
    const names = new Set(conflict);
    const constraints = this.model.constraints.filter(({ name, isDefinition }) => isDefinition || names.has(name));
    const ease = easerFor({ ...this.model, constraints }, this.ceilings, conflict);
    const kept: string[] = [];
    let [open, size] = [conflict, 1];
    while (open.length > 0 && !session.expired) {
      const outcome = ease(open.slice(0, size), session, true);
      const isRuledOut = outcome !== undefined && !outcome.amounts;
      if (!isRuledOut && size === 1) kept.push(open[0]);
      if (isRuledOut || size === 1)
        open = open.slice(size).filter((name) => !isRuledOut || (outcome.conflict?.has(name) ?? true));
      size = isRuledOut ? 2 * size : Math.ceil(size / 2);
    }
    return [...kept, ...open];
  }

  singles(conflict: readonly string[], session: Session): Repair[] {
    const candidates =
      conflict.length > FEW_CANDIDATES ? this.promising(conflict, timeFor("sifting repairs", session)) : conflict;
    const ease = easerFor(this.model, this.ceilings, candidates);
    const open = new Set(candidates);
    const repairs: Repair[] = [];
    for (const name of open) {
      const outcome = session.expired ? undefined : ease([name], session);
      if (outcome && !outcome.amounts && outcome.conflict)
        for (const other of open) if (!outcome.conflict.has(other)) open.delete(other);
      repairs.push(...this.settled(outcome, [name], session));
    }
    return repairs;
  }

  together(conflict: readonly string[], session: Session): Repair[] {
    const all = [...this.rows.keys()].filter(isOwnRow(this.model));
    const ease = easerFor(this.model, this.ceilings, all);
    const least = leastSet(ease, all, conflict, timeFor("least set", session));
    this.unsettled += Number(least?.isLeast === false);
    if (least === undefined) return [];
    const outcome = ease(least.names, session);
    const repairs = this.settled(outcome, least.names, session);
    // A limit that the easing has moved may have to give way too.
    return repairs.length > 0
      ? repairs
      : this.settled(outcome, [...new Set([...least.names, ...this.model.objectives.map(budgetName)])], session);
  }
}

export function withRepairs(findings: Findings, whole: Session): Findings {
  const { model, budgets, conflict = [], warnings = [] } = findings;
  if (conflict.length === 0 || whole.settings.brief) return findings;
  const session = timeFor(isLinearModel(model) && model.question !== "robust" ? "linear repairs" : "repairs", whole);
  const [repairer, names] = [
    new Repairer(model, budgets),
    [...new Set(conflict.map(({ name }) => name))].filter(isOwnRow(model)),
  ];
  const singles = repairer.singles(names, session);
  const repairs = singles.length > 0 ? singles : repairer.together(names, session);
  const warning = "The search for repairs was cut short, so there may be others, or smaller ones.";
  return {
    ...findings,
    repairs: {
      list: repairs.sort((a, b) => a.share - b.share),
      isTogether: singles.length === 0 && repairs.length > 1,
    },
    warnings: repairer.unsettled > 0 ? [...warnings, warning] : warnings,
  };
}
