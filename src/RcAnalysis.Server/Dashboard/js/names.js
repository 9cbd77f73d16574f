import { codeName } from "./codes.js";
import { h, note } from "./dom.js";
import { t, toTyped } from "./language.js";
import { sizeOf, system, unitName } from "./units.js";

export const colours = {
  navy: "#14284b",
  cyan: "#12b5d0",
  green: "#2e9e4f",
  orange: "#e8890c",
  red: "#d3302f",
  grey: "#8792a3",
  purple: "#8a3ffc",
};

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
  BASIS_DESIGN: t("Design"),
  BASIS_NOMINAL: t("Nominal"),
  FORMULATION_CODE: t("Code"),
  FORMULATION_RESEARCH: t("Research"),
  BAR_STANDARD_BRAZILIAN: t("Brazilian"),
  BAR_STANDARD_EUROPEAN: t("European"),
  BAR_STANDARD_US: t("US"),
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
  LIMIT_AXIAL_CAP: t("Cap on N"),
  CONTROL_POINT_KIND_AXIAL_CAP: t("Cap on N"),
  CONTROL_POINT_KIND_ZERO_STRESS: "fs = 0",
  CONTROL_POINT_KIND_HALF_YIELD: "fs = fy/2",
  CONTROL_POINT_KIND_BALANCE: t("Balance"),
  CONTROL_POINT_KIND_TENSION_CONTROLLED: t("Tension-controlled"),
  CONTROL_POINT_KIND_PURE_BENDING: t("Pure bending"),
  SERVICE_LIMIT_CONCRETE_STRESS: t("Concrete stress"),
  SERVICE_LIMIT_STEEL_STRESS: t("Steel stress"),
  SERVICE_LIMIT_CRACK_WIDTH: t("Crack width"),
  SERVICE_LIMIT_UNCONTROLLED_CRACKING: t("A crack that no bar controls"),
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
  METHOD_MOMENT_MAGNIFIER: t("Moment magnifier (ACI)"),
  FAILURE_SECTION: t("Failure of a section"),
  FAILURE_STABILITY: t("Loss of stability"),
  VERDICT_PASSES: t("passes"),
  VERDICT_FAILS: t("FAILS"),
  VERDICT_INCOMPLETE: t("INCOMPLETE"),
  VERDICT_UNASSIGNED: t("UNASSIGNED"),
  VERDICT_REFUSED: t("REFUSED"),
  VERDICT_SKIPPED: t("skipped"),
  UNCHECKED_ACTION_SHEAR: t("Shear is checked elsewhere"),
  UNCHECKED_ACTION_TORSION: t("Torsion is checked elsewhere"),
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
  FAILURE_WALL_STRIP: t("A strip of a wall"),
  DETAILING_RULE_STIRRUP_LEG_SPACING: t("Stirrup legs too far apart"),
  DETAILING_RULE_MINIMUM_STIRRUP_DIAMETER: t("Stirrups too thin"),
  DETAILING_RULE_MAXIMUM_STIRRUP_DIAMETER: t("Stirrups too thick"),
  DETAILING_RULE_NEUTRAL_AXIS_DEPTH: t("Neutral axis too deep for ductility, x/d"),
  DETAILING_RULE_MINIMUM_STRETCHED_STEEL: t("Too little steel on the stretched side"),
  DETAILING_RULE_MINIMUM_ECCENTRICITY: t("FAILS as a column, at the least eccentricity"),
  DETAILING_RULE_UNLOADED_PRESTRESS: t("The prestress alone FAILS the section"),
  DETAILING_RULE_UNCHECKED_SHEAR: t("Shear is not negligible, and is NOT CHECKED"),
  DETAILING_RULE_UNCHECKED_CREEP: t("Creep is needed at this slenderness, and is NOT CHECKED"),
  DETAILING_RULE_UNCHECKED_WALL: t("A slender wall is NOT CHECKED on its own"),
  DETAILING_RULE_FAILS_BEFORE_CREEP: t("FAILS without creep"),
  DETAILING_RULE_UNFACTORED_LAW: t("A law without a safety factor"),
  REMARK_TORSION_CRUSHING_LIMIT: t(
    "The struts are held to ACI 318's crushing limit in torsion, which this code lacks.",
  ),
  REMARK_HOGGING_NEGLECTED: t("The hogging moment is rounding noise, and counts as 0."),
  DETAILING_RULE_CHORD_BAR_SPACING: t("A chord's bars too far apart for torsion"),
  DETAILING_RULE_STIRRUP_SPACING_IN_TORSION: t("Stirrups too far apart for torsion"),
  DETAILING_RULE_MINIMUM_SKIN_BARS: t("Too little skin steel"),
  DETAILING_RULE_SKIN_BAR_SPACING: t("Skin bars too far apart"),
  DETAILING_RULE_MINIMUM_STEEL_STRAIN: t("Too little steel strain at failure"),
  DETAILING_RULE_MINIMUM_TORSION_BARS: t("Too few bars for torsion"),
  DETAILING_RULE_MAXIMUM_CHORD_STEEL: t("Too much steel in a chord"),
  DETAILING_RULE_STIRRUP_LEGS_FIT: t("The legs do not fit in the web"),
  DETAILING_RULE_UNFACTORED_STRENGTH: t("No φ applies here, so this is NOT a design check"),
  DETAILING_RULE_MOMENT_MAGNIFIER: t("Magnifier too large"),
  DETAILING_RULE_UNUSED_CREEP: t("The creep coefficient is NOT USED"),
  DETAILING_RULE_UNCONTROLLED_CRACKING: t("A crack that no bar controls"),
  DETAILING_RULE_BEYOND_ELASTIC: t("A stress past the strength, so the section is NOT elastic"),
  REMARK_TORSION_NEGLECTED: t("The torsion is below the code's threshold, and is neglected."),
  REMARK_AXIAL_FORCE_OF_A_COLUMN: t("N reaches 0.25·fck·Ac, beyond which the member is a column."),
  REMARK_SEARCH_CUT_SHORT: t("The search reached its limit of work, and may have missed lighter steel."),
  OMISSION_SERVICEABILITY: t("serviceability"),
  OMISSION_ULTIMATE_STATE: t("strength at the ultimate state"),
  OMISSION_DEFLECTION: t("deflection"),
  OMISSION_RESTRAINT: t("cracks from shrinkage and restraint"),
  OMISSION_BETWEEN_STATIONS: t("point loads between the stations"),
  OMISSION_FATIGUE: t("fatigue"),
  OMISSION_FIRE: t("fire"),
  OMISSION_ANCHORAGE: t("anchorage"),
  OMISSION_DISTURBED_REGIONS: t("deep beams and the regions at supports and point loads"),
  OMISSION_OTHER_ACTIONS: t("actions that have no field here"),
  OMISSION_SHEAR_AND_TORSION: t("shear and torsion"),
  OMISSION_SLENDERNESS: t("slenderness and imperfections"),
  OMISSION_FRAME_ACTION: t("sway of the frame"),
  OMISSION_SAFETY_FACTORS: t("safety factors"),
  OMISSION_DEBONDING: t("debonding of external reinforcement"),
  OMISSION_STEEL_PROFILES: t("local buckling and bond of steel regions"),
  OMISSION_PRESTRESS_TRANSFER: t("transfer of the prestress"),
};

