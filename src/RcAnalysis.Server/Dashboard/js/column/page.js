import { call } from "../api.js";
import { columnMethods } from "../codes.js";
import { card, fill, h, pair, table, utilization, verdict } from "../dom.js";
import { number, t } from "../language.js";
import { choices, colours, findingsList, nameOf, notChecked } from "../names.js";
import { line, marks, Plot } from "../plot.js";
import { moreInputs, rulesInputs } from "../rules-form.js";
import { DrawingImport } from "../section/drawing-import.js";
import { sectionInputs } from "../section/inputs.js";
import { describe } from "../section/laws.js";
import { sketch } from "../section/sketch.js";
import { contourLine } from "../section/views.js";
import { amount, figure, heading, unitName } from "../units.js";
import { conclusion, Workbench } from "../workbench.js";
import { describeSegments, segmentInputs } from "./segments.js";

/** @type {(request: Json) => boolean} */
const usesMagnifier = ({ method, rules }) => (method ?? columnMethods(rules?.code)[0]) === "METHOD_MOMENT_MAGNIFIER";

/**
 * The default is sent as no method, so that it follows a change of code.
 * @type {(code: string) => [string, string][]}
 */
const methodChoices = (code) => choices(...columnMethods(code)).map(([id, name], i) => [i === 0 ? "" : id, name]);

/** @type {(form: import("../form.js").Form) => Child} */
const memberInputs = (form) => [
  form.group(
    "segments",
    t("Column"),
    form.number("lengthMm", t("Length, mm")),
    form.select("support", t("Supports"), choices("SUPPORT_PINNED", "SUPPORT_CANTILEVER")),
    form.number("creepCoefficient", t("Creep φ"), "0"),
    form.number("effectiveLengthXMm", t("le about x, mm"), t("auto")),
    form.number("effectiveLengthYMm", t("le about y, mm"), t("auto")),
    form.select("method", t("Method"), methodChoices(form.model.rules?.code), "full"),
    (usesMagnifier(form.model) || form.model.sustainedRatio !== undefined || form.model.grossStiffness) && [
      form.number("sustainedRatio", "βdns", number(0.6)),
      form.check("grossStiffness", t("Stiffness without the bars")),
    ],
  ),
  form.group(
    "load",
    t("Load"),
    form.number("load.axialKn", "N, kN"),
    form.number("load.top.momentXKnm", t("Top Mx, kN·m"), "0"),
    form.number("load.top.momentYKnm", t("Top My, kN·m"), "0"),
    h("span"),
    form.number("load.bottom.momentXKnm", t("Base Mx, kN·m"), "0"),
    form.number("load.bottom.momentYKnm", t("Base My, kN·m"), "0"),
    h("span"),
    form.number("load.uniform.forceXKnPerM", "qx, kN/m", "0"),
    form.number("load.uniform.forceYKnPerM", "qy, kN/m", "0"),
    form.list("load.pointLoads", [
      ["heightMm", t("Height, mm")],
      ["forceXKn", "Fx, kN"],
      ["forceYKn", "Fy, kN"],
    ]),
    h(
      "div",
      { class: "row" },
      form.adder("load.pointLoads", t("Point load"), () => ({ heightMm: form.model.lengthMm / 2 })),
    ),
  ),
];

