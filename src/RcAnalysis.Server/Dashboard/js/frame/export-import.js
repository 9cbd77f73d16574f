import { stream, toBase64 } from "../api.js";
import { fill, h, note } from "../dom.js";
import { splitNames } from "../form.js";
import { keep, kept } from "../kept.js";
import { faultsOf, refusalNotes } from "../import-refusal.js";
import { t } from "../language.js";
import { filePicker } from "../workbench.js";

const programs = [
  ["", t("auto")],
  ["PROGRAM_CSI", "ETABS, SAP2000"],
  ["PROGRAM_SAF", "SAF, SCIA"],
  ["PROGRAM_RFEM", "RFEM, RSTAB"],
  ["PROGRAM_MIDAS", "midas"],
  ["PROGRAM_ROBOT", "Robot"],
];

/** Reads an analysis program's export through the service, and shows how it was understood or what it leaves open. */
export class ExportImport {
  /** @type {Json[]} Empty after a refusal, so that an earlier file's verdicts cannot pass for this one's. */
  members = [];
  /** @type {string[]} */
  account = [];
  /** @type {Blob | undefined} */
  #file;
  #reading = new AbortController();
  #shown = h("div", { class: "full" });
  #cases = h("input", { placeholder: t("auto"), onchange: () => this.#read() });
  #units = h("input", { placeholder: "kN,m", onchange: () => this.#read() });
  #program = h(
    "select",
    { onchange: () => this.#read() },
    programs.map(([value, name]) => h("option", { value }, name)),
  );

  /** @param {(sections: Json[]) => void} use Gets the sections that the export names. */
  constructor(use) {
    this.use = use;
  }

  /** @param {Blob} file What was settled for another file does not hold for this one. */
  take = (file) => {
    this.#file = file;
    for (const answer of [this.#cases, this.#units, this.#program]) answer.value = "";
    return this.#read();
  };

  /** Reads the export that was kept, with what was settled for it. */
  async restore() {
    const last = await kept("export");
    if (!last) return;
    this.#file = last.file;
    [this.#cases.value, this.#units.value, this.#program.value] = last.answers;
    await this.#read();
  }

  /** A frame's sections and its forces are separate files, so opening one keeps the other. */
  forget() {}

  controls = () =>
    h(
      "fieldset",
      {},
      h("legend", {}, t("Forces")),
      h(
        "div",
        { class: "row" },
        filePicker(t("Import an export"), ".xlsx,.csv,.tsv,.txt,.s2k", this.take, "primary"),
        t("or drop it here"),
      ),
      h("label", {}, t("Cases"), this.#cases),
      h("label", {}, t("Program"), this.#program),
      h("label", {}, t("Its units, if none"), this.#units),
      this.#shown,
    );

  async #read() {
    const file = this.#file;
    if (!file) return;
    keep("export", { file, answers: [this.#cases.value, this.#units.value, this.#program.value] });
    this.#reading.abort();
    const { signal } = (this.#reading = new AbortController());
    fill(this.#shown, h("progress"));
    const choices = {
      cases: splitNames(this.#cases.value.replaceAll(",", ";")),
      program: this.#program.value || undefined,
      units: this.#units.value,
    };
    try {
      const read = await stream("documents:readForces", { content: await toBase64(file), export: choices }, signal);
      this.members = read.members;
      this.account = [...(file instanceof File ? [t("From {0}.", file.name)] : []), ...read.account];
      fill(
        this.#shown,
        this.account.map((line) => note(line)),
      );
      this.use(read.sections);
    } catch (error) {
      if (signal.aborted) return;
      this.members = [];
      fill(this.#shown, refusalNotes(t("The table was not used."), faultsOf(error)));
      this.use([]);
    }
  }
}
