import { steelParts } from "../beam/designs.js";
import { beamSectionInputs } from "../beam/inputs.js";
import { h } from "../dom.js";
import { t } from "../language.js";
import { nameOf } from "../names.js";
import { moreInputs, rulesInputs } from "../rules-form.js";
import { sectionInputs } from "../section/inputs.js";

/** @typedef {import("../form.js").Form} Form */

/** @type {(form: Form, path: string, action: string) => HTMLElement} */
function waiver(form, path, action) {
  /** @type {string[]} */
  const waived = form.get(`${path}.checkedElsewhere`) ?? [];
  return form.toggle(nameOf(action), waived.includes(action), (isOn) =>
    form.set(`${path}.checkedElsewhere`, isOn ? [...waived, action] : waived.filter((other) => other !== action)),
  );
}

/** @type {(form: Form, path: string) => Child} */
function beamInputs(form, path) {
  const beam = form.get(path);
  /** @param {boolean} isOn A design takes no steel. */
  function design(isOn) {
    beam.catalogue = isOn ? {} : undefined;
    for (const section of isOn ? [beam.section, beam.endSection ?? {}] : [])
      for (const steel of steelParts) delete section[steel];
  }
  /** @param {boolean} isOn */
  function separateEnds(isOn) {
    beam.endSection = isOn ? structuredClone(beam.section) : undefined;
    delete beam.endShare;
  }
  return [
    form.group(
      path,
      "",
      form.toggle(t("Design the steel"), Boolean(beam.catalogue), design),
      form.check(`${path}.endsAreSupports`, t("Each member runs from support to support")),
      form.toggle(t("Other bars at the ends"), Boolean(beam.endSection), separateEnds),
      waiver(form, path, "UNCHECKED_ACTION_SHEAR"),
    ),
    beamSectionInputs(form.forSection(`${path}.section`), !beam.catalogue),
    beam.endSection && [
      form.group(path, t("At the ends"), form.number(`${path}.endShare`, t("Share of the length"), "0.25")),
      beamSectionInputs(form.forSection(`${path}.endSection`), !beam.catalogue),
    ],
  ];
}

/** @type {(form: Form, path: string) => Child} */
const columnInputs = (form, path) => [
  form.group(
    path,
    "",
    form.number(`${path}.lengthMm`, t("Length, mm")),
    form.number(`${path}.creepCoefficient`, t("Creep, φ"), "0"),
    form.check(`${path}.lengthFromStations`, t("Each member is a whole unbraced length")),
    form.check(`${path}.braced`, t("The storey does not sway")),
    form.check(`${path}.forcesIncludeSway`, t("The forces include the sway")),
    waiver(form, path, "UNCHECKED_ACTION_SHEAR"),
    waiver(form, path, "UNCHECKED_ACTION_TORSION"),
  ),
  sectionInputs(form.forSection(`${path}.section`), () => undefined),
];

/** @type {(form: Form, index: number) => HTMLElement} */
function frameSectionInputs(form, index) {
  const path = `sections[${index}]`;
  const section = form.get(path);
  return h(
    "details",
    { "data-key": path },
    h("summary", {}, `${section.name ?? ""} · ${section.column ? t("Column") : t("Beam")}`),
    form.group(
      path,
      "",
      h("label", { class: "wide" }, t("Name"), form.input(`${path}.name`, t("Name"), { isText: true })),
      form.action(t("Remove"), () => form.get("sections").splice(index, 1)),
      form.names(`${path}.members`, t("Members, such as */B7; Level 3/B1*")),
    ),
    section.beam && beamInputs(form, `${path}.beam`),
    section.column && columnInputs(form, `${path}.column`),
  );
}

/** @type {(form: Form, exportControls: Child) => Child} */
export function frameInputs(form, exportControls) {
  /** @type {Json[]} */
  const sections = form.model.sections;
  /** @type {(kind: string) => string} */
  const name = (kind) => `${kind} ${sections.length + 1}`;
  return [
    exportControls,
    rulesInputs(form, "beams"),
    form.group(
      "sections",
      t("Sections"),
      h(
        "div",
        { class: "row" },
        form.adder("sections", t("Beam"), () => ({ name: name(t("Beam")), beam: { section: {} } })),
        form.adder("sections", t("Column"), () => ({
          name: name(t("Column")),
          column: { section: { regions: [{ rectangle: {} }] } },
        })),
      ),
    ),
    sections.map((_, i) => frameSectionInputs(form, i)),
    form.group("skip", "", form.names("skip", t("Members that need no section"))),
    moreInputs(form, []),
  ];
}
