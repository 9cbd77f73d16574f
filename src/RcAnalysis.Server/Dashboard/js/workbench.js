import { call, readRequest, Refusal, tidy } from "./api.js";
import { loadCodes } from "./codes.js";
import { button, download, fill, h, utilization } from "./dom.js";
import { clearFaults, Form, placeFaults } from "./form.js";
import { keep, kept } from "./kept.js";
import { t } from "./language.js";
import { showLink } from "./link.js";
import { titleInputs } from "./rules-form.js";

/**
 * @typedef {object} Job
 * @property {string} folder Of the page's examples.
 * @property {() => Child} inputs
 * @property {(signal: AbortSignal) => Promise<Child>} solve Draws the results, and returns the verdict.
 * @property {() => Json} request What is saved and reported, as an AnalysisRequest.
 * @property {Json} [blank] What the form needs of a request, if not a section.
 * @property {() => Promise<Json>} [report] For a page whose report is not its request's.
 * @property {{ take: (file: Blob) => unknown, forget: () => unknown }} [table]
 * @property {import("./section/drawing-import.js").DrawingImport} [drawing]
 */

/** @type {(path: string) => Promise<Json>} */
export const example = async (path) => readRequest(await (await fetch(path)).blob());

/** @type {Promise<string[]>} */
export const examples = fetch("examples.json").then((response) => response.json());

/**
 * Opens a request on whichever page is for its kind.
 * @param {Json} request
 */
export const openRequest = (request) => dispatchEvent(new CustomEvent("open-request", { detail: request }));

/** @type {(label: string, accept: string, take: (file: File) => unknown, kind?: string) => Child} */
export function filePicker(label, accept, take, kind) {
  const input = h("input", {
    type: "file",
    accept,
    hidden: "",
    onchange() {
      if (input.files?.[0]) take(input.files[0]);
      input.value = "";
    },
  });
  return [button(label, () => input.click(), kind), input];
}

/** @type {(details: HTMLElement) => string} What tells a fold from the others when the form is built again. */
const keyOf = (details) =>
  `${details.parentElement?.dataset.path} ${details.dataset.key ?? details.firstChild?.textContent}`;

