"""The baseline for flanged and hollow beams: SciPy's SLSQP on each ray of a surface, under each code.

Reads a beam (N, mm, nominal basis) and its rays as one line of JSON. For each further line, it solves them
all and prints the radii. The constraints are written afresh from docs/beams.md, for concrete up to 50 MPa,
the least stirrups, one steel that yields, and a block that stays in the flange until it does.
"""

import json
import sys
from collections.abc import Sequence
from math import atan2, cos, hypot, radians, sin, sqrt, tan
from types import SimpleNamespace

from slsqp_baseline import Problem, radius

Beam = SimpleNamespace


def bending(p: Beam, stress: float, deepest_block: float) -> tuple[float, float]:
    """The lever arm z, and Mmax."""
    overhang = (p.bf - p.bw) * min(deepest_block, p.tf)
    moment = overhang * (p.d - min(deepest_block, p.tf) / 2) + p.bw * deepest_block * (p.d - deepest_block / 2)
    return p.d - p.bottom * p.fy / (stress * p.bf) / 2, stress * moment


def chords(p: Beam, force: float, pull: float, twist: float) -> list[float]:
    side = min(p.side * p.fy / 2, twist)
    return [(force + pull - side) / (p.bottom * p.fy), (min(pull - force, twist) - side) / (p.top * p.fy)]


def tube(p: Beam, he: float, least_inset: float) -> tuple[float, float, float, float]:
    """Ae, ue, and the thicknesses of the webs and the slabs."""
    web, slab = (min(he, p.bw / 2), min(he, p.tf)) if p.box else (he, he)
    width, height = p.b - max(web, least_inset), p.h - max(slab, least_inset)
    return width * height, 2 * (width + height), web, slab


def nbr(p: Beam) -> Problem:
    most = p.b * p.h / (2 * (p.b + p.h))
    least = most if p.box else 2 * p.c1
    strut = (1 - p.fc / 250) * p.fc
    vc0 = 0.6 * 0.7 * 0.3 * p.fc ** (2 / 3) * p.bw * p.d
    z, m_max = bending(p, 0.85 * p.fc, 0.8 * 0.45 * p.d)
    t_ref = 0.5 * strut * (p.b - least) * (p.h - least) * min(tube(p, most, 0)[2:])

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        cot, fc = 1 / tan(free[0]), strut * sin(2 * free[0])
        ae, ue, web, slab = tube(p, most if p.box else least + free[1] * (most - least), 2 * p.c1)
        q, vrd2 = t / (2 * ae), 0.27 * fc * p.bw * p.d
        vc = vc0 * min(max((vrd2 - v) / (vrd2 - vc0), 0), 1)
        sigma = 0.85 * p.fc * m / m_max
        blend = cos(atan2(t / t_ref, m / (0.9 * p.d * p.bottom * p.fy)))
        return [
            max(v / vrd2 + 4 * q / (web * fc), 4 * q / (slab * fc)),
            (max(v - vc, 0) / (1.8 * p.d) + q) / (p.fy * cot * p.leg / p.s),
            *chords(p, m / z, cot * (q * ue + v) / 2, cot * q * ue / 2),
            (sigma / 2 + hypot(sigma / 2, q / slab)) / (blend * 0.85 * p.fc + (1 - blend) * 0.6 * strut),
        ]

    return utilizations, [(radians(30), radians(45))] + [(0.0, 1.0)] * (not p.box)


def eurocode(p: Beam) -> Problem:
    ae, ue, web, slab = tube(p, max(p.b * p.h / (2 * (p.b + p.h)), 2 * p.c1), 2 * p.c1)
    z, m_max = bending(p, p.fc, 0.8 * p.d * 0.0035 / (0.0035 + p.fy / p.es))

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        cot, q = 1 / tan(free[0]), t / (2 * ae)
        fc = 0.6 * (1 - p.fc / 250) * p.fc * sin(free[0]) * cos(free[0])
        return [
            max(v / (p.bw * 0.9 * p.d) + q / web, q / slab) / fc,
            (v / (1.8 * p.d) + q) / (p.fy * cot * p.leg / p.s),
            *chords(p, m / z, cot * (q * ue + v) / 2, cot * q * ue / 2),
            m / m_max,
        ]

    return utilizations, [(atan2(1, 2.5), radians(45))]


def american_bending(p: Beam) -> tuple[float, float]:
    beta = min(0.85 - 0.05 * (p.fc - 28) / 7, 0.85)
    return bending(p, 0.85 * p.fc, beta * p.d * 0.003 / (0.003 + p.fy / p.es))


def aci(p: Beam) -> Problem:
    """ACI 318M."""
    aoh, ph = (p.b - 2 * p.c2) * (p.h - 2 * p.c2), 2 * (p.b + p.h) - 8 * p.c2
    web, slab = tube(p, aoh / ph, 0)[2:]
    vc = min(max(0.17, 0.66 * (p.bottom / (p.bw * p.d)) ** (1 / 3)), 0.42) * sqrt(p.fc)
    z, m_max = american_bending(p)

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        cot, q, stress = 1 / tan(free[0]), t / (1.7 * aoh), v / (p.bw * p.d)
        return [
            (max(stress + q / web, q / slab) if p.box else hypot(stress, q / web)) / (vc + 0.66 * sqrt(p.fc)),
            (max(stress - vc, 0) * p.bw / 2 + q / cot) / (p.fy * p.leg / p.s),
            *chords(p, m / z, cot * q * ph / 2, cot * q * ph / 2),
            m / m_max,
        ]

    return utilizations, [(radians(30), radians(60))]


def aashto(p: Beam) -> Problem:
    """The 2020 edition."""
    ao, ph = tube(p, p.b * p.h / (2 * (p.b + p.h)), 2 * p.c2)[0], 2 * (p.b + p.h) - 8 * p.c2
    z, m_max = american_bending(p)
    dv = max(0.9 * p.d, 0.72 * p.h, z)

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        vt = t * p.d / ao if p.box else 0.9 * ph * t / (2 * ao)
        veq = v + vt if p.box else hypot(v, vt)
        stress = max((max(m / dv, v) + veq) / (p.bottom + p.side / 2), min(veq - m / dv, vt) / (p.top + p.side / 2))
        strain = min(stress / p.es, 0.006)
        cot = 1 / tan(radians(29 + 3500 * strain))
        vc = 0.083 * 4.8 / (1 + 750 * strain) * sqrt(p.fc) * p.bw * dv
        shear_pull = cot * (v - max(min((2 * p.leg / p.s * cot * p.fy - t / ao) * dv, v), 0) / 2)
        twist = max(cot, 1) * ph * t / (4 * ao) if p.box else cot * vt / 2
        return [
            max(veq / (p.bw * dv), t / (2 * ao * min(p.bw / 2, p.tf)) if p.box else 0) / (0.25 * p.fc),
            (max(v - vc, 0) / (2 * dv) + t / (2 * ao)) / (p.fy * cot * p.leg / p.s),
            *chords(p, m / dv, twist + shear_pull if p.box else hypot(twist, shear_pull), twist),
            max(m / m_max, m / (z * p.bottom * p.fy)),
        ]

    return utilizations, []


def main() -> None:
    beam = SimpleNamespace(**json.loads(sys.stdin.readline()))
    problem = {"NBR 6118": nbr, "Eurocode 2": eurocode, "ACI 318": aci, "AASHTO": aashto}[beam.family](beam)
    for _ in sys.stdin:
        print(json.dumps([radius(problem, *ray) for ray in beam.rays]), flush=True)


if __name__ == "__main__":
    main()
