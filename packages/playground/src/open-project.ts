/** The project that this tab has open. Every part of the page changes it here, and is told of each change. */

import { announce } from "./dom.ts";
import type { Entry, ModelStore } from "./model-store.ts";
import { isSameProject, type Project } from "./project.ts";

/** There is no `before` when another model has been opened. */
type Listener = (project: Project, before: Project | undefined) => void;

export class OpenProject {
  key = "";
  project: Project = { name: "", text: "", files: new Map() };
  private readonly listeners: Listener[] = [];

  constructor(readonly store: ModelStore) {}

  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** The tab's own history holds the key, so a reload comes back to it whatever other tabs have open. */
  private moveTo(key: string): void {
    this.key = key;
    history.replaceState({ key }, "");
  }

  open(key: string): void {
    this.moveTo(key);
    this.store.markUsed(key);
    this.project = (this.store.entries.get(key) as Entry).project;
    for (const listener of this.listeners) listener(this.project, undefined);
  }

  /** A file or a link opens as it is. A copy that was edited here is kept, and offered. */
  openNew(project: Project): void {
    const key = this.store.add(project);
    const edited = this.store.copiesOf(project).find((other) => other !== key);
    this.open(key);
    if (edited)
      announce(`This is ${project.name} as it came. Your edited copy is kept as ${this.store.labelOf(edited)}.`, [
        ["Open the edited copy", () => this.open(edited)],
      ]);
  }

  change(changes: Partial<Project>): void {
    const [before, project] = [this.project, { ...this.project, ...changes }];
    if (isSameProject(before, project)) return;
    const key = this.store.save(this.key, project);
    if (key !== this.key) {
      this.moveTo(key);
      announce(
        `Another tab has changed this model, and its work is kept. This tab goes on as a copy, ${this.store.labelOf(key)}.`,
      );
    }
    this.project = project;
    for (const listener of this.listeners) listener(project, before);
  }

  ask(changes: Project["question"]): void {
    this.change({ question: { ...this.project.question, ...changes } });
  }
}
