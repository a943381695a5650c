/** Several plans for the open model, side by side on scenarios that none has seen. */

import { stemOfFile } from "@irop/present";
import { byId, download, numberIn, showSections } from "./dom.ts";
import { wordsFor } from "./faults.ts";
import type { Project } from "./project.ts";
import { TaskRunner } from "./task-runner.ts";
import type { Comparison } from "./tasks.ts";
import type { View } from "./view.ts";

export class CompareView implements View {
  subject: Project | undefined;
  private readonly runner = new TaskRunner();

  get progress(): View["progress"] {
    const { isBusy, progress } = this.runner;
    return { text: isBusy ? progress || "Reading the model…" : "", isBusy };
  }

  clear(): void {
    this.subject = undefined;
    this.runner.clear();
    byId("compare-fault").textContent = "";
    for (const id of ["compared", "no-scenarios"]) byId(id).hidden = true;
  }

  async run(project: Project): Promise<void> {
    this.clear();
    // A copy, so that a run which has been replaced can tell.
    const subject = { ...project };
    this.subject = subject;
    try {
      const comparison = await this.runner.do("compare", project, { timeLimit: numberIn(byId("time-limit")) });
      if (subject !== this.subject) return;
      byId("no-scenarios").hidden = comparison !== undefined;
      if (comparison) this.show(comparison, stemOfFile(project.name));
    } catch (error) {
      if (subject === this.subject) byId("compare-fault").textContent = wordsFor(error);
    }
  }

  /** Once it has begun to solve, it ends with the plans that it has. */
  stop(): void {
    if (this.runner.progress) this.runner.finishEarly();
    else this.runner.clear();
  }

  private show({ sections, report, json, best }: Comparison, stem: string): void {
    showSections(byId("comparison"), sections);
    byId("compared").hidden = false;
    byId("save-comparison").onclick = () => download(`${stem}-comparison.html`, report);
    byId("save-comparison-json").onclick = () => download(`${stem}-comparison.json`, json);
    Object.assign(byId("save-best"), { disabled: !best, onclick: () => best && download(`${stem}-plan.xlsx`, best) });
  }
}
