import { fromTyped, number, toTyped } from "./language.js";

const inch = 25.4;
const foot = 0.3048;
const kip = 4.4482216152605;
const tonne = 9.80665;

/**
 * What is shown for each of the service's units: its name, its size, and how many more decimals it needs.
 * @type {Record<string, Record<string, [string, number, number]>>}
 */
const systems = {
  si: {},
  "cm-tf": {
    mm: ["cm", 10, 1],
    "mm²": ["cm²", 100, 2],
    "mm²/m": ["cm²/m", 100, 2],
    kN: ["tf", tonne, 1],
    "kN·m": ["tf·m", tonne, 1],
    "kN·m²": ["tf·m²", tonne, 1],
    "kN/m": ["tf/m", tonne, 1],
    "mm⁴": ["cm⁴", 1e4, 0],
  },
  us: {
    mm: ["in", inch, 2],
    "mm²": ["in²", inch ** 2, 2],
    "mm²/m": ["in²/in", 1000 * inch, 4],
    "mm⁴": ["in⁴", inch ** 4, 0],
    MPa: ["ksi", (1000 * kip) / inch ** 2, 1],
    kN: ["kip", kip, 0],
    "kN·m": ["kip·ft", kip * foot, 0],
    "kN·m²": ["kip·ft²", kip * foot ** 2, 0],
    "kN/m": ["kip/ft", kip / foot, 1],
    "1/m": ["1/in", 1000 / inch, 2],
    "kg/m": ["lb/ft", 0.45359237 / foot, 0],
  },
};

const suffixes = Object.entries({ _kn_per_m: "kN/m", _knm: "kN·m", _kn: "kN", _mm2: "mm²", _mm: "mm", _mpa: "MPa" });

/** The diameter of a round bar with the area of each American size. */
const bars = Object.entries({
  3: 0.11,
  4: 0.2,
  5: 0.31,
  6: 0.44,
  7: 0.6,
  8: 0.79,
  9: 1,
  10: 1.27,
  11: 1.56,
  14: 2.25,
  18: 4,
}).map(([size, area]) => ({
  name: `#${size}`,
  diameter: Number((inch * Math.sqrt((4 * area) / Math.PI)).toFixed(4)),
}));

const stored = localStorage.getItem("units") ?? "";
export const system = Object.hasOwn(systems, stored) ? stored : "si";

/** @type {(unit: string) => [string, number, number]} */
const shownFor = (unit) => systems[system][unit] ?? [unit, 1, 0];

/** @type {(unit: string) => string} */
export const unitName = (unit) => shownFor(unit)[0];

/** @type {(unit: string) => number} */
export const sizeOf = (unit) => shownFor(unit)[1];

/** @type {(wirePath: string) => string} */
export const unitOfField = (wirePath) => suffixes.find(([suffix]) => wirePath.endsWith(suffix))?.[1] ?? "";

/** @type {(title: string) => string} What follows the last comma of a title such as "M, kN·m". */
export const unitOfTitle = (title) => title.split(", ").slice(1).pop() ?? "";

/** @type {(title: string) => string} */
export const heading = (title) =>
  title.slice(0, title.length - unitOfTitle(title).length) + unitName(unitOfTitle(title));

/** @type {(value: number | undefined, unit: string, decimals?: number) => string} Without its unit. */
export const figure = (value, unit, decimals = 1) =>
  number(value === undefined ? value : value / sizeOf(unit), decimals + shownFor(unit)[2]);

/** @type {(value: number | undefined, unit: string, decimals?: number) => string} */
export const amount = (value, unit, decimals = 1) => `${figure(value, unit, decimals)} ${unitName(unit)}`;

/** @type {(wirePath: string) => boolean} */
const isBarSize = (wirePath) => /(top|bottom|side|stirrups|\])\.diameter_mm$/.test(wirePath);

/**
 * A field's value, for its input. The request keeps the exact value until it is typed over, so none drifts.
 * @type {(value: unknown, wirePath: string) => string}
 */
export function toInput(value, wirePath) {
  const bar = isBarSize(wirePath) && bars.find(({ diameter }) => diameter === value);
  if (bar) return bar.name;
  const size = sizeOf(unitOfField(wirePath));
  return toTyped(typeof value === "number" ? Number((value / size).toPrecision(size === 1 ? 10 : 5)) : value);
}

/** @type {(typed: string, wirePath: string) => number | string | undefined} */
export function fromInput(typed, wirePath) {
  const bar = isBarSize(wirePath) && bars.find(({ name }) => name === typed.trim());
  if (bar) return bar.diameter;
  const value = fromTyped(typed);
  return typeof value === "number" ? Number((value * sizeOf(unitOfField(wirePath))).toPrecision(15)) : value;
}
