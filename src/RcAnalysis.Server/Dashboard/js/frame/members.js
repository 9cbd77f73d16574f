import { button, fill, h, note, table, utilization } from "../dom.js";
import { t } from "../language.js";
import { choices, nameOf } from "../names.js";
import { figure, heading } from "../units.js";

const mostShown = 300;
const gravity = ["FAILS", "REFUSED", "UNASSIGNED", "INCOMPLETE", "PASSES", "SKIPPED"].map((name) => `VERDICT_${name}`);

/** @type {(member: Json) => boolean} */
export const isSettled = (member) => gravity.indexOf(member.verdict) >= gravity.indexOf("VERDICT_PASSES");

/** @type {(member: Json) => HTMLElement} */
export const verdictOf = (member) =>
  h("span", { class: isSettled(member) ? "passes" : "fails" }, nameOf(member.verdict));

/** @type {(a: Json, b: Json) => number} */
export const worstFirst = (a, b) =>
  gravity.indexOf(a.verdict) - gravity.indexOf(b.verdict) || (b.utilization ?? 0) - (a.utilization ?? 0);

/** @type {(members: Json[]) => string} */
export const counts = (members) =>
  gravity
    .map((verdict) => ({ verdict, count: members.filter((member) => member.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ verdict, count }) => `${nameOf(verdict)}: ${count}`)
    .join("; ");

/** @type {(key: string) => (a: Json, b: Json) => number} */
const byText = (key) => (a, b) => a[key].localeCompare(b[key], undefined, { numeric: true });

/** @type {(key: string) => (a: Json, b: Json) => number} */
const greatestFirst = (key) => (a, b) => (b[key] ?? -1) - (a[key] ?? -1);

/** A frame's results, as a table that sorts and filters. */
export class MemberTable {
  /** @type {Json[]} */
  #members = [];
  #order = { compare: worstFirst, sign: 1 };
  #rows = h("div", { id: "members" });
  #text = h("input", { placeholder: t("Filter"), "aria-label": t("Filter"), oninput: () => this.#draw() });
  #verdict = h(
    "select",
    { "aria-label": t("Verdict"), onchange: () => this.#draw() },
    [["", t("Every verdict")], ...choices(...gravity)].map(([value, name]) => h("option", { value }, name)),
  );
  #columns = [
    { title: t("Member"), compare: byText("name") },
    { title: t("Section"), compare: byText("section") },
    { title: t("Verdict"), compare: worstFirst },
    { title: t("Utilization"), compare: greatestFirst("utilization") },
    { title: t("Case"), compare: byText("loadCase") },
    { title: heading(t("Station, mm")), compare: greatestFirst("stationMm") },
    { title: t("Governed by"), compare: byText("governing") },
  ];

  /**
   * @param {(name: string) => unknown} pick
   * @param {Child} beside Further controls, after the filters.
   */
  constructor(pick, beside) {
    this.pick = pick;
    this.element = h("div", {}, h("div", { class: "row filters" }, this.#text, this.#verdict, beside), this.#rows);
  }

  /** @param {Json[]} members */
  show(members) {
    this.#members = members;
    this.#draw();
  }

  /** Those that the filters leave. */
  filtered() {
    const text = this.#text.value.toLowerCase();
    return this.#members
      .filter((member) => [member.verdict, ""].includes(this.#verdict.value))
      .filter((member) => [member.name, member.section].some((name) => name.toLowerCase().includes(text)));
  }

  /** @param {(a: Json, b: Json) => number} compare */
  #sort(compare) {
    this.#order = { compare, sign: compare === this.#order.compare ? -this.#order.sign : 1 };
    this.#draw();
  }

  #draw() {
    const { compare, sign } = this.#order;
    const members = this.filtered().sort((a, b) => sign * compare(a, b));
    const arrow = sign > 0 ? " ▾" : " ▴";
    fill(
      this.#rows,
      table(
        this.#columns.map((column) =>
          button(column.title + (column.compare === compare ? arrow : ""), () => this.#sort(column.compare), "quiet"),
        ),
        members
          .slice(0, mostShown)
          .map((member) => [
            button(member.name, () => this.pick(member.name), "quiet"),
            member.section,
            verdictOf(member),
            member.utilization !== undefined && utilization(member.utilization),
            member.loadCase,
            figure(member.stationMm, "mm", 0),
            nameOf(member.governing),
          ]),
      ),
      members.length > mostShown && note(t("{0} more are used but not listed.", members.length - mostShown)),
    );
  }
}
