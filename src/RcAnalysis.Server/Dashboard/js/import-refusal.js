import { Refusal } from "./api.js";
import { h, note } from "./dom.js";

/** @type {(error: unknown) => Fault[]} */
export const faultsOf = (error) =>
  error instanceof Refusal ? error.faults : [{ field: "", description: String(error) }];

/** @type {(alert: string, faults: Fault[]) => Child} Why a file was not used. */
export const refusalNotes = (alert, faults) => [
  h("p", { class: "fails", role: "alert" }, alert),
  faults.slice(0, 8).map((fault) => note(fault.field && `${fault.field}: `, fault.description)),
];
