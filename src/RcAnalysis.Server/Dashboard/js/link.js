import { fromBase64, toBase64 } from "./api.js";
import { h, note } from "./dom.js";
import { t } from "./language.js";

/** Mail and chat programs cut longer ones. */
const longestLink = 32_000;

/** @type {(blob: Blob, through: CompressionStream | DecompressionStream) => Promise<Blob>} */
const piped = (blob, through) => new Response(blob.stream().pipeThrough(through)).blob();

/** @type {(packed: string) => Promise<Blob>} A link's request, as a file. */
export async function unpack(packed) {
  const bytes = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
  return piped(new Blob([bytes]), new DecompressionStream("deflate"));
}

/**
 * The request lies after the #, which a browser never sends to a server.
 * @type {(page: string, request: string) => Promise<void>}
 */
export async function showLink(page, request) {
  const packed = await toBase64(await piped(new Blob([request]), new CompressionStream("deflate")));
  const link = `${location.href.split("#")[0]}#${page}/${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  const input = h("input", { value: link, readonly: "", "aria-label": t("Link"), onfocus: () => input.select() });
  const dialog = h(
    "dialog",
    { onclose: () => dialog.remove() },
    h(
      "form",
      { method: "dialog" },
      h("h2", {}, t("Link")),
      link.length > longestLink
        ? h("p", {}, t("This is too much for a link. Save it, and send the file."))
        : [input, note(t("Copy it. It holds the whole request, but not a frame's export."))],
      h("p", {}, h("button", { class: "primary" }, t("Close"))),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
}
