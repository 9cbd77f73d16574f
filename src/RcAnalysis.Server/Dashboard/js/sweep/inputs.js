import { button, h, note } from "../dom.js";
import { wirePath } from "../form.js";
import { t } from "../language.js";
import { fromInput, system, toInput, unitName, unitOfField } from "../units.js";
import { fieldName, fieldsOf } from "./fields.js";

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
 * A sweep to start from: the member's main dimensions and steel, around their present values.
 * @param {Json} template
 */
export function firstSweep(template) {
  const step = system === "us" ? 50.8 : 50;
  const axes = fieldsOf(template[kindOf(template)]).flatMap(
    /** @returns {Json[]} */ ([field, value]) => {
      if (typeof value !== "number") return [];
      if (/^section\.(regions\[0\]\.\w+\.)?(width|height|diameter)_mm$/.test(field))
        return [{ field, range: { first: Math.max(value - 2 * step, 3 * step), last: value + 3 * step, step } }];
      if (/^section\.(bottom|bars\[0\])\.diameter_mm$/.test(field))
        return [
          {
            field,
            values: system === "us" ? ["#5", "#6", "#7", "#8"].map((bar) => fromInput(bar, field)) : [12.5, 16, 20, 25],
          },
        ];
      return field === "section.stirrups.spacing_mm"
        ? [{ field, range: { first: 1.5 * step, last: 5 * step, step: step / 2 } }]
        : [];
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
  const field = wirePath(axis.field ?? "");
  const fields = fieldsOf(form.model[kindOf(form.model)]);
  /** @param {string} next Another field's values would make no sense, so it starts from its own. */
  const choose = (next) =>
    form.set(path, { field: next, values: fields.filter(([name]) => name === next).map(([, value]) => value) });
  /** @type {[string, string][]} */
  const options = [...new Set([field, ...fields.map(([name]) => name)])].map((name) => [name, fieldName(name)]);
  const unit = unitName(unitOfField(field));
  const values = h("input", {
    "data-path": `${path}.values`,
    "aria-label": t("Values"),
    value: axis.values?.map((/** @type {unknown} */ value) => toInput(value, field)).join("; ") ?? "",
    oninput() {
      axis.values = values.value
        .split(/[;\s]+/)
        .filter(Boolean)
        .map((typed) => fromInput(typed, field));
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
    form.choice(`${path}.field`, t("Field"), options, field, choose, "full"),
    axis.range
      ? [
          form.number(`${path}.range.first`, t("From"), "", field),
          form.number(`${path}.range.last`, t("To"), "", field),
          form.number(`${path}.range.step`, t("Step"), "", field),
        ]
      : h("label", { class: "full" }, t("Values, separated by semicolons"), unit && ` (${unit})`, values),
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
    axes.map((/** @type {Json} */ _, /** @type {number} */ i) => axisInputs(form, i)),
    form.group(
      "axes",
      "",
      rows
        ? note(t("{0} rows set {1}.", rows.length, rowFields?.map(fieldName).join(", ")))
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
