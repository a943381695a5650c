/** The curve of an exploration, with its slider. */

import { plural } from "@irop/dsl";
import { type Answered, curveFigure, MARGINS } from "@irop/present";
import { fromAmount } from "@irop/runtime";
import { byId, showSections } from "./dom.ts";
import type { Exploration } from "./exploration.ts";

const [frame, slider, finish] = [byId("curve"), byId<HTMLInputElement>("slider"), byId("finish-curve")];

export class CurveView {
  private exploration: Exploration | undefined;

  constructor(onSlide: (place: number) => void) {
    slider.oninput = () => onSlide(slider.valueAsNumber);
    finish.onclick = () => {
      this.exploration?.finishCurve();
      this.show(this.exploration);
      slider.focus();
    };
    frame.style.setProperty("--left", `${MARGINS.marginLeft}px`);
    frame.style.setProperty("--right", `${MARGINS.marginRight}px`);
    new ResizeObserver(() => requestAnimationFrame(() => this.show(this.exploration))).observe(frame);
  }

  figure(width?: number): Answered["curve"] {
    const { exploration } = this;
    if (!exploration?.axis) return undefined;
    const { axis, answer, chosen, points } = exploration;
    return curveFigure(
      exploration.jobAt(chosen).model,
      axis,
      points,
      { x: axis.values[chosen], y: fromAmount(answer?.merit ?? Number.NaN) },
      width,
    );
  }

  show(exploration: Exploration | undefined): void {
    this.exploration = exploration;
    frame.hidden = exploration?.axis === undefined;
    const curve = frame.clientWidth > 0 ? this.figure(frame.clientWidth) : undefined;
    if (!exploration?.axis || !curve) return;
    const { axis, chosen, running, results, unfinished } = exploration;
    showSections(byId("plot"), [curve.svg]);
    byId("caption").textContent = running || results.size < 2 ? "" : curve.caption;
    const budget = axis.budget.statement(axis.values[chosen]);
    Object.assign(slider, { max: axis.values.length - 1, value: chosen, ariaValueText: budget });
    byId("budget").textContent = budget;
    finish.hidden = running !== undefined || unfinished.length === 0;
    finish.textContent = unfinished.every((place) => results.has(place))
      ? `Go on with ${plural(unfinished.length, "point")} cut short`
      : "Draw the rest of the curve";
  }
}
