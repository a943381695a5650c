import { join } from "node:path";
import { compile } from "irop";
import koffi from "koffi";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadBackend } from "../../packages/runtime/src/host/backends.ts";
import { host } from "../../packages/runtime/src/host/node.ts";
import { solveJob } from "../../packages/runtime/src/solve-job.ts";
import { load } from "../../packages/solvers/src/adapters/highs-embedded.ts";
import { isAbsent } from "../../packages/solvers/src/adapters/native-library.ts";
import { loadingOnce } from "../../packages/solvers/src/backends/registry.ts";
import { Solvers } from "../../packages/solvers/src/solvers.ts";
import { folderWith } from "../support/index.ts";
import { modelOf } from "../support/inner.ts";

test.each([
  [2 ** 31, /ran out of its 2 GiB/],
  [2 ** 24, /^none$/],
])("an abort of HiGHS with %d bytes taken is put down to memory only near the limit", async (memoryBytes, words) => {
  const createModel = () => {
    throw new WebAssembly.RuntimeError("Aborted()");
  };
  const backend = await load(async () => ({ memoryBytes, createModel, version: {} }));
  expect(() => backend.solve({}, { seconds: 1 })).toThrow();
  expect(backend.fault() ?? "none").toMatch(words);
});

test("a model that gets no answer for want of memory is refused", async () => {
  const backend = await loadBackend("highs", "embedded");
  const stubs = Object.entries({ solve: { status: "failed" }, isOutOfMemory: true, fault: "It ran out." }).map(
    ([name, value]) => vi.spyOn(backend, name).mockReturnValue(value),
  );
  onTestFinished(() => {
    for (const stub of stubs) stub.mockRestore();
  });
  const model = await modelOf(
    "var x; var y; minimize f: x; subject to x + y >= 3; subject to x - y >= 1; find nominal;",
  );
  await expect(solveJob({ model, settings: { highs: "embedded" }, fixNominal: false })).rejects.toThrow(
    "The model is too large. It ran out.",
  );
});

test("an Ipopt that does not load gives a warning with the reason, and one that is turned off gives none", async () => {
  const warningsWith = async (library) => {
    vi.stubEnv("IROP_IPOPT", library);
    return (await Solvers.load(loadingOnce(host.solvers), "auto", 100)).warnings;
  };
  onTestFinished(() => {
    vi.unstubAllEnvs();
  });
  const damaged = join(folderWith({ "libipopt.so": "damaged" }), "libipopt.so");
  expect(await warningsWith(damaged)).toEqual([expect.stringMatching(/libipopt\.so: .+ went on without it/)]);
  expect(await warningsWith("none")).toEqual([]);
});

test("a library that is not there is told from one that lacks another", () => {
  const name = "libirop-absent.so.1";
  expect(() => koffi.load(name)).toThrow(expect.toSatisfy(({ message }) => isAbsent(name, message)));
  const lacking =
    "Failed to load shared library: libblas.so.3: cannot open shared object file: No such file or directory";
  expect(isAbsent(name, lacking)).toBe(false);
});

const ruled = (rules, numbers, rows) => `uncertain u[1..${numbers}] nominal 0; recourse y[1..${rules}] affine(u);
  subject to c[i in 1..${rows}]: sum(y[j] for j in 1..${rules}) >= i; find feasibility; cover ball(inf);`;

test("rules are refused by a limit before their slopes are made, or are put into the rows", async () => {
  const options = { raiseLimits: 0.01 };
  await expect(compile(ruled(300, 300, 1), options)).rejects.toThrow(/limit of 10,000 slopes/);
  await expect(compile(ruled(100, 100, 100), options)).rejects.toThrow(/limit of 300,000 coefficients/);
});
