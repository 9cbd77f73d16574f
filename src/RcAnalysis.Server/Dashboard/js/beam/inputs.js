import { Drawing, rectangle } from "../drawing.js";
import { t } from "../language.js";
import { choices, colours } from "../names.js";
import { moreInputs, rulesInputs } from "../rules-form.js";

/** @typedef {import("../form.js").Form} Form */

/** @type {(form: Form, face: string, title: string) => HTMLElement} */
function chordInputs(form, face, title) {
  const path = `section.${face}`;
  const byArea = form.get(`${path}.areaMm2`) !== undefined;
  return form.group(path, title,
    byArea ? form.number(`${path}.areaMm2`, t("Area, mm²")) : [form.number(`${path}.count`, t("Bars")), form.number(`${path}.diameterMm`, "Ø, mm")],
    form.number(`${path}.axisDistanceMm`, t("To axis, mm"), t("auto")));
}

/** @type {(form: Form, loadControls: Child) => Child} */
export const beamInputs = (form, loadControls) => [
  form.group("section", t("Section"), form.number("section.widthMm", t("Width, mm")), form.number("section.heightMm", t("Height, mm")), form.number("section.coverMm", t("Cover, mm")),
    form.number("section.concrete.fckMpa", "fck, MPa"), form.number("section.steel.fykMpa", "fyk, MPa"), form.number("section.stirrups.fykMpa", "fywk, MPa", "= fyk")),
  chordInputs(form, "top", t("Top bars")),
  chordInputs(form, "bottom", t("Bottom bars")),
  form.group("section.stirrups", t("Stirrups"),
    form.get("section.stirrups.legAreaMm2") === undefined ? form.number("section.stirrups.diameterMm", "Ø, mm") : form.number("section.stirrups.legAreaMm2", t("Leg, mm²")),
    form.number("section.stirrups.spacingMm", t("Spacing, mm")), form.number("section.stirrups.legs", t("Legs"), "2")),
  form.group("loads", t("Loads"), form.list("loads", [["name", t("Name")], ["momentKnm", "M, kN·m"], ["torsionKnm", "T, kN·m"], ["shearKn", "V, kN"]]), loadControls),
  rulesInputs(form, "beams"),
  moreInputs(form, ["options.formulation", "options.shearModel", "options.strutAngleDeg", "options.wallThicknessMm", "section.top.fykMpa", "section.bottom.fykMpa"],
    form.group("options", t("Truss"), form.select("options.formulation", t("Formulation"), choices("FORMULATION_CODE", "FORMULATION_RESEARCH"), "wide"),
      form.select("options.shearModel", t("Shear model"), [["", t("auto")], ...choices("SHEAR_MODEL_I", "SHEAR_MODEL_II")]),
      form.number("options.strutAngleDeg", "θ, °", t("auto")), form.number("options.wallThicknessMm", "he, mm", t("auto")), form.check("includeHogging", t("Draw hogging too"))),
    form.group("section", t("Details"), form.number("section.cornerAxisDistanceMm", "c₁, mm", t("auto")), form.number("section.stirrups.axisDistanceMm", "c₂, mm", t("auto")),
      form.number("section.concrete.aggregateMm", t("Aggregate, mm"), "19"), form.number("section.top.fykMpa", t("Top fyk"), "= fyk"),
      form.number("section.bottom.fykMpa", t("Bottom fyk"), "= fyk"), form.number("section.steel.modulusMpa", "Es, MPa", t("auto")))),
];

/**
 * A section that the service has accepted. Steel given by its area is drawn as two corner bars.
 * @param {Json} section
 */
export function drawBeam({ widthMm: b, heightMm: height, coverMm: cover, stirrups, top, bottom, cornerAxisDistanceMm }) {
  const drawing = new Drawing(rectangle(0, 0, b, height));
  const leg = stirrups.diameterMm ?? Math.sqrt((4 * stirrups.legAreaMm2) / Math.PI);
  const [inset, bays] = [stirrups.axisDistanceMm ?? cover + leg / 2, (stirrups.legs ?? 2) - 1];
  drawing.shape([rectangle(0, 0, b, height)]);
  for (let i = 1; i <= bays; i++) drawing.shape([rectangle(inset, inset, ((b - 2 * inset) * i) / bays, height - 2 * inset)], { fill: "none", stroke: colours.cyan, "stroke-width": leg });
  for (const chord of [bottom, top]) {
    const [count, axis] = [chord.count ?? 2, chord.axisDistanceMm ?? cover + leg + chord.diameterMm / 2];
    const area = chord.areaMm2 ? chord.areaMm2 / 2 : (Math.PI * chord.diameterMm ** 2) / 4;
    const side = cornerAxisDistanceMm ?? inset + leg / 2 + Math.sqrt(area / Math.PI);
    for (let i = 0; i < count; i++) {
      drawing.bar([count === 1 ? b / 2 : side + ((b - 2 * side) * i) / (count - 1), chord === top ? height - axis : axis], area, chord === top ? colours.orange : colours.green);
    }
  }
  return drawing.element;
}
