import { call, Refusal, stream } from "../api.js";
import { fill, h, note, table } from "../dom.js";
import { number, t } from "../language.js";
import { colours, findingsList, nameOf } from "../names.js";
import { line, loadMarks, marks, mesh } from "../plot.js";
import { amount, figure, unitName } from "../units.js";
import { stressSketch } from "./sketch.js";

/**
 * @typedef {import("../plot.js").Plot} Plot
 * @typedef {{ member: Json, described: Json, loads: Json[], results: Json[], load: Json, signal: AbortSignal }} Scene The chosen load is `load`.
 */

/** @type {(load: Json) => number[]} */
const moments = (load) => [load.momentXKnm ?? 0, load.momentYKnm ?? 0];

/**
 * An analysis at an axial force that is out of range has no result, and the rest of the page still stands.
 * @type {(work: Promise<Json>) => Promise<Json>}
 */
const orNothing = (work) =>
  work.catch((error) => {
    if (error instanceof Refusal && error.faults[0].field === "axial_kn") return { points: [] };
    throw error;
  });

/** @type {(member: Json, axialKn: number, signal: AbortSignal) => Promise<Json>} */
export async function contourLine(member, axialKn, signal) {
  const { points } = await orNothing(stream("sections:streamContour", { ...member, axialKn, stepDeg: 3 }, signal));
  return line(
    [...points, ...points.slice(0, 1)].map((point) => moments(point.load)),
    colours.navy,
    points.length > 0 ? `N = ${amount(axialKn, "kN")}` : undefined,
  );
}

/** @type {(plot: Plot, scene: Scene) => Promise<void>} */
export async function drawSurface(plot, { member, loads, results, signal }) {
  const { points, summary } = await stream(
    "sections:streamSurface",
    { ...member, grid: { axialLevels: 25, stepDeg: 7.5 } },
    signal,
  );

  /** @type {(load: Json) => number[]} */
  const place = (load) => [...moments(load), load.axialKn ?? 0];
  const at = points.map((/** @type {Json} */ point) => place(point.load));
  await plot.solid(
    ["Mx, kN·m", "My, kN·m", "N, kN"],
    [
      mesh(at, summary.pointsPerRow, true, {
        intensity: at.map((/** @type {number[]} */ p) => p[2]),
        colorscale: [
          [0, colours.cyan],
          [1, colours.navy],
        ],
        showscale: false,
        opacity: 0.4,
      }),
      loads.length > 0 && loadMarks(loads.map(place), results),
    ],
  );
}

/**
 * Loads at other axial forces have other contours, so they are only hinted at.
 * @type {(plot: Plot, scene: Scene, axialKn: number) => Promise<void>}
 */
export async function drawContour(plot, { member, loads, results, signal }, axialKn) {
  const here = [...loads.keys()].filter((i) => (loads[i].axialKn ?? 0) === axialKn);
  await plot.flat("Mx, kN·m", "My, kN·m", [
    await contourLine(member, axialKn, signal),
    marks(
      loads.filter((_, i) => !here.includes(i)).map(moments),
      { color: colours.grey, symbol: "circle-open", size: 7 },
      { name: t("Loads at another N") },
    ),
    loadMarks(
      here.map((i) => moments(loads[i])),
      here.map((i) => results[i]),
    ),
  ]);
}

/**
 * The surface cut by the plane of N and the chosen load's moment, from checks of a fan of rays.
 * @type {(plot: Plot, scene: Scene) => Promise<void>}
 */
export async function drawMeridian(plot, { member, described, loads, results, load, signal }) {
  const size = Math.hypot(...moments(load));
  const [x, y] = size > 0 ? moments(load).map((m) => m / size) : [1, 0];
  const radius = Math.sqrt((described.inertiaXMm4 * x * x + described.inertiaYMm4 * y * y) / described.areaMm2) / 1400;
  const fan = Array.from({ length: 121 }, (_, i) => (i * Math.PI) / 60).map((a) => ({
    axialKn: Math.cos(a),
    momentXKnm: Math.sin(a) * radius * x,
    momentYKnm: Math.sin(a) * radius * y,
  }));
  const reply = await call("sections:checkLoads", { ...member, loads: fan }, signal);

  const controlAngleDeg = (Math.atan2(y, x) * 180) / Math.PI;
  const coarsest = { ...member, controlAngleDeg, grid: { axialLevels: 2, stepDeg: 360 } };

  /** @type {Json[]} */
  const controls =
    described.axialCapKn === undefined
      ? []
      : (await stream("sections:streamSurface", coarsest, signal)).summary.controlPoints;

  // Under a heavy prestress no ray starts from zero load, so the fan says nothing.
  await plot.flat("M, kN·m", "N, kN", [
    !reply.results[0].measuredFrom &&
      line(
        reply.results.map((/** @type {Json} */ { capacity }) => [
          capacity.momentXKnm * x + capacity.momentYKnm * y,
          capacity.axialKn,
        ]),
        colours.navy,
      ),
    controls.length > 0 &&
      marks(
        controls.map((point) => [point.load.momentXKnm * x + point.load.momentYKnm * y, point.load.axialKn]),
        { color: colours.orange, size: 8 },
        { mode: "markers+text", text: controls.map((point) => `${nameOf(point.kind)}  `), textposition: "middle left" },
      ),
    loads.includes(load) && loadMarks([[size, load.axialKn ?? 0]], [results[loads.indexOf(load)]]),
  ]);
}

