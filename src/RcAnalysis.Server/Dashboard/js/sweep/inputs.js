import { button, h, note } from "../dom.js";
import { wirePath } from "../form.js";
import { fromTyped, t, toTyped } from "../language.js";

/** @typedef {import("../form.js").Form} Form */

/** @type {Record<string, string>} */
const kinds = {
  beamCheck: t("Beam checks"),
  beamSurface: t("Beam surfaces"),
  beamDesign: t("Beam designs"),
  sectionCheck: t("Section checks"),
  sectionService: t("Checks in service"),
  column: t("Column checks"),
  frame: t("Members of a frame"),
};

/** @type {(sweep: Json) => string} */
export const kindOf = (sweep) => Object.keys(kinds).find((kind) => sweep[kind]) ?? "";

/**
 * Every number and code in a request, with its path.
 * @type {(value: any, path?: string) => [string, number | string][]}
 */
function fieldsOf(value, path = "") {
  if (typeof value === "number" || (typeof value === "string" && /^[A-Z]+_[A-Z0-9_]+$/.test(value)))
    return [[wirePath(path), value]];
  if (Array.isArray(value)) return value.slice(0, 20).flatMap((item, i) => fieldsOf(item, `${path}[${i}]`));
  return typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key))
    : [];
}

/**
 * A sweep to start from: the member's main dimensions and steel, around their present values.
 * @param {Json} template
 */
export function firstSweep(template) {
  const axes = fieldsOf(template[kindOf(template)]).flatMap(
    /** @returns {Json[]} */ ([field, value]) => {
      if (typeof value !== "number") return [];
      if (/^section\.(regions\[0\]\.\w+\.)?(width|height|diameter)_mm$/.test(field))
        return [{ field, range: { first: Math.max(value - 100, 150), last: value + 150, step: 50 } }];
      if (/^section\.(bottom|bars\[0\])\.diameter_mm$/.test(field)) return [{ field, values: [12.5, 16, 20, 25] }];
      return field === "section.stirrups.spacing_mm" ? [{ field, range: { first: 75, last: 250, step: 25 } }] : [];
    },
  );
  return {
    ...structuredClone(template),
    displayName: kinds[kindOf(template)],
    axes,
    prices: { concretePerM3: 140, steelPerKg: 1.6, formworkPerM2: 35 },
  };
}

/** @type {(form: Form, index: number) => HTMLElement} */
function axisInputs(form, index) {
  const path = `axes[${index}]`;
  const axis = form.get(path);
  const values = h("input", {
    "data-path": `${path}.values`,
    "aria-label": t("Values"),
    value: axis.values?.map(toTyped).join("; ") ?? "",
    oninput() {
      axis.values = values.value
        .split(/[;\s]+/)
        .filter(Boolean)
        .map(fromTyped);
      form.changed();
    },
  });
  return form.group(
    path,
    [
      `${t("Axis")} ${index + 1} `,
      form.remover("axes", index),
      form.action(axis.range ? t("List values") : t("Use a range"), () =>
        form.set(path, axis.range ? { field: axis.field, values: [] } : { field: axis.field, range: {} }),
      ),
    ],
    h(
      "label",
      { class: "full" },
      form.input(`${path}.field`, t("Field"), { isText: true, list: "fields", placeholder: t("Field") }),
    ),
    axis.range
      ? [
          form.number(`${path}.range.first`, t("From")),
          form.number(`${path}.range.last`, t("To")),
          form.number(`${path}.range.step`, t("Step")),
        ]
      : h("label", { class: "full" }, t("Values, separated by semicolons"), values),
  );
}

/** @type {(form: Form, rowControls: Child, restart: () => void, start: () => void) => Child} */
export function sweepInputs(form, rowControls, restart, start) {
  const { axes = [], rows, rowFields } = form.model;
  const kind = kindOf(form.model);
  return [
    form.group(
      kind,
      kinds[kind],
      h("label", { class: "full" }, t("Name"), form.input("displayName", t("Name"), { isText: true })),
      h("div", { class: "row" }, button(t("Start again from the current member"), restart, "quiet")),
    ),
    h(
      "datalist",
      { id: "fields" },
      fieldsOf(form.model[kind]).map(([value]) => h("option", { value })),
    ),
    axes.map((/** @type {Json} */ _, /** @type {number} */ i) => axisInputs(form, i)),
    form.group(
      "axes",
      "",
      rows
        ? note(t("{0} rows set {1}.", rows.length, rowFields?.join(", ")))
        : h(
            "div",
            { class: "row" },
            form.adder("axes", t("Axis"), () => ({ range: {} })),
          ),
    ),
    form.group("rows", t("Or a schedule"), rowControls),
    form.group(
      "prices",
      t("Prices"),
      form.number("prices.concretePerM3", t("Concrete, m³")),
      form.number("prices.steelPerKg", t("Steel, kg")),
      form.number("prices.formworkPerM2", t("Formwork, m²")),
    ),
    h("p", {}, button(t("Start the sweep"), start, "primary")),
  ];
}
