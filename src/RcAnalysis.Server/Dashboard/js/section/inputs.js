import { takes } from "../codes.js";
import { h, note } from "../dom.js";
import { t } from "../language.js";
import { concreteInputs, steelInputs } from "./materials.js";

/** @typedef {import("../form.js").Form} Form */

const size = { widthMm: 600, heightMm: 600 };

/** @type {Record<string, { name: string, start: Json }>} */
const shapes = {
  rectangle: { name: t("Rectangle"), start: { widthMm: 400, heightMm: 500 } },
  circle: { name: t("Circle"), start: { diameterMm: 600 } },
  ring: { name: t("Ring"), start: { diameterMm: 900, innerDiameterMm: 550 } },
  tee: { name: "T", start: { ...size, webMm: 250, flangeMm: 200 } },
  ell: { name: "L", start: { ...size, webMm: 200, flangeMm: 200 } },
  iShape: {
    name: "I",
    start: { ...size, webMm: 200, flangeMm: 160, bottomWidthMm: undefined, bottomFlangeMm: undefined },
  },
  uShape: { name: "U", start: { ...size, webMm: 180, flangeMm: 180 } },
  box: { name: t("Box"), start: { ...size, webMm: 160, flangeMm: 160 } },
  polygon: {
    name: t("Vertices"),
    start: {
      points: [
        { xMm: 0, yMm: 0 },
        { xMm: 500, yMm: 0 },
        { xMm: 0, yMm: 500 },
      ],
    },
  },
};

/** @type {Record<string, string>} */
const labels = {
  widthMm: t("Width, mm"),
  heightMm: t("Height, mm"),
  diameterMm: t("Diameter, mm"),
  innerDiameterMm: t("Inside, mm"),
  webMm: t("Web, mm"),
  flangeMm: t("Flange, mm"),
  bottomWidthMm: t("Bottom width"),
  bottomFlangeMm: t("Bottom flange"),
};

/** @type {Record<string, { name: string, start: Json, fields: string[][] }>} */
const patterns = {
  perimeter: {
    name: t("Round the perimeter"),
    start: { coverMm: 40, spacingMm: 200 },
    fields: [
      ["coverMm", t("Cover, mm")],
      ["spacingMm", t("Spacing, mm")],
    ],
  },
  line: {
    name: t("On a line"),
    start: { start: { xMm: 50, yMm: 50 }, end: { xMm: 150, yMm: 50 }, count: 2 },
    fields: [
      ["start.xMm", "x₁, mm"],
      ["start.yMm", "y₁, mm"],
      ["count", t("Bars")],
      ["end.xMm", "x₂, mm"],
      ["end.yMm", "y₂, mm"],
    ],
  },
  circle: {
    name: t("On a circle"),
    start: { diameterMm: 400, count: 8 },
    fields: [
      ["diameterMm", t("Diameter, mm")],
      ["count", t("Bars")],
      ["firstAngleDeg", t("Angle, °")],
      ["center.xMm", "x, mm"],
      ["center.yMm", "y, mm"],
    ],
  },
  at: {
    name: t("Single bars"),
    start: { xMm: 100, yMm: 100 },
    fields: [
      ["xMm", "x, mm"],
      ["yMm", "y, mm"],
    ],
  },
};

/** @type {[string, string][]} */
const xy = [
  ["xMm", "x, mm"],
  ["yMm", "y, mm"],
];

/** @type {(kinds: Record<string, { name: string }>) => [string, string][]} */
const optionsOf = (kinds) => Object.entries(kinds).map(([key, { name }]) => [key, name]);

