/** The examples, and every model that has been opened here with the changes made to it. They are kept in this browser alone. */

import { examples } from "embedded:examples";
import { createStore, del, entries, set } from "idb-keyval";
import { fromStored, type Project } from "./project.ts";

export interface Entry {
  /** As it was opened, and as it is now. */
  readonly original: Project;
  readonly project: Project;
  readonly usedAt: number;
}

const EXAMPLE = "example ";
const FIRST_EXAMPLE = "production-plan.irop";
const store = createStore("irop", "models");

export const isExample = (key: string): boolean => key.startsWith(EXAMPLE);

function isSameProject(first: Project, second: Project): boolean {
  const isSameFile = ([name, bytes]: [string, Uint8Array]): boolean => {
    const other = second.files.get(name);
    return other?.length === bytes.length && other.every((byte, at) => byte === bytes[at]);
  };
  const head = ({ name, text, asking }: Project): string => JSON.stringify([name, text, asking]);
  return head(first) === head(second) && first.files.size === second.files.size && [...first.files].every(isSameFile);
}

export class ModelStore {
  private constructor(
    readonly entries: Map<string, Entry>,
    private readonly onFailure: () => void,
  ) {}

  /** `onFailure` is called where the browser will not keep anything. */
  static async open(onFailure: () => void): Promise<ModelStore> {
    const kept = new Map(await entries<string, Entry>(store).catch(() => []));
    const builtIn = examples.map(fromStored).map((original): [string, Entry] => {
      const key = EXAMPLE + original.name;
      const earlier = kept.get(key);
      const isChanged = earlier && !isSameProject(earlier.original, earlier.project);
      return [
        key,
        {
          original,
          project: isChanged ? earlier.project : original,
          usedAt: earlier?.usedAt ?? Number(original.name === FIRST_EXAMPLE),
        },
      ];
    });
    return new ModelStore(new Map([...kept, ...builtIn]), onFailure);
  }

  get latest(): string {
    return [...this.entries].reduce((best, entry) => (entry[1].usedAt > best[1].usedAt ? entry : best))[0];
  }

  /** A model that has been opened before comes back with its changes. */
  add(original: Project): string {
    const known = [...this.entries].find(([key, entry]) => !isExample(key) && isSameProject(entry.original, original));
    const key = known?.[0] ?? `model ${Date.now()} ${this.entries.size}`;
    if (!known) this.entries.set(key, { original, project: original, usedAt: 0 });
    return key;
  }

  save(key: string, project: Project): void {
    const entry = { ...(this.entries.get(key) as Entry), project, usedAt: Date.now() };
    this.entries.set(key, entry);
    set(key, entry, store).catch(this.onFailure);
  }

  remove(key: string): void {
    this.entries.delete(key);
    del(key, store).catch(this.onFailure);
  }
}
