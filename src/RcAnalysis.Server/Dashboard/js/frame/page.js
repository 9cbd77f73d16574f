import { call, fromBase64, stream, tidy } from "../api.js";
import { button, card, download, fill, h, note } from "../dom.js";
import { kept } from "../kept.js";
import { t } from "../language.js";
import { colours, findingsList, localBars, notChecked } from "../names.js";
import { line, marks, Plot } from "../plot.js";
import { openRequest, Workbench } from "../workbench.js";
import { ExportImport } from "./export-import.js";
import { frameInputs } from "./inputs.js";
import { counts, isSettled, MemberTable, verdictOf, worstFirst } from "./members.js";

const rowsInRequest = 20_000;

/** @type {(members: Json[]) => Json[][]} */
function batchesOf(members) {
  /** @type {Json[][]} */
  const batches = [];
  let rows = Infinity;
  for (const member of members) {
    if (rows > rowsInRequest) {
      batches.push([]);
      rows = 0;
    }
    batches.at(-1)?.push(member);
    for (const { axialKn = [] } of member.cases ?? []) rows += 5 + axialKn.length;
  }
  return batches;
}

/** @type {(title: string, bars: Json | undefined) => Child} */
const barsOf = (title, bars) =>
  bars &&
  h("p", {}, `${title}: `, [bars.bottom, bars.top, bars.side, bars.stirrups].filter(Boolean).map(localBars).join("; "));

