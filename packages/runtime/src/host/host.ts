/** All that the runtime needs from where it runs. `#host` is node.ts, or browser.ts in a browser's bundle. */

import type { BackendName, Loaders } from "@irop/solvers";

/** A file that can be read, or a folder that refuses to. Either step throws an error whose message is the cause. */
export interface Folder {
  /** What to call the file in messages. */
  pathOf(name: string): string;
  /** The same for each way to write a file's name, where `pathOf` is not. */
  absolute?(name: string): string;
  has(name: string): boolean;
  /** `admit` gets the size before the memory is asked for. */
  read(name: string, admit: (size: number) => void): Uint8Array;
}

export interface Place {
  /** Where relative names start: in this folder, or else beside this file, or else in the root or the working directory. */
  readonly directory?: string;
  readonly beside?: string;
  /** Only plain files within this folder may be read. */
  readonly root?: string;
}

export interface Listener<Reply> {
  receive(reply: Reply): void;
  crash(error: Error): void;
}

/** It keeps its host from ending only while it has a listener. */
export interface SolverWorker<Request, Reply> {
  send(request: Request): void;
  listen(listener: Listener<Reply> | undefined): void;
  readonly isAlive: boolean;
  end(): void;
}

export interface Host {
  readonly cores: number;
  /** The size of the JavaScript heap, or ∞ where that is not known. */
  readonly heapBytes: number;

  folder(place: Place): Folder;
  /** Gives nothing if the outcome would be longer than the limit. */
  gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array | undefined>;
  /** Gives nothing if there is no such encoding. */
  decode(bytes: Uint8Array, encoding: string): Promise<string | undefined>;

  /** The worker starts to load this solver at once. */
  startWorker<Request, Reply>(solver: BackendName): SolverWorker<Request, Reply>;
  /** Within a worker: takes its requests, and returns the way to reply.  */
  serve<Request, Reply>(
    prepare: (solver: BackendName) => void,
    answer: (request: Request) => void,
  ): (reply: Reply) => void;
  /** Memory that a worker sees change, where the host has such. Elsewhere a worker can be stopped only by ending it. */
  sharedMemory(bytes: number): ArrayBufferLike;
  /** A timer that does not keep the host from ending. Returns the way to cancel it. */
  whenIdleFor(milliseconds: number, work: () => void): () => void;

  /** Whether loading this solver by default would call native code outside any gate. */
  isUnguarded?(solver: BackendName): boolean;
  /** The solvers that are not plain JavaScript. */
  readonly solvers: Omit<Loaders, "jslp">;
}