/** @type {(reply: Json) => Child} */
function summary(reply) {
  const envelope = reply.minimumEnvelope;

  /** @type {(x: number | undefined, y: number) => string} */
  const both = (x, y) => (x === undefined ? t("not reached") : `${figure(x, "kN·m")} / ${amount(y, "kN·m")}`);
  return [
    table(
      [],
      [
        [t("Slenderness, x / y"), `${number(reply.slendernessX)} / ${number(reply.slendernessY)}`],
        [
          t("N, with any factors"),
          `${amount(reply.axialKn, "kN")} (× ${number(reply.gammaN * reply.slendernessFactor, 2)})`,
        ],
        [t("Total moments, x / y"), both(reply.totalMomentXKnm, reply.totalMomentYKnm)],
        [t("Utilization under the load"), utilization(reply.loadUtilization)],
        ...(envelope
          ? [
              [t("Minimum moments' totals"), both(envelope.total?.momentXKnm, envelope.total?.momentYKnm)],
              [t("Their utilization"), utilization(envelope.utilization)],
            ]
          : []),
        ...(reply.leastEccentricity
          ? [[t("At the least eccentricity"), utilization(reply.leastEccentricity.utilization)]]
          : []),
        [t("Limit"), nameOf(reply.failure)],
      ],
    ),
    reply.strips.length > 0 && strips(reply),
    h("p", {}, findingsList(reply.findings)),
    notChecked(reply),
  ];
}

/** @type {(reply: Json) => Child} */
const strips = (reply) =>
  table(
    [t("Wall strip"), "x, y, mm", "λ", t("Bars, mm²"), "N, kN", "M, kN·m", t("Utilization")].map(heading),
    reply.strips.map((/** @type {Json} */ strip, /** @type {number} */ i) => [
      `${i === reply.governingStrip ? "▸ " : ""}${i + 1}`,
      `${figure(strip.center.xMm, "mm", 0)}; ${figure(strip.center.yMm, "mm", 0)}`,
      number(strip.slenderness),
      figure(strip.steelAreaMm2, "mm²", 0),
      figure(strip.axialKn, "kN"),
      figure(strip.totalMomentKnm, "kN·m"),
      verdict({ ...strip, passes: strip.utilization <= 1 }),
    ]),
  );

/** @type {(reply: Json) => Child} */
function working({ aboutX, aboutY }) {
  /** @type {(values: Json[], row: Json) => string} */
  const valueOf = (values, row) =>
    figure(values.find((value) => value.symbol === row.symbol)?.value, row.unit, Math.abs(row.value) < 10 ? 3 : 1);
  return table(
    ["", t("Clause"), "x", "y", ""],
    (aboutX.length > aboutY.length ? aboutX : aboutY).map((/** @type {Json} */ row) => [
      h("span", { title: row.meaning }, row.symbol),
      row.clause,
      valueOf(aboutX, row),
      valueOf(aboutY, row),
      unitName(row.unit),
    ]),
  );
}

