import { number, t } from "./language.js";

/**
 * @template {Element} E
 * @param {E} element
 * @param {Json} attributes Those that start with "on" are listeners; false and undefined ones are left out.
 * @param {Child[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  /** @type {(child: Child) => (Node | string)[]} */
  const flat = (child) => (Array.isArray(child) ? child.flatMap(flat) : child ? [child] : []);
  element.replaceChildren(...flat(children));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Json} [attributes]
 * @param {Child[]} children
 */
export const h = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: Json, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(title: Child, ...children: Child[]) => HTMLElement} */
export const card = (title, ...children) => h("section", { class: "card" }, title && h("h2", {}, title), children);

/** @type {(...children: Child[]) => HTMLElement} */
export const pair = (...children) => h("div", { class: "pair" }, children);

/** @type {(...children: Child[]) => HTMLElement} */
export const note = (...children) => h("p", { class: "note" }, children);

/** @type {(label: string, onclick: () => unknown, kind?: string) => HTMLButtonElement} */
export const button = (label, onclick, kind) => h("button", { type: "button", class: kind, onclick }, label);

/** @type {(headers: Child[], rows: Child[][]) => HTMLElement} */
export const table = (headers, rows) =>
  h(
    "div",
    { class: "scroll" },
    h(
      "table",
      {},
      headers.length > 0 &&
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            headers.map((header) => h("th", {}, header)),
          ),
        ),
      h(
        "tbody",
        {},
        rows.map((row) =>
          h(
            "tr",
            {},
            row.map((cell) => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );

/**
 * A failing utilization never rounds to 1.
 * @param {number} value
 */
export const utilization = (value) => number(value > 1 ? Math.max(value, 1.001) : value, 3);

/** @type {(result: Json) => HTMLElement} */
export const verdict = (result) =>
  h(
    "span",
    { class: result.passes ? "passes" : "fails" },
    `${utilization(result.utilization)} ${result.passes ? t("passes") : t("FAILS")}`,
  );

/** @type {(name: string, content: BlobPart, type: string) => void} */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