/** @type {(id: string) => string} */
export const nameOf = (id) => names[id] ?? codeName(id) ?? (id.endsWith("UNSPECIFIED") ? "" : id);

/** @type {(...ids: string[]) => [string, string][]} */
export const choices = (...ids) => ids.map((id) => [id, nameOf(id)]);

/** @type {(id: string) => HTMLElement} */
export function tag(id) {
  const swatch = h("span", { class: "swatch" });
  swatch.style.background = colourOf(id);
  return h("span", {}, nameOf(id) && [swatch, nameOf(id)]);
}

/** @type {(findings: Json[]) => Child} The service words each in the page's language and units. */
export const findingsList = (findings) =>
  findings.length > 0 &&
  h(
    "ul",
    { class: "findings" },
    findings.map((finding) =>
      h("li", {}, h("b", {}, `${nameOf(finding.rule)} (${finding.clause}). `), finding.message),
    ),
  );

/** @type {(reply: Json) => Child} */
export const notChecked = (reply) =>
  reply.notChecked && note(t("Not checked: {0}.", reply.notChecked.map(nameOf).join("; ")));

/**
 * A design's label in the page's language.
 * @type {(label: string) => string}
 */
export const localBars = (label) =>
  label
    .replace(/(?<= at )[\d.]+/, (spacing) =>
      system === "si" ? spacing : `${Number((Number(spacing) / sizeOf("mm")).toFixed(2))} ${unitName("mm")}`,
    )
    .replace(/\d+\.\d+/g, (digits) => toTyped(Number(digits)))
    .replace(/ in (\d) layers/, (_, layers) => ` ${t("in {0} layers", layers)}`)
    .replace(/(\d+) legs/, (_, legs) => t("{0} legs", legs))
    .replace(" at ", ` ${t("at")} `);
