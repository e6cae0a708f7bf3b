"""The geometry of the terrain figures in the HTML report."""

import math
from itertools import groupby
from typing import NamedTuple

from ..geography.service import Trace

PLAN_RADIUS = 100.0
PROFILE_WIDTH, PROFILE_HEIGHT = 160.0, 60.0
_LEAST_RELIEF_M = 10.0


class Stretch(NamedTuple):
    """A run of points that are all `used`, `excluded` or `void`."""

    kind: str
    plan: str  # SVG points on the plan
    profile: str  # SVG points of the filled profile
    left: float
    width: float


class Radial(NamedTuple):
    azimuth: float
    label_at: tuple[float, float]
    stretches: list[Stretch]


class Figure(NamedTuple):
    radials: list[Radial]
    start: float
    end: float
    low: float
    high: float


def _on_plan(azimuth: float, radius: float) -> tuple[float, float]:
    return round(radius * math.sin(math.radians(azimuth)), 1), round(-radius * math.cos(math.radians(azimuth)), 1)


def _points(pairs: list[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in pairs)


def _kind(height: float, is_counted: bool) -> str:
    return "excluded" if not is_counted else "void" if math.isnan(height) else "used"


def _stretches(trace: Trace, low: float, high: float) -> list[Stretch]:
    distances, heights = trace.distances, trace.meters
    start, end = distances[0], distances[-1]
    half_step = (end - start) / max(len(distances) - 1, 1) / 2

    def x_of(distance: float) -> float:
        return PROFILE_WIDTH * (distance - start) / ((end - start) or 1)

    def y_of(height: float) -> float:
        return (PROFILE_HEIGHT - 3) * (high - height) / (high - low)

    kinds = [_kind(*point) for point in zip(heights, trace.counted, strict=True)]
    stretches = []
    for kind, run in groupby(range(len(kinds)), kinds.__getitem__):
        samples = [(distances[at], heights[at]) for at in run]
        # It reaches halfway to the stretch on each side, at the height of its own end.
        near, far = max(samples[0][0] - half_step, start), min(samples[-1][0] + half_step, end)
        samples = [(near, samples[0][1]), *samples, (far, samples[-1][1])]
        top = [(x_of(distance), y_of(height)) for distance, height in samples if not math.isnan(height)]
        left, right = x_of(near), x_of(far)
        filled = [(left, PROFILE_HEIGHT), *top, (right, PROFILE_HEIGHT)]
        plan = [_on_plan(trace.azimuth, PLAN_RADIUS * distance / (end or 1)) for distance in (near, far)]
        stretches.append(Stretch(kind, _points(plan), _points(filled), round(left, 1), round(right - left, 1)))
    return stretches


def figure(traces: list[Trace]) -> Figure:
    """All the profiles share one vertical scale."""
    heights = [height for trace in traces for height in trace.meters if not math.isnan(height)] or [0.0]
    low, high = min(heights), max(max(heights), min(heights) + _LEAST_RELIEF_M)
    radials = [
        Radial(trace.azimuth, _on_plan(trace.azimuth, PLAN_RADIUS + 17), _stretches(trace, low, high))
        for trace in traces
    ]
    return Figure(radials, traces[0].distances[0], traces[0].distances[-1], low, high)
