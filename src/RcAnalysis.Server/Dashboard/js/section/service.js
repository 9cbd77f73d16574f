import { call } from "../api.js";
import { button, card, fill, h, note, pair, table, verdict } from "../dom.js";
import { number, t } from "../language.js";
import { findingsList, nameOf, notChecked } from "../names.js";
import { figure, heading, unitName } from "../units.js";
import { conclusion } from "../workbench.js";
import { stressSketch } from "./sketch.js";

/** The fields that a check in service adds to a check. */
export const serviceFields = [
  "creepCoefficient",
  "modularRatio",
  "shortTerm",
  "crackLimitMm",
  "concreteStressLimitMpa",
  "steelStressLimitMpa",
];

const mostShown = 200;

/** @type {(form: import("../form.js").Form) => HTMLElement} */
export const serviceInputs = (form) =>
  form.group(
    "",
    t("In service"),
    form.number("crackLimitMm", t("Crack limit, mm"), number(0.3)),
    form.number("creepCoefficient", t("Creep φ"), "0"),
    form.number("modularRatio", t("Modular ratio"), t("auto")),
    form.number("concreteStressLimitMpa", t("σc limit, MPa"), t("auto")),
    form.number("steelStressLimitMpa", t("σs limit, MPa"), t("auto")),
    form.check("shortTerm", t("Short-term loads")),
  );

/** The results in service, with the detail of the worst load until one is chosen. */
export class ServiceView {
  #checks = h("div");
  #title = h("span");
  #stresses = h("div");
  #working = h("div");

  /** @type {number | undefined} */
  chosen;

  /** @param {() => void} refresh */
  constructor(refresh) {
    this.refresh = refresh;
    this.element = h(
      "div",
      { class: "stack" },
      card(t("In service"), this.#checks),
      pair(card(this.#title, this.#stresses), card(t("Working"), this.#working)),
    );
  }

  /** @type {(request: Json, described: Json, signal: AbortSignal) => Promise<Child>} */
  show = async (request, described, signal) => {
    const reply = await call("sections:checkService", request, signal);

    /** @type {Json[]} */
    const results = reply.results;
    const worst = [...results.keys()]
      .sort((a, b) => results[b].utilization - results[a].utilization)
      .slice(0, mostShown);
    const index = this.chosen !== undefined && worst.includes(this.chosen) ? this.chosen : worst[0];
    const [detail] = (await call("sections:checkService", { ...request, loads: [request.loads[index]] }, signal))
      .results;

    /** @type {(i: number) => string} */
    const nameAt = (i) => results[i].name || `${t("Load")} ${i + 1}`;
    fill(
      this.#checks,
      table(
        [t("Load"), t("Utilization"), t("Limit"), "w, mm", "σc, MPa", "σs, MPa", t("Cracks at ×"), "EI, kN·m²"].map(
          heading,
        ),
        worst
          .sort((a, b) => a - b)
          .map((i) => [
            button(`${i === index ? "▸ " : ""}${nameAt(i)}`, () => this.#choose(i), "quiet"),
            verdict(results[i]),
            nameOf(results[i].governing),
            figure(results[i].crackWidthMm, "mm", 3),
            figure(results[i].concreteStressMpa, "MPa"),
            figure(results[i].steelStressMpa, "MPa", 0),
            number(results[i].crackingFactor, 2),
            figure(results[i].effectiveStiffnessKnm2, "kN·m²", 0),
          ]),
      ),
      results.length > mostShown && note(t("Only the {0} worst loads are shown.", mostShown)),
      h("p", {}, findingsList(reply.findings)),
      notChecked(reply),
    );
    fill(this.#title, `${t("Stresses")}: ${nameAt(index)}`);
    fill(
      this.#stresses,
      h("div", { class: "drawing large" }, stressSketch(described, detail)),
      note(
        t("Orange: compressed. Blue: the concrete that controls cracking. Bar stresses are in {0}.", unitName("MPa")),
      ),
    );
    fill(
      this.#working,
      table(
        ["", t("Clause"), "", ""],
        detail.working.map((/** @type {Json} */ row) => [
          h("span", { title: row.meaning }, row.symbol),
          row.clause,
          figure(row.value, row.unit, Math.abs(row.value) < 10 ? 3 : 1),
          unitName(row.unit),
        ]),
      ),
    );
    return conclusion(reply, nameOf(request.rules.code));
  };

  /** @param {number} index */
  #choose(index) {
    this.chosen = index;
    this.refresh();
  }
}
