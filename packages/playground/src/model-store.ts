/** The examples, and every model that has been opened here with the changes made to it. They are kept in this browser alone. */

import { examples } from "embedded:examples";
import { createStore, del, entries, set, type UseStore } from "idb-keyval";
import { notedKeys, noteOn, removeNote, writeNote } from "./journal.ts";
import { fromStored, isSameProject, type Project } from "./project.ts";

export interface Entry {
  /** As it was opened, and as it is now. */
  readonly original: Project;
  readonly project: Project;
  readonly usedAt: number;
  /** It counts the changes. */
  readonly revision?: number;
}

const EXAMPLE = "example ";
const FIRST_EXAMPLE = "production-plan.irop";
const BUILT_IN = new Map(
  examples
    .map(fromStored)
    .map((original): [string, Entry] => [
      EXAMPLE + original.name,
      { original, project: original, usedAt: Number(original.name === FIRST_EXAMPLE) },
    ]),
);

export const isExample = (key: string): boolean => key.startsWith(EXAMPLE);

const freshKey = (): string => `model ${Date.now()} ${crypto.getRandomValues(new Uint32Array(1))[0]}`;

let database: UseStore | undefined;

/** Opening it can throw too. */
async function inDatabase<T>(use: (store: UseStore) => Promise<T>): Promise<T> {
  database ??= createStore("irop", "models");
  return use(database);
}

/** With what was changed too late for the database. */
function withJournal(kept: Map<string, Entry>): Map<string, Entry> {
  for (const key of notedKeys()) {
    const { revision = 0, usedAt = 0, pending, from = key } = noteOn(key) ?? {};
    const [own, base] = [kept.get(key), kept.get(key) ?? kept.get(from)];
    const project =
      pending && (!own || revision > (own.revision ?? 0))
        ? { ...pending, files: base?.project.files ?? new Map() }
        : own?.project;
    if (project) kept.set(key, { original: base?.original ?? project, project, revision, usedAt });
  }
  return kept;
}

export class ModelStore {
  entries = new Map(BUILT_IN);
  private hasFailed = false;

  /** `onFailure` is called once, where the browser will not keep anything. */
  constructor(private readonly onFailure: () => void) {}

  private fail = (): void => {
    if (!this.hasFailed) this.onFailure();
    this.hasFailed = true;
  };

  /** Takes in what other tabs have saved. An example that was never changed is today's. */
  async refresh(): Promise<void> {
    const stored = await inDatabase((store) => entries<string, Entry>(store)).catch(this.fail);
    const kept = new Map([...BUILT_IN, ...(stored ?? [])]);
    for (const [key, { original }] of BUILT_IN) {
      const earlier = kept.get(key) as Entry;
      kept.set(key, {
        ...earlier,
        original,
        project: isSameProject(earlier.original, earlier.project) ? original : earlier.project,
      });
    }
    for (const [key, entry] of withJournal(kept)) {
      const own = this.entries.get(key);
      if (!own || (entry.revision ?? 0) >= (own.revision ?? 0)) this.entries.set(key, entry);
    }
  }

  get latest(): string {
    return [...this.entries].reduce((best, entry) => (entry[1].usedAt > best[1].usedAt ? entry : best))[0];
  }

  /** The user's own models that began as this one, the latest first. */
  copiesOf(original: Project): string[] {
    const copies = [...this.entries].filter(
      ([key, entry]) => !isExample(key) && isSameProject(entry.original, original),
    );
    return copies.sort(([, a], [, b]) => b.usedAt - a.usedAt).map(([key]) => key);
  }

  /** The key of a copy that has not been changed, which is made if need be. */
  add(original: Project): string {
    const known = this.copiesOf(original).find((key) =>
      isSameProject((this.entries.get(key) as Entry).project, original),
    );
    return known ?? this.write(freshKey(), { original, project: original, usedAt: Date.now(), revision: 1 });
  }

  /** Returns the key under which it is saved. That is a new one if another tab has changed the model since this one saw it. */
  save(key: string, project: Project): string {
    const { original, revision = 0 } = this.entries.get(key) as Entry;
    const isOvertaken = (noteOn(key)?.revision ?? 0) > revision;
    return this.write(
      isOvertaken ? freshKey() : key,
      { original, project, usedAt: Date.now(), revision: revision + 1 },
      key,
    );
  }

  markUsed(key: string): void {
    const entry = { ...(this.entries.get(key) as Entry), usedAt: Date.now() };
    this.entries.set(key, entry);
    writeNote(key, { revision: entry.revision ?? 0, ...noteOn(key), usedAt: entry.usedAt });
  }

  private write(key: string, entry: Entry, from = key): string {
    const {
      revision = 0,
      usedAt,
      project: { files: _, ...pending },
    } = entry;
    this.entries.set(key, entry);
    writeNote(key, { revision, usedAt, pending, from });
    inDatabase((store) => set(key, entry, store)).then(() => {
      const note = noteOn(key);
      if (note?.revision === revision) writeNote(key, { revision, usedAt: note.usedAt });
    }, this.fail);
    return key;
  }

  remove(key: string): void {
    this.entries.delete(key);
    removeNote(key);
    inDatabase((store) => del(key, store)).catch(this.fail);
  }

  /** Models of one name are numbered in the order in which they came. */
  labelOf(key: string): string {
    const { name } = (this.entries.get(key) as Entry).project;
    const namesakes = [...this.entries]
      .filter(([other, { project }]) => isExample(other) === isExample(key) && project.name === name)
      .map(([other]) => other)
      .sort();
    return namesakes[0] === key ? name : `${name} (${namesakes.indexOf(key) + 1})`;
  }
}
