/** The files of the open model. One that the model does not name is put to use, or else its uses are offered. */

import { Analysis, historyIn, inQuotes, namedFiles, withFileRenamed, withStatement } from "@irop/service";
import { announce, byId, chip, type Offer } from "./dom.ts";
import { onDrop, withDropped } from "./dropped.ts";
import { wordsFor } from "./faults.ts";
import type { OpenProject } from "./open-project.ts";
import type { Project } from "./project.ts";
import { TaskRunner } from "./task-runner.ts";

const isData = (name: string): boolean => /\.json$/i.test(name);
const without = (files: Project["files"], name: string): Project["files"] =>
  new Map([...files].filter(([other]) => other !== name));

export class FileTray {
  private readonly reader = new TaskRunner();
  /** Those whose names the model computes are known only once its data is read. */
  private read: readonly string[] = [];

  /** `onScenarios` is called when a history or new scenarios have come. */
  constructor(
    private readonly open: OpenProject,
    private readonly onScenarios: () => void,
  ) {
    onDrop((files) => this.take(files).catch((error) => announce(wordsFor(error))));
    open.listen(() => this.show());
  }

  noteRead(files: readonly string[]): void {
    this.read = files;
    this.show();
  }

  private get named(): string[] {
    return [...new Set(namedFiles(new Analysis(this.open.project.text ?? "")))];
  }

  private isUsed(name: string, named: readonly string[]): boolean {
    const { project } = this.open;
    return isData(name) || [project.name, project.question?.test, ...named, ...this.read].includes(name);
  }

  private async take(dropped: readonly File[]): Promise<void> {
    announce("");
    const before = this.open.project;
    const { project, isNew } = await withDropped(before, dropped, announce);
    if (isNew) this.open.openNew(project);
    else this.open.change({ files: project.files });
    const added = [...project.files.keys()].filter(
      (name) => isNew || project.files.get(name) !== before.files.get(name),
    );
    const { named } = this;
    const stray = added.find((name) => !this.isUsed(name, named));
    const scenarios = [historyIn(project.text ?? "")?.file, project.question?.test];
    if (stray) await this.place(stray);
    else if (!isNew && added.some((name) => scenarios.includes(name))) this.onScenarios();
  }

  private inPlaceOf(old: string, name: string): Offer {
    const accept = (): void => {
      const { text = "", files, question } = this.open.project;
      const test = question?.test === name ? undefined : question?.test;
      this.open.change({
        text: withFileRenamed(text, old, name),
        files: without(files, old),
        question: { ...question, test },
      });
    };
    return [`Use it in place of ${old}`, accept];
  }

  private async place(name: string): Promise<void> {
    const { key, project } = this.open;
    const fault = await this.reader.do("readAsHistory", project, name).then(() => undefined, wordsFor);
    if (key !== this.open.key) return;
    const { text } = this.open.project;
    const history = historyIn(text ?? "");
    if (fault !== undefined) {
      const { named } = this;
      const why = named.length > 0 ? "" : ` It cannot be read as a history:\n${fault}`;
      return announce(
        `The model does not read ${name}, so the answer does not depend on it.${why}`,
        named.map((old) => this.inPlaceOf(old, name)),
      );
    }
    if (history || text === undefined) {
      this.open.ask({ test: name });
      announce(
        `The plans are tested on ${name}, which they have not seen.`,
        history?.file ? [this.inPlaceOf(history.file, name)] : [],
      );
    } else {
      this.open.change({ text: withStatement(text, `history ${inQuotes(name)};`) });
      announce(`${name} is now the model's history. Its last quarter is held back to test the plans on.`);
    }
    this.onScenarios();
  }

  private remove(name: string): void {
    const { files, question } = this.open.project;
    this.open.change({
      files: without(files, name),
      question: { ...question, test: question?.test === name ? undefined : question?.test },
    });
  }

  private show(): void {
    const { files, name: own, question } = this.open.project;
    const named = files.size > 0 ? this.named : [];
    const labelOf = (name: string): string => {
      if (name === question?.test) return `${name} (to test on)`;
      return this.isUsed(name, named) ? name : `${name} (not used)`;
    };
    byId("files").replaceChildren(
      ...[...files.keys()].map((name) => chip(labelOf(name), name, name === own ? undefined : () => this.remove(name))),
    );
  }
}
