import { call, Refusal, stream } from "../api.js";
import { otherBeamCode, takes } from "../codes.js";
import { button, card, fill, h, note, pair, table, verdict } from "../dom.js";
import { t } from "../language.js";
import { constraints, findingsList, nameOf, notChecked, tag } from "../names.js";
import { Plot } from "../plot.js";
import { accountOf, TableImport } from "../table-import.js";
import { amount } from "../units.js";
import { conclusion, Workbench } from "../workbench.js";
import { DesignOffers, designRequest, hasSteel, whyNot } from "./designs.js";
import { beamInputs } from "./inputs.js";
import { laboratoryTests } from "./laboratory.js";
import { drawBeam } from "./sketch.js";
import { describe, details, place, sharedRanges, sliceTraces, surfaceTraces, worstLoads } from "./views.js";

/** @returns {Page} */
export function beamPage() {
  /** @type {import("./views.js").Outcome[]} The chosen code's, and then the other's. */
  let outcomes = [];

  /** @type {string | undefined} */
  let chosenComparison;
  const [drawing, picked, checks, sliceLabel] = [
    h("div", { class: "drawing" }),
    h("div", { id: "picked" }),
    h("div"),
    h("span"),
  ];
  const views = [0, 1].map((side) => ({
    title: h("span"),
    capacities: note(),
    plot: new Plot("tall solid", (point) =>
      point.data.meta === "loads"
        ? pickLoad(side, point.customdata)
        : point.data.meta === "surface" && pickPoint(side, point.data.owners[point.pointNumber]),
    ),
  }));
  const slice = new Plot("", (point) => point.customdata !== undefined && pickPoint(point.data.meta, point.customdata));
  const slider = h("input", {
    type: "range",
    min: 0,
    max: 99,
    value: 0,
    "aria-label": t("Moment of the slice"),
    oninput: drawSlice,
  });
  const overlay = h("input", { type: "checkbox", onchange: () => bench.refresh() });
  const overlayNote = note(
    t("Each test is drawn at its share of its own beam's nominal capacities, scaled to this beam's."),
  );
  const loads = new TableImport(
    () => ({ kind: "TABLE_KIND_BEAM_LOADS" }),
    (read) => bench.load({ ...bench.form.model, loads: read.beamLoads, tableAccount: read.account }),
  );

  const [offered, analysis] = [h("div"), h("div", { class: "stack" })];
  const design = button(
    t("Design the steel"),
    () => {
      offers.toggle(true);
      bench.refresh();
    },
    "primary",
  );

  /** @type {Workbench} */
  const bench = new Workbench(
    {
      folder: "beams",
      inputs: () =>
        beamInputs(bench.form, loads.controls(bench.form.adder("loads", t("Load"), () => ({}))), {
          code: comparedCode(),
          choose: (code) => (chosenComparison = code),
        }),
      request: () =>
        bench.form.model.loads?.length
          ? template()
          : {
              beamSurface: {
                ...bench.form.model,
                loads: undefined,
                tableAccount: undefined,
                catalogue: undefined,
                designCount: undefined,
              },
            },
      table: loads,
      solve,
    },
    [drawing, h("p", { class: "centred" }, design)],
    h("div", { class: "stack" }, offered, analysis),
  );
  const offers = new DesignOffers(bench);
  offered.replaceWith(offers.element);
  fill(analysis, [
    pair(views.map((view) => card(view.title, view.capacities, view.plot.element))),
    card(
      "",
      h(
        "div",
        { class: "row legend" },
        h("b", {}, t("Governed by")),
        constraints.map(({ id }) => tag(id)),
        h("b", {}, `●  ${t("passes")}`),
        h("span", { class: "fails" }, `✕ ${t("FAILS")}`),
        h("label", {}, overlay, " ", t("Overlay laboratory tests")),
      ),
      overlayNote,
    ),
    card(t("Checks"), checks),
    pair(
      card(t("Slice at a moment"), h("div", { class: "row" }, slider, sliceLabel), slice.element),
      card(t("What limits it"), picked),
    ),
  ]);

  /** @returns {string | undefined} */
  function comparedCode() {
    const { rules, options } = bench.form.model;
    return chosenComparison ?? otherBeamCode(rules?.code, options?.formulation === "FORMULATION_RESEARCH");
  }

  function template() {
    const { section, rules, options, loads: list } = bench.form.model;
    if (section && !hasSteel(section)) return { beamDesign: designRequest(bench.form.model) };
    return { beamCheck: { section, rules, options, loads: list, tableAccount: accountOf(bench.form.model) } };
  }

  /** @type {(side: number, index: number) => unknown} */
  const pickPoint = (side, index) =>
    fill(picked, details(nameOf(outcomes[side].code), outcomes[side].surface.points[index]));

  /** @type {(side: number, index: number) => unknown} */
  const pickLoad = (side, index) =>
    fill(picked, details(`${loadName(index)} · ${nameOf(outcomes[side].code)}`, outcomes[side].check?.results[index]));

  /** @type {(index: number) => string} */
  const loadName = (index) => bench.form.model.loads[index]?.name || `${t("Load")} ${index + 1}`;

  function drawSlice() {
    const { capacities, hoggingMomentKnm } = outcomes[0].surface.summary;
    const moment = (slider.valueAsNumber / 100) * (slider.valueAsNumber < 0 ? hoggingMomentKnm : capacities.momentKnm);
    fill(sliceLabel, `M = ${amount(moment, "kN·m")}`);
    return slice.flat(
      "V, kN",
      "T, kN·m",
      outcomes.flatMap((outcome, side) => sliceTraces(outcome, moment, side === 1)),
    );
  }

  /**
   * A beam that came without steel takes its lightest design.
   * @param {AbortSignal} signal
   */
  async function solve(signal) {
    const { model } = bench.form;
    analysis.hidden = false;
    if (!offers.isOpen && hasSteel(model.section)) return analyse(signal);
    offers.toggle(true);
    const reply = await offers.solve(signal);
    if (!hasSteel(model.section) && reply.passes) {
      bench.load({ ...model, section: reply.designs[0].section });
      return null;
    }
    offers.show(reply);
    if (hasSteel(model.section)) return analyse(signal);
    analysis.hidden = true;
    fill(drawing);
    return h("p", { class: "fails" }, whyNot(reply.obstacle));
  }

  /** @param {AbortSignal} signal */
  async function analyse(signal) {
    /** @type {Json} */
    const model = structuredClone({ ...bench.form.model, tableAccount: accountOf(bench.form.model) });
    const { section, rules = {}, options = {}, loads: list = [] } = model;
    const includeHogging = Boolean(model.includeHogging) || list.some((/** @type {Json} */ load) => load.momentKnm < 0);

    // The other code gets only what both codes share.
    const code = comparedCode() ?? "";
    const neglectSmallTorsion = options.neglectSmallTorsion && takes(code, "options.neglect_small_torsion");
    const shared = {
      formulation: options.formulation,
      countCompressedBars: options.countCompressedBars,
      neglectSmallTorsion,
    };
    const beams = [
      { section, rules, options },
      { section, rules: { code, basis: rules.basis }, options: shared },
    ];
    const { axialKn } = model;

    /** @type {import("./views.js").Outcome[]} */
    const fresh = beams.map((beam) => ({ code: beam.rules.code, surface: {}, tests: [] }));

    /** @param {number} side */
    const draw = (side) =>
      signal.aborted ||
      views[side].plot.solid(
        ["V, kN", "T, kN·m", "M, kN·m"],
        surfaceTraces(fresh[side], list),
        sharedRanges(fresh, list),
      );

    /** @param {number} side */
    async function solveSide(side) {
      const outcome = fresh[side];
      if (list.length > 0) outcome.check = await call("beams:checkLoads", { ...beams[side], loads: list }, signal);
      fill(views[side].title, nameOf(outcome.code));
      outcome.surface = await stream(
        "beams:streamSurface",
        {
          ...beams[side],
          options: { ...beams[side].options, solver: undefined, neglectSmallTorsion: undefined },
          stepDeg: 3,
          includeHogging,
          axialKn,
        },
        signal,
        (soFar) => {
          [outcomes, outcome.surface] = [fresh, soFar];
          fill(views[side].capacities, t("Alone: {0}", describe(soFar.summary.capacities)));
          return soFar.points.length < soFar.summary.pointCount && draw(side);
        },
      );
      const alone = place(outcome.surface.summary.capacities);
      if (overlay.checked)
        outcome.tests = (await laboratoryTests(outcome.code, options.formulation, signal)).map((test) => ({
          ...test,
          at: test.at.map((share, axis) => share * alone[axis]),
        }));
    }

    await Promise.all([
      solveSide(0),
      solveSide(1).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        fill(views[1].title, nameOf(fresh[1].code));
        fill(views[1].capacities, error.message);
      }),
    ]);
    signal.throwIfAborted();
    [overlayNote.hidden, slider.min] = [!overlay.checked, includeHogging ? "-99" : "0"];
    fill(drawing, drawBeam(section));
    showChecks();
    await Promise.all([draw(0), draw(1), drawSlice()]);
    return fresh[0].check ? conclusion(fresh[0].check, nameOf(rules.code)) : h("p", {}, t("Add a load to check it."));
  }

  function showChecks() {
    const { check, surface } = outcomes[0];
    const worst = worstLoads(check);
    fill(
      checks,
      check &&
        table(
          [t("Load"), ...outcomes.flatMap((outcome) => [nameOf(outcome.code), t("Governed by")])],
          [...worst]
            .sort((a, b) => a - b)
            .map((i) => [
              button(loadName(i), () => pickLoad(0, i), "quiet"),
              ...outcomes
                .map((outcome) =>
                  outcome.check
                    ? [verdict(outcome.check.results[i]), tag(outcome.check.results[i].governing)]
                    : [null, null],
                )
                .flat(),
            ]),
        ),
      bench.form.model.loads?.some(
        (/** @type {Json} */ load) => load.peakMomentKnm || (load.axialKn ?? 0) !== (bench.form.model.axialKn ?? 0),
      ) &&
        note(t("Each load is checked with its own N and Mp, so its verdict may differ from its place on the surface.")),
      check?.results.length > worst.length && note(t("Only the {0} worst loads are shown.", worst.length)),
      h("p", {}, findingsList((check ?? surface.summary).findings)),
      notChecked(check ?? surface.summary),
    );
    if (check) pickLoad(0, worst[0]);
    else fill(picked, note(t("Click a point of a surface or of the slice.")));
  }

  return {
    element: bench.element,
    template,
    show: () => bench.show("spandrel.check.json"),
    open(request) {
      const model = request.beamCheck ?? request.beamSurface ?? request.beamDesign;
      if (model) offers.toggle(false);
      return bench.adopt(model);
    },
  };
}
