import { Refusal } from "../api.js";
import { fill, h } from "../dom.js";
import { t } from "../language.js";
import { sectionInputs } from "../section/inputs.js";
import { describe } from "../section/laws.js";
import { outline } from "../section/sketch.js";

/**
 * The sections above a column's first. A new one starts as a copy of the one below it, half-way to the top.
 * @type {(form: import("../form.js").Form, described: (index: number) => Json | undefined) => Child}
 */
export function segmentInputs(form, described) {
  /** @type {Json[]} */
  const segments = form.model.segments ?? [];
  function next() {
    const { startMm = 0, section } = segments.at(-1) ?? form.model;
    return {
      startMm: (startMm + form.model.lengthMm) / 2,
      section: { ...structuredClone(section), reference: undefined },
    };
  }
  return [
    segments.map((_, i) =>
      h(
        "div",
        { class: "part" },
        form.group(
          `segments[${i}]`,
          [`${t("Segment")} ${i + 1} `, form.remover("segments", i)],
          form.number(`segments[${i}].startMm`, t("Starts at")),
        ),
        h("div", { class: "drawing", "data-segment": String(i) }),
        sectionInputs(form.forSection(`segments[${i}].section`), () => described(i)),
      ),
    ),
    h("div", { class: "row" }, form.adder("segments", t("Another section, higher up"), next)),
  ];
}

/**
 * Draws each segment and its laws. One that is faulty is left for the column's analysis to refuse, at its own field.
 * @type {(root: HTMLElement, request: Json, signal: AbortSignal) => Promise<Json[]>}
 */
export function describeSegments(root, { segments = [], rules }, signal) {
  /** @type {(segment: Json, index: number) => Promise<Json | undefined>} */
  async function draw({ section }, index) {
    const described = await describe(root, { section, rules }, `segments[${index}].section`, signal).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      return undefined;
    });
    const place = root.querySelector(`[data-segment="${index}"]`);
    if (place) fill(place, described && outline(described));
    return described;
  }
  return Promise.all(segments.map(draw));
}
