import { Drawing, rectangle } from "../drawing.js";
import { colours } from "../names.js";

/** @type {(area: number) => number} */
const diameterOf = (area) => Math.sqrt((4 * area) / Math.PI);

/** @type {(diameter: number) => number} */
const areaOf = (diameter) => (Math.PI * diameter ** 2) / 4;

/** @type {(section: Json) => number[][][]} */
function concrete({ widthMm: b, heightMm: height, topFlange, bottomFlange, hollow }) {
  const top = topFlange ?? { widthMm: b, thicknessMm: 0 };
  const bottom = bottomFlange ?? { widthMm: b, thicknessMm: 0 };
  const underTop = height - top.thicknessMm;
  const corners = [
    [bottom.widthMm, 0],
    [bottom.widthMm, bottom.thicknessMm],
    [b, bottom.thicknessMm],
    [b, underTop],
    [top.widthMm, underTop],
    [top.widthMm, height],
  ];
  const right = corners.map(([width, y]) => [(b + width) / 2, y]);
  const outline = [...right, ...right.map(([x, y]) => [b - x, y]).reverse()];
  if (!hollow) return [outline];
  return [
    outline,
    rectangle(hollow.webMm, hollow.bottomMm, b - 2 * hollow.webMm, height - hollow.topMm - hollow.bottomMm),
  ];
}

/**
 * Steel given by its area is drawn as two bars.
 * @type {(chord: Json, insideStirrup: number) => { count: number, axis: number, diameter: number }[]}
 */
function layersOf(chord, insideStirrup) {
  const { count = 2, layers = 1 } = chord;
  const diameter = chord.diameterMm ?? diameterOf(chord.areaMm2 / 2);
  const pitch = diameter + Math.max(25, diameter);
  const counts = Array.from({ length: layers }, (_, layer) => Math.floor((count + layers - 1 - layer) / layers));
  const offset = counts.reduce((sum, bars, layer) => sum + bars * layer * pitch, 0) / count;
  const outer = chord.axisDistanceMm === undefined ? insideStirrup + diameter / 2 : chord.axisDistanceMm - offset;
  return counts.map((bars, layer) => ({ count: bars, axis: outer + layer * pitch, diameter }));
}

/**
 * A section that the service has accepted.
 * @param {Json} section
 */
export function drawBeam(section) {
  const { widthMm: b, heightMm: height, stirrups, hollow, side } = section;
  const rings = concrete(section);
  const drawing = new Drawing(rings[0]);
  drawing.shape(rings);

  const leg = stirrups.diameterMm ?? diameterOf(stirrups.legAreaMm2);
  const cover = stirrups.axisDistanceMm ?? section.coverMm + leg / 2;
  const loops = hollow ? (stirrups.legs ?? 2) / 2 : (stirrups.legs ?? 2) - 1;
  for (let i = 0; i < loops; i++) {
    const inset = hollow && i > 0 ? cover + (Math.max(hollow.webMm - 2 * cover, 0) * i) / (loops - 1) : cover;
    const width = (b - 2 * inset) * (hollow ? 1 : (i + 1) / loops);
    drawing.shape([rectangle(inset, cover, width, height - 2 * cover)], {
      fill: "none",
      stroke: colours.cyan,
      "stroke-width": leg,
    });
  }

  const inside = cover + leg / 2;
  const bottom = layersOf(section.bottom, inside);
  const top = layersOf(section.top, inside);
  for (const layer of [...bottom, ...top]) {
    const isTop = top.includes(layer);
    const corner = section.cornerAxisDistanceMm ?? inside + layer.diameter / 2;
    for (let i = 0; i < layer.count; i++) {
      const x = layer.count === 1 ? b / 2 : corner + ((b - 2 * corner) * i) / (layer.count - 1);
      drawing.bar(
        [x, isTop ? height - layer.axis : layer.axis],
        areaOf(layer.diameter),
        isTop ? colours.orange : colours.green,
      );
    }
  }
  if (!side) return drawing.element;

  const { count = 1, diameterMm: diameter = diameterOf(side.areaMm2 / 2) } = side;
  const low = bottom[bottom.length - 1].axis;
  const high = height - top[top.length - 1].axis;
  for (let i = 1; i <= count; i++) {
    const y = low + ((high - low) * i) / (count + 1);
    for (const x of [inside + diameter / 2, b - inside - diameter / 2])
      drawing.bar([x, y], areaOf(diameter), colours.navy);
  }
  return drawing.element;
}
