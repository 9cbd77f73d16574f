import { h, note } from "../dom.js";
import { t } from "../language.js";

/**
 * @typedef {import("../form.js").Form} Form
 * @typedef {Record<string, { name: string, start: Json, fields?: string[][], lists?: string[][] }>} Laws
 */

const strains = [
  ["peakStrain", t("Peak strain")],
  ["ultimateStrain", t("Ultimate strain")],
];

/** @type {(path: string, mark: string) => string[][]} */
const hardening = (path, mark) => [
  [`${path}ratio`, `σ${mark}/fy`],
  [`${path}strain`, `ε${mark}`],
];

/** @type {Laws} */
const concreteLaws = {
  parabolaRectangle: { name: t("Parabola and rectangle"), start: {} },
  bilinear: { name: t("Bilinear"), start: {} },
  hognestad: { name: "Hognestad", start: {}, fields: [...strains, ["softening", t("Softening")]] },
  saenz: { name: "Saenz", start: {}, fields: strains },
  sargin: { name: "Sargin", start: {}, fields: strains },
  points: {
    name: t("Measured points"),
    start: {
      points: [
        { strain: 0.001, stressMpa: 22 },
        { strain: 0.002, stressMpa: 30 },
        { strain: 0.0035, stressMpa: 26 },
      ],
    },
    lists: [["points", t("Compression")]],
  },
};

/** @type {Laws} */
const steelLaws = {
  hardening: { name: t("Hardening"), start: { ratio: 1.08, strain: 0.05 }, fields: hardening("", "") },
  trilinear: {
    name: t("Trilinear"),
    start: { first: { ratio: 1.05, strain: 0.02 }, second: { ratio: 1.1, strain: 0.06 } },
    fields: [...hardening("first.", "₁"), ...hardening("second.", "₂")],
  },
  curvedHardening: {
    name: t("Plateau, then a curve"),
    start: { onsetStrain: 0.015, peak: { ratio: 1.2, strain: 0.08 } },
    fields: [["onsetStrain", t("End of the plateau")], ...hardening("peak.", "")],
  },
  points: {
    name: t("Measured points"),
    start: {
      tension: [
        { strain: 0.008, stressMpa: 1560 },
        { strain: 0.035, stressMpa: 1860 },
      ],
    },
    lists: [
      ["tension", t("Tension")],
      ["compression", t("Compression")],
    ],
  },
};

/** @type {[string, string][]} */
const tensionModels = [
  ["", t("None")],
  ["TENSION_MODEL_BRITTLE", t("Brittle")],
  ["TENSION_MODEL_NBR_BILINEAR", t("Bilinear")],
  ["TENSION_MODEL_CARREIRA_CHU", "Carreira-Chu"],
  ["TENSION_MODEL_VECCHIO_COLLINS", "Vecchio-Collins"],
];

/** @type {(form: Form, path: string, title: string) => Child} */
const pointInputs = (form, path, title) => [
  h(
    "div",
    { class: "row" },
    title,
    form.adder(path, t("Point"), () => ({ ...form.get(path)?.at(-1) })),
  ),
  form.list(path, [
    ["strain", "ε"],
    ["stressMpa", "σ, MPa"],
  ]),
];

/** @type {(form: Form, path: string, laws: Laws) => Child} */
function lawInputs(form, path, laws) {
  const law = Object.keys(laws).find((key) => form.get(`${path}.${key}`)) ?? "";
  /** @param {string} next */
  function choose(next) {
    if (law) form.set(`${path}.${law}`, undefined);
    if (next) form.set(`${path}.${next}`, structuredClone(laws[next].start));
    // Points give a steel's whole law.
    if (next === "points" && laws === steelLaws)
      for (const field of ["fykMpa", "modulusMpa"]) form.set(`${path}.${field}`, undefined);
  }
  /** @type {[string, string][]} */
  const options = Object.entries(laws).map(([key, { name }]) => [key, name]);
  return [
    form.choice(`${path}.law`, t("Law"), [["", t("The code's own")], ...options], law, choose, "wide"),
    laws[law]?.fields?.map(([field, label]) =>
      form.number(`${path}.${law}.${field}`, label, laws === concreteLaws ? t("auto") : ""),
    ),
    laws[law]?.lists?.map(([field, title]) => pointInputs(form, `${path}.${law}.${field}`, title)),
  ];
}

/** @type {(form: Form, path: string) => Child} */
function tensionInputs(form, path) {
  const model = form.get(`${path}.model`);
  return [
    form.choice(
      `${path}.model`,
      t("Tension"),
      tensionModels,
      model,
      (next) => form.set(path, next ? { model: next } : undefined),
      "wide",
    ),
    model && form.number(`${path}.strengthMpa`, "fct, MPa", t("auto")),
    model === "TENSION_MODEL_CARREIRA_CHU" && form.number(`${path}.beta`, "β", t("auto")),
    model === "TENSION_MODEL_VECCHIO_COLLINS" && form.number(`${path}.alpha`, "α", "1"),
  ];
}

/**
 * The strength is always in view. The rest opens by itself when any of it is in force.
 * @type {(form: Form, path: string, title: string, strength: Child, ...rest: Child[]) => HTMLElement}
 */
function materialInputs(form, path, title, strength, ...rest) {
  const isPlain = Object.keys(form.get(path) ?? {}).every((key) => key === "fckMpa" || key === "fykMpa");
  return form.group(
    path,
    title,
    strength,
    h(
      "details",
      { class: "full", open: !isPlain && "" },
      h("summary", {}, t("Its law")),
      h(
        "fieldset",
        {},
        rest,
        h("div", { class: "full", "data-law": form.pathOf(path) }),
        note(t("Compression is positive, and safety factors are included.")),
      ),
    ),
  );
}

/** @type {(form: Form, path: string, title: string) => HTMLElement} */
export const concreteInputs = (form, path, title) =>
  materialInputs(
    form,
    path,
    title,
    form.number(`${path}.fckMpa`, "fck, MPa"),
    lawInputs(form, path, concreteLaws),
    tensionInputs(form, `${path}.tension`),
    form.number(`${path}.modulusMpa`, "Ec, MPa", t("auto")),
    form.number(`${path}.gammaC`, "γc", t("auto")),
    form.number(`${path}.alphaCc`, "αcc", t("auto")),
  );

/** @type {(form: Form, path: string, title: string) => HTMLElement} */
export const steelInputs = (form, path, title) =>
  materialInputs(
    form,
    path,
    title,
    form.number(`${path}.fykMpa`, "fyk, MPa"),
    lawInputs(form, path, steelLaws),
    form.number(`${path}.modulusMpa`, "Es, MPa", t("auto")),
    form.number(`${path}.ultimateStrain`, t("Ultimate strain"), t("auto")),
    form.number(`${path}.gammaS`, "γs", t("auto")),
  );
