import { call, tidy } from "../api.js";
import { button, card, download, fill, h, note, table, verdict } from "../dom.js";
import { t } from "../language.js";
import { choices, findingsList, localBars, nameOf, notChecked } from "../names.js";
import { firstSweep } from "../sweep/inputs.js";
import { accountOf } from "../table-import.js";
import { amount, figure, heading, toInput, unitName } from "../units.js";
import { openRequest } from "../workbench.js";
import { drawBeam } from "./sketch.js";

export const steelParts = ["bottom", "top", "side", "stirrups"];

/** @type {(section: Json) => boolean} */
export const hasSteel = (section) => steelParts.some((part) => section[part]);

/**
 * The design of a beam's outline, for its loads. The stirrups keep a steel of their own.
 * @type {(model: Json) => Json}
 */
export function designRequest(model) {
  const { rules, options, loads, designCount } = model;
  const section = { ...model.section };
  for (const part of [...steelParts, "cornerAxisDistanceMm"]) delete section[part];
  const stirrupFykMpa = model.section.stirrups ? model.section.stirrups.fykMpa : model.catalogue?.stirrupFykMpa;
  const catalogue = { ...model.catalogue, stirrupFykMpa };
  return {
    section,
    rules,
    options,
    loads,
    catalogue,
    designCount,
    titleBlock: model.titleBlock,
    tableAccount: accountOf(model),
  };
}

/** @type {(section: Json) => string} */
const steelOf = (section) =>
  steelParts
    .map((part) => section[part] ?? {})
    .map(({ count, diameterMm, spacingMm, layers = 1, legs = 2 }) => [count, diameterMm, spacingMm, layers, legs])
    .join();

/** @type {(obstacle: Json) => string} */
export function whyNot(obstacle) {
  if (obstacle.loadIndex !== undefined) {
    const cause = nameOf(obstacle.constraint).toLowerCase();
    return t("NO DESIGN: no steel carries load {0}, which is governed by: {1}.", obstacle.loadIndex + 1, cause);
  }
  if (nameOf(obstacle.rule)) return t("NO DESIGN: a rule is in the way: {0}.", nameOf(obstacle.rule));
  return t("NO DESIGN was found.");
}

/** The lightest steel for the beam on screen, as drawings to choose from. While open, it follows every change. */
export class DesignOffers {
  #offers = h("div");
  element = card(t("Lightest steel"), this.#offers);

  /** @param {import("../workbench.js").Workbench} bench */
  constructor(bench) {
    this.bench = bench;
    this.element.id = "offers";
    this.element.hidden = true;
  }

  get isOpen() {
    return !this.element.hidden;
  }

  /** @param {boolean} isOpen */
  toggle(isOpen) {
    this.element.hidden = !isOpen;
    if (!isOpen) fill(this.#offers);
  }

  /** @param {AbortSignal} signal */
  async solve(signal) {
    const reply = await call("beams:design", designRequest(this.bench.form.model), signal);
    for (const design of reply.designs) design.section = tidy(design.section);
    return reply;
  }

  /** @param {Json} reply */
  show(reply) {
    fill(
      this.#offers,
      reply.passes ? h("div", { class: "offers" }, reply.designs.map(this.#offer)) : this.#obstacle(reply.obstacle),
      reply.passes && this.#required(reply.required),
      reply.searchCutShort && note(t("The search reached its limit of work, and may have missed lighter steel.")),
      findingsList(reply.findings),
      !reply.passes && notChecked(reply),
      this.#controls(),
    );
  }

  /** @param {Json} section */
  #use = (section) => this.bench.load({ ...this.bench.form.model, section });

  /** @param {Json} design */
  #offer = (design) => {
    const { labels } = design;
    const isOnScreen = steelOf(design.section) === steelOf(this.bench.form.model.section);
    return h(
      "button",
      { type: "button", "aria-pressed": String(isOnScreen), onclick: () => this.#use(design.section) },
      h("span", { class: "drawing" }, drawBeam(design.section)),
      h("b", {}, amount(design.steelKgPerM, "kg/m", 2)),
      h("span", {}, t("Top: {0}", localBars(labels.top))),
      labels.side && h("span", {}, t("Each side: {0}", localBars(labels.side))),
      h("span", {}, t("Bottom: {0}", localBars(labels.bottom))),
      h("span", {}, localBars(labels.stirrups)),
      verdict({ passes: true, utilization: design.utilization }),
    );
  };

  /** @param {Json} required */
  #required = (required) =>
    table(["", t("Bottom, mm²"), t("Top, mm²"), t("Both sides, mm²"), t("Stirrups, mm²/m")].map(heading), [
      [
        t("Least for strength alone"),
        ...[required.bottomMm2, required.topMm2, required.sideMm2].map((area) => figure(area, "mm²", 0)),
        figure(required.stirrupsMm2PerM, "mm²/m", 0),
      ],
    ]);

  /** @param {Json} obstacle */
  #obstacle(obstacle) {
    const { section } = this.bench.form.model;

    /** @type {(widthMm: number, heightMm: number) => HTMLElement} */
    const size = (widthMm, heightMm) =>
      button(`${toInput(widthMm, "_mm")} × ${toInput(heightMm, "_mm")} ${unitName("mm")}`, () => {
        const larger = { ...structuredClone(section), widthMm, heightMm };
        for (const flange of [larger.topFlange, larger.bottomFlange].filter(Boolean))
          flange.widthMm = Math.max(flange.widthMm, widthMm);
        this.#use(larger);
      });
    const sizes = [
      obstacle.leastHeightMm && size(section.widthMm, obstacle.leastHeightMm),
      obstacle.leastWidthMm && size(obstacle.leastWidthMm, section.heightMm),
    ].filter(Boolean);
    return [
      h("p", { class: "fails" }, whyNot(obstacle)),
      sizes.length > 0
        ? h("p", { class: "row" }, t("These sizes would do:"), sizes)
        : h("p", {}, t("No larger size was found, up to twice the height or the width.")),
    ];
  }

  #controls() {
    const { bench } = this;
    const { catalogue = {}, section } = bench.form.model;
    const standards = choices("BAR_STANDARD_BRAZILIAN", "BAR_STANDARD_EUROPEAN", "BAR_STANDARD_US");
    const request = () => ({ beamDesign: designRequest(bench.form.model) });
    const report = async () =>
      download("beam-design.html", (await call("documents:renderReport", request())).html, "text/html");
    return h(
      "div",
      { class: "row" },
      !catalogue.barDiametersMm &&
        !catalogue.stirrupDiametersMm &&
        bench.form.select("catalogue.standard", t("Bar sizes"), [["", t("The code's own")], ...standards], "inline"),
      button(t("Report the design"), () => bench.attempt(report), "quiet"),
      button(t("Find the cheapest size"), () => openRequest({ sweep: firstSweep(request()) }), "quiet"),
      hasSteel(section) && button(t("Close"), () => this.toggle(false), "quiet"),
    );
  }
}
