import { call, toBase64 } from "./api.js";
import { button, fill, h, note } from "./dom.js";
import { faultsOf, refusalNotes } from "./import-refusal.js";
import { t } from "./language.js";
import { filePicker } from "./workbench.js";

/** Reads a table through the service, and shows how it was understood or what it leaves open. */
export class TableImport {
  #account = h("div", { class: "full" });

  /**
   * @param {() => Json} question The ReadTableRequest, but for the file.
   * @param {(table: Json) => void} use
   */
  constructor(question, use) {
    this.question = question;
    this.use = use;
  }

  /** @type {(file: Blob, answers?: Json) => Promise<void>} */
  take = async (file, answers = {}) => {
    try {
      const table = await call("documents:readTable", {
        ...this.question(),
        ...answers,
        content: await toBase64(file),
      });
      fill(this.#account, note(table.columns.map(describeColumn)), note(table.notes.join(" ")));
      this.use(table);
    } catch (error) {
      const faults = faultsOf(error);
      fill(
        this.#account,
        refusalNotes(t("The table was not used."), faults),
        remedies(faults, answers, (more) => this.take(file, { ...answers, ...more })),
      );
    }
    this.#account.scrollIntoView({ block: "nearest" });
  };

  /** @type {(...beside: Child[]) => Child} */
  controls = (...beside) => [
    h("div", { class: "row" }, beside, filePicker(t("Import a table"), ".csv,.tsv,.txt,.xlsx", this.take, "quiet")),
    note(t("CSV or xlsx, with a header. You can also paste or drop it here.")),
    this.#account,
  ];

  forget = () => fill(this.#account);
}

/** @type {(column: Json) => Child} */
function describeColumn({ letter, header, field, unit, factor, ignored }) {
  const conversion = unit && ` (${unit} × ${Number(factor.toPrecision(6))})`;
  const unused = ignored ? t("left out, as asked") : t("not used");
  return h("div", { class: !field && "fails" }, `${letter} “${header}” → `, field ? field + conversion : unused);
}

/**
 * A control for each thing that a refusal leaves to the user.
 * @type {(faults: Fault[], answers: Json, retry: (more: Json) => unknown) => Child}
 */
function remedies(faults, answers, retry) {
  const sheet = h("input", { placeholder: t("Sheet"), onchange: () => retry({ sheet: sheet.value }) });
  const columns = faults.flatMap((fault) => /ignore_columns "(.*)"\.$/.exec(fault.description)?.slice(1) ?? []);
  return [
    faults.some((fault) => fault.field === "sheet") && sheet,
    faults.some((fault) => /decimal mark|separador decimal/.test(fault.description)) &&
      h(
        "div",
        { class: "row" },
        button(t("Decimal point"), () => retry({ decimalMark: "DECIMAL_MARK_POINT" })),
        button(t("Decimal comma"), () => retry({ decimalMark: "DECIMAL_MARK_COMMA" })),
      ),
    h(
      "div",
      { class: "row" },
      columns
        .slice(0, 8)
        .map((name) =>
          button(t("Check without {0}", name), () =>
            retry({ ignoreColumns: [...(answers.ignoreColumns ?? []), name] }),
          ),
        ),
    ),
  ];
}

/** The loads as they were when their table's account was first seen with them. */
const accounted = new WeakMap();

/**
 * How a model's loads were read from a table, for its report. It says so once they have been changed.
 * @type {(model: Json) => string[] | undefined}
 */
export function accountOf({ loads, tableAccount }) {
  if (!tableAccount) return undefined;
  const edited = "The loads were edited after they were read.";
  const now = JSON.stringify(loads);
  if (!accounted.has(tableAccount)) accounted.set(tableAccount, now);
  return accounted.get(tableAccount) === now || tableAccount.includes(edited)
    ? tableAccount
    : [...tableAccount, edited];
}
