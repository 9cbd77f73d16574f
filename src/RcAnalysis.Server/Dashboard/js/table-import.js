import { call, Refusal, toBase64 } from "./api.js";
import { button, fill, h, note } from "./dom.js";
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
      const table = await call("documents:readTable", { ...this.question(), ...answers, content: await toBase64(file) });
      fill(this.#account, note(table.columns.map((/** @type {Json} */ column) => h("div", { class: !column.field && "fails" }, `${column.letter} “${column.header}” → `,
        column.field ? `${column.field}${column.unit && ` (${column.unit} × ${Number(column.factor.toPrecision(6))})`}` : t("not used")))), note(table.notes.join(" ")));
      this.use(table);
    } catch (error) {
      const faults = error instanceof Refusal ? error.faults : [{ field: "", description: String(error) }];
      const sheet = h("input", { placeholder: t("Sheet"), onchange: () => this.take(file, { ...answers, sheet: sheet.value }) });
      fill(this.#account, h("p", { class: "fails", role: "alert" }, t("The table was not used.")),
        faults.slice(0, 8).map((fault) => note(fault.field && `${fault.field}: `, fault.description)),
        faults.some((fault) => fault.field === "sheet") && sheet,
        faults.some((fault) => fault.description.includes("decimal mark")) && h("div", { class: "row" },
          button(t("Decimal point"), () => this.take(file, { ...answers, decimalMark: "DECIMAL_MARK_POINT" })),
          button(t("Decimal comma"), () => this.take(file, { ...answers, decimalMark: "DECIMAL_MARK_COMMA" }))));
    }
    this.#account.scrollIntoView({ block: "nearest" });
  };

  /** @type {(...beside: Child[]) => Child} */
  controls = (...beside) => [
    h("div", { class: "row" }, beside, filePicker(t("Import a table"), ".csv,.tsv,.txt,.xlsx", this.take, "quiet")),
    note(t("CSV or xlsx, with a header. You can also paste or drop it here.")), this.#account,
  ];

  forget = () => fill(this.#account);
}
