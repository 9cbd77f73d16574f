import { h } from "./dom.js";
import { isPortuguese } from "./language.js";
import { colours } from "./names.js";
import { heading, sizeOf, unitOfTitle } from "./units.js";

const config = { responsive: true, displayModeBar: false };
const base = {
  font: { family: "system-ui, Segoe UI, Roboto, Helvetica, Arial, sans-serif", size: 11, color: "#1b2430" },
  separators: isPortuguese ? ",." : ".,",
  hovermode: "closest",
};

/** @type {(title: string) => Json} */
const axis = (title) => ({
  title: { text: heading(title), font: { size: 12 } },
  gridcolor: "#e3e7ed",
  zerolinecolor: colours.grey,
  exponentformat: "none",
  showspikes: false,
});

/**
 * Plotly reads some markup in its labels, so users' text is escaped for it.
 * @type {(text: string | undefined) => string}
 */
export const plain = (text = "") => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/**
 * Traces in the units that their axes' titles are shown in.
 * @type {(traces: (Json | false)[], titles: string[]) => Json[]}
 */
const converted = (traces, titles) =>
  traces
    .filter((trace) => trace !== false)
    .map((trace) => {
      const copy = { ...trace };
      titles.forEach((title, i) => (copy["xyz"[i]] = inUnitOf(title, trace["xyz"[i]])));
      return copy;
    });

/** @type {(title: string, values?: number[]) => number[]} */
const inUnitOf = (title, values = []) => values.map((value) => value / sizeOf(unitOfTitle(title)));

export class Plot {
  /**
   * @param {string} [kind]
   * @param {(picked: Json) => void} [onPick] Gets Plotly's point, whose trace is in `data`.
   */
  constructor(kind = "", onPick) {
    this.element = h("div", { class: `plot ${kind}` });
    this.onPick = onPick;
  }

  /** @type {(xTitle: string, yTitle: string, traces: (Json | false)[], layout?: Json) => Promise<void>} */
  flat = (xTitle, yTitle, traces, layout) =>
    this.#draw(converted(traces, [xTitle, yTitle]), {
      margin: { l: 58, r: 14, t: 26, b: 42 },
      legend: { orientation: "h", y: 1, yanchor: "bottom", x: 0 },
      xaxis: { ...axis(xTitle), rangemode: "tozero" },
      yaxis: { ...axis(yTitle), rangemode: "tozero" },
      ...layout,
    });

  /** @type {(titles: string[], traces: (Json | false)[], ranges?: number[][]) => Promise<void>} */
  solid = (titles, traces, ranges) =>
    this.#draw(converted(traces, titles), {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      showlegend: false,
      uirevision: "keep the camera",
      // Beside its axis, the upright title would be cut off.
      annotations: [
        {
          text: `↑ ${heading(titles[2])}`,
          xref: "paper",
          yref: "paper",
          x: 0,
          y: 0.97,
          showarrow: false,
          font: { size: 12 },
        },
      ],
      scene: {
        ...Object.fromEntries(
          ["xaxis", "yaxis", "zaxis"].map((name, i) => [
            name,
            {
              ...axis(i < 2 ? titles[i] : ""),
              nticks: 5,
              ...(ranges ? { range: inUnitOf(titles[i], ranges[i]) } : { autorange: true }),
            },
          ]),
        ),
        aspectmode: "manual",
        aspectratio: this.#fittingBox(),
        camera: { eye: { x: 1.95, y: 1.65, z: 0.4 }, center: { x: 0, y: 0, z: -0.08 } },
      },
    });

  /** The view is 2 high, and the box is seen across its diagonal, with labels beside it. */
  #fittingBox() {
    const width = (2 * this.element.clientWidth) / this.element.clientHeight || 2;
    const side = Math.min(1.3, (width - 0.4) / Math.SQRT2);
    return { x: side, y: side, z: 1.4 };
  }

  /** @type {(traces: Json[], layout: Json) => Promise<void>} */
  #draw = async (traces, layout) => {
    await Plotly.react(this.element, traces, { ...base, ...layout }, config);
    const pick = this.onPick;
    this.onPick = undefined;
    if (pick)
      /** @type {Json} */ (this.element).on("plotly_click", (/** @type {Json} */ event) => pick(event.points[0]));
  };
}

