import { codesFor } from "../codes.js";
import { h } from "../dom.js";
import { t } from "../language.js";
import { choices } from "../names.js";
import { moreInputs, rulesInputs } from "../rules-form.js";

/** @typedef {import("../form.js").Form} Form */

/** @type {(form: Form, face: string, title: string) => HTMLElement} */
function chordInputs(form, face, title) {
  const path = `section.${face}`;
  const byArea = form.get(`${path}.areaMm2`) !== undefined;
  return form.group(
    path,
    title,
    byArea
      ? form.number(`${path}.areaMm2`, t("Area, mm²"))
      : [
          form.number(`${path}.count`, t("Bars")),
          form.number(`${path}.diameterMm`, "Ø, mm"),
          form.number(`${path}.layers`, t("Layers"), "1"),
        ],
    form.number(`${path}.axisDistanceMm`, t("To axis, mm"), t("auto")),
  );
}

/**
 * The parts that a beam may lack. Each starts at a size that suits the beam.
 * @type {(form: Form) => Child}
 */
function optionalParts(form) {
  const { widthMm = 300, heightMm = 600 } = form.get("section") ?? {};
  const slab = Math.round(heightMm / 50) * 10;
  const flange = [
    ["widthMm", t("Width, mm")],
    ["thicknessMm", t("Thickness, mm")],
  ];
  const sideFields =
    form.get("section.side.areaMm2") === undefined
      ? [
          ["count", t("Bars on each face")],
          ["diameterMm", "Ø, mm"],
        ]
      : [["areaMm2", t("Area, mm²")]];
  const parts = [
    {
      path: "section.topFlange",
      title: t("Top flange"),
      fields: flange,
      start: { widthMm: 3 * widthMm, thicknessMm: slab },
    },
    {
      path: "section.bottomFlange",
      title: t("Bottom flange"),
      fields: flange,
      start: { widthMm: 2 * widthMm, thicknessMm: slab },
    },
    {
      path: "section.hollow",
      title: t("Box"),
      fields: [
        ["webMm", t("Web, mm")],
        ["topMm", t("Top slab, mm")],
        ["bottomMm", t("Bottom slab, mm")],
      ],
      start: { webMm: Math.round(widthMm / 35) * 10, topMm: slab, bottomMm: slab },
    },
    { path: "section.side", title: t("Side bars"), fields: sideFields, start: { count: 2, diameterMm: 12 } },
  ];
  const present = parts.filter(({ path }) => form.get(path));
  const absent = parts.filter(({ path }) => !form.get(path));
  return [
    present.map(({ path, title, fields }) =>
      form.group(
        path,
        title,
        fields.map(([field, label]) => form.number(`${path}.${field}`, label)),
        form.action(t("Remove"), () => form.set(path, undefined)),
      ),
    ),
    h(
      "div",
      { class: "row" },
      absent.map(({ path, title, start }) => form.action(`+ ${title}`, () => form.set(path, start))),
    ),
  ];
}

/** @type {(form: Form, hasSteel?: boolean) => Child} */
export const beamSectionInputs = (form, hasSteel = true) => [
  form.group(
    "section",
    t("Section"),
    form.number("section.widthMm", t("Width, mm")),
    form.number("section.heightMm", t("Height, mm")),
    form.number("section.coverMm", t("Cover, mm")),
    form.number("section.concrete.fckMpa", "fck, MPa"),
    form.number("section.steel.fykMpa", "fyk, MPa"),
    form.number("section.stirrups.fykMpa", "fywk, MPa", "= fyk"),
  ),
  hasSteel && [
    chordInputs(form, "top", t("Top bars")),
    chordInputs(form, "bottom", t("Bottom bars")),
    form.group(
      "section.stirrups",
      t("Stirrups"),
      form.get("section.stirrups.legAreaMm2") === undefined
        ? form.number("section.stirrups.diameterMm", "Ø, mm")
        : form.number("section.stirrups.legAreaMm2", t("Leg, mm²")),
      form.number("section.stirrups.spacingMm", t("Spacing, mm")),
      form.number("section.stirrups.legs", t("Legs"), "2"),
    ),
  ],
  optionalParts(form),
];

/** @type {(form: Form, loadControls: Child, comparison: { code: string | undefined, choose: (code: string) => void }) => Child} */
export const beamInputs = (form, loadControls, comparison) => [
  beamSectionInputs(form),
  form.group(
    "loads",
    t("Loads"),
    form.list("loads", [
      ["name", t("Name")],
      ["momentKnm", "M, kN·m"],
      ["torsionKnm", "T, kN·m"],
      ["shearKn", "V, kN"],
      ["axialKn", "N, kN"],
      ["peakMomentKnm", "Mp, kN·m"],
    ]),
    loadControls,
  ),
  rulesInputs(form, "beams"),
  form.group(
    "",
    t("Surfaces"),
    form.choice("", t("Compare with"), choices(...codesFor("beams")), comparison.code, comparison.choose, "wide"),
    form.number("axialKn", t("At N, kN"), "0"),
  ),
  moreInputs(
    form,
    [
      "options.formulation",
      "options.shearModel",
      "options.strutAngleDeg",
      "options.wallThicknessMm",
      "options.countCompressedBars",
      "options.neglectSmallTorsion",
      "section.top.fykMpa",
      "section.bottom.fykMpa",
    ],
    form.group(
      "options",
      t("Truss"),
      form.select("options.formulation", t("Formulation"), choices("FORMULATION_CODE", "FORMULATION_RESEARCH"), "wide"),
      form.select("options.shearModel", t("Shear model"), [
        ["", t("auto")],
        ...choices("SHEAR_MODEL_I", "SHEAR_MODEL_II"),
      ]),
      form.number("options.strutAngleDeg", "θ, °", t("auto")),
      form.number("options.wallThicknessMm", "he, mm", t("auto")),
      form.check("includeHogging", t("Draw hogging too")),
      form.check("options.countCompressedBars", t("Count the compressed bars")),
      form.check("options.neglectSmallTorsion", t("Neglect small torsion")),
    ),
    form.group(
      "section",
      t("Details"),
      form.number("section.cornerAxisDistanceMm", "c₁, mm", t("auto")),
      form.number("section.stirrups.axisDistanceMm", "c₂, mm", t("auto")),
      form.number("section.concrete.aggregateMm", t("Aggregate, mm"), "19"),
      form.number("section.top.fykMpa", t("Top fyk"), "= fyk"),
      form.number("section.bottom.fykMpa", t("Bottom fyk"), "= fyk"),
      form.number("section.steel.modulusMpa", "Es, MPa", t("auto")),
    ),
  ),
];