/** @type {(curve: Plot, stiffness: Plot, caption: HTMLElement, scene: Scene, axialKn: number, angleDeg: number) => Promise<void>} */
export async function drawCurvature(curve, stiffness, caption, { member, signal }, axialKn, angleDeg) {
  const reply = await orNothing(stream("sections:streamMomentCurvature", { ...member, axialKn, angleDeg }, signal));
  const angle = (angleDeg * Math.PI) / 180;

  /** @type {Json[]} */
  const points = reply.points;
  const keys = points.filter((point) => point.keys.length > 0);

  /** @type {(value: (point: Json) => number, name?: string) => Json[]} */
  const withKeys = (value, name) => [
    line(
      points.map((point) => [point.curvaturePerM, value(point)]),
      colours.navy,
      name,
    ),
    marks(
      keys.map((point) => [point.curvaturePerM, value(point)]),
      { color: colours.orange, size: 8 },
      {
        mode: "markers+text",
        text: keys.map((point) => nameOf(point.keys.at(-1))),
        cliponaxis: false,
        textposition: keys.map((point) =>
          point.keys.includes("KEY_POINT_ULTIMATE") ? "top left" : name ? "top right" : "bottom right",
        ),
      },
    ),
  ];
  fill(
    caption,
    reply.summary
      ? `N = ${amount(axialKn, "kN")} · ${number(angleDeg, 0)}° · ${t("Ductility")} ${number(reply.summary.ductility, 2)}`
      : t("The section does not carry this axial force."),
  );
  await Promise.all([
    curve.flat(
      t("Curvature, 1/m"),
      "M, kN·m",
      withKeys((point) => point.load.momentXKnm * Math.cos(angle) + point.load.momentYKnm * Math.sin(angle)),
    ),
    stiffness.flat(t("Curvature, 1/m"), "EI, kN·m²", [
      ...withKeys((point) => point.secantStiffnessKnm2, t("Secant")),
      line(
        points.map((point) => [point.curvaturePerM, point.tangentStiffnessKnm2]),
        colours.cyan,
        t("Tangent"),
      ),
    ]),
  ]);
}

/** @type {(target: HTMLElement, scene: Scene) => Promise<void>} */
export async function showStresses(target, { member, described, load, signal }) {
  const solved = await call("sections:solveStrain", { ...member, load }, signal);
  fill(
    target,
    !solved.passes
      ? h("p", { class: "fails" }, t("No plane within the strain limits carries this load."))
      : [
          h("div", { class: "drawing large" }, stressSketch(described, solved)),
          note(t("Shaded: compressed. Dashed: the neutral axis. Bar stresses are in {0}.", unitName("MPa"))),
          table(
            [],
            [
              [
                t("Extreme strains"),
                `${number(1000 * solved.strains.maxStrain, 2)} ‰ / ${number(1000 * solved.strains.minStrain, 2)} ‰`,
              ],
              [
                t("Greatest stress in a region"),
                `${amount(Math.max(...solved.vertices.map((/** @type {Json} */ vertex) => vertex.stressMpa)), "MPa")}`,
              ],
              [
                t("Neutral axis: depth, angle"),
                `${amount(solved.strains.neutralAxisDepthMm, "mm", 0)}, ${number(solved.strains.neutralAxisAngleDeg)}°`,
              ],
            ],
          ),
          findingsList(solved.findings),
        ],
  );
}

/** @type {(target: HTMLElement, scene: Scene, allLoads: Json[]) => Promise<void>} */
export async function showDesign(target, { member, described, signal }, allLoads) {
  const canScale = allLoads.length > 0 && member.section.bars?.some((/** @type {Json} */ group) => !group.fixed);
  const design = canScale && (await call("sections:designReinforcement", { ...member, loads: allLoads }, signal));
  fill(
    target,
    table(
      [],
      [
        [t("Gross area"), amount(described.areaMm2, "mm²", 0)],
        [
          t("Range of N"),
          `${figure(described.uniformTensionKn, "kN", 0)} … ${amount(described.axialCapKn ?? described.uniformCompressionKn, "kN", 0)}`,
        ],
        [
          t("Bars as drawn"),
          `${amount(described.steelAreaMm2, "mm²", 0)} (${number((100 * described.steelAreaMm2) / described.areaMm2, 2)} %)`,
        ],
        ...(!design
          ? []
          : !design.passes
            ? [[t("Bars needed"), h("span", { class: "fails" }, t("No amount is enough"))]]
            : [
                [
                  t("Bars needed"),
                  h("b", {}, `${amount(design.steelAreaMm2, "mm²", 0)} (× ${number(design.scale, 2)})`),
                ],
                [
                  t("As diameters"),
                  [
                    ...new Set(
                      design.barAreasMm2.map(
                        (/** @type {number} */ area) => `Ø ${amount(Math.sqrt((4 * area) / Math.PI), "mm")}`,
                      ),
                    ),
                  ]
                    .slice(0, 4)
                    .join(", "),
                ],
                [t("Decided by"), allLoads[design.governingLoad].name || String(design.governingLoad + 1)],
              ]),
      ],
    ),
    design && h("p", {}, findingsList(design.findings)),
  );
}
