import { h } from "./dom.js";
import { isPortuguese } from "./language.js";
import { colours } from "./names.js";

const config = { responsive: true, displayModeBar: false };
const base = {
  font: { family: "system-ui, Segoe UI, Roboto, Helvetica, Arial, sans-serif", size: 11, color: "#1b2430" },
  separators: isPortuguese ? ",." : ".,",
  hovermode: "closest",
};

/** @type {(title: string) => Json} */
const axis = (title) => ({
  title: { text: title, font: { size: 12 } },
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
    this.#draw(traces, {
      margin: { l: 58, r: 14, t: 26, b: 42 },
      legend: { orientation: "h", y: 1, yanchor: "bottom", x: 0 },
      xaxis: { ...axis(xTitle), rangemode: "tozero" },
      yaxis: { ...axis(yTitle), rangemode: "tozero" },
      ...layout,
    });

  /** @type {(titles: string[], traces: (Json | false)[], ranges?: number[][]) => Promise<void>} */
  solid = (titles, traces, ranges) =>
    this.#draw(traces, {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      showlegend: false,
      uirevision: "keep the camera",
      scene: {
        ...Object.fromEntries(
          ["xaxis", "yaxis", "zaxis"].map((name, i) => [
            name,
            { ...axis(titles[i]), nticks: 6, ...(ranges ? { range: ranges[i] } : { autorange: true }) },
          ]),
        ),
        aspectmode: "cube",
        camera: { eye: { x: 1.75, y: 1.25, z: 0.22 }, center: { x: 0, y: 0, z: -0.08 } },
      },
    });

  /** @type {(traces: (Json | false)[], layout: Json) => Promise<void>} */
  #draw = async (traces, layout) => {
    await Plotly.react(
      this.element,
      traces.filter((trace) => trace !== false),
      { ...base, ...layout },
      config,
    );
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
 * Loads as points: a green disc passes, and a red cross fails.
 * @type {(points: number[][], results: Json[]) => Json}
 */
export const loadMarks = (points, results) =>
  marks(
    points,
    {
      color: results.map((result) => (result.passes ? "#07512a" : "#d50000")),
      symbol: results.map((result) => (result.passes ? "circle" : "x")),
      size: results.map((result) => (points[0].length === 3 && !result.passes ? 7 : 11)),
      opacity: 1,
      line: { color: "#fff", width: 1 },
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
