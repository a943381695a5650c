/** The recourse problems of one model, with what is worth keeping from one to the next. */

import { type Block, BlockCache, boundRows, type PlanOnRegion } from "@irop/geometry";
import { inScenario, joined, type Model, type Point, type Scenario, withValues, ZERO } from "@irop/model";
import { meets, Units } from "@irop/optimise";
import type { Session } from "@irop/solvers";
import type { Adviser, Memo, Response } from "@irop/verify";
import { memoOf } from "../solve/memo.ts";
import type { BlockMemory } from "./block-memory.ts";
import type { Responder } from "./reply.ts";
import { responderFor } from "./responder.ts";
import { RuleFinder } from "./rule-finder.ts";

const MOST_REMEMBERED = 64;

const byMemo = new WeakMap<Memo, RecourseProblems>();

export class RecourseProblems {
  /** One for each model in a run. */
  static of(model: Model, session: Session): RecourseProblems {
    const memo = memoOf(model, session);
    if (!byMemo.has(memo)) byMemo.set(memo, new RecourseProblems(model));
    return byMemo.get(memo) as RecourseProblems;
  }

  readonly blocks = new BlockCache();
  private readonly memories = new Map<number, BlockMemory>();
  /** Recourse that worked for the last plan, by block and scenario. */
  private worked = { plan: new Float64Array(0) as Point, replies: new Map<string, Map<number, number>>() };

  private constructor(private readonly model: Model) {}

  memoryOf(block: Block, { variables, plan }: PlanOnRegion): BlockMemory {
    const [key = -1] = block.recourse;
    if (!this.memories.has(key)) {
      const units = new Units({ variables, rows: [...block.sources], objective: ZERO }, plan);
      const ofBounds = [...block.defined.keys()].flatMap((index) =>
        boundRows([index], variables).map(({ name }): [string, number] => [name, units.unitOf(index)]),
      );
      const far = block.recourse.filter((index) => units.unitOf(index) !== 1);
      this.memories.set(key, {
        units: new Map(far.map((index) => [index, units.unitOf(index)])),
        rowUnits: new Map([
          ...block.sources.map(({ name }, k): [string, number] => [name, units.rowUnits[k]]),
          ...ofBounds,
        ]),
        starts: [],
        rays: new WeakMap(),
      });
    }
    return this.memories.get(key) as BlockMemory;
  }

  private keyOf(block: Block, scenario: Scenario, plan: Point): string {
    const decisions = plan.subarray(0, this.model.variables.count);
    if (
      this.worked.plan.length === 0 ||
      this.worked.replies.size > MOST_REMEMBERED ||
      decisions.some((value, index) => value !== this.worked.plan[index])
    )
      this.worked = { plan: decisions.slice(), replies: new Map() };
    const { coordinates, values } = joined(scenario, block.pinned);
    return `${block.recourse[0]} ${coordinates.flatMap((index, k) => (values[k] === plan[index] ? [] : `${index}=${values[k]}`)).sort()}`;
  }

  remember(block: Block, { plan }: PlanOnRegion, scenario: Scenario, { recourse }: Response): void {
    const key = this.keyOf(block, scenario, plan);
    this.worked.replies.set(key, new Map(block.recourse.map((index, k) => [index, recourse[k]])));
  }

  adviserFor(block: Block, subject: PlanOnRegion, session: Session): Adviser {
    let created: Responder | undefined;
    const responder = (): Responder => {
      created ??= responderFor(block, subject, this.memoryOf(block, subject), session);
      return created;
    };
    const worksAsItIs = (point: Point): boolean =>
      block.rows.every(({ name, body, equality }) => meets({ name, body, equality }, point, subject.variables));
    let advisor: RuleFinder | undefined;
    return {
      respond: (scenario) => {
        const key = this.keyOf(block, scenario, subject.plan);
        const known = this.worked.replies.get(key);
        const recalled = known
          ? undefined
          : this.memoryOf(block, subject).lastRays?.recall(joined(scenario, block.pinned), "works")?.recourse;
        const isOffered = known !== undefined || recalled?.length === block.recourse.length;
        const point = withValues(
          inScenario(subject.plan, scenario),
          isOffered ? block.recourse : [],
          (index, k) => known?.get(index) ?? recalled?.[k] ?? 0,
        );
        return (isOffered || block.coordinates.length === 0) && worksAsItIs(point)
          ? { recourse: block.recourse.map((index) => point[index]) }
          : responder().respond(scenario, { kind: "works" });
      },
      advise: (piece, isQuick) => {
        advisor ??= new RuleFinder(block, subject, responder(), this.memoryOf(block, subject), session);
        return advisor.advise(piece, isQuick);
      },
    };
  }
}
