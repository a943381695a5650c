/** A page or a web worker. It asks for no header from the server, and fetches nothing. */

import { fail } from "@irop/dsl";
import type { BackendName, LinearBackend, SmoothBackend } from "@irop/solvers";
import { givenFolder } from "./given-folder.ts";
import type { Host, Listener, SolverWorker } from "./host.ts";

interface SolverCode {
  readonly highs: WebAssembly.Module;
  readonly nlopt: string;
}

/** A worker's first message. */
interface Greeting {
  readonly solver: BackendName;
  readonly code: SolverCode;
}

async function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= limit; ) {
    const { done, value } = await reader.read();
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

let solverCode: Promise<SolverCode> | undefined;
let workerAddress: Promise<string> | undefined;

function loadSolverCode(): Promise<SolverCode> {
  solverCode ??= import("embedded:solvers").then(async ({ highs, nlopt }) => {
    const text = atob(highs);
    const zipped = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    return { highs: await WebAssembly.compile((await gunzip(zipped, Infinity)) as BufferSource), nlopt };
  });
  return solverCode;
}

function startWorker<Request, Reply>(solver: BackendName): SolverWorker<Request, Reply> {
  let listener: Listener<Reply> | undefined;
  let isAlive = true;
  const crash = (error: Error): void => {
    isAlive = false;
    listener?.crash(error);
  };
  workerAddress ??= import("embedded:worker").then(({ script }) =>
    URL.createObjectURL(new Blob([script], { type: "text/javascript" })),
  );
  const started = Promise.all([workerAddress, loadSolverCode()]).then(([address, code]) => {
    const worker = new Worker(address);
    worker.onmessage = ({ data }) => listener?.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      crash(new Error(event.message ?? "The solver's worker could not be started."));
    };
    worker.postMessage({ solver, code } satisfies Greeting);
    return worker;
  });
  started.catch(crash);
  return {
    send: (request) => void started.then((worker) => worker.postMessage(request)).catch(crash),
    listen(next) {
      listener = next;
    },
    get isAlive() {
      return isAlive;
    },
    end: () => void started.then((worker) => worker.terminate(), crash),
  };
}

async function loadHighs(): Promise<LinearBackend> {
  const [{ load }, { default: start }, code] = await Promise.all([
    import("@irop/solvers/adapters/highs-embedded"),
    import("highs"),
    loadSolverCode(),
  ]);
  // Emscripten's hook for code that is already at hand.
  const instantiateWasm = (imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance) => void): void =>
    void WebAssembly.instantiate(code.highs, imports).then(take);
  return load((options) => start({ ...options, ...{ instantiateWasm } }));
}

async function loadNlopt(): Promise<SmoothBackend> {
  const [{ load }, code] = await Promise.all([import("@irop/solvers/adapters/nlopt"), loadSolverCode()]);
  return load((given) => {
    const scope = {
      ...given,
      global: globalThis,
      window: globalThis,
      document: {},
      require: () => ({}),
      process: undefined,
    };
    new Function(...Object.keys(scope), code.nlopt)(...Object.values(scope));
  });
}

const absent = (name: string) => async (): Promise<never> =>
  fail(undefined, `The ${name} back end does not run in a browser.`, "Leave the choice to irop.");

export const host: Host = {
  cores: globalThis.navigator?.hardwareConcurrency ?? 1,
  heapBytes: Infinity,
  folder: () => givenFolder(new Map()),
  gunzip,
  async decode(bytes, encoding) {
    try {
      return new TextDecoder(encoding).decode(bytes);
    } catch {
      return undefined;
    }
  },
  startWorker,
  serve(prepare, answer) {
    self.onmessage = ({ data: { solver, code } }: MessageEvent<Greeting>) => {
      solverCode = Promise.resolve(code);
      prepare(solver);
      self.onmessage = ({ data }) => answer(data);
    };
    return (reply) => self.postMessage(reply);
  },
  sharedMemory: (bytes) => (globalThis.crossOriginIsolated ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes)),
  whenIdleFor(milliseconds, work) {
    const timer = setTimeout(work, milliseconds);
    return () => clearTimeout(timer);
  },
  solvers: { highs: loadHighs, glpk: absent("glpk"), nlopt: loadNlopt, ipopt: absent("ipopt") },
};
