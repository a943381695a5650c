/** The right half of the page: the sentence, the curve with its slider, and the tables. */

import { plural } from "@irop/dsl";
import type { Model } from "@irop/model";
import {
  type Answered,
  curveFigure,
  headline,
  loadPlotting,
  MARGINS,
  progressText,
  proofsOf,
  remarksOn,
  sectionsOf,
} from "@irop/present";
import { fromAmount, type Result } from "@irop/runtime";
import { announce, byId, download, showSections } from "./dom.ts";
import { Exploration } from "./exploration.ts";
import { wordsFor } from "./faults.ts";
import type { Project } from "./project.ts";
import { TaskRunner } from "./task-runner.ts";

/** Pictures take solves of their own, so they wait until the slider has rested for this long. */
const REST_MS = 350;

const [slider, stop, explain] = [
  byId<HTMLInputElement>("slider"),
  byId<HTMLButtonElement>("stop"),
  byId<HTMLDetailsElement>("explain"),
];

export class AnswerView {
  private exploration: Exploration | undefined;
  /** For binding a model and for files, which somebody waits for; and for pictures and explanations, which can be dropped. */
  private readonly runner = new TaskRunner();
  private readonly artist = new TaskRunner();
  private illustrated: Result | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private ticket = 0;

  constructor() {
    slider.oninput = () => this.exploration?.choose(slider.valueAsNumber);
    stop.onclick = () => this.stop();
    explain.ontoggle = () => this.explain();
    byId("save-result").onclick = () =>
      this.save("json", "application/json", ({ result }) => `${JSON.stringify(result, null, 2)}\n`);
    byId("save-report").onclick = () =>
      this.save("html", "text/html", (answered) => this.runner.do("report", { ...answered, curve: this.curve() }));
    byId("curve").style.setProperty("--left", `${MARGINS.marginLeft}px`);
    byId("curve").style.setProperty("--right", `${MARGINS.marginRight}px`);
    new ResizeObserver(() => requestAnimationFrame(() => this.showCurve())).observe(byId("answer"));
    setInterval(() => this.showProgress(), 250);
  }

  /** Leaves the page empty, as for a model that has not been solved. */
  clear(): void {
    this.ticket += 1;
    this.stop();
    this.exploration = undefined;
    this.artist.clear();
    this.showFault("");
    byId("shown").hidden = true;
    byId("stale").hidden = true;
  }

  async solve(project: Project): Promise<void> {
    this.clear();
    const { ticket } = this;
    const { value, valueAsNumber } = byId<HTMLInputElement>("time-limit");
    try {
      const binding = this.runner.do("bind", project, { timeLimit: value === "" ? undefined : valueAsNumber });
      this.showProgress();
      const [job] = await Promise.all([binding, loadPlotting()]);
      if (ticket === this.ticket) this.exploration = new Exploration(job, () => ticket === this.ticket && this.show());
    } catch (error) {
      if (ticket === this.ticket) this.showFault(wordsFor(error));
    }
  }

  markStale(): void {
    byId("fault").classList.add("outdated");
    byId("stale").hidden = this.exploration === undefined && !this.runner.isBusy;
  }

  showFault(text: string): void {
    Object.assign(byId("fault"), { textContent: text, className: "" });
    this.showProgress();
  }

  private stop(): void {
    this.runner.clear();
    this.exploration?.stop();
  }

  private get answered(): Answered | undefined {
    const { exploration } = this;
    return exploration?.answer && { job: exploration.jobAt(exploration.chosen), result: exploration.answer };
  }

  private showProgress(): void {
    const { running, chosen, results, axis, answer } = this.exploration ?? {};
    let text = answer ? `${plural(answer.solves, "solve")}, ${answer.seconds.toFixed(2)} s` : "";
    if (running && running.place !== chosen) text = `Drawing the curve: ${results?.size} of ${axis?.values.length}`;
    else if (running)
      text = progressText(
        running.best,
        this.exploration?.jobAt(running.place).model as Model,
        (performance.now() - running.since) / 1000,
      );
    else if (this.runner.isBusy) text = "Working…";
    byId("progress").textContent = text;
    const isBusy = running !== undefined || this.runner.isBusy;
    if (!isBusy && document.activeElement === stop) byId("solve").focus();
    stop.disabled = !isBusy;
  }

