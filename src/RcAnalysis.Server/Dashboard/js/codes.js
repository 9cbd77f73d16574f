import { call } from "./api.js";
import { t } from "./language.js";

/** @typedef {"beams" | "sections" | "columns" | "service"} Analysis */

/** @type {Json[]} As the service describes them. The page knows no code of its own. */
let codes = [];

/** @type {Promise<void> | undefined} */
let loading;

/** Asks the service once, and again after a failure. */
export function loadCodes() {
  loading ??= call("codes").then(
    (reply) => void (codes = reply.codes),
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** @type {(id: string) => Json | undefined} */
export const codeOf = (id) => codes.find((code) => code.code === id);

/** @type {(analysis: Analysis) => string[]} */
export const codesFor = (analysis) => codes.filter((code) => code[analysis]).map((code) => code.code);

/** @type {(id: string) => string | undefined} */
export const codeName = (id) => codeOf(id)?.name.replace("Eurocode", t("Eurocode"));

/**
 * The code to draw beside a beam's own, until the user chooses: the newest of another family, with the same
 * formulation.
 * @type {(id: string, isResearch: boolean) => string | undefined}
 */
export const otherBeamCode = (id, isResearch) =>
  codesFor("beams").find(
    (other) => codeOf(other)?.family !== codeOf(id)?.family && (!isResearch || takes(other, "options.formulation")),
  );

/** @type {(id: string, field: string) => boolean} */
export const takes = (id, field) => codeOf(id)?.fields.includes(field) ?? false;

/** @type {(id: string) => string[]} With the default first. */
export const columnMethods = (id) => codeOf(id)?.columnMethods ?? [];