/** @returns {Page} */
export function columnPage() {
  /** @type {Json | undefined} */
  let described;
  /** @type {Json[]} The same for each segment. */
  let upper = [];
  const [drawing, values, steps] = [h("div", { class: "drawing" }), h("div"), h("div")];
  const [shape, moments, curve, envelope] = [new Plot(), new Plot(), new Plot(), new Plot()];
  const alongColumn = pair(
    card(t("Deflected shape"), shape.element),
    card(t("Moments, with the first-order ones dashed"), moments.element),
  );
  const [curveCard, workingCard] = [card(t("Load and deflection"), curve.element), card(t("Working"), steps)];
  const template = () => ({ column: bench.form.model });

  const dxf = new DrawingImport(({ regions, bars }) =>
    bench.load({ ...bench.form.model, section: { ...bench.form.model.section, regions, bars, reference: undefined } }),
  );

  /** @type {Workbench} */
  const bench = new Workbench(
    {
      folder: "columns",
      drawing: dxf,
      inputs: () => [
        memberInputs(bench.form),
        dxf.controls(),
        sectionInputs(bench.form, () => described),
        segmentInputs(bench.form, (i) => upper[i]),
        rulesInputs(bench.form, "columns"),
        moreInputs(
          bench.form,
          ["loadsIncludeGammaN"],
          bench.form.group(
            "loadsIncludeGammaN",
            "",
            bench.form.check("loadsIncludeGammaN", t("The load already includes γn")),
          ),
        ),
      ],
      request: template,
      solve,
    },
    drawing,
    [
      alongColumn,
      pair(curveCard, workingCard, card(t("Inside the bottom section's contour"), envelope.element)),
      card(t("Results"), values),
    ],
  );

  /** @param {AbortSignal} signal */
  async function solve(signal) {
    const request = structuredClone(bench.form.model);
    const member = { section: { ...request.section, reference: undefined }, rules: request.rules };
    described = undefined;
    fill(
      drawing,
      sketch((described = await describe(bench.element, member, "section", signal)), bench.form.model.section, () =>
        bench.refresh(true),
      ),
    );
    upper = await describeSegments(bench.element, request, signal);
    const reply = await call("columns:analyze", request, signal);
    const contour = await contourLine(member, reply.axialKn, signal);
    fill(values, summary(reply));
    fill(steps, working(reply));
    [alongColumn.hidden, curveCard.hidden, workingCard.hidden] = [
      reply.stations.length === 0,
      reply.curve.length === 0,
      reply.aboutX.length === 0,
    ];

    /** @type {(value: (station: Json) => number) => number[][]} */
    const along = (value) => reply.stations.map((/** @type {Json} */ station) => [value(station), station.heightMm]);

    /** @type {(key: string) => number[][]} */
    const loading = (key) => reply.curve.map((/** @type {Json} */ point) => [point[key], point.factor]);
    const [axes, lowest] = [
      reply.minimumEnvelope?.total,
      reply.stations.filter((/** @type {Json} */ s) => !(s.heightMm > request.segments?.[0].startMm)),
    ];
    const turn = Array.from({ length: 73 }, (_, i) => (i * Math.PI) / 36);
    await Promise.all([
      alongColumn.hidden ||
        shape.flat(t("Deflection, mm"), t("Height, mm"), [
          line(
            along((s) => s.deflectionYMm),
            colours.navy,
            t("along y"),
          ),
          line(
            along((s) => s.deflectionXMm),
            colours.orange,
            t("along x"),
          ),
        ]),
      alongColumn.hidden ||
        moments.flat(
          "M, kN·m",
          t("Height, mm"),
          [
            ["momentXKnm", colours.navy, "Mx"],
            ["momentYKnm", colours.orange, "My"],
          ].flatMap(([key, colour, name]) => [
            line(
              along((s) => s.total[key]),
              colour,
              name,
            ),
            line(
              along((s) => s.firstOrder[key]),
              colour,
              undefined,
              "dash",
            ),
          ]),
        ),
      curveCard.hidden ||
        curve.flat(
          t("Deflection, mm"),
          t("Factor on the load"),
          [
            line(loading("deflectionYMm"), colours.navy, t("along y")),
            line(loading("deflectionXMm"), colours.orange, t("along x")),
          ],
          {
            shapes: [
              {
                type: "line",
                xref: "paper",
                x0: 0,
                x1: 1,
                y0: 1,
                y1: 1,
                line: { color: colours.grey, dash: "dot", width: 1 },
              },
            ],
          },
        ),
      envelope.flat("Mx, kN·m", "My, kN·m", [
        contour,
        Boolean(axes) &&
          line(
            turn.map((a) => [axes.momentXKnm * Math.cos(a), axes.momentYKnm * Math.sin(a)]),
            colours.orange,
            t("Minimum moments"),
          ),
        lowest.length > 0
          ? line(
              lowest.map((/** @type {Json} */ s) => [s.total.momentXKnm, s.total.momentYKnm]),
              colours.green,
              t("Totals"),
            )
          : reply.totalMomentXKnm !== undefined &&
            marks(
              [[reply.totalMomentXKnm, reply.totalMomentYKnm]],
              { color: colours.green, size: 10 },
              { name: t("Totals") },
            ),
      ]),
    ]);
    return conclusion(reply, nameOf(reply.rules.code));
  }

  return {
    element: bench.element,
    template,
    show: () => bench.show("lobby.column.json"),
    open: (request) => bench.adopt(request.column),
  };
}
