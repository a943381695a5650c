/** The questions that need no syntax: margins, a service level, and what if a number were different. */

import { didYouMean } from "@irop/dsl";
import { hasRadius, type Model, maximisesMerit } from "@irop/model";
import { shown } from "@irop/present";
import { byId, chip, element, numberIn } from "./dom.ts";
import type { OpenProject } from "./open-project.ts";
import { hasScenarios } from "./question.ts";

const input = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
const [margins, hasLevel, level, flat] = ["margins", "has-level", "level", "flat"].map(input);
const [entry, value] = [input("entry"), input("entry-value")];

export class Controls {
  private numbers: ReadonlyMap<string, number> = new Map();
  private model: Model | undefined;

  constructor(private readonly open: OpenProject) {
    margins.onchange = () => open.ask({ prefer: margins.checked ? "margins" : "cost" });
    hasLevel.onchange = () => this.askLevel();
    level.oninput = () => level.validity.valid && open.ask({ level: numberIn(level) });
    flat.oninput = () => flat.validity.valid && open.ask({ flat: numberIn(flat) });
    entry.oninput = () => {
      entry.setCustomValidity("");
      value.placeholder = this.numbers.has(entry.value) ? `now ${shown(this.numbers.get(entry.value))}` : "";
    };
    byId("what-if").onsubmit = (event) => {
      event.preventDefault();
      this.tryEntry();
    };
    open.listen((_, before) => {
      if (before === undefined) this.noteNumbers(new Map());
      if (before === undefined) this.model = undefined;
      this.show();
    });
  }

  noteNumbers(numbers: ReadonlyMap<string, number>): void {
    this.numbers = numbers;
    byId("entries").replaceChildren(...[...numbers.keys()].map((name) => element("option", { value: name })));
    entry.placeholder = numbers.keys().next().value ?? "";
    this.show();
  }

  /** The model that was last solved tells which controls have a meaning. */
  noteModel(model: Model): void {
    this.model = model;
    this.show();
  }

  private askLevel(): void {
    if (!hasLevel.checked || level.reportValidity())
      this.open.ask({ level: hasLevel.checked ? numberIn(level) : undefined });
  }

  private get whatIf(): (readonly [string, number])[] {
    return [...(this.open.project.question?.whatIf ?? [])];
  }

  private tryEntry(): void {
    const name = entry.value.trim();
    const stem = (key: string): string => key.split("[")[0];
    // A long param is listed only in part, and the solve names a wrong entry of it.
    const isKnown =
      this.numbers.has(name) ||
      (name.includes("[") && [...this.numbers.keys()].some((key) => stem(key) === stem(name)));
    entry.setCustomValidity(
      isKnown ? "" : `The model has no such number. ${didYouMean(name, this.numbers.keys()) ?? ""}`,
    );
    if (!entry.reportValidity()) return;
    this.open.ask({ whatIf: [...this.whatIf.filter(([other]) => other !== name), [name, value.valueAsNumber]] });
    [entry.value, value.value, value.placeholder] = ["", "", ""];
  }

  private show(): void {
    const { model, numbers, whatIf } = this;
    const { question = {}, text } = this.open.project;
    margins.checked = question.prefer === undefined ? model?.prefersMargins === true : question.prefer === "margins";
    const takesMargins =
      model !== undefined && hasRadius(model.cover) && maximisesMerit(model) && model.question !== "stability";
    byId("margins-control").hidden = question.level !== undefined || !(takesMargins || margins.checked);
    hasLevel.checked = question.level !== undefined;
    if (question.level !== undefined && question.level !== numberIn(level)) level.value = String(question.level);
    const hasChances = model !== undefined && hasScenarios(model);
    byId("level-control").hidden =
      text === undefined || !((hasChances && model.objectives.length > 0) || hasLevel.checked);
    if (question.flat !== numberIn(flat)) flat.value = String(question.flat ?? "");
    byId("what-if").hidden = numbers.size === 0;
    const remove = (name: string): void => {
      const rest = whatIf.filter(([other]) => other !== name);
      this.open.ask({ whatIf: rest.length > 0 ? rest : undefined });
    };
    const textOf = (name: string, own: number): string =>
      `${name} = ${own}${numbers.has(name) ? `, not ${shown(numbers.get(name))}` : ""}`;
    byId("tried").replaceChildren(...whatIf.map(([name, own]) => chip(textOf(name, own), name, () => remove(name))));
  }
}
