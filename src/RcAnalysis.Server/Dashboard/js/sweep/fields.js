import { wirePath } from "../form.js";
import { t } from "../language.js";

/** @type {Record<string, string>} A step of a path that is not here is shown as the contract spells it. */
const steps = {
  section: "",
  rules: "",
  options: "",
  regions: t("Region"),
  bars: t("Bars"),
  loads: t("Load"),
  load: t("Load"),
  segments: t("Segment"),
  rectangle: "",
  circle: "",
  ring: "",
  tee: "",
  ell: "",
  i_shape: "",
  u_shape: "",
  box: "",
  polygon: "",
  perimeter: "",
  line: "",
  at: "",
  concrete: t("Concrete"),
  steel: t("Steel"),
  stirrups: t("Stirrups"),
  top: t("Top"),
  bottom: t("Bottom"),
  side: t("Side bars"),
  top_flange: t("Top flange"),
  bottom_flange: t("Bottom flange"),
  hollow: t("Box"),
  points: t("Vertex"),
  point_loads: t("Point load"),
  start: t("From"),
  end: t("To"),
  code: t("Standard"),
  basis: t("Basis"),
  method: t("Method"),
  support: t("Supports"),
  width: t("Width"),
  height: t("Height"),
  cover: t("Cover"),
  diameter: t("Diameter"),
  inner_diameter: t("Inner diameter"),
  spacing: t("Spacing"),
  thickness: t("Thickness"),
  web: t("Web"),
  flange: t("Flange"),
  length: t("Length"),
  area: t("Area"),
  axis_distance: t("To the axis"),
  count: t("Number"),
  layers: t("Layers"),
  legs: t("Legs"),
  prestrain: t("Prestrain"),
  creep_coefficient: t("Creep φ"),
  crack_limit: t("Crack limit"),
  strut_angle_deg: "θ, °",
  moment: "M",
  torsion: "T",
  shear: "V",
  axial: "N",
  peak_moment: "Mp",
  moment_x: "Mx",
  moment_y: "My",
};

/** @type {(path: string) => string} A field's name for people, without its unit. */
export const fieldName = (path) =>
  wirePath(path)
    .replace(/_(mm2?|mpa|knm?|kn_per_m)$/, "")
    .split(".")
    .map((step) => {
      const [name, index] = step.split(/[[\]]/);
      const word = Object.hasOwn(steps, name) ? steps[name] : name.replaceAll("_", " ");
      // Loads and segments are numbered from 1 on their pages, and the rest as refusals name them.
      return index === undefined
        ? word
        : ["loads", "segments"].includes(name)
          ? `${word} ${Number(index) + 1}`
          : `${word} [${index}]`;
    })
    .filter(Boolean)
    .join(" · ");

/**
 * Every number and code in a request, with its path.
 * @type {(value: any, path?: string) => [string, number | string][]}
 */
export function fieldsOf(value, path = "") {
  if (typeof value === "number" || (typeof value === "string" && /^[A-Z]+_[A-Z0-9_]+$/.test(value)))
    return [[wirePath(path), value]];
  if (Array.isArray(value)) return value.slice(0, 20).flatMap((item, i) => fieldsOf(item, `${path}[${i}]`));
  return typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key))
    : [];
}