  private curve(width?: number): Answered["curve"] {
    const { exploration } = this;
    const { axis, answer } = exploration ?? {};
    if (!exploration || !axis) return undefined;
    const chosenPoint = { x: axis.values[exploration.chosen], y: fromAmount(answer?.merit ?? Number.NaN) };
    return curveFigure(exploration.jobAt(exploration.chosen).model, axis, exploration.points, chosenPoint, width);
  }

  private showCurve(): void {
    const { axis, chosen = 0, running } = this.exploration ?? {};
    byId("curve").hidden = axis === undefined;
    const curve = axis && this.curve(byId("curve").clientWidth);
    if (!axis || !curve) return;
    showSections(byId("plot"), [curve.svg]);
    byId("caption").textContent = running ? "" : curve.caption;
    const budget = axis.budget?.statement(axis.values[chosen]) as string;
    Object.assign(slider, { max: axis.values.length - 1, value: chosen, ariaValueText: budget });
    byId("budget").textContent = budget;
  }

  private show(): void {
    const { answered, exploration } = this;
    this.showFault(exploration?.fault ?? "");
    const isFinal = exploration?.results.has(exploration.chosen) === true;
    byId("shown").ariaBusy = String(!isFinal);
    byId("shown").classList.toggle("waiting", answered === undefined);
    if (answered) this.showWords(answered, isFinal);
    this.showCurve();
    if (isFinal && answered?.result === this.illustrated) return;
    this.illustrated = isFinal ? answered?.result : undefined;
    clearTimeout(this.resting);
    byId("pictures").classList.add("outdated");
    if (answered && isFinal) this.resting = setTimeout(() => this.illustrate(answered), REST_MS);
  }

  private showWords({ job: { model }, result }: Answered, isFinal: boolean): void {
    byId("shown").hidden = false;
    Object.assign(byId("status"), {
      textContent: isFinal ? result.status : "so far",
      className: `status ${isFinal ? result.status : ""}`,
    });
    // An answer on the way is written as if the run had stopped there.
    const sentence = headline(isFinal ? result : { ...result, stopped: undefined }, model);
    if (byId("sentence").textContent !== sentence) byId("sentence").textContent = sentence;
    showSections(byId("remarks"), remarksOn(result, model));
    showSections(byId("plan"), sectionsOf(result, model, ["decisions", "rules"]));
    showSections(byId("limits"), sectionsOf(result, model, ["limits", "forecasts", "margins"]));
    showSections(byId("details"), [
      ...sectionsOf(result, model, ["objectives", "reported", "recourse", "cover", "design"]),
      ...(isFinal ? proofsOf(result, model) : []),
    ]);
  }

  private async illustrate(answered: Answered): Promise<void> {
    this.artist.clear();
    const pictures = this.artist.do("pictures", answered).catch(() => []);
    this.explain();
    const sections = await pictures;
    if (answered.result !== this.illustrated) return;
    showSections(byId("pictures"), sections);
    byId("pictures").classList.remove("outdated");
  }

  private async explain(): Promise<void> {
    const { answered } = this;
    if (!explain.open || !answered) return;
    byId("explanation").textContent = "Working…";
    const text = await this.artist.do("explain", answered.job).catch(wordsFor);
    if (answered.result === this.answered?.result) byId("explanation").textContent = text;
  }

  private async save(
    extension: string,
    type: string,
    contentOf: (answered: Answered) => string | Promise<string>,
  ): Promise<void> {
    const { answered } = this;
    try {
      if (answered)
        download(`${answered.job.model.name.replace(/\.[^/]*$/, "")}.${extension}`, await contentOf(answered), type);
    } catch (error) {
      announce(wordsFor(error));
    }
  }
}
