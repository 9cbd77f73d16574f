import { beamPage } from "./beam/page.js";
import { columnPage } from "./column/page.js";
import { button, h } from "./dom.js";
import { framePage } from "./frame/page.js";
import { isPortuguese, language, t } from "./language.js";
import { sectionPage } from "./section/page.js";
import { sweepPage } from "./sweep/page.js";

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

function route() {
  const name = Object.hasOwn(pages, location.hash.slice(1)) ? location.hash.slice(1) : "beams";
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

/** Texts are chosen as the page loads, so the work in hand is carried over a reload. */
function switchLanguage() {
  localStorage.setItem("language", isPortuguese ? "en" : "pt-BR");
  sessionStorage.setItem("carried", JSON.stringify(Object.values(members).map((page) => page.template?.())));
  location.reload();
}

document.documentElement.lang = language;
document.body.append(
  h(
    "header",
    {},
    h("span", { class: "brand" }, h("img", { src: "icon.svg", alt: "" }), "RcAnalysis"),
    h("nav", {}, links),
    button(isPortuguese ? "English" : "Português", switchLanguage),
  ),
  h("main"),
  h(
    "footer",
    {},
    t("Loads are design values, and compression is positive. Results need a qualified engineer's review."),
  ),
);

for (const request of JSON.parse(sessionStorage.getItem("carried") ?? "[]")) {
  if (Object.values(request)[0].section) Object.values(members).some((page) => page.open(request));
}
sessionStorage.removeItem("carried");
addEventListener("hashchange", route);
addEventListener("open-request", (event) => open(/** @type {CustomEvent} */ (event).detail));
route();
