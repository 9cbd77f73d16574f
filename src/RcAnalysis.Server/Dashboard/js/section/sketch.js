import { Drawing } from "../drawing.js";
import { colours } from "../names.js";
import { amount, figure, system } from "../units.js";

const pitches =
  system === "us"
    ? [0.5, 1, 2, 4, 12, 24, 48, 240].map((inches) => 25.4 * inches)
    : [10, 25, 50, 100, 250, 500, 1000, 5000];

/** @type {(point: Json) => number[]} */
const xy = (point) => [point.xMm ?? 0, point.yMm ?? 0];

/** @type {(polygon: Json) => number[][][]} */
const ringsOf = (polygon) => [polygon, ...(polygon.holes ?? [])].map((ring) => (ring.points ?? []).map(xy));

/**
 * The regions that the service described, larger first so that a nested one stays in view.
 * @param {Json} described
 */
function drawRegions(described) {
  /** @type {{ rings: number[][][], isSteel: boolean }[]} */
  const regions = described.regions.map((/** @type {Json} */ region) => ({
    rings: ringsOf(region.polygon),
    isSteel: region.isSteel,
  }));
  const drawing = new Drawing(regions.flatMap((region) => region.rings[0]));

  /** @type {(ring: number[][]) => number} */
  const area = (ring) =>
    Math.abs(
      ring.reduce((sum, [x, y], i) => sum + x * ring[(i + 1) % ring.length][1] - y * ring[(i + 1) % ring.length][0], 0),
    );
  regions
    .sort((a, b) => area(b.rings[0]) - area(a.rings[0]))
    .forEach((region) => drawing.shape(region.rings, region.isSteel ? { fill: colours.grey } : {}));
  return { drawing, regions };
}

/** @type {(described: Json) => SVGElement} */
export function outline(described) {
  const { drawing } = drawRegions(described);
  described.bars.forEach((/** @type {Json} */ bar) => drawing.bar(xy(bar.at), bar.areaMm2, colours.navy));
  return drawing.element;
}

/**
 * The section on a grid, with a handle on every vertex and bar position that the request itself holds.
 * @type {(described: Json, section: Json, moved: () => void) => SVGElement}
 */
export function sketch(described, section, moved) {
  const { drawing } = drawRegions(described);
  const { unit, box } = drawing;
  const pitch = pitches.find((step) => step > 16 * unit) ?? 10_000;
  let grid = "";
  for (let x = Math.ceil(box.left / pitch) * pitch; x <= box.right; x += pitch)
    grid += `M${x} ${-box.top}V${-box.bottom}`;
  for (let y = Math.ceil(box.bottom / pitch) * pitch; y <= box.top; y += pitch)
    grid += `M${box.left} ${-y}H${box.right}`;
  drawing.add("path", { d: grid, stroke: colours.grey, opacity: 0.25 });
  described.bars.forEach((/** @type {Json} */ bar) => drawing.bar(xy(bar.at), bar.areaMm2, colours.navy));

  /** @type {Json[]} */
  const points = [
    ...section.regions.flatMap((/** @type {Json} */ r) =>
      r.polygon && !r.offset ? [r.polygon, ...(r.polygon.holes ?? [])].flatMap((ring) => ring.points) : [],
    ),
    ...(section.bars ?? []).flatMap((/** @type {Json} */ group) =>
      [group.at, group.line?.start, group.line?.end].filter(Boolean),
    ),
  ];
  if (points.length <= 300)
    points.forEach((point) => addHandle(drawing, point, pitch / (system === "us" ? 4 : 5), moved));
  return drawing.element;
}

/** @type {(drawing: Drawing, point: Json, snap: number, moved: () => void) => void} */
function addHandle(drawing, point, snap, moved) {
  const handle = drawing.add("circle", {
    class: "handle",
    cx: xy(point)[0],
    cy: -xy(point)[1],
    r: 7 * drawing.unit,
    fill: "#0b6fa422",
    stroke: "#0b6fa4",
  });
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointerup", moved);
  handle.addEventListener("pointermove", (event) => {
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      /** @type {SVGSVGElement} */ (drawing.element).getScreenCTM()?.inverse(),
    );
    [point.xMm, point.yMm] = [Math.round(at.x / snap) * snap + 0, Math.round(-at.y / snap) * snap + 0];
    handle.setAttribute("cx", point.xMm);
    handle.setAttribute("cy", String(-point.yMm));
  });
}

/**
 * The compressed zone, the neutral axis and each bar's stress under a plane, with any concrete that controls cracking.
 * @type {(described: Json, solved: Json) => SVGElement}
 */
export function stressSketch(described, { plane, bars, crackZone = [] }) {
  const { drawing, regions } = drawRegions(described);
  const [x0, y0] = xy(described.reference);

  /** @type {(point: number[]) => number} */
  const strain = ([x, y]) => plane.strain + (plane.curvatureXPerM * (y - y0) + plane.curvatureYPerM * (x - x0)) / 1000;

  /** @type {(a: number[], b: number[]) => number[][]} */
  const crossing = (a, b) =>
    strain(a) > 0 === strain(b) > 0 ? [] : [a.map((v, i) => v + ((b[i] - v) * strain(a)) / (strain(a) - strain(b)))];

  /** @type {(ring: number[][], keep: boolean) => number[][]} */
  const clip = (ring, keep) =>
    ring.flatMap((a, i) => [...(keep && strain(a) > 0 ? [a] : []), ...crossing(a, ring[(i + 1) % ring.length])]);
  regions.forEach((region) =>
    drawing.shape(
      region.rings.map((ring) => clip(ring, true)),
      { fill: colours.orange, opacity: 0.35, stroke: "none" },
    ),
  );

  if (crackZone.length > 0)
    drawing.shape(crackZone.flatMap(ringsOf), {
      class: "crack-zone",
      fill: colours.cyan,
      opacity: 0.4,
      stroke: "none",
    });

  const [{ left, right, bottom, top }, u] = [drawing.box, drawing.unit];
  const ends = clip(
    [
      [left - 8 * u, bottom - 8 * u],
      [right + 8 * u, bottom - 8 * u],
      [right + 8 * u, top + 8 * u],
      [left - 8 * u, top + 8 * u],
    ],
    false,
  );
  if (ends.length === 2)
    drawing.add("path", {
      d: `M${ends.map(([x, y]) => `${x} ${-y}`).join("L")}`,
      stroke: colours.red,
      "stroke-width": 1.5 * u,
      "stroke-dasharray": `${7 * u} ${4 * u}`,
    });
  bars.forEach((/** @type {Json} */ bar, /** @type {number} */ i) => {
    drawing.bar(
      xy(bar.at),
      described.bars[i].areaMm2,
      bar.stressMpa > 0 ? "#b85c00" : "#0b6fa4",
      amount(bar.stressMpa, "MPa"),
    );
    if (bars.length <= 20)
      drawing
        .text(bar.at.xMm, bar.at.yMm + (bar.at.yMm > y0 ? -17 : 9) * u, figure(bar.stressMpa, "MPa", 0))
        .setAttribute("font-size", String(10 * u));
  });
  return drawing.element;
}
