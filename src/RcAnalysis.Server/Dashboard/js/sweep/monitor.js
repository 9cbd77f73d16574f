import { call, stream, tidy } from "../api.js";
import { button, card, fill, h, note, table, verdict } from "../dom.js";
import { language, number, t } from "../language.js";
import { colours, localBars, nameOf } from "../names.js";
import { marks, plain, Plot } from "../plot.js";
import { toInput, unitName, unitOfField } from "../units.js";
import { openRequest } from "../workbench.js";
import { fieldName } from "./fields.js";

const mostPlotted = 2000;

/** @type {(count: number) => string} */
export const count = (count) => count.toLocaleString(language);

/** @type {(sweep: Json, result: Json) => string[]} */
const valuesOf = (sweep, result) =>
  result.values.map((/** @type {number | string} */ value, /** @type {number} */ i) =>
    typeof value === "string" ? nameOf(value) : toInput(value, sweep.fields[i]),
  );

/** Follows one sweep: its progress, its costs and its cheapest designs. */
export class SweepMonitor {
  #watch = new AbortController();
  #id = "";
  #title = h("h2");
  #counts = h("div");
  #cancel = button(t("Cancel"), () => this.attempt(() => call(`sweeps/${this.#id}:cancel`, {})));
  #best = h("div", { id: "designs" });
  #bestTitle = h("span");
  #plot = new Plot("tall", (point) => this.#open(point.customdata));
  #costs = card(
    t("Cost and utilization"),
    this.#plot.element,
    note(t("The cheapest cases are drawn. Click one to open it.")),
  );
  element = h(
    "div",
    { class: "stack", hidden: "" },
    card("", this.#title, this.#counts, this.#cancel),
    card(this.#bestTitle, this.#best),
    this.#costs,
  );

  /**
   * @param {(action: () => Promise<unknown>) => unknown} attempt Shows a failure.
   * @param {() => unknown} ended
   */
  constructor(attempt, ended) {
    this.attempt = attempt;
    this.ended = ended;
  }

  /** @param {string} id */
  follow(id) {
    this.#watch.abort();
    const { signal } = (this.#watch = new AbortController());
    this.#id = id;
    let drawn = 0;
    this.attempt(() =>
      stream(`sweeps/${id}:watch`, undefined, signal, async (_, sweep) => {
        this.#showProgress(sweep);
        if (!sweep.endTime && (Date.now() < drawn + 2000 || !this.element.isConnected)) return;
        await this.#showResults(sweep, signal);
        drawn = Date.now();
      }).then(this.ended, (error) => signal.aborted || Promise.reject(error)),
    );
  }

  /** @param {number} index */
  #open = (index) => this.attempt(async () => openRequest(tidy(await call(`sweeps/${this.#id}/cases/${index}`))));

  /** @param {Json} sweep */
  #showProgress(sweep) {
    this.element.hidden = false;
    const counts = [
      t("{0} of {1} cases", count(sweep.doneCount), count(sweep.caseCount)),
      t("{0} pass", count(sweep.passingCount)),
      sweep.invalidCount > 0 && t("{0} impossible", count(sweep.invalidCount)),
      sweep.remainingSeconds && t("{0} s left", number(sweep.remainingSeconds, 0)),
    ];
    this.#cancel.hidden = Boolean(sweep.endTime);
    fill(this.#title, `${sweep.displayName || sweep.id} · ${nameOf(sweep.state)}`);
    fill(
      this.#counts,
      h("progress", { max: sweep.caseCount, value: sweep.doneCount }),
      note(counts.filter(Boolean).join(" · ")),
      sweep.problem && h("p", { class: "fails" }, sweep.problem),
    );
  }

  /** @type {(sweep: Json, signal: AbortSignal) => Promise<void>} */
  #showResults = async (sweep, signal) => {
    /** @type {(query: string) => Promise<Json[]>} */
    const read = async (query) =>
      (await stream(`sweeps/${sweep.id}/results?partial=true&${query}`, undefined, signal)).results ?? [];
    const first = await this.#firstResults(sweep, signal);
    const isRanked = sweep.hasPrices && first.length > 0 && first.every((result) => result.points.length === 0);
    const [any, passing] = isRanked
      ? await Promise.all([read(`cheapest=${mostPlotted}`), read(`cheapest=${mostPlotted}&passingOnly=true`)])
      : [[], []];
    const listed = passing.length > 0 && !first[0].name ? passing.slice(0, 10) : first;
    const hasBars = listed.some((result) => result.bars);
    fill(this.#bestTitle, listed === first ? t("First cases") : t("Cheapest designs that pass"));
    fill(
      this.#best,
      table(
        [
          t("Case"),
          ...sweep.fields.map((/** @type {string} */ field) =>
            [fieldName(field), unitName(unitOfField(field))].filter(Boolean).join(", "),
          ),
          ...(hasBars ? [t("Bottom bars"), t("Top bars"), t("Side bars"), t("Stirrups")] : []),
          t("Utilization"),
          t("Cost/m"),
          t("Findings"),
        ],
        listed.map((result) => [
          button(result.name || `${t("Open")} ${result.index}`, () => this.#open(result.index), "quiet"),
          ...valuesOf(sweep, result),
          ...(hasBars ? ["bottom", "top", "side", "stirrups"].map((part) => localBars(result.bars?.[part] ?? "")) : []),
          result.utilization === undefined
            ? result.passes === false
              ? h("span", { class: "fails" }, t("FAILS"))
              : "–"
            : verdict(result),
          number(result.cost, 2),
          result.error || [...result.findings, ...result.remarks].map(nameOf).join(", "),
        ]),
      ),
    );

    /** @type {(results: Json[], name: string, marker: Json) => Json} */
    const cloud = (results, name, marker) =>
      marks(
        results.map((result) => [result.utilization, result.cost]),
        { size: 6, opacity: 0.65, ...marker },
        {
          name,
          customdata: results.map((result) => result.index),
          text: results.map((result) => plain(valuesOf(sweep, result).join(" · "))),
          hoverinfo: "text+x+y",
        },
      );
    this.#costs.hidden = !isRanked;
    if (!isRanked) return;
    await this.#plot.flat(
      t("Utilization"),
      t("Cost/m"),
      [
        cloud(
          any.filter((result) => !result.passes),
          t("FAILS"),
          { color: colours.red, symbol: "x" },
        ),
        cloud(passing, t("passes"), { color: colours.green }),
      ],
      {
        yaxis: { title: { text: t("Cost/m") }, gridcolor: "#e3e7ed" },
        shapes: [
          {
            type: "line",
            yref: "paper",
            x0: 1,
            x1: 1,
            y0: 0,
            y1: 1,
            line: { color: colours.grey, dash: "dot", width: 1 },
          },
        ],
      },
    );
  };

  /**
   * The start of the results, without reading them all.
   * @type {(sweep: Json, signal: AbortSignal) => Promise<Json[]>}
   */
  #firstResults = async (sweep, signal) => {
    const [enough, most] = [new AbortController(), 100];

    /** @type {Json[]} */
    let results = [];
    await stream(
      `sweeps/${sweep.id}/results?partial=true`,
      undefined,
      AbortSignal.any([signal, enough.signal]),
      (soFar) => {
        results = soFar.results;
        if (results.length >= most) enough.abort();
      },
    ).catch((error) => enough.signal.aborted || Promise.reject(error));
    signal.throwIfAborted();
    return results.slice(0, most);
  };
}
