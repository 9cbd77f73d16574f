"""Writes the drawings of DrawingTests into a folder, with a library that is not ours."""
import math
import sys

import ezdxf
from ezdxf.math import Matrix44

BOX = [(0, 0), (300, 0), (300, 500), (0, 500)]
BARS = [(50, 50), (250, 50), (50, 450)]


def drawing(name, draw, units=4, version="R2010", bars=BARS, radius=10, **options):
    document = ezdxf.new(version, units=units)
    model = document.modelspace()
    for centre in bars:
        model.add_circle(centre, radius, {"layer": "Armação"})
    draw(model)
    document.saveas(f"{sys.argv[1]}/{name}.dxf", **options)


def box(model):
    return model.add_lwpolyline(BOX, close=True, dxfattribs={"layer": "Concrete"})


def loose(model):
    model.add_line((0, 0), (300, 0))
    model.add_line((0, 500), (0, 0.02))
    model.add_arc((150, 500), 150, 0, 180)
    model.add_line((300, 0), (300, 500))
    model.add_line((300, 500), (300, 0))


def rounded(model):
    model.add_lwpolyline([(0, 0, 0), (300, 0, 0), (300, 500, 1), (0, 500, 0)], "xyb", close=True)


def mirrored(draw):
    def both(model):
        draw(model)
        for entity in model:
            entity.transform(Matrix44.scale(-1, 1, 1))

    return both


def annotated(model):
    outline = box(model)
    model.add_text("V1")
    model.add_mtext("SECTION")
    model.add_linear_dim(base=(0, -50), p1=(0, 0), p2=(300, 0)).render()
    hatch = model.add_hatch()
    hatch.associate(hatch.paths.add_polyline_path(BOX), [outline])
    model.add_circle(BARS[0], 10)
    model.doc.layers.add("Old").freeze()
    model.add_circle((150, 50), 10, {"layer": "Old"})
    model.doc.layout("Layout1").add_line((0, 0), (9, 9))


def donuts(model):
    box(model)
    for x, y in BARS:
        model.add_lwpolyline([(x - 5, y, 1), (x + 5, y, 1)], "xyb", close=True, dxfattribs={"const_width": 10})


def with_box(draw):
    return lambda model: (box(model), draw(model))


def block(model):
    model.doc.blocks.new("Bar").add_circle((0, 0), 10)
    model.add_blockref("Bar", (150, 50))


def stirrup(model):
    model.add_lwpolyline([(35, 35), (265, 35), (265, 465), (35, 465)], close=True, dxfattribs={"layer": "Armação"})


def ring(model):
    model.add_circle((0, 0), 0.5)
    model.add_circle((0, 0), 0.3)


drawing("flag", box)
drawing("repeated", lambda model: model.add_lwpolyline(BOX + BOX[:1]))
drawing("r12", lambda model: model.add_polyline2d(BOX, close=True), version="R12")
drawing("annotated", annotated)
drawing("donuts", donuts, bars=[])
drawing("loose", loose)
drawing("bulge", rounded)
drawing("heavy", lambda m: m.add_polyline2d([(0, 0, 0), (0, 500, -1), (300, 500, 0), (300, 0, 0)], "xyb", close=True))
drawing("mirrored-bulge", mirrored(rounded))
drawing("mirrored-loose", mirrored(loose))
drawing("ring", ring, units=6, bars=[(0.4 * math.cos(a), 0.4 * math.sin(a)) for a in range(6)], radius=0.0125)
drawing("inches", lambda model: model.add_lwpolyline([(0, 0), (12, 0), (12, 20), (0, 20)], close=True), units=1,
        bars=[(2, 2)], radius=0.5)
drawing("stirrup", with_box(stirrup))
drawing("spline", with_box(lambda model: model.add_spline([(100, 200), (150, 300), (200, 200)])))
drawing("insert", with_box(block))
drawing("open", lambda model: model.add_lwpolyline(BOX))
drawing("two", with_box(lambda model: model.add_circle((900, 0), 200)))
drawing("crossed", lambda model: model.add_lwpolyline([(0, 0), (300, 500), (300, 0), (0, 400)], close=True), bars=[])
drawing("outside", with_box(lambda model: model.add_circle((400, 50), 10)))
drawing("overlaid", with_box(lambda model: model.add_circle((50, 50), 8)))
drawing("binary", box, fmt="bin")
