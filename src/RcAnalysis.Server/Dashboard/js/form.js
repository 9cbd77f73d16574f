import { button, h, note } from "./dom.js";
import { fromTyped, t } from "./language.js";
import { nameOf } from "./names.js";
import { fromInput, heading, toInput, unitName, unitOfField, unitOfTitle } from "./units.js";

/** @type {(path: string) => string[]} */
const steps = (path) => path.split(/[.[\]]+/).filter(Boolean);

/**
 * A path as the service names it in a refusal.
 * @param {string} path
 */
export const wirePath = (path) => path.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** @type {(text: string) => string[]} */
export const splitNames = (text) =>
  text
    .split(";")
    .map((name) => name.trim())
    .filter(Boolean);

/**
 * A label that ends in the unit that its field is typed in.
 * @type {(label: string, field: string) => string}
 */
function withUnit(label, field) {
  const unit = unitOfField(field);
  if (!unit) return label;
  return unitOfTitle(label) === unit ? heading(label) : `${label}, ${unitName(unit)}`;
}

/** Inputs that are bound, by path, to one request. */
export class Form {
  /** @param {(rebuild?: boolean) => void} changed */
  constructor(changed) {
    /** @type {Json} */
    this.model = {};
    this.changed = changed;
  }

  /** Where a refusal names an input. */
  pathOf = wirePath;

  /**
   * The same inputs for a section that lies elsewhere in the request. Their paths still start with "section".
   * @type {(path: string) => Form}
   */
  forSection = (path) => {
    const form = new Form(this.changed);
    if (!this.get(path)) this.set(path, {});
    form.model = { section: this.get(path), rules: this.model.rules };
    form.pathOf = (inner) => this.pathOf(inner.replace(/^section/, path));
    return form;
  };

  /** @type {(path: string) => any} */
  get = (path) => steps(path).reduce((owner, step) => owner?.[step], this.model);

  /** @type {(path: string, value: unknown) => void} */
  set = (path, value) => {
    const names = steps(path);
    const last = names.pop() ?? "";
    const owner = names.reduce((parent, name) => (parent[name] ??= {}), this.model);
    if (value === undefined) delete owner[last];
    else owner[last] = value;
  };

  /**
   * The value is in the unit of `field`, which is its own path unless it is a sweep's.
   * @type {(path: string, label: string, more?: { isText?: boolean, placeholder?: string, field?: string }) => HTMLInputElement}
   */
  input = (path, label, { isText = false, placeholder, field = wirePath(path) } = {}) => {
    const usual = fromTyped(placeholder ?? "");
    const input = h("input", {
      "data-path": this.pathOf(path),
      "aria-label": label,
      value: toInput(this.get(path), field),
      placeholder: typeof usual === "number" ? toInput(usual, field) : placeholder,
      autocomplete: "off",
      oninput: () => {
        this.set(path, isText ? input.value : fromInput(input.value, field));
        this.changed();
      },
    });
    return input;
  };

  /** @type {(path: string, label: string, placeholder?: string, field?: string) => HTMLElement} */
  number = (path, label, placeholder, field = wirePath(path)) =>
    h("label", {}, withUnit(label, field), this.input(path, withUnit(label, field), { placeholder, field }));

  /** @type {(path: string, label: string) => HTMLElement} A list of names, typed with semicolons between. */
  names = (path, label) => {
    const input = h("input", {
      "data-path": this.pathOf(path),
      "aria-label": label,
      value: this.get(path)?.join("; "),
      oninput: () => {
        this.set(path, splitNames(input.value));
        this.changed();
      },
    });
    return h("label", { class: "full" }, label, input);
  };

  /** @type {(path: string, label: string, options: [string, string][], kind?: string) => HTMLElement} */
  select = (path, label, options, kind) =>
    this.choice(path, label, options, this.get(path), (value) => this.set(path, value || undefined), kind);

  /**
   * A choice that may change which inputs there are.
   * @type {(path: string, label: string, options: [string, string][], current: string | undefined, choose: (value: string) => void, kind?: string) => HTMLElement}
   */
  choice = (path, label, options, current, choose, kind) => {
    // A value from a file is shown as it is, even where this form would not offer it.
    const all =
      current && !options.some(([value]) => value === current) ? [...options, [current, nameOf(current)]] : options;
    const select = h(
      "select",
      {
        "data-path": this.pathOf(path),
        "aria-label": label,
        onchange: () => {
          choose(select.value);
          this.changed(true);
        },
      },
      all.map(([value, text]) => h("option", { value, selected: value === current && "" }, text)),
    );
    return h("label", { class: kind }, label, select);
  };