/** @type {(form: Form, path: string) => Child} A region's place and material, which a lone one seldom needs. */
function regionMaterial(form, path) {
  const region = form.get(path);
  const kind = ["concrete", "steel"].find((key) => region[key]) ?? "";
  /** @param {string} next */
  function choose(next) {
    delete region[kind];
    if (next) region[next] = next === "steel" ? { fykMpa: 345 } : { fckMpa: form.get("section.concrete.fckMpa") };
  }
  return [
    form.group(
      `${path}.offset`,
      "",
      form.number(`${path}.offset.xMm`, t("Moved in x"), "0"),
      form.number(`${path}.offset.yMm`, t("Moved in y"), "0"),
      form.choice(
        `${path}.material`,
        t("Material"),
        [
          ["", t("Default")],
          ["concrete", t("Concrete")],
          ["steel", t("Steel")],
        ],
        kind,
        choose,
      ),
    ),
    region.concrete && concreteInputs(form, `${path}.concrete`, t("Its concrete")),
    region.steel && steelInputs(form, `${path}.steel`, t("Its steel")),
  ];
}

/** @type {(form: Form, path: string) => HTMLElement} */
function barSteel(form, path) {
  const group = form.get(path);
  return h(
    "details",
    { class: "full", open: Boolean(group.steel || group.prestrain || group.external || group.fixed) && "" },
    h("summary", {}, t("Steel and prestress")),
    h(
      "fieldset",
      {},
      form.number(`${path}.prestrain`, t("Prestrain"), "0"),
      form.check(`${path}.external`, t("Bonded outside the concrete")),
      form.check(`${path}.fixed`, t("A design leaves it alone")),
      form.toggle(t("A steel of its own"), Boolean(group.steel), (isOn) =>
        form.set(`${path}.steel`, isOn ? { ...structuredClone(form.get("section.steel")) } : undefined),
      ),
    ),
    group.steel && steelInputs(form, `${path}.steel`, t("Its steel")),
  );
}

/** @type {(described: Json | undefined) => Json} A slab on top of what there is. */
function newRegion(described) {
  /** @type {Json[]} */
  const points = described?.regions.flatMap((/** @type {Json} */ region) => region.polygon.points) ?? [
    { xMm: 0, yMm: 0 },
  ];
  const [xs, ys] = [points.map((point) => point.xMm), points.map((point) => point.yMm)];
  return {
    rectangle: { widthMm: Math.max(...xs) - Math.min(...xs) || 400, heightMm: 100 },
    offset: { xMm: Math.min(...xs), yMm: Math.max(...ys) },
  };
}

/** @type {(described: Json | undefined) => Json} A seven-wire strand, after its losses. */
const newTendon = (described) => ({
  areaMm2: 140,
  at: structuredClone(described?.centroid ?? patterns.at.start),
  steel: { fykMpa: 1710, modulusMpa: 195_000, ultimateStrain: 0.016 },
  prestrain: 0.0055,
});

/** @type {(form: Form, index: number, described: () => Json | undefined) => Child} */
function regionInputs(form, index, described) {
  const path = `section.regions[${index}]`;
  const region = form.get(path);
  const shape = Object.keys(shapes).find((key) => region[key]) ?? "";

  /** @param {string} next Vertices start from the shape that is on screen. */
  function reshape(next) {
    const drawn = next === "polygon" && described()?.regions[index]?.polygon;
    delete region[shape];
    if (drawn) delete region.offset;
    region[next] = structuredClone(drawn || shapes[next].start);
  }

  /** @type {(ring: string) => Child} */
  const vertices = (ring) => [
    form.list(ring, xy),
    h(
      "div",
      { class: "row" },
      form.adder(ring, t("Vertex"), () => {
        const [first, last] = [form.get(ring)[0] ?? {}, form.get(ring).at(-1) ?? {}];
        return { xMm: ((first.xMm ?? 0) + (last.xMm ?? 0)) / 2, yMm: ((first.yMm ?? 0) + (last.yMm ?? 0)) / 2 };
      }),
    ),
  ];
  const isAlone = form.get("section.regions").length === 1;
  const outline = form.group(
    path,
    isAlone ? t("Outline") : [`${t("Region")} [${index}] `, form.remover("section.regions", index)],
    form.choice(`${path}.shape`, t("Shape"), optionsOf(shapes), shape, reshape),
    shape === "polygon"
      ? [
          vertices(`${path}.polygon.points`),
          (region.polygon.holes ?? []).map((/** @type {Json} */ _, /** @type {number} */ i) => [
            h("div", { class: "row" }, t("Hole"), form.remover(`${path}.polygon.holes`, i)),
            vertices(`${path}.polygon.holes[${i}].points`),
          ]),
        ]
      : Object.keys(shapes[shape]?.start ?? {}).map((field) => form.number(`${path}.${shape}.${field}`, labels[field])),
  );
  return [outline, (!isAlone || region.offset || region.concrete || region.steel) && regionMaterial(form, path)];
}

