import { call } from "../api.js";
import { loadCodes } from "../codes.js";
import { button, card, fill, h, note, table } from "../dom.js";
import { kept } from "../kept.js";
import { language, t } from "../language.js";
import { nameOf } from "../names.js";
import { TableImport } from "../table-import.js";
import { example, Workbench } from "../workbench.js";
import { firstSweep, kindOf, sweepInputs } from "./inputs.js";
import { count, SweepMonitor } from "./monitor.js";

/** @type {(currentMember: () => Json) => Page} */
export function sweepPage(currentMember) {
  /** The member that the form was built from, as text. Empty while the form holds a sweep from a file. */
  let builtFrom = "";
  const list = h("div", { id: "sweeps" });
  const monitor = new SweepMonitor((action) => bench.attempt(action), showList);
  const rows = new TableImport(
    () => ({
      kind: "TABLE_KIND_SWEEP_ROWS",
      sweep: { [kindOf(bench.form.model)]: bench.form.model[kindOf(bench.form.model)] },
    }),
    (read) => bench.load({ ...bench.form.model, axes: undefined, rowFields: read.rowFields, rows: read.rows }),
  );

  /** @type {Workbench} */
  const bench = new Workbench(
    {
      folder: "sweeps",
      inputs: () => sweepInputs(bench.form, rows.controls(), restart, start),
      request: () => ({ sweep: bench.form.model }),
      table: rows,
      async solve() {
        await showList();
        return h("p", {}, t("Choose what to vary, and start the sweep."));
      },
    },
    null,
    [monitor.element, card(t("Stored sweeps"), list)],
  );

  async function showList() {
    const { sweeps } = await call("sweeps");
    fill(
      list,
      sweeps.length === 0
        ? note(t("None yet."))
        : table(
            [t("Name"), t("State"), t("Cases"), t("Passing"), t("Created")],
            sweeps.map((/** @type {Json} */ sweep) => [
              button(sweep.displayName || sweep.id, () => monitor.follow(sweep.id), "quiet"),
              nameOf(sweep.state),
              count(sweep.caseCount),
              count(sweep.passingCount),
              new Date(sweep.createTime).toLocaleString(language),
            ]),
          ),
    );
  }

  const restart = () =>
    bench.attempt(async () => {
      const member = currentMember();
      builtFrom = JSON.stringify(member);
      rows.forget();
      bench.load(
        firstSweep(member[kindOf(member)].section ? member : await example("examples/beams/spandrel.check.json")),
      );
    });

  const start = () =>
    bench.attempt(async () => {
      monitor.follow((await call("sweeps", bench.form.model)).id);
      await bench.refresh();
    });

  return {
    element: bench.element,
    show: () =>
      bench.attempt(async () => {
        await loadCodes();
        const member = currentMember();
        const last = bench.isEmpty && !member[kindOf(member)].section && (await kept("sweeps"));
        if (last && bench.isEmpty) [bench.form.model, builtFrom] = [last, JSON.stringify(member)];
        const isCurrent = !builtFrom || builtFrom === JSON.stringify(currentMember());
        return kindOf(bench.form.model) && isCurrent ? bench.refresh(true) : restart();
      }),
    open(request) {
      if (request.sweep) [bench.form.model, builtFrom] = [request.sweep, ""];
      return Boolean(request.sweep);
    },
  };
}