  /** @type {(path: string, label: string) => HTMLElement} */
  check = (path, label) =>
    this.toggle(label, Boolean(this.get(path)), (isOn) => this.set(path, isOn || undefined), false);

  /** @type {(label: string, isOn: boolean, turn: (isOn: boolean) => unknown, rebuilds?: boolean) => HTMLElement} */
  toggle = (label, isOn, turn, rebuilds = true) => {
    const box = h("input", {
      type: "checkbox",
      checked: isOn && "",
      onchange: () => {
        turn(box.checked);
        this.changed(rebuilds);
      },
    });
    return h("label", { class: "full" }, box, " ", label);
  };

  /** @type {(path: string, title: Child, ...children: Child[]) => HTMLElement} */
  group = (path, title, ...children) =>
    h("fieldset", { "data-path": this.pathOf(path) }, h("legend", {}, title), children);

  /** @type {(label: string, action: () => unknown) => HTMLElement} */
  action = (label, action) =>
    button(
      label,
      () => {
        action();
        this.changed(true);
      },
      "quiet",
    );

  /** @type {(path: string, index: number) => HTMLElement} */
  remover = (path, index) =>
    Object.assign(
      this.action("×", () => this.get(path).splice(index, 1)),
      { title: t("Remove"), ariaLabel: t("Remove") },
    );

  /** @type {(path: string, label: string, item: () => Json) => HTMLElement} */
  adder = (path, label, item) => this.action(`+ ${label}`, () => this.set(path, [...(this.get(path) ?? []), item()]));

  /**
   * A list as a table of inputs, one column for each [field, header].
   * @type {(path: string, columns: [string, string][]) => Child}
   */
  list = (path, given) => {
    const columns = given.map(([field, header]) => [field, withUnit(header, wirePath(field))]);
    const mostShown = 200;
    /** @type {Json[]} */
    const items = this.get(path) ?? [];
    return (
      items.length > 0 && [
        h(
          "div",
          { class: "scroll" },
          h(
            "table",
            { class: "editable" },
            h(
              "tr",
              {},
              columns.map(([field, header]) => h("th", { class: field === "name" && field }, header)),
              h("th", { class: "remover" }),
            ),
            items.slice(0, mostShown).map((_, i) =>
              h(
                "tr",
                {},
                columns.map(([field, header]) =>
                  h(
                    "td",
                    {},
                    this.input(`${path}[${i}].${field}`, `${header} ${i + 1}`, {
                      isText: field === "name",
                      placeholder: field === "name" ? "" : "0",
                    }),
                  ),
                ),
                h("td", {}, this.remover(path, i)),
              ),
            ),
          ),
        ),
        items.length > mostShown && note(t("{0} more are used but not listed.", items.length - mostShown)),
      ]
    );
  };
}

/** @type {(root: HTMLElement) => void} */
export function clearFaults(root) {
  root.querySelectorAll("fieldset .fault").forEach((message) => message.remove());
  root.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
}

/**
 * Puts each fault at the input, or else the group, whose path is nearest to its field. Returns those that have neither.
 * @type {(root: HTMLElement, faults: Fault[]) => Fault[]}
 */
export function placeFaults(root, faults) {
  const places = [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll("[data-path]"))].map((element) => ({
    element,
    path: element.dataset.path ?? "",
  }));
  return faults.filter(({ field, description }) => {
    const place = places
      .filter(({ path }) => path && (field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`)))
      .sort((a, b) => b.path.length - a.path.length)[0];
    if (!place) return true;
    const isInput = !(place.element instanceof HTMLFieldSetElement) && place.path === field;
    if (isInput) place.element.setAttribute("aria-invalid", "true");
    place.element.closest("details")?.setAttribute("open", "");
    place.element
      .closest("fieldset")
      ?.append(
        h("p", { class: "fault", role: "alert" }, `${isInput ? place.element.ariaLabel : field}: ${description}`),
      );
    return false;
  });
}
