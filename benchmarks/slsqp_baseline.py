"""The baseline: SciPy's SLSQP on each ray of a surface, as a researcher would script it.

Reads a beam (N, mm, nominal basis) and its rays as one line of JSON. For each further line, it solves them
all and prints the radii.
The constraints are written afresh from docs/beams.md, so the radii also cross-check the engine.
"""

import json
import sys
from collections.abc import Callable, Sequence
from math import atan2, cos, hypot, radians, sin, sqrt, tan
from types import SimpleNamespace

from scipy.optimize import minimize

Utilizations = Callable[[float, float, float, Sequence[float]], list[float]]
Problem = tuple[Utilizations, list[tuple[float, float]]]


def nbr(p: SimpleNamespace) -> Problem:
    """NBR 6118:2014 up to C50. The free variables are theta, and he where it has a range."""
    b, h, d = p.b, p.h, p.d
    strut = (1 - p.fc / 250) * p.fc
    vc0 = 0.6 * 0.7 * 0.3 * p.fc ** (2 / 3) * b * d
    most = b * h / (2 * (b + h))
    least = 2 * p.c1
    if most < least:
        least = most = min(most, min(b, h) - 2 * p.c1)
    f1, f2 = 0.85 * p.fc, 0.6 * (p.fc if p.research else strut)
    a = 2 * (d - min(0.9 * d, 0.8 * h)) if p.research else 0.8 * 0.45 * d
    z = d - (a if p.research else min(p.bottom * p.fy / (f1 * b), a)) / 2
    t_ref, m_ref = 0.5 * strut * (b - least) * (h - least) * most, 0.9 * d * p.bottom * p.fy

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        theta = free[0]
        he = least + free[1] * (most - least) if most > least else most
        inset, cot = max(he, 2 * p.c1), 1 / tan(theta)
        ae, ue = (b - inset) * (h - inset), 2 * (b + h) - 4 * inset
        vrd2 = 0.27 * strut * b * d * sin(2 * theta)
        vc = vc0 * min(max((vrd2 - v) / (vrd2 - vc0), 0), 1)
        twist = cot * t * ue / (4 * ae)
        pull = twist + cot * v / 2
        sigma, tau = m / ((d - a / 2) * b * a), t / (2 * ae * he)
        blend = cos(atan2(t / t_ref, m / m_ref))
        return [
            v / vrd2 + t / (0.5 * strut * ae * he * sin(2 * theta)),
            (max(v - vc, 0) / (1.8 * d) + t / (2 * ae)) / (p.fyw * cot * p.leg / p.s),
            (pull + m / z) / (p.bottom * p.fy),
            (pull - m / z if p.research else min(pull - m / z, twist)) / (p.top * p.fy),
            (sigma / 2 + hypot(sigma / 2, tau)) / (blend * f1 + (1 - blend) * f2),
        ]

    return utilizations, [(radians(30), radians(45))] + [(0.0, 1.0)] * (most > least)


def aashto(p: SimpleNamespace) -> Problem:
    """AASHTO up to 69 MPa, with minimum stirrups and yielding bars. The research form frees the strain, in thousandths."""
    b, h, d = p.b, p.h, p.d
    ao, ph = 0.85 * (b - 2 * p.c2) * (h - 2 * p.c2), 2 * (b + h) - 8 * p.c2
    lever = d - p.bottom * p.fy / (0.85 * p.fc * b) / 2
    dv = max(0.9 * d, 0.72 * h, 0 if p.research else lever)

    def utilizations(m: float, t: float, v: float, free: Sequence[float]) -> list[float]:
        twist = 0.9 * ph * t / (2 * ao)
        veq = hypot(v, twist)
        if p.research:
            strain = free[0] / 1000
            last = 1 + (min((m / dv + veq) / (p.es * p.bottom), 0.006) - strain) / 0.006
        else:
            strain = min(max((max(m / dv, v) + veq) / p.bottom, min(veq - m / dv, twist) / p.top) / p.es, 0.006)
            last = m / (p.bottom * p.fy * lever)
        cot = 1 / tan(radians(29 + 3500 * strain))
        vc = 0.083 * 4.8 / (1 + 750 * strain) * sqrt(p.fc) * b * dv
        vs = max(v - vc if p.research else min((2 * p.leg / p.s * cot * p.fyw - t / ao) * dv, v), 0)
        pull = cot * hypot(v - vs / 2, twist / 2)
        return [
            veq / (0.25 * p.fc * b * dv),
            (max(v - vc, 0) / (2 * dv) + t / (2 * ao)) / (p.fyw * cot * p.leg / p.s),
            (pull + m / dv) / (p.bottom * p.fy),
            (pull - m / dv if p.research else min(pull - m / dv, cot * twist / 2)) / (p.top * p.fy),
            last,
        ]

    return utilizations, [(0.0, 6.0)] * p.research


def radius(problem: Problem, m: float, t: float, v: float) -> float:
    utilizations, bounds = problem
    result = minimize(
        lambda x: -x[0],
        [0.5] + [(low + high) / 2 for low, high in bounds],
        method="SLSQP",
        bounds=[(0.01, 10), *bounds],
        constraints={"type": "ineq", "fun": lambda x: [1 - u for u in utilizations(x[0] * m, x[0] * t, x[0] * v, x[1:])]},
    )
    return float(result.x[0])


def main() -> None:
    beam = SimpleNamespace(**json.loads(sys.stdin.readline()))
    problem = nbr(beam) if beam.nbr else aashto(beam)
    for _ in sys.stdin:
        print(json.dumps([radius(problem, *ray) for ray in beam.rays]), flush=True)


if __name__ == "__main__":
    main()
