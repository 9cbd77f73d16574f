import { call, stream } from "../api.js";
import { example, examples } from "../workbench.js";
import { place } from "./views.js";

/** @type {Map<string, { name: string, ratio: number, at: number[] }[]>} */
const known = new Map();

/**
 * The tested beams, each as a share of its own nominal capacities, so that they can be set beside any beam's surface.
 * @type {(code: string, formulation: string | undefined, signal: AbortSignal) => Promise<{ name: string, ratio: number, at: number[] }[]>}
 */
export async function laboratoryTests(code, formulation, signal) {
  const key = `${code} ${formulation}`;
  const tests = known.get(key) ?? [];
  if (known.has(key)) return tests;
  for (const path of (await examples).filter((name) => name.includes("/laboratory/"))) {
    const { section, loads } = (await example(path)).beamCheck;
    const beam = { section, rules: { code, basis: "BASIS_NOMINAL" }, options: { formulation } };
    const [surface, check] = await Promise.all([
      stream("beams:streamSurface", { ...beam, stepDeg: 90 }, signal),
      call("beams:checkLoads", { ...beam, loads }, signal),
    ]);
    const alone = place(surface.summary.capacities);
    tests.push(
      ...loads.map((/** @type {Json} */ load, /** @type {number} */ i) => ({
        name: load.name,
        ratio: check.results[i].utilization,
        at: place(load).map((value, axis) => value / alone[axis]),
      })),
    );
  }
  known.set(key, tests);
  return tests;
}
