/**
 * Large neighbourhood search: which integer values to set free, while the others keep those of the best plan. Values that belong
 * together are freed together: those of one row, such as a bin, or those that share rows with one quantity, such as a start time.
 */

import { CONVERGED, evaluate, largestTerm, type Point, variablesOf } from "@irop/model";
import type { FiniteRow, Problem } from "@irop/relaxation";
import { seededRandom } from "../random.ts";

const FIRST_SHARE = 0.2;
const FEWEST_FREE = 8;
const [GROWTH, SHRINKING] = [1.15, 0.6];

interface Cluster {
  readonly members: readonly number[];
  readonly row?: FiniteRow;
}

function clustersOf({ rows, variables }: Problem, whole: ReadonlySet<number>): Cluster[] {
  const beside = new Map<number, Set<number>>();
  const ofRows = rows.map((row): Cluster => {
    const held = variablesOf(row.body);
    const members = held.filter((index) => whole.has(index));
    for (const index of 2 * members.length <= whole.size ? held : [])
      if (!variables.integer[index]) {
        const known = beside.get(index) ?? new Set<number>();
        for (const member of members) known.add(member);
        beside.set(index, known);
      }
    return { members, row };
  });
  const all = [...ofRows, ...[...beside.values()].map((members) => ({ members: [...members] }))];
  return all.filter(({ members }) => members.length > 1 && 2 * members.length <= whole.size);
}

export class Neighbourhoods {
  private readonly whole: number[];
  private readonly clusters: Cluster[];
  private readonly random: () => number;
  private size: number;

  constructor(problem: Problem, seed: number | undefined) {
    const { integer, lower, upper, count } = problem.variables;
    this.whole = [...Array(count).keys()].filter((index) => integer[index] && lower[index] < upper[index]);
    this.clusters = clustersOf(problem, new Set(this.whole));
    this.random = seededRandom(seed);
    this.size = Math.max(FEWEST_FREE, FIRST_SHARE * this.whole.length);
  }

  /** Whether the next would be the whole problem. */
  get isExhausted(): boolean {
    return this.size >= this.whole.length;
  }

  /** The variables to hold. Only a change in a row that is tight can improve the point, so the first cluster is often one of those. */
  next(best: Point): number[] {
    const isTight = ({ row }: Cluster): boolean =>
      row?.isRobust === true && evaluate(row.body, best) >= -CONVERGED * largestTerm(row.body, best);
    const tight = this.clusters.filter(isTight);
    const [first] = this.shuffled(tight.length > 0 && this.random() < 2 / 3 ? tight : this.clusters);
    const isAlike = ({ members, row }: Cluster): boolean =>
      !row === !first.row && Math.abs(Math.log2(members.length / first.members.length)) < 1;
    const clusters = first ? [first, ...this.shuffled(this.clusters.filter(isAlike))] : [];
    const free = new Set<number>();
    for (const members of [
      ...clusters.map((cluster) => cluster.members),
      ...this.shuffled(this.whole).map((index) => [index]),
    ]) {
      if (free.size >= this.size) break;
      for (const index of members) free.add(index);
    }
    return this.whole.filter((index) => !free.has(index));
  }

  /** A neighbourhood that holds nothing better is too small, and one that cannot be searched in time too large. */
  learn(isImproved: boolean, isSearched: boolean): void {
    if (!isSearched) this.size = Math.max(FEWEST_FREE, SHRINKING * this.size);
    else if (!isImproved) this.size *= GROWTH;
  }

  private shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, place: this.random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  }
}
