/** One solve: reformulate the task, and run the strategies that match, phase by phase, until the record is closed. */

import type { Task } from "@irop/compiler";
import type { Candidate } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import { reducedOf } from "./facts.ts";
import { Incumbent } from "./incumbent.ts";
import { isLinearModel } from "./model-class.ts";
import { type Context, Declined, type Form, type Solve, type Strategy, type Table } from "./strategy.ts";
import { PHASES, type Phase, timeFor, timeForPhase, timeForStrategy } from "./time.ts";

export interface Entry {
  readonly phase: Phase | "reformulate";
  readonly name: string;
  /** Why it does not apply, if it does not. */
  readonly declined?: string;
}

interface Matched {
  readonly phase: Phase;
  readonly strategy: Strategy;
  readonly match: unknown;
}

/** What the table says of a task, before anything is solved. */
export interface Agenda {
  readonly task: Task;
  readonly entries: readonly Entry[];
  readonly matched: readonly Matched[];
  readonly form: Form;
}

/** Neighbourhoods can gain no more than the gap of the search that they would cut short. */
const NARROW_GAP = 0.03;

const ALL_PHASES = Object.keys(PHASES) as Phase[];

export function reformulatedBy(
  table: Table,
  given: Task,
  purpose: "solve" | "export",
): { task: Task; entries: Entry[] } {
  let task = given;
  const entries = table.reformulations.map(({ name, apply }): Entry => {
    const outcome = apply(task, purpose);
    if (outcome instanceof Declined) return { phase: "reformulate", name, declined: outcome.reason };
    task = outcome;
    return { phase: "reformulate", name };
  });
  return { task, entries };
}

export function agendaFor(table: Table, given: Task, purpose: "solve" | "export"): Agenda {
  const { task, entries } = reformulatedBy(table, given, purpose);
  const applies = (phase: Phase, name: string, match: unknown): boolean => {
    entries.push({ phase, name, declined: match instanceof Declined ? match.reason : undefined });
    return !(match instanceof Declined);
  };
  const matched = ALL_PHASES.flatMap((phase) =>
    table[phase]
      .map((strategy) => ({ phase, strategy, match: strategy.match(task) }))
      .filter(({ strategy, match }) => applies(phase, strategy.name, match)),
  );
  const form = matched.find(({ strategy }) => strategy.form)?.strategy.form?.(task) ?? { reductions: [] };
  return { task, entries, matched, form: { ...form, reductions: [...task.reductions, ...form.reductions] } };
}

/** How a strategy last ended. */
interface Ending {
  readonly wasCutShort: boolean;
  readonly candidate: Candidate | undefined;
}

function isDue(
  { phase, strategy }: Matched,
  last: Ending | undefined,
  incumbent: Incumbent,
  session: Session,
): boolean {
  if (incumbent.state !== "open") return false;
  // Even with no time, a start is made an answer.
  if (session.expired) return !incumbent.answer && (phase === "seed" || phase === "exact");
  if (last === undefined) return true;
  return strategy.followsCandidate ? incumbent.candidate !== last.candidate : last.wasCutShort;
}

/**
 * A restriction is there to prove plans. In a linear model it has nothing to add while the probe's own plans are proven, and
 * cutting the probe short would only throw its MILP away.
 */
function whileProving(share: Session, searching: Session, incumbent: Incumbent): Session {
  if (!isLinearModel(incumbent.reduced.task.model)) return share;
  const seeded = incumbent.best;
  return searching.until(() => share.expired && (incumbent.best === seeded || incumbent.best !== incumbent.candidate));
}

/** There is nothing to polish without a plan, and little within a narrow gap. A search that is cut short starts again from nothing. */
const untilThereIsAPlan = (share: Session, polishing: Session, incumbent: Incumbent): Session =>
  polishing.until(() => share.expired && incumbent.candidate !== undefined && !(share.runningGap < NARROW_GAP));

export function solverFor(table: Table): Solve {
  const solve: Solve = (given, whole, options) => {
    const { task, matched, form } = agendaFor(table, given, "solve");
    const incumbent = new Incumbent(reducedOf(task), form.reductions, options.onChange);
    // A basis belongs to the rows that it was found for.
    const basis = task.rows === given.rows ? options.basis : undefined;
    const context: Context = { task, incumbent, options: { ...options, basis }, whole, subsolve: solve };
    const phases = (options.phases ?? ALL_PHASES).filter((phase) => matched.some((row) => row.phase === phase));
    const polishing = timeFor("before settling", whole);
    const searching = phases.includes("polish") ? timeFor("before polishing", polishing) : polishing;
    const endings = new Map<string, Ending>();
    for (const [k, phase] of phases.entries()) {
      const share =
        phase === "settle" ? whole : phase === "polish" ? polishing : timeForPhase(phases.slice(k), searching);
      const ofPhase =
        phase === "probe"
          ? whileProving(share, untilThereIsAPlan(searching, polishing, incumbent), incumbent)
          : phases[k + 1] === "polish"
            ? untilThereIsAPlan(share, polishing, incumbent)
            : share;
      for (const row of matched.filter((one) => one.phase === phase)) {
        const { strategy, match } = row;
        if (!isDue(row, endings.get(strategy.name), incumbent, ofPhase)) continue;
        const session = timeForStrategy(strategy.name, ofPhase);
        if (phase === "exact") incumbent.isCutShort = false;
        strategy.run(context, session, match);
        const wasCutShort = session.isNearlyOver || incumbent.isCutShort;
        endings.set(strategy.name, { wasCutShort, candidate: incumbent.candidate });
        if (phase === "exact") incumbent.isCutShort = wasCutShort;
      }
    }
    incumbent.isCutShort ||= polishing.isNearlyOver;
    return incumbent;
  };
  return solve;
}
