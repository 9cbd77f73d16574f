import { h, note, table } from "../dom.js";
import { number, t } from "../language.js";
import { colourOf, colours, constraints, nameOf, tag } from "../names.js";
import { inPatches, line, loadMarks, marks, mesh, plain } from "../plot.js";
import { amount } from "../units.js";

/**
 * What one code makes of the beam so far.
 * @typedef {{ code: string, surface: Json, check?: Json, tests: { name: string, ratio: number, at: number[] }[] }} Outcome
 */

/** @type {(load: Json) => number[]} */
export const place = (load) => [Math.abs(load.shearKn ?? 0), Math.abs(load.torsionKnm ?? 0), load.momentKnm ?? 0];

/**
 * The loads to draw: the worst, when there are too many to tell apart.
 * @type {(check: Json | undefined) => number[]}
 */
export const worstLoads = (check) =>
  [...(check?.results ?? []).keys()]
    .sort((a, b) => check?.results[b].utilization - check?.results[a].utilization)
    .slice(0, 200);

/** @type {(outcome: Outcome, loads: Json[]) => (Json | false)[]} */
export function surfaceTraces({ surface, check, tests }, loads) {
  /** @type {Json[]} */
  const points = surface.points ?? [];
  const shown = worstLoads(check);
  const rays = shown.flatMap((i) => [
    [0, 0, 0],
    place(check?.results[i].passes ? (check?.results[i].capacity ?? {}) : loads[i]),
    [NaN, NaN, NaN],
  ]);
  return [
    points.length > 0 &&
      inPatches(
        mesh(
          points.map((point) => place(point.load)),
          surface.summary.pointsPerRow,
          false,
          { opacity: 0.65 },
        ),
        points.map((point) => colourOf(point.governing)),
      ),
    shown.length > 0 && { ...line(rays, "#333"), hoverinfo: "skip" },
    shown.length > 0 && {
      ...loadMarks(
        shown.map((i) => place(loads[i])),
        shown.map((i) => check?.results[i]),
      ),
      customdata: shown,
    },
    tests.length > 0 &&
      marks(
        tests.map((test) => test.at),
        { color: colours.purple, symbol: "diamond", size: 4 },
        { text: tests.map((test) => `${plain(test.name)}: ${number(test.ratio, 2)}`), hoverinfo: "text" },
      ),
  ];
}

/**
 * Ranges that hold both codes' surfaces and the loads, so that the two views share a scale.
 * @type {(outcomes: Outcome[], loads: Json[]) => number[][]}
 */
export function sharedRanges(outcomes, loads) {
  const all = outcomes.flatMap(({ surface, check, tests }) => [
    place(surface.summary?.capacities ?? {}),
    ...(surface.points ?? []).map((/** @type {Json} */ point) => place(point.load)),
    ...worstLoads(check).map((i) => place(loads[i])),
    ...tests.map((test) => test.at),
  ]);
  return [0, 1, 2].map((axis) => [
    1.03 * Math.min(0, ...all.map((p) => p[axis])),
    1.03 * Math.max(...all.map((p) => p[axis])),
  ]);
}

/**
 * The torsion-shear curve at a moment, interpolated between the rows of the surface.
 * @type {(outcome: Outcome, moment: number, isSecond: boolean) => Json[]}
 */
export function sliceTraces({ code, surface }, moment, isSecond) {
  const perRow = surface.summary?.pointsPerRow ?? 0;
  const cut = Array.from({ length: perRow }, (_, column) => {
    for (let i = column; i + perRow < surface.points.length; i += perRow) {
      const [a, b] = [place(surface.points[i].load), place(surface.points[i + perRow].load)];
      if (a[2] > moment || b[2] <= moment) continue;
      const share = (moment - a[2]) / (b[2] - a[2]);
      return [
        { at: [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])], index: share < 0.5 ? i : i + perRow },
      ];
    }
    return [];
  }).flat();
  const points = cut.map((point) => point.at);
  return [
    line(points, "#566173", nameOf(code), isSecond ? "dot" : "solid"),
    marks(
      points,
      {
        color: cut.map(({ index }) => colourOf(surface.points[index].governing)),
        size: 7,
        symbol: isSecond ? "square" : "circle",
      },
      { customdata: cut.map(({ index }) => index), meta: isSecond ? 1 : 0, hoverinfo: "x+y" },
    ),
  ];
}

/** @type {(load: Json) => string} */
export const describe = (load) =>
  `M ${amount(load.momentKnm, "kN·m")} · T ${amount(load.torsionKnm, "kN·m")} · V ${amount(load.shearKn, "kN")}` +
  (load.axialKn ? ` · N ${amount(load.axialKn, "kN")}` : "");

/**
 * A surface's point or a check's result, constraint by constraint.
 * @type {(title: string, point: Json) => Child}
 */
export function details(title, point) {
  if (!point.truss) return note(title);
  const { strutAngleDeg, wallThicknessMm, longitudinalStrain } = point.truss;
  return [
    h("p", {}, h("b", {}, title)),
    note(t("At capacity: {0}", describe(point.capacity ?? point.load))),
    table(
      [t("Constraint"), t("Utilization"), t("Gain"), ""],
      constraints.map(({ id, key }) => [
        tag(id),
        number(point.utilizations[key], 3),
        number(point.gains[key], 2),
        id === point.governing ? h("b", {}, t("governs")) : point.active.includes(id) && t("active"),
      ]),
    ),
    h(
      "p",
      {},
      `${t("Truss")}: θ = ${number(strutAngleDeg)}°`,
      wallThicknessMm > 0 && ` · he = ${amount(wallThicknessMm, "mm")}`,
      typeof longitudinalStrain === "number" && ` · εs = ${number(1000 * longitudinalStrain, 2)} ‰`,
    ),
    point.remarks.map((/** @type {string} */ remark) => note(nameOf(remark))),
    note(t("Gain: the % that capacity rises for each % that this limit alone is relaxed.")),
  ];
}
