import { call } from "../api.js";
import { button, card, fill, h, note, pair, table, utilization, verdict } from "../dom.js";
import { number, t } from "../language.js";
import { findingsList, nameOf, notChecked } from "../names.js";
import { Plot } from "../plot.js";
import { moreInputs, rulesInputs } from "../rules-form.js";
import { accountOf, TableImport } from "../table-import.js";
import { conclusion, Workbench } from "../workbench.js";
import { DrawingImport } from "./drawing-import.js";
import { sectionInputs } from "./inputs.js";
import { describe } from "./laws.js";
import { serviceFields, serviceInputs, ServiceView } from "./service.js";
import { sketch } from "./sketch.js";
import { drawContour, drawCurvature, drawMeridian, drawSurface, showDesign, showStresses } from "./views.js";

const mostShown = 200;

/** @returns {Page} */
export function sectionPage() {
  /** @type {Json | undefined} */
  let described;

  /** @type {number | undefined} The load that the detail views follow; the worst until one is chosen. */
  let chosen;
  const [drawing, checks, stresses, design, caption, stressTitle] = [
    h("div", { class: "drawing" }),
    h("div"),
    h("div"),
    h("div"),
    note(),
    h("span"),
  ];
  const [surface, contour, meridian, curve, stiffness] = [
    new Plot("tall solid"),
    new Plot("tall solid"),
    new Plot("tall"),
    new Plot(),
    new Plot(),
  ];
  const loads = new TableImport(
    () => ({ kind: "TABLE_KIND_SECTION_LOADS" }),
    (read) => bench.load({ ...bench.form.model, loads: read.sectionLoads, tableAccount: read.account }),
  );

  const dxf = new DrawingImport(({ regions, bars }) =>
    bench.load({ ...bench.form.model, section: { ...bench.form.model.section, regions, bars, reference: undefined } }),
  );

  const service = new ServiceView(() => bench.refresh());
  const ultimate = h(
    "div",
    { class: "stack" },
    pair(card(t("N-Mx-My surface"), surface.element), card(t("Contour"), contour.element)),
    pair(card(t("Checks"), checks), card(t("Steel"), design)),
    pair(card(stressTitle, stresses), card(t("N and M, in this load's direction"), meridian.element)),
    pair(card(t("Moment and curvature"), curve.element, caption), card(t("Stiffness"), stiffness.element)),
  );

  /** @type {Workbench} */
  const bench = new Workbench({ folder: "sections", inputs, request, table: loads, drawing: dxf, solve }, drawing, [
    ultimate,
    service.element,
  ]);

  function inputs() {
    const { form } = bench;
    return [
      dxf.controls(),
      sectionInputs(form, () => described),
      form.group(
        "loads",
        t("Loads"),
        form.select(
          "state",
          t("Limit state"),
          [
            ["", t("Ultimate, with factored loads")],
            ["service", t("In service, with unfactored loads")],
          ],
          "full",
        ),
        form.list("loads", [
          ["name", t("Name")],
          ["axialKn", "N, kN"],
          ["momentXKnm", "Mx, kN·m"],
          ["momentYKnm", "My, kN·m"],
        ]),
        loads.controls(form.adder("loads", t("Load"), () => ({}))),
      ),
      form.model.state
        ? serviceInputs(form)
        : form.group(
            "",
            t("Contour and curve"),
            form.number("axialKn", "N, kN", t("the load's")),
            form.number("angleDeg", t("Angle, °"), t("the load's")),
          ),
      rulesInputs(form, form.model.state ? "service" : "sections"),
      moreInputs(form, []),
    ];
  }

  function template() {
    const { model } = bench.form;
    const check = { section: model.section, rules: model.rules, loads: model.loads, tableAccount: accountOf(model) };
    if (!model.state) return { sectionCheck: check };

    // A file with none of the fields for service would open as an ultimate check.
    const options = Object.fromEntries(serviceFields.map((field) => [field, model[field]]));
    return { sectionService: { ...check, ...options, crackLimitMm: model.crackLimitMm ?? 0.3 } };
  }

  function request() {
    const { section, rules, loads: list, axialKn, angleDeg } = bench.form.model;
    if (list?.length || bench.form.model.state) return template();
    return axialKn === undefined
      ? { sectionSurface: { section, rules } }
      : angleDeg === undefined
        ? { sectionContour: { section, rules, axialKn } }
        : { sectionMomentCurvature: { section, rules, axialKn, angleDeg } };
  }

  /** @param {AbortSignal} signal */
  async function solve(signal) {
    const { section, rules, loads: all = [], axialKn, angleDeg } = structuredClone(bench.form.model);
    const member = { section, rules };
    described = undefined;
    const description = (described = await describe(bench.element, member, "section", signal));
    fill(
      drawing,
      sketch(description, bench.form.model.section, () => bench.refresh(true)),
    );
    ultimate.hidden = Boolean(bench.form.model.state);
    service.element.hidden = !ultimate.hidden;
    if (ultimate.hidden) return service.show(structuredClone(template().sectionService ?? {}), description, signal);
    const check =
      all.length > 0
        ? await call(
            "sections:checkLoads",
            { ...member, loads: all, tableAccount: accountOf(bench.form.model) },
            signal,
          )
        : { results: [], findings: [] };

    const worst = [...all.keys()]
      .sort((a, b) => check.results[b].utilization - check.results[a].utilization)
      .slice(0, mostShown);
    const index = chosen !== undefined && worst.includes(chosen) ? chosen : worst[0];
    const scene = {
      member,
      described: description,
      loads: worst.map((i) => all[i]),
      results: worst.map((i) => check.results[i]),
      load: all[index] ?? { axialKn },
      signal,
    };

    /** @type {(i: number) => string} */
    const nameAt = (i) => all[i].name || `${t("Load")} ${i + 1}`;
    const hasFactor = description.axialCapKn !== undefined;
    fill(stressTitle, t("Strains and stresses"), index !== undefined && `: ${nameAt(index)}`);
    fill(
      checks,
      all.length > 0 &&
        table(
          [t("Load"), t("Utilization"), t("At this N"), ...(hasFactor ? ["φ"] : []), t("Limit")],
          [...worst]
            .sort((a, b) => a - b)
            .map((i) => [
              button(
                `${i === index ? "▸ " : ""}${nameAt(i)}`,
                () => {
                  chosen = i;
                  bench.refresh();
                },
                "quiet",
              ),
              verdict(check.results[i]),
              check.results[i].momentUtilization === undefined ? "–" : utilization(check.results[i].momentUtilization),
              ...(hasFactor ? [number(check.results[i].strengthFactor?.phi, 3)] : []),
              nameOf(check.results[i].limit),
            ]),
        ),
      all.length > mostShown && note(t("Only the {0} worst loads are shown.", mostShown)),
      h("p", {}, findingsList(check.findings)),
      notChecked(check),
    );

    const [axial, plane] = [axialKn ?? scene.load.axialKn ?? 0, check.results[index]?.plane];
    const angle =
      angleDeg ?? (plane ? Math.round((Math.atan2(plane.curvatureYPerM, plane.curvatureXPerM) * 180) / Math.PI) : 0);
    await Promise.all([
      drawSurface(surface, scene),
      drawContour(contour, scene, axial),
      drawMeridian(meridian, scene),
      drawCurvature(curve, stiffness, caption, scene, axial, angle),
      showStresses(stresses, scene),
      showDesign(design, scene, all),
    ]);
    return all.length > 0 ? conclusion(check, nameOf(rules.code)) : h("p", {}, t("Add a load to check it."));
  }

  return {
    element: bench.element,
    template,
    show: () => bench.show("rectangle.check.json"),
    open(any) {
      const given = Object.entries(any).find(([kind]) => kind.startsWith("section"))?.[1];
      if (given) chosen = service.chosen = undefined;
      return bench.adopt(
        given && {
          section: given.section ?? {},
          rules: given.rules,
          loads: given.load ? [given.load] : given.loads,
          tableAccount: given.tableAccount,
          titleBlock: given.titleBlock,
          axialKn: given.axialKn,
          angleDeg: given.angleDeg,
          state: any.sectionService && "service",
          ...Object.fromEntries(serviceFields.map((field) => [field, given[field]])),
        },
      );
    },
  };
}
