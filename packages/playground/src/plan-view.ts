/** The plan for the open model: the sentence, the curve and the tables. */

import { plural } from "@irop/dsl";
import type { Model } from "@irop/model";
import {
  type Answered,
  headline,
  loadPlotting,
  progressText,
  proofsOf,
  remarksOn,
  sectionsOf,
  stemOfFile,
  WITH_CONTROLS,
} from "@irop/present";
import type { Result } from "@irop/runtime";
import { CurveView } from "./curve-view.ts";
import { announce, byId, download, numberIn, showSections } from "./dom.ts";
import { Exploration } from "./exploration.ts";
import { wordsFor } from "./faults.ts";
import { type Asking, isSameProject, type Project } from "./project.ts";
import { withBudget } from "./question.ts";
import { TaskRunner } from "./task-runner.ts";
import type { View } from "./view.ts";

/** Pictures take solves of their own, so they wait until the slider has rested for this long. */
const REST_MS = 350;
const CURVE_SECONDS = 10;

const explain = byId<HTMLDetailsElement>("explain");

export interface PlanEvents {
  /** The slider changes the project, and the view then follows that. */
  onSlide(project: Project): void;
  onModel(model: Model): void;
}

/** A project, and what has come of it. */
interface Run {
  readonly project: Project;
  /** By place on the curve. */
  readonly variants: Map<number, Project>;
  bound?: { readonly asking?: Asking; readonly data: readonly string[] };
  exploration?: Exploration;
}

const timeLimit = (isChosen: boolean): number | undefined =>
  isChosen ? numberIn(byId("time-limit")) : (numberIn(byId("curve-limit")) ?? CURVE_SECONDS);

export class PlanView implements View {
  private current: Run | undefined;
  private readonly curve = new CurveView(
    (place) => this.current && this.events.onSlide(this.projectAt(this.current, place)),
  );
  /** For binding a model and for files, which somebody waits for; and for pictures and explanations, which can be dropped. */
  private readonly runner = new TaskRunner();
  private readonly artist = new TaskRunner();
  private illustrated: Result | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly events: PlanEvents) {
    explain.ontoggle = () => this.explain();
    byId("go-on").onclick = () => {
      this.current?.exploration?.solveFirst(this.current.exploration.chosen);
      this.show();
      byId("solve").focus();
    };
    byId("save-result").onclick = () => this.save(".json", ({ result }) => `${JSON.stringify(result, null, 2)}\n`);
    byId("save-plan").onclick = () => this.save("-plan.xlsx", ({ result }) => this.runner.do("workbook", result));
    byId("save-report").onclick = () =>
      this.save(".html", (answered) =>
        this.runner.do("report", { ...answered, curve: this.curve.figure() }, this.current?.bound?.data),
      );
  }

  private projectAt({ project, variants, bound, exploration }: Run, place: number | undefined): Project {
    if (!exploration?.axis || place === undefined || place === exploration.writtenPlace) return project;
    const { budget, values } = exploration.axis;
    if (!variants.has(place)) variants.set(place, withBudget(project, budget.statement(values[place]), bound?.asking));
    return variants.get(place) as Project;
  }

  get subject(): Project | undefined {
    return this.current && this.projectAt(this.current, this.current.exploration?.chosen);
  }

  follow(project: Project): void {
    const { current } = this;
    const place =
      current?.exploration?.axis?.values.findIndex((_, k) => isSameProject(this.projectAt(current, k), project)) ?? -1;
    if (place >= 0) current?.exploration?.choose(place);
    else explain.open = false;
  }

  clear(): void {
    this.current?.exploration?.stop();
    this.current = undefined;
    for (const runner of [this.runner, this.artist]) runner.clear();
    clearTimeout(this.resting);
    for (const id of ["plan-fault", "explanation"]) byId(id).textContent = "";
    showSections(byId("pictures"), []);
    byId("shown").hidden = true;
    this.curve.show(undefined);
  }

  async run(project: Project): Promise<void> {
    this.clear();
    const run: Run = { project, variants: new Map() };
    this.current = run;
    try {
      const [{ job, ...bound }] = await Promise.all([
        this.runner.do("bind", project, { timeLimit: timeLimit(true) }),
        loadPlotting(),
      ]);
      if (run !== this.current) return;
      run.bound = bound;
      run.exploration = new Exploration(job, { timeLimit, onChange: () => run === this.current && this.show() });
      this.events.onModel(job.model);
    } catch (error) {
      if (run === this.current) byId("plan-fault").textContent = wordsFor(error);
    }
  }

  stop(): void {
    this.runner.clear();
    this.current?.exploration?.stop();
  }

  private get answered(): Answered | undefined {
    const exploration = this.current?.exploration;
    return exploration?.answer && { job: exploration.jobAt(exploration.chosen), result: exploration.answer };
  }

  get progress(): View["progress"] {
    const exploration = this.current?.exploration;
    if (this.runner.isBusy) return { text: exploration ? "Writing the file…" : "Reading the model…", isBusy: true };
    const { running, chosen, results, axis, answer } = exploration ?? {};
    if (!exploration || !running)
      return { text: answer ? `${plural(answer.solves, "solve")}, ${answer.seconds.toFixed(2)} s` : "", isBusy: false };
    const seconds = (performance.now() - running.since) / 1000;
    const text =
      running.place === chosen
        ? progressText(running.best, exploration.jobAt(chosen).model, seconds)
        : `Drawing the curve: ${results?.size} of ${axis?.values.length}`;
    return { text, isBusy: true };
  }

  private show(): void {
    const [{ answered }, exploration] = [this, this.current?.exploration];
    byId("plan-fault").textContent = exploration?.fault ?? "";
    const isFinal = exploration?.results.has(exploration.chosen) === true;
    const isRunning = exploration?.running?.place === exploration?.chosen;
    byId("shown").ariaBusy = String(!isFinal || isRunning);
    byId("shown").classList.toggle("waiting", answered === undefined);
    byId("go-on").hidden = !isFinal || isRunning || !answered?.result.stopped;
    for (const id of ["save-report", "save-result"]) byId<HTMLButtonElement>(id).disabled = !isFinal;
    byId<HTMLButtonElement>("save-plan").disabled = !isFinal || !answered?.result.cover;
    if (answered) this.showWords(answered, isFinal);
    this.curve.show(exploration);
    if (isFinal && answered?.result === this.illustrated) return;
    this.illustrated = isFinal ? answered?.result : undefined;
    clearTimeout(this.resting);
    byId("pictures").classList.add("outdated");
    byId("explanation").textContent = "Working…";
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
    showSections(byId("remarks"), remarksOn(result, model, WITH_CONTROLS));
    showSections(byId("plan"), sectionsOf(result, model, ["violated", "repairs", "decisions", "rules"]));
    showSections(byId("limits"), sectionsOf(result, model, ["fails", "limits", "forecasts", "margins"]));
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
    ending: string,
    contentOf: (answered: Answered) => string | Promise<string | Blob>,
  ): Promise<void> {
    const { answered } = this;
    try {
      if (answered) download(stemOfFile(answered.job.model.name) + ending, await contentOf(answered));
    } catch (error) {
      announce(wordsFor(error));
    }
  }
}