/** What every page has: files, a form, and results that always belong to the form's latest state. */
export class Workbench {
  #work = new AbortController();
  #fields = h("div");
  #status = h("div", { role: "status" });
  #json = h("textarea", { spellcheck: "false", "aria-label": "JSON" });
  #jsonEditor = h(
    "details",
    { ontoggle: () => this.#showJson() },
    h("summary", {}, t("Every field, as JSON")),
    this.#json,
    button(t("Apply"), () => this.#openFile(new Blob([this.#json.value]))),
  );

  /**
   * @param {Job} job
   * @param {Child} aboveInputs
   * @param {Child} results
   */
  constructor(job, aboveInputs, results) {
    this.job = job;
    this.form = new Form((rebuild) => this.refresh(rebuild));
    this.element = h(
      "main",
      {
        "data-state": "busy",
        ondragover: (/** @type {DragEvent} */ event) => this.#dragging(event, true),
        ondragleave: (/** @type {DragEvent} */ event) => this.#dragging(event, false),
        ondrop: (/** @type {DragEvent} */ event) => this.#drop(event),
      },
      this.#toolbar(),
      h("div", { class: "inputs" }, h("section", { class: "card" }, aboveInputs, this.#fields, this.#jsonEditor)),
      h("div", { class: "results" }, results),
    );
    document.addEventListener("paste", (event) => this.#paste(event));
  }

  get isEmpty() {
    return Object.keys(this.form.model).length === 0;
  }

  /** @param {string} firstExample Opened if the page has nothing yet, and nothing was kept. */
  show(firstExample) {
    return this.attempt(async () => {
      await loadCodes();
      const first =
        this.isEmpty &&
        ((await kept(this.job.folder)) ??
          Object.values(await example(`examples/${this.job.folder}/${firstExample}`))[0]);
      if (this.isEmpty) this.adopt(first);
      if (this.element.isConnected) await this.refresh(true);
    });
  }

  /** @param {Json | undefined} model A request to show next, if there is one. */
  adopt(model) {
    if (!model) return false;
    this.form.model = { ...(this.job.blank ?? { section: {} }), ...model };
    this.job.table?.forget();
    this.job.drawing?.forget();
    return true;
  }

  /** @param {Json} model */
  load(model) {
    this.form.model = model;
    this.refresh(true);
  }

  /** Each change cancels the work of the one before, so a late reply can never be drawn. */
  async refresh(rebuild = false) {
    this.#work.abort();
    const { signal } = (this.#work = new AbortController());
    this.element.dataset.state = "busy";
    keep(this.job.folder, this.form.model);
    if (rebuild) this.#rebuild();
    this.#showJson();
    try {
      await new Promise((resolve) => setTimeout(resolve, rebuild ? 0 : 140));
      signal.throwIfAborted();
      clearFaults(this.element);
      const conclusion = await this.job.solve(signal);
      signal.throwIfAborted();
      fill(this.#status, conclusion);
      this.element.dataset.state = "ready";
    } catch (error) {
      if (signal.aborted) return;
      this.#work.abort();
      this.#complain(error);
      this.element.dataset.state = "refused";
    }
  }

  /** @param {() => Promise<unknown>} action One that leaves the results as they are if it fails. */
  async attempt(action) {
    try {
      await action();
    } catch (error) {
      this.#complain(error);
    }
  }

  /** @param {unknown} error */
  #complain(error) {
    clearFaults(this.element);
    const faults =
      error instanceof Refusal
        ? error.faults
        : [{ field: "", description: `${t("No answer from the service.")} ${error}` }];
    const unplaced = placeFaults(this.#fields, faults);
    fill(this.#status, h("p", { class: "fails" }, t("No result: correct the input marked in red.")));
    if (unplaced.length > 0)
      fill(
        this.#status,
        unplaced
          .slice(0, 5)
          .map(({ field, description }) => h("p", { class: "fails" }, field && `${field}: `, description)),
      );
  }

  #rebuild() {
    const focused = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.path : undefined;
    const open = new Set([...this.#fields.querySelectorAll("details")].filter((details) => details.open).map(keyOf));
    fill(this.#fields, this.job.inputs(), this.job.folder !== "sweeps" && titleInputs(this.form))
      .querySelectorAll("details")
      .forEach((details) => (details.open ||= open.has(keyOf(details))));
    if (focused)
      /** @type {HTMLElement | null} */ (
        this.#fields.querySelector(`:is(input, select)[data-path="${focused}"]`)
      )?.focus();
  }

  #request() {
    const [[kind, request]] = Object.entries(this.job.request());
    return { [kind]: { ...request, titleBlock: this.form.model.titleBlock } };
  }

  #text = (indent = 2) => JSON.stringify(Object.values(tidy(this.#request()))[0], null, indent);

  #showJson() {
    if (this.#jsonEditor.open) this.#json.value = this.#text();
  }

  /** @param {Blob} file */
  #openFile = (file) => this.attempt(async () => openRequest(await readRequest(file)));

  #toolbar() {
    const picker = h(
      "select",
      {
        "aria-label": t("Examples"),
        onchange: () =>
          this.attempt(async () => openRequest(await example(picker.value))).then(() => (picker.value = "")),
      },
      h("option", { value: "", hidden: "" }, t("Examples")),
    );
    const prefix = `examples/${this.job.folder}/`;
    examples.then((paths) =>
      picker.append(
        ...paths
          .filter((path) => path.startsWith(prefix) && path.endsWith(".json"))
          .map((path) => h("option", { value: path }, path.slice(prefix.length, -5).replace(/[./]/g, " · "))),
      ),
    );
    const name = () => Object.keys(this.job.request())[0].replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return h(
      "div",
      { class: "toolbar" },
      picker,
      filePicker(t("Open"), this.job.drawing ? ".json,.jsonc,.dxf" : ".json,.jsonc", (file) => this.#openAny(file)),
      button(t("Save"), () => download(`${name()}.json`, this.#text(), "application/json")),
      button(t("Link"), () => showLink(this.job.folder, this.#text(0))),
      this.job.folder !== "sweeps" &&
        button(t("Report"), () =>
          this.attempt(async () =>
            download(
              `${name()}.html`,
              (await (this.job.report?.() ?? call("documents:renderReport", this.#request()))).html,
              "text/html",
            ),
          ),
        ),
      this.#status,
    );
  }

  /** @type {(event: DragEvent, isOver: boolean) => void} */
  #dragging = (event, isOver) => {
    event.preventDefault();
    this.element.classList.toggle("dropping", isOver);
  };

  /** @param {DragEvent} event */
  #drop(event) {
    this.#dragging(event, false);
    const file = event.dataTransfer?.files[0];
    if (file) this.#openAny(file);
  }

  /** @param {File} file */
  #openAny(file) {
    if (this.job.drawing && /\.dxf$/i.test(file.name)) return this.job.drawing.take(file);
    return /\.jsonc?$/i.test(file.name) || !this.job.table ? this.#openFile(file) : this.job.table.take(file);
  }

  /** @param {ClipboardEvent} event Several lines are a table, wherever on the page they are pasted. */
  #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.element.isConnected || !this.job.table || event.target === this.#json || !text.trim().includes("\n"))
      return;
    event.preventDefault();
    this.job.table.take(new Blob([text]));
  }
}

/** @type {(reply: Json, code: string) => HTMLElement} */
export const conclusion = (reply, code) =>
  h(
    "p",
    { class: reply.passes ? "passes" : "fails" },
    reply.passes
      ? t("Passes under {0}, at a utilization of {1}", code, utilization(reply.utilization))
      : t("FAILS under {0}, at a utilization of {1}", code, utilization(reply.utilization)),
  );