/** @returns {Page} */
export function framePage() {
  /** @type {Json} CheckFrame's messages, merged. */
  let results = {};
  let pickedName = "";
  let hasStarted = false;
  const [about, title, limits] = [h("div", { id: "picked" }), h("span"), h("div")];
  const progress = h("progress", { hidden: "" });
  const diagram = new Plot();
  const assigner = h("select", { "aria-label": t("Give those shown a section"), onchange: assign });
  const members = new MemberTable(
    (name) => bench.attempt(() => pick(name)),
    [assigner, button(t("Workbook"), () => bench.attempt(saveWorkbook))],
  );
  const outcome = h(
    "div",
    { class: "stack" },
    card(t("Members"), members.element, limits),
    card(title, about, diagram.element),
  );
  const forces = new ExportImport((named) => {
    const { model } = bench.form;
    const known = new Set(model.sections.map((/** @type {Json} */ section) => section.name?.toLowerCase()));
    const added = named.filter((section) => !known.has(section.name.toLowerCase())).map(tidy);
    bench.load({ ...model, members: undefined, tableAccount: undefined, sections: [...model.sections, ...added] });
  });
  /** @type {Workbench} */
  const bench = new Workbench(
    {
      folder: "frames",
      blank: { sections: [] },
      inputs: () => frameInputs(bench.form, forces.controls()),
      request: () => ({ frame: bench.form.model }),
      report: render,
      table: forces,
      solve,
    },
    null,
    [progress, outcome],
  );

  /** @returns {Json[]} */
  const givenMembers = () => bench.form.model.members ?? forces.members;

  /** @type {(part: Json[]) => Json} */
  const requestFor = (part) => ({
    ...bench.form.model,
    members: part,
    tableAccount: bench.form.model.members ? bench.form.model.tableAccount : forces.account,
  });

  /** @returns {Promise<Json>} */
  function render() {
    return call("documents:renderFrame", { frame: requestFor([]), results });
  }

  async function saveWorkbook() {
    const bytes = fromBase64((await render()).xlsx);
    download("frame.xlsx", bytes, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
  }

  function assign() {
    const names = new Set(members.filtered().map((member) => member.name));
    for (const section of bench.form.model.sections) {
      const others = (section.members ?? []).filter((/** @type {string} */ name) => !names.has(name));
      section.members = section.name === assigner.value ? [...others, ...names] : others;
    }
    bench.refresh(true);
  }

  /** @param {AbortSignal} signal */
  async function solve(signal) {
    results = {};
    const given = givenMembers();
    outcome.hidden = given.length === 0;
    if (given.length === 0) return h("p", {}, t("Import an analysis program's export to check its members."));

    /** @type {Json[]} */
    const done = [];
    let summary;
    Object.assign(progress, { hidden: false, max: given.length, value: 0 });
    for (const batch of batchesOf(given)) {
      const part = await stream(
        "frames:check",
        requestFor(batch),
        signal,
        (soFar) => (progress.value = done.length + soFar.members.length),
      );
      summary = part.summary;
      done.push(...part.members);
    }
    progress.hidden = true;
    results = { summary, members: done };
    members.show(done);
    fill(limits, notChecked(summary));
    fill(
      assigner,
      h("option", { value: "", hidden: "" }, t("Give those shown a section")),
      bench.form.model.sections.map((/** @type {Json} */ { name }) => h("option", { value: name }, name)),
    );
    await pick((done.find((member) => member.name === pickedName) ?? [...done].sort(worstFirst)[0]).name, signal);
    return h(
      "p",
      { class: done.every(isSettled) ? "passes" : "fails" },
      t("Of {0} members, {1}.", done.length, counts(done)),
    );
  }

  /** @type {(name: string, signal?: AbortSignal) => Promise<void>} */
  async function pick(name, signal) {
    pickedName = name;
    const chosen = givenMembers().filter((member) => member.name === name);
    const [member] = (await stream("frames:check", { ...requestFor(chosen), detail: true }, signal)).members;
    if (pickedName !== name) return;
    const kind = ["beamCheck", "beamDesign", "sectionCheck", "column"].find((key) => member[key]);
    fill(title, `${name} · `, verdictOf(member));
    fill(
      about,
      member.problem && h("p", { class: "fails" }, member.problem),
      member.unchecked.map((/** @type {Json} */ left) =>
        h("p", { class: "fails" }, t("NOT CHECKED: {0}", left.message)),
      ),
      member.waived.map((/** @type {Json} */ left) => note(t("Checked elsewhere: {0}", left.message))),
      member.check === "MEMBER_CHECK_WEAK_AXIS" &&
        h("p", {}, t("Its weak axis governs, which its own page does not check.")),
      member.hasEnvelope && note(t("An envelope: every combination of its extremes was checked.")),
      barsOf(t("Bottom; top; stirrups"), member.bars),
      barsOf(t("At the ends"), member.endBars),
      findingsList(member.findings),
      kind &&
        h(
          "p",
          {},
          button(t("Open it on its own page"), () => openRequest({ [kind]: tidy(member[kind]) })),
        ),
    );
    await drawDiagram(member);
  }

  /** @param {Json} member */
  function drawDiagram(member) {
    /** @type {Json[]} */
    const stations = member.diagram;
    diagram.element.hidden = stations.length === 0;
    const hasDistances = stations.every((station) => station.stationMm !== undefined);
    const points = stations.map((station) => [hasDistances ? station.stationMm : station.share, station.utilization]);
    /** @type {(height: number) => number[][]} */
    const level = (height) => points.map(([place]) => [place, height]);
    return diagram.flat(hasDistances ? t("Station, mm") : "x/L", t("Utilization"), [
      line(level(1), colours.red, undefined, "dash"),
      member.check === "MEMBER_CHECK_COLUMN" && line(level(member.utilization), colours.orange, t("As a whole column")),
      line(points, colours.navy),
      marks(
        points,
        { color: points.map(([, used]) => (used > 1 ? colours.red : colours.navy)), size: 7 },
        { hoverinfo: "x+y" },
      ),
    ]);
  }

  async function show() {
    const isFirst = !hasStarted && bench.isEmpty;
    const isExample = isFirst && !(await kept("frames"));
    hasStarted = true;
    await bench.show("office.frame.json");
    if (isFirst && !isExample && !bench.form.model.members) await forces.restore();
    if (isExample)
      await forces.take(new File([await (await fetch("examples/frames/office.xlsx")).blob()], "office.xlsx"));
  }

  return { element: bench.element, show, open: (request) => bench.adopt(request.frame) };
}
