import { call, tidy, toBase64 } from "../api.js";
import { fill, h, note } from "../dom.js";
import { faultsOf, refusalNotes } from "../import-refusal.js";
import { t } from "../language.js";
import { filePicker } from "../workbench.js";

const units = ["mm", "cm", "m", "in", "ft"];

/** Reads a DXF drawing through the service, and shows how it was understood or what it leaves open. */
export class DrawingImport {
  #account = h("div", { class: "full" });

  /** @param {(section: Json) => void} use Gets the regions and the bars. */
  constructor(use) {
    this.use = use;
  }

  /** @type {(file: Blob, answers?: Json) => Promise<void>} */
  take = async (file, answers = {}) => {
    try {
      const read = await call("documents:readDrawing", { ...answers, content: await toBase64(file) });
      fill(this.#account, note(read.account.join(" ")), this.#choices(file, answers));
      this.use(tidy(read.section));
    } catch (error) {
      fill(this.#account, refusalNotes(t("The drawing was not used."), faultsOf(error)), this.#choices(file, answers));
    }
  };

  /** @type {() => Child} */
  controls = () =>
    h(
      "fieldset",
      {},
      h("div", { class: "row" }, filePicker(t("Import a drawing (DXF)"), ".dxf", this.take, "quiet")),
      this.#account,
    );

  forget = () => fill(this.#account);

  /** @type {(file: Blob, answers: Json) => Child} */
  #choices = (file, answers) => {
    const unit = h(
      "select",
      { onchange: () => this.take(file, { ...answers, unit: unit.value || undefined }) },
      h("option", { value: "" }, t("auto")),
      units.map((name) => {
        const value = `DRAWING_UNIT_${name.toUpperCase()}`;
        return h("option", { value, selected: value === answers.unit && "" }, name);
      }),
    );

    /** @type {(key: string, label: string) => HTMLElement} */
    const layers = (key, label) => {
      const names = () =>
        input.value
          .split(",")
          .map((name) => name.trim())
          .filter(Boolean);
      const input = h("input", {
        value: answers[key]?.join(", "),
        onchange: () => this.take(file, { ...answers, [key]: names() }),
      });
      return h("label", {}, label, input);
    };
    return h(
      "fieldset",
      {},
      h("label", {}, t("Unit"), unit),
      layers("layers", t("Layers")),
      layers("barLayers", t("Layers of bars")),
    );
  };
}
