import { h } from "./dom.js";
import { language, t } from "./language.js";
import { system } from "./units.js";

/** A call that the service did not answer with a result. */
export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => fault.description).join(" "));
    this.faults = faults;
  }
}

/** @type {Promise<void> | undefined} */
let asking;

/** One dialog serves every call that is waiting. The key lasts only as long as the tab. */
function askForKey() {
  return (asking ??= new Promise((resolve) => {
    const input = h("input", {
      type: "password",
      autocomplete: "off",
      required: "",
      pattern: "[!-~]+",
      "aria-label": t("API key or token"),
    });
    const dialog = h(
      "dialog",
      {
        onclose() {
          sessionStorage.setItem("key", /^[!-~]+$/.test(input.value) ? input.value : "");
          dialog.remove();
          asking = undefined;
          resolve();
        },
      },
      h(
        "form",
        { method: "dialog" },
        h("h2", {}, t("API key or token")),
        input,
        h("p", {}, h("button", { class: "primary" }, t("Sign in"))),
      ),
    );
    document.body.append(dialog);
    dialog.showModal();
  }));
}

/** @type {(status: Json) => Refusal} */
const refusalOf = (status) =>
  new Refusal(
    status.details?.[0]?.fieldViolations?.map((/** @type {Json} */ v) => ({
      field: v.field ?? "",
      description: v.description,
    })) ?? [{ field: "", description: status.message }],
  );

/** @type {(path: string, body?: Json, signal?: AbortSignal) => Promise<Response>} */
async function send(path, body, signal) {
  const key = sessionStorage.getItem("key");
  const headers = {
    "Content-Type": "application/json",
    "Accept-Language": language,
    "RcAnalysis-Units": system,
    ...(key && { Authorization: `Bearer ${key}` }),
  };
  const response = await fetch(`v1/${path}`, {
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers,
    signal,
  });
  if (response.status === 401) {
    if (key === sessionStorage.getItem("key")) await askForKey();
    return send(path, body, signal);
  }
  if (!response.ok) throw refusalOf(await response.json().catch(() => ({ message: `HTTP ${response.status}` })));
  return response;
}

/** @type {(path: string, body?: Json, signal?: AbortSignal) => Promise<Json>} */
export async function call(path, body, signal) {
  const reply = await (await send(path, body, signal)).json();
  signal?.throwIfAborted();
  return reply;
}

/**
 * A stream's messages merged into one, with its lists joined.
 * @param {string} path
 * @param {Json | undefined} body
 * @param {AbortSignal} [signal]
 * @param {(soFar: Json, latest: Json) => unknown} [onProgress]
 */
export async function stream(path, body, signal, onProgress) {
  const reader = /** @type {ReadableStream} */ ((await send(path, body, signal)).body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  /** @type {Json} */
  const whole = {};
  for (let rest = "", part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    const messages = lines.filter(Boolean).map((line) => JSON.parse(line));
    for (const message of messages) {
      // An error after the first message arrives as a last line.
      if (message.error ?? typeof message.code === "number") throw refusalOf(message.error ?? message);
      for (const [key, value] of Object.entries(message))
        whole[key] = Array.isArray(value) ? [...(whole[key] ?? []), ...value] : (value ?? whole[key]);
    }
    signal?.throwIfAborted();
    if (messages.length > 0) await onProgress?.(whole, messages[messages.length - 1]);
  }
  signal?.throwIfAborted();
  return whole;
}

/** @type {(blob: Blob) => Promise<string>} */
export const toBase64 = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",").pop() ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

/** @type {(text: string) => Uint8Array<ArrayBuffer>} */
export const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));

/** @type {(file: Blob) => Promise<Json>} */
export const readRequest = async (file) => tidy(await call("documents:readRequest", { content: await toBase64(file) }));

/**
 * A copy without the defaults that replies write out, as a person would write the request.
 * @type {(value: any) => any}
 */
export function tidy(value) {
  if (Array.isArray(value)) return value.map(tidy);
  if (typeof value !== "object" || value === null) return value;
  /** @type {(entry: [string, any]) => boolean} */
  const isDefault = ([key, v]) =>
    [null, undefined, "", false].includes(v) ||
    v.length === 0 ||
    (key === "prestrain" && v === 0) ||
    (key !== "name" && /_UNSPECIFIED$/.test(v));
  return Object.fromEntries(
    Object.entries(value)
      .filter((entry) => !isDefault(entry))
      .map(([key, v]) => [key, tidy(v)]),
  );
}
