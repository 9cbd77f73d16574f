import { svg } from "./dom.js";
import { colours } from "./names.js";
import { amount } from "./units.js";

/** A drawing to scale, in millimetres with y up, with its overall dimensions. */
export class Drawing {
  /** @param {number[][]} points Whatever must be in view. */
  constructor(points) {
    const [xs, ys] = [points.map((p) => p[0]), points.map((p) => p[1])];
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    this.box = { left, right, bottom, top };

    /** About one pixel. */
    this.unit = Math.max(right - left, 1.3 * (top - bottom), 1) / 280;
    const u = this.unit;
    this.element = svg("svg", {
      role: "img",
      viewBox: `${left - 36 * u} ${-top - 14 * u} ${right - left + 56 * u} ${top - bottom + 48 * u}`,
      "font-size": 13 * u,
      "text-anchor": "middle",
    });
    this.add("path", {
      d: `M${left} ${-bottom + 8 * u}v${10 * u}m0 ${-5 * u}H${right}m0 ${-5 * u}v${10 * u}M${left - 18 * u} ${-top}h${10 * u}m${-5 * u} 0V${-bottom}m${-5 * u} 0h${10 * u}`,
      stroke: colours.grey,
    });
    this.text((left + right) / 2, bottom - 29 * u, amount(right - left, "mm", 0));
    this.text(left - 21 * u, (top + bottom) / 2, amount(top - bottom, "mm", 0)).setAttribute(
      "transform",
      `rotate(-90 ${left - 21 * u} ${-(top + bottom) / 2})`,
    );
  }

  /** @type {(tag: string, attributes: Json, ...children: Child[]) => SVGElement} */
  add = (tag, attributes, ...children) =>
    this.element.appendChild(svg(tag, { fill: "none", "stroke-width": this.unit, ...attributes }, children));

  /** @type {(x: number, y: number, text: string) => SVGElement} */
  text = (x, y, text) => this.add("text", { x, y: -y, fill: "#566173" }, text);

  /** @type {(rings: number[][][], attributes?: Json) => SVGElement} */
  shape = (rings, attributes) =>
    this.add("path", {
      d: rings
        .filter((ring) => ring.length > 0)
        .map((ring) => `M${ring.map(([x, y]) => `${x} ${-y}`).join("L")}Z`)
        .join(""),
      fill: "#e6e9ee",
      "fill-rule": "evenodd",
      stroke: "#566173",
      "stroke-linejoin": "round",
      ...attributes,
    });

  /** @type {(at: number[], area: number, colour: string, title?: string) => SVGElement} */
  bar = ([x, y], area, colour, title) =>
    this.add(
      "circle",
      { cx: x, cy: -y, r: Math.max(Math.sqrt(area / Math.PI), 2 * this.unit), fill: colour },
      title && svg("title", {}, title),
    );
}

/** @type {(x: number, y: number, width: number, height: number) => number[][]} */
export const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
