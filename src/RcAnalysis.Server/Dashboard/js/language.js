import { portuguese } from "./portuguese.js";

export const language = localStorage.getItem("language") ?? (navigator.language.startsWith("pt") ? "pt-BR" : "en");
export const isPortuguese = language === "pt-BR";

/**
 * A text in the page's language, with {0}, {1} and so on filled in.
 * @type {(english: string, ...values: (string | number)[]) => string}
 */
export const t = (english, ...values) =>
  ((isPortuguese && portuguese[english]) || english).replace(/\{(\d)\}/g, (_, i) => String(values[i]));

/** @type {(value: number | undefined, decimals?: number) => string} */
export const number = (value, decimals = 1) =>
  value === undefined
    ? "–"
    : (Number(value.toFixed(decimals)) + 0).toLocaleString(language, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        useGrouping: false,
      });

/** @type {(value: unknown) => string} */
export const toTyped = (value) =>
  typeof value === "number" && isPortuguese ? String(value).replace(".", ",") : String(value ?? "");

/**
 * What was typed, as a number. Anything else stays text, which the service then refuses at its field.
 * In Portuguese that includes 1.500, which could mean either 1,5 or 1500.
 * @param {string} typed
 */
export function fromTyped(typed) {
  const text = typed.trim();
  if (text === "") return undefined;
  if (isPortuguese && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) return `${text}?`;
  const plain = isPortuguese ? text.replace(",", ".") : text;
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(plain) ? Number(plain) : text;
}