/** @type {(points: number[][]) => Json} */
const coordinates = (points) => ({
  x: points.map((p) => p[0]),
  y: points.map((p) => p[1]),
  ...(points[0]?.length === 3 && { z: points.map((p) => p[2]), type: "scatter3d" }),
});

// Plotly pads an axis only for markers, and would clip a line at its extremes.
const unseen = { size: 1, opacity: 0 };

/** @type {(points: number[][], colour: string, name?: string, dash?: string) => Json} */
export const line = (points, colour, name, dash) => ({
  ...coordinates(points),
  mode: "lines+markers",
  marker: unseen,
  name,
  showlegend: Boolean(name),
  line: { color: colour, width: points[0]?.length === 3 ? 3 : dash ? 1.5 : 2.2, dash },
});

/** @type {(points: number[][], marker: Json, more?: Json) => Json} */
export const marks = (points, marker, more) => ({
  ...coordinates(points),
  mode: "markers",
  marker,
  showlegend: Boolean(more?.name),
  ...more,
});

/**
 * Loads as points: a black disc passes, and a red cross fails.
 * @type {(points: number[][], results: Json[]) => Json}
 */
export const loadMarks = (points, results) =>
  marks(
    points,
    {
      color: results.map((result) => (result.passes ? "#000" : "#d50000")),
      symbol: results.map((result) => (result.passes ? "circle" : "x")),
      size: results.map((result) => (points[0].length === 3 && !result.passes ? 7 : 11)),
      opacity: 1,
    },
    { text: results.map((result) => plain(result.name)), hoverinfo: "text+x+y+z", meta: "loads" },
  );

/**
 * A surface through points that come in rows.
 * @type {(points: number[][], perRow: number, closed: boolean, more: Json) => Json}
 */
export function mesh(points, perRow, closed, more) {
  /** @type {number[][]} */
  const faces = [];
  for (let a = 0; a + perRow < points.length; a++) {
    const isLast = a % perRow === perRow - 1;
    const b = isLast ? a + 1 - perRow : a + 1;
    if ((closed || !isLast) && b + perRow < points.length) faces.push([a, b, b + perRow], [a, b + perRow, a + perRow]);
  }
  const [i, j, k] = [0, 1, 2].map((corner) => faces.map((face) => face[corner]));
  return {
    ...coordinates(points),
    type: "mesh3d",
    i,
    j,
    k,
    hoverinfo: "x+y+z",
    lighting: { ambient: 0.8, diffuse: 0.35, specular: 0.05 },
    meta: "surface",
    ...more,
  };
}

/**
 * A mesh with one flat colour round each point. A face between two colours is cut at its middles, where Plotly would blend them.
 * `owners` gives the point that each vertex belongs to.
 * @type {(surface: Json, colourAt: string[]) => Json}
 */
export function inPatches(surface, colourAt) {
  /** @type {Json} */
  const cut = {
    ...surface,
    x: [...surface.x],
    y: [...surface.y],
    z: [...surface.z],
    i: [],
    j: [],
    k: [],
    facecolor: [],
    owners: [...colourAt.keys()],
  };
  /** @type {(...corners: number[]) => number} */
  function middleOf(...corners) {
    for (const axis of "xyz")
      cut[axis].push(corners.reduce((sum, corner) => sum + surface[axis][corner], 0) / corners.length);
    return cut.owners.push(corners[0]) - 1;
  }
  /** @param {number[]} corners The first gives the colour. */
  function addFace(...corners) {
    ["i", "j", "k"].forEach((key, n) => cut[key].push(corners[n]));
    cut.facecolor.push(colourAt[corners[0]]);
  }
  for (const face of surface.i.keys()) {
    const [a, b, c] = [surface.i[face], surface.j[face], surface.k[face]];
    if (colourAt[a] === colourAt[b] && colourAt[a] === colourAt[c]) {
      addFace(a, b, c);
      continue;
    }
    const centre = middleOf(a, b, c);
    for (const [own, next, last] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      addFace(own, middleOf(own, next), centre);
      addFace(own, centre, middleOf(own, last));
    }
  }
  return cut;
}
