/** What the right half of the page can show. */

import type { Project } from "./project.ts";

export interface View {
  /** In words; and whether there is work to stop. */
  readonly progress: { readonly text: string; readonly isBusy: boolean };
  /** The project that it shows, or is working on. Nothing if it is empty. */
  readonly subject: Project | undefined;
  run(project: Project): void;
  /** Shows what it already knows of this project, if anything. */
  follow?(project: Project): void;
  /** Keeps what has been found. */
  stop(): void;
  clear(): void;
}
