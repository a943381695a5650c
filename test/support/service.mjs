// Five hundred solves in one process, as a service would make them. It prints what it saw, and nothing else may.
import { solve } from "irop";

const MODEL =
  "param e; var x >= 0; uncertain u nominal 1; minimize f: x; subject to c: x >= u; budget e; cover ball(2);";
const EVENTS = ["uncaughtException", "unhandledRejection", "SIGINT", "exit"];
const backends = process.argv.slice(2);
const handlers = () => EVENTS.map((event) => process.listenerCount(event));
const before = handlers();
const megabytes = [];
let worstError = 0;

async function one(k) {
  const e = 1 + (k % 7);
  // A time limit sends the solve to another thread.
  const { merit } = await solve(MODEL, {
    data: { e },
    backend: backends[k % backends.length],
    timeLimit: k % 11 === 0 ? 50 : undefined,
  });
  worstError = Math.max(worstError, Math.abs(merit / e - 1));
}

for (let done = 0; done < 500; done += 10) {
  await Promise.all(Array.from({ length: 10 }, (_, k) => one(done + k)));
  if (done % 50 !== 40) continue;
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  megabytes.push({ held: (heapUsed + external) / 1e6, resident: rss / 1e6 });
}
process.stdout.write(JSON.stringify({ worstError, megabytes, before, after: handlers() }));
