import { readRequest } from "./api.js";
import { beamPage } from "./beam/page.js";
import { columnPage } from "./column/page.js";
import { button, fill, h } from "./dom.js";
import { framePage } from "./frame/page.js";
import { kept } from "./kept.js";
import { isPortuguese, language, t } from "./language.js";
import { unpack } from "./link.js";
import { sectionPage } from "./section/page.js";
import { sweepPage } from "./sweep/page.js";
import { system } from "./units.js";

const banner = h("div", { class: "banner" });
const members = { beams: beamPage(), sections: sectionPage(), columns: columnPage() };

/** The member that was last on screen, which a sweep starts from. */
let member = members.beams;

/** @type {Record<string, Page>} */
const pages = { ...members, frames: framePage(), sweeps: sweepPage(() => member.template?.() ?? {}) };
const links = Object.entries({
  beams: t("Beams"),
  sections: t("Sections"),
  columns: t("Columns"),
  frames: t("Frames"),
  sweeps: t("Sweeps"),
}).map(([name, title]) => h("a", { href: `#${name}` }, title));

/** @param {string} packed */
async function follow(packed) {
  try {
    open(await readRequest(await unpack(packed)));
  } catch {
    route();
    fill(banner, h("p", { class: "fails", role: "alert" }, t("The link is damaged, so this is NOT what it holds.")));
  }
}

function route() {
  const [asked, packed] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(pages, asked) ? asked : "beams";
  fill(banner);
  if (packed) {
    history.replaceState(null, "", `#${name}`);
    follow(packed);
    return;
  }
  links.forEach((link) =>
    link.hash === `#${name}` ? link.setAttribute("aria-current", "page") : link.removeAttribute("aria-current"),
  );
  document.querySelector("main")?.replaceWith(pages[name].element);
  if (pages[name].template) member = pages[name];
  pages[name].show();
}

/** @param {Json} request */
function open(request) {
  const name = Object.keys(pages).find((key) => pages[key].open(request));
  if (location.hash !== `#${name}`) history.pushState(null, "", `#${name}`);
  route();
}

/**
 * Texts and units are chosen as the page loads. The work in hand is kept over the reload.
 * @type {(name: string, value: string) => Promise<void>}
 */
async function choose(name, value) {
  localStorage.setItem(name, value);
  await kept("");
  location.reload();
}

const unitSwitch = h(
  "select",
  { "aria-label": t("Units"), onchange: () => choose("units", unitSwitch.value) },
  Object.entries({ si: "mm, kN", "cm-tf": "cm, tf", us: "in, kip" }).map(([value, text]) =>
    h("option", { value, selected: value === system && "" }, text),
  ),
);

document.documentElement.lang = language;
document.body.append(
  h(
    "header",
    {},
    h("span", { class: "brand" }, h("img", { src: "icon.svg", alt: "" }), "RcAnalysis"),
    h("nav", {}, links),
    unitSwitch,
    button(isPortuguese ? "English" : "Português", () => choose("language", isPortuguese ? "en" : "pt-BR")),
  ),
  banner,
  h("main"),
  h(
    "footer",
    {},
    t("Loads are design values, and compression is positive. Results need a qualified engineer's review."),
  ),
);

addEventListener("hashchange", route);
addEventListener("open-request", (event) => open(/** @type {CustomEvent} */ (event).detail));
route();
