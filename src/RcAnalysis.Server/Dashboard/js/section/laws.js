import { call } from "../api.js";
import { fill, svg } from "../dom.js";
import { number } from "../language.js";
import { colours } from "../names.js";
import { amount } from "../units.js";

/** @type {(law: { strain: number[], stressMpa: number[] }) => SVGElement} */
function curveOf({ strain, stressMpa }) {
  const [first, last] = [strain[0], strain[strain.length - 1]];
  const [least, most] = [Math.min(0, ...stressMpa), Math.max(0, ...stressMpa)];
  /** @type {(value: number) => number} */
  const x = (value) => 8 + (304 * (value - first)) / (last - first);
  /** @type {(value: number) => number} */
  const y = (value) => 88 - (70 * (value - least)) / (most - least || 1);
  /** @type {(atX: number, atY: number, anchor: string, text: string) => SVGElement} */
  const label = (atX, atY, anchor, text) =>
    svg("text", { x: atX, y: atY, "text-anchor": anchor, fill: "#566173" }, text);
  return svg(
    "svg",
    { viewBox: "0 0 320 106", role: "img", "font-size": 11 },
    svg("path", { d: `M8 ${y(0)}H312M${x(0)} 14V92`, stroke: colours.grey }),
    svg("polyline", {
      points: strain.map((value, i) => `${x(value)},${y(stressMpa[i])}`).join(" "),
      fill: "none",
      stroke: colours.navy,
      "stroke-width": 2,
    }),
    most > 0 && label(312, 12, "end", amount(most, "MPa")),
    least < 0 && label(8, y(least) - 4, "start", amount(least, "MPa")),
    label(8, 103, "start", `${number(1000 * first)} ‰`),
    label(312, 103, "end", `${number(1000 * last)} ‰`),
  );
}

/**
 * Asks the service what a section is, and draws each of its laws beside that material's inputs.
 * @type {(root: HTMLElement, member: Json, path: string, signal: AbortSignal) => Promise<Json>}
 */
export async function describe(root, member, path, signal) {
  const places = [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(`[data-law^="${path}."]`))];
  /** @type {Json[]} */
  let laws = [];
  try {
    const described = await call("sections:describe", { ...member, laws: true }, signal);
    laws = described.laws;
    return described;
  } finally {
    for (const place of signal.aborted ? [] : places) {
      const law = laws.find((curve) => place.dataset.law === `${path}.${curve.path}`);
      fill(place, law && curveOf({ strain: law.strain, stressMpa: law.stressMpa }));
    }
  }
}
