/** The right half of the page. It runs the view that is chosen, and marks an answer that is not for the project on screen. */

import { byId } from "./dom.ts";
import type { OpenProject } from "./open-project.ts";
import { asksTheSame, isSameProject, type Project } from "./project.ts";
import type { View } from "./view.ts";

const VIEWS = ["plan", "compare"] as const;
type ViewName = (typeof VIEWS)[number];

/** A control or a form is solved once it has rested for this long. A change of the text waits for Solve. */
const REST_MS = 500;
const REDRAW_MS = 200;

const stop = byId<HTMLButtonElement>("stop");

export class AnswerPanel {
  private chosen: ViewName = "plan";
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly open: OpenProject,
    private readonly views: Record<ViewName, View>,
  ) {
    for (const name of VIEWS) byId(`show-${name}`).onclick = () => this.choose(name);
    byId("solve").onclick = () => this.solve();
    stop.onclick = () => this.view.stop();
    open.listen((project, before) => this.follow(project, before));
    setInterval(() => this.showProgress(), REDRAW_MS);
  }

  private get view(): View {
    return this.views[this.chosen];
  }

  private get isCurrent(): boolean {
    const { subject } = this.view;
    return subject !== undefined && isSameProject(subject, this.open.project);
  }

  solve(): void {
    clearTimeout(this.resting);
    this.view.run(this.open.project);
    this.show();
  }

  choose(name: ViewName): void {
    this.chosen = name;
    this.view.follow?.(this.open.project);
    if (this.isCurrent) this.show();
    else this.solve();
  }

  private follow(project: Project, before: Project | undefined): void {
    if (before === undefined) {
      for (const name of VIEWS) this.views[name].clear();
      this.choose("plan");
      return;
    }
    this.view.follow?.(project);
    if (!asksTheSame(project, before) || project.files !== before.files) {
      clearTimeout(this.resting);
      this.resting = setTimeout(() => this.isCurrent || this.solve(), REST_MS);
    }
    this.show();
  }

  private show(): void {
    const isStale = !this.isCurrent;
    byId("stale").hidden = !isStale;
    byId("answer").dataset.view = this.chosen;
    for (const name of VIEWS) {
      byId(`show-${name}`).ariaPressed = String(name === this.chosen);
      // A disabled group takes the slider and the downloads out of use.
      Object.assign(byId(`${name}-view`), { hidden: name !== this.chosen, disabled: isStale });
    }
    this.showProgress();
  }

  private showProgress(): void {
    const { text, isBusy } = this.view.progress;
    byId("progress").textContent = text;
    if (!isBusy && document.activeElement === stop) byId("solve").focus();
    stop.disabled = !isBusy;
  }
}
