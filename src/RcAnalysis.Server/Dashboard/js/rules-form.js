import { codesFor } from "./codes.js";
import { h } from "./dom.js";
import { t } from "./language.js";
import { choices } from "./names.js";

/** @typedef {import("./form.js").Form} Form */

/** @type {(form: Form, analysis: import("./codes.js").Analysis) => HTMLElement} */
export const rulesInputs = (form, analysis) =>
  form.group(
    "rules",
    t("Rules"),
    form.select("rules.code", t("Standard"), choices(...codesFor(analysis)), "wide"),
    form.select("rules.basis", t("Basis"), choices("BASIS_DESIGN", "BASIS_NOMINAL")),
  );

/**
 * The rarely used inputs. They start open when any of the given paths has a value, so that nothing in force is hidden.
 * @type {(form: Form, paths: string[], ...children: Child[]) => HTMLElement}
 */
export const moreInputs = (form, paths, ...children) =>
  h(
    "details",
    {
      open:
        [...paths, "rules.gammaC", "rules.gammaS", "rules.alphaCc"].some((path) => form.get(path) !== undefined) && "",
    },
    h("summary", {}, t("More options")),
    children,
    form.group(
      "rules",
      t("Factors"),
      form.number("rules.gammaC", "γc", t("auto")),
      form.number("rules.gammaS", "γs", t("auto")),
      form.number("rules.alphaCc", "αcc", t("auto")),
    ),
  );

/** @type {(form: Form) => HTMLElement} */
export function titleInputs(form) {
  const labels = {
    project: t("Project"),
    member: t("Member"),
    author: t("Author"),
    checker: t("Checker"),
    date: t("Date"),
  };
  return h(
    "details",
    {},
    h("summary", {}, t("The report's title block")),
    form.group(
      "titleBlock",
      "",
      Object.entries(labels).map(([field, label]) =>
        h("label", { class: "full" }, label, form.input(`titleBlock.${field}`, label, { isText: true })),
      ),
    ),
  );
}
