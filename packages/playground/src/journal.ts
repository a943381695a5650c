/**
 * The latest revision of each model, in local storage. That is written at once and seen by every tab, where the database is
 * written later. So it tells a tab that another has saved, and it holds a change until the database does.
 */

import type { Project } from "./project.ts";

export interface Note {
  readonly revision: number;
  readonly usedAt: number;
  /** The project without its files, until the database has it; and the model whose files a new one shares. */
  readonly pending?: Omit<Project, "files">;
  readonly from?: string;
}

const PREFIX = "irop ";

/** A browser that blocks storage throws at the very mention of it. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const noteOn = (key: string): Note | undefined =>
  attempt((storage) => JSON.parse(storage.getItem(PREFIX + key) ?? "null") ?? undefined);

export const notedKeys = (): string[] =>
  attempt((storage) =>
    Object.keys(storage)
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => name.slice(PREFIX.length)),
  ) ?? [];

/** A text that is too long for the storage is left to the database. */
export function writeNote(key: string, note: Note): void {
  const write = (own: Note): true | undefined =>
    attempt((storage) => {
      storage.setItem(PREFIX + key, JSON.stringify(own));
      return true as const;
    });
  write(note) ?? write({ ...note, pending: undefined });
}

export const removeNote = (key: string): void => attempt((storage) => storage.removeItem(PREFIX + key));