/** @type {(form: Form, index: number, described: () => Json | undefined) => HTMLElement} */
function barInputs(form, index, described) {
  const path = `section.bars[${index}]`;
  const group = form.get(path);
  const pattern = Object.keys(patterns).find((key) => group[key]) ?? "";

  /** @param {string} next Choosing single bars turns the group into the bars that are on screen. */
  function repattern(next) {
    /** @type {Json[]} */
    const placed =
      next === "at" ? (described()?.bars ?? []).filter((/** @type {Json} */ bar) => bar.group === index) : [];
    delete group[pattern];
    const singles = placed.map(({ at }) => ({
      ...structuredClone(group),
      at: { xMm: Number(at.xMm.toFixed(1)), yMm: Number(at.yMm.toFixed(1)) },
    }));
    form
      .get("section.bars")
      .splice(
        index,
        1,
        ...(singles.length > 0 ? singles : [{ ...group, [next]: structuredClone(patterns[next].start) }]),
      );
  }
  const sizeInput =
    group.areaMm2 === undefined
      ? form.number(`${path}.diameterMm`, "Ø, mm")
      : form.number(`${path}.areaMm2`, t("Area, mm²"));
  return form.group(
    path,
    [`${pattern === "at" ? t("Bar") : t("Bars")} [${index}] `, form.remover("section.bars", index)],
    pattern !== "at" && form.choice(`${path}.pattern`, t("Pattern"), optionsOf(patterns), pattern, repattern, "wide"),
    sizeInput,
    (patterns[pattern]?.fields ?? []).map(([field, label]) => form.number(`${path}.${pattern}.${field}`, label)),
    pattern === "perimeter" &&
      (form.get("section.regions")?.length > 1 || group.perimeter.region > 0) &&
      form.number(`${path}.perimeter.region`, t("Region"), "0"),
    barSteel(form, path),
  );
}

/**
 * @param {Form} form
 * @param {() => Json | undefined} described The service's description of the section as it stands.
 * @returns {Child}
 */
export function sectionInputs(form, described) {
  const { regions = [], bars = [], reference } = form.model.section;
  return [
    regions.map((/** @type {Json} */ _, /** @type {number} */ i) => regionInputs(form, i, described)),
    h(
      "div",
      { class: "row" },
      form.adder("section.regions", t("Region"), () => newRegion(described())),
    ),
    bars.slice(0, 100).map((/** @type {Json} */ _, /** @type {number} */ i) => barInputs(form, i, described)),
    form.group(
      "section.bars",
      "",
      bars.length > 100 && note(t("{0} more are used but not listed.", bars.length - 100)),
      h(
        "div",
        { class: "row" },
        form.adder("section.bars", t("Bar"), () => ({
          diameterMm: 20,
          at: structuredClone(described()?.centroid ?? patterns.at.start),
        })),
        form.adder("section.bars", t("Group of bars"), () => ({
          diameterMm: 20,
          line: structuredClone(patterns.line.start),
        })),
        form.adder("section.bars", t("Tendon"), () => newTendon(described())),
      ),
    ),
    h(
      "div",
      { class: "materials" },
      concreteInputs(form, "section.concrete", t("Concrete")),
      steelInputs(form, "section.steel", t("Steel")),
    ),
    form.group(
      "section",
      "",
      form.check("section.grossConcrete", t("Bars do not displace concrete")),
      (takes(form.model.rules?.code, "section.spiral") || form.model.section.spiral) &&
        form.check("section.spiral", t("A spiral, in place of ties")),
      reference && [
        form.number("section.reference.xMm", t("Loads about x")),
        form.number("section.reference.yMm", t("Loads about y")),
      ],
    ),
  ];
}
