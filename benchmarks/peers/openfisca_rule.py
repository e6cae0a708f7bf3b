"""§ 1.958 and its verdict in openfisca-core, which computes in float32. As a script: one path, from a cold start."""

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

DAY = "2024-03-04"
INPUTS = ("lat1", "lon1", "lat2", "lon2", "claimed_distance_km")
PATH = build_entity(key="path", plural="paths", label="A path", is_person=True)


def _cos(path, day, multiple):
    return np.cos(np.radians(multiple * path("ML", day)))


def _verdict(path, day):
    difference = np.abs(path("claimed_distance_km", day) - path("DIST", day))
    return np.select([path("DIST", day) > 475, difference <= 0.055, difference <= 0.15], [1, 0, 1], 2)


FORMULAS = {
    "ML": lambda path, day: (path("lat1", day) + path("lat2", day)) / 2,
    "KPD_lat": lambda path, day: 111.13209 - 0.56605 * _cos(path, day, 2) + 0.00120 * _cos(path, day, 4),
    "KPD_lon": lambda path, day: (
        111.41513 * _cos(path, day, 1) - 0.09455 * _cos(path, day, 3) + 0.00012 * _cos(path, day, 5)
    ),
    "NS": lambda path, day: path("KPD_lat", day) * (path("lat1", day) - path("lat2", day)),
    "EW": lambda path, day: path("KPD_lon", day) * (path("lon1", day) - path("lon2", day)),
    "DIST": lambda path, day: np.sqrt(path("NS", day) ** 2 + path("EW", day) ** 2),
    "verdict": _verdict,
}
SYSTEM = TaxBenefitSystem([PATH])
for name in (*INPUTS, *FORMULAS):
    members = {"value_type": int if name == "verdict" else float, "entity": PATH, "definition_period": DateUnit.DAY}
    SYSTEM.add_variable(type(name, (Variable,), members | ({"formula": FORMULAS[name]} if name in FORMULAS else {})))


def verdicts(columns):
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(columns["lat1"]))
    for name in INPUTS:
        simulation.set_input(name, DAY, columns[name])
    return simulation.calculate("verdict", DAY)


if __name__ == "__main__":
    path = (47.61, -122.33, 47.312667, -123.372083, 85.2)
    print(
        ("pass", "review", "fail")[
            verdicts({name: np.array([value]) for name, value in zip(INPUTS, path, strict=True)})[0]
        ]
    )
