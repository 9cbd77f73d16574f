import { h } from "./dom.js";
import { number, t } from "./language.js";

export const colours = { navy: "#14284b", cyan: "#12b5d0", green: "#2e9e4f", orange: "#e8890c", red: "#d3302f", grey: "#8792a3", purple: "#8a3ffc" };

export const constraints = [
  { id: "CONSTRAINT_STRUT", key: "strut", colour: colours.navy },
  { id: "CONSTRAINT_STIRRUPS", key: "stirrups", colour: colours.cyan },
  { id: "CONSTRAINT_BOTTOM_CHORD", key: "bottomChord", colour: colours.green },
  { id: "CONSTRAINT_TOP_CHORD", key: "topChord", colour: colours.orange },
  { id: "CONSTRAINT_COMPRESSED_CHORD", key: "compressedChord", colour: colours.red },
];

/** @type {(id: string) => string} */
export const colourOf = (id) => constraints.find((constraint) => constraint.id === id)?.colour ?? colours.grey;

/** @type {Record<string, string>} */
const names = {
  CODE_NBR_6118_2023: "NBR 6118:2023",
  CODE_NBR_6118_2014: "NBR 6118:2014",
  CODE_AASHTO_LRFD_2014: "AASHTO LRFD 2014",
  CODE_EC2_2004: t("Eurocode 2"),
  BASIS_DESIGN: t("Design"),
  BASIS_NOMINAL: t("Nominal"),
  FORMULATION_CODE: t("Code"),
  FORMULATION_RESEARCH: t("Research"),
  SHEAR_MODEL_I: "I",
  SHEAR_MODEL_II: "II",
  CONSTRAINT_STRUT: t("Strut"),
  CONSTRAINT_STIRRUPS: t("Stirrups"),
  CONSTRAINT_BOTTOM_CHORD: t("Bottom chord"),
  CONSTRAINT_TOP_CHORD: t("Top chord"),
  CONSTRAINT_COMPRESSED_CHORD: t("Compressed chord"),
  LIMIT_CONCRETE_CRUSHING: t("Concrete crushing"),
  LIMIT_CONCRETE_PIVOT: t("Full compression"),
  LIMIT_STEEL_STRAIN: t("Steel strain"),
  KEY_POINT_CRACKING: t("Cracking"),
  KEY_POINT_FIRST_YIELD: t("First yield"),
  KEY_POINT_PEAK: t("Peak"),
  KEY_POINT_ULTIMATE: t("Ultimate"),
  SUPPORT_PINNED: t("Pinned"),
  SUPPORT_CANTILEVER: t("Cantilever"),
  METHOD_GENERAL: t("General method"),
  METHOD_APPROXIMATE_CURVATURE: t("Approximate curvature (NBR)"),
  METHOD_APPROXIMATE_STIFFNESS: t("Approximate stiffness (NBR)"),
  METHOD_SECANT_STIFFNESS: t("Secant stiffness (NBR)"),
  METHOD_NOMINAL_CURVATURE: t("Nominal curvature (EC2)"),
  FAILURE_SECTION: t("Failure of a section"),
  FAILURE_STABILITY: t("Loss of stability"),
  SWEEP_STATE_SCHEDULED: t("Scheduled"),
  SWEEP_STATE_RUNNING: t("Running"),
  SWEEP_STATE_SUCCEEDED: t("Finished"),
  SWEEP_STATE_FAILED: t("Failed"),
  SWEEP_STATE_CANCELLED: t("Cancelled"),
  DETAILING_RULE_MINIMUM_STIRRUPS: t("Too few stirrups"),
  DETAILING_RULE_STIRRUP_SPACING: t("Stirrups too far apart"),
  DETAILING_RULE_STIRRUP_SPACING_UNDER_HIGH_SHEAR: t("Stirrups too far apart for high shear"),
  DETAILING_RULE_MINIMUM_BOTTOM_STEEL: t("Too little bottom steel"),
  DETAILING_RULE_MINIMUM_TOP_STEEL: t("Too little top steel"),
  DETAILING_RULE_MAXIMUM_STEEL: t("Too much steel"),
  DETAILING_RULE_BOTTOM_BARS_FIT: t("Bottom bars do not fit in one layer"),
  DETAILING_RULE_TOP_BARS_FIT: t("Top bars do not fit in one layer"),
  DETAILING_RULE_SIDE_BARS: t("Side bars needed"),
  DETAILING_RULE_MINIMUM_CONCRETE_STRENGTH: t("Concrete too weak"),
  DETAILING_RULE_MINIMUM_STEEL: t("Too little steel"),
  DETAILING_RULE_MINIMUM_SIDE: t("Side too small"),
  DETAILING_RULE_MINIMUM_AREA: t("Area too small"),
  DETAILING_RULE_COINCIDENT_BARS: t("Bars at the same place"),
};

/** @type {(id: string) => string} */
export const nameOf = (id) => names[id] ?? (id.endsWith("UNSPECIFIED") ? "" : id);

/** @type {(...ids: string[]) => [string, string][]} */
export const choices = (...ids) => ids.map((id) => [id, nameOf(id)]);

/** @type {(id: string) => HTMLElement} */
export function tag(id) {
  const swatch = h("span", { class: "swatch" });
  swatch.style.background = colourOf(id);
  return h("span", {}, nameOf(id) && [swatch, nameOf(id)]);
}

/** @type {(findings: Json[]) => Child} */
export const findingsList = (findings) => findings.length > 0 && h("ul", { class: "findings" }, findings.map((finding) => {
  const unit = /STEEL|AREA/.test(finding.rule) ? " mm²" : /STRENGTH/.test(finding.rule) ? " MPa" : /COINCIDENT/.test(finding.rule) ? "" : " mm";

  /** @type {(value: number) => string} */
  const amount = (value) => (/MINIMUM_STIRRUPS/.test(finding.rule) ? `${number(100 * value, 3)} %` : number(value, 0) + unit);
  return h("li", { title: finding.message }, t("{0} ({1}): {2} against a limit of {3}", nameOf(finding.rule), finding.clause, amount(finding.value), amount(finding.limit)));
}));
