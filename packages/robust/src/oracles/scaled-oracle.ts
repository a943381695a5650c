/** The oracle of a problem whose slopes stand multiplied by the radius: the inverse of `scaledSlopes`. */

import { type Point, withValues } from "@irop/model";
import type { Cuts, Incumbent, Oracle } from "@irop/optimise";
import type { TaskOracle } from "./task-oracle.ts";

export class ScaledOracle implements Oracle {
  readonly addsRows = false;
  private last: { own: Incumbent; scaled: Incumbent } | undefined;

  constructor(private readonly inner: TaskOracle) {}

  private withSlopes(point: Point, factorAt: (radius: number) => number): Point {
    const { scaled, cover } = this.inner.reduced;
    const factor = factorAt(point[cover.design[0]]);
    return withValues(point, scaled, (index) => (Number.isFinite(factor) ? factor * point[index] : 0));
  }

  get best(): Incumbent | undefined {
    const own = this.inner.best;
    if (own && own !== this.last?.own)
      this.last = { own, scaled: { ...own, point: this.withSlopes(own.point, (radius) => radius) } };
    return this.last?.scaled;
  }

  examine(point: Point, meetsCertainRows: boolean): Cuts[] {
    return this.inner.examine(
      this.withSlopes(point, (radius) => 1 / radius),
      meetsCertainRows,
    );
  }

  survivesWithoutLimit = (): boolean => this.inner.survivesWithoutLimit();
  noteBound = (bound: number): void => this.inner.noteBound(bound);
}
