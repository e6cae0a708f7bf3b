"""What each calculator asks for, and the filing that it makes of the answers."""

from typing import Annotated, Any, NamedTuple

Text = str | None
_On = Annotated[Text, "The filing date.  [default: today]"]
_Service = Annotated[Text, "The ULS radio service code, or its name."]
_Latitude = Annotated[str, "Like 47.61 or 47-36-36N."]
_Longitude = Annotated[str, "Like -122.33 or 122-19-48W."]
USUAL_APPLICANT = "business"


class Calculation(NamedTuple):
    filing: dict[str, Any]
    checks: list[str]
    inputs: dict[str, str]  # for a field of the filing, the input that sets it
    assumed: str = ""
    site_flag: str = ""  # set on each site if the pack declares it, which an older pack does not


class Fee(NamedTuple):
    """What a filing costs on a date, item by item."""

    service: Annotated[str, "The ULS radio service code, or its name."]
    purpose: Annotated[str, "new, modification, renewal, assignment, sta, or a ULS code."]
    on: _On = None
    applicant: Annotated[str, "business, government, nonprofit or individual."] = USUAL_APPLICANT
    major: Annotated[bool | None, "Whether a modification is major."] = None
    cmrs: Annotated[bool, "It is a commercial mobile radio service."] = False
    auctioned: Annotated[bool | None, "For a new geographic license."] = None
    electronic: Annotated[bool | None, "Whether it is filed electronically."] = None
    band: Annotated[Text, "Land mobile: below_470, above_470 or nationwide_220."] = None
    frequency: Annotated[Text, "Land mobile: a frequency in MHz, in place of the band."] = None
    call_signs: Annotated[Text, "How many call signs.  [default: 1]"] = None
    fee_quantity: Annotated[Text, "For a fee charged by the transmitter."] = None
    waiver: Annotated[bool, "It asks for a waiver of a rule."] = False
    term_years: Annotated[Text, "The license term, if not the usual one."] = None
    fee_category: Annotated[Text, "site_based, personal or geographic."] = None
    fee_item: Annotated[Text, "The item in a schedule before 2022."] = None
    regulatory_category: Annotated[Text, "Such as microwave, or none."] = None
    paid: Annotated[Text, "A payment to check, in dollars."] = None

    def calculation(self) -> Calculation:
        # The other inputs have their fields' names.
        renamed = {
            "filed_on": "on",
            "applicant.type": "applicant",
            "payment.amount": "paid",
            "frequency_mhz": "frequency",
        }
        filing = {name: value for name, value in self._asdict().items() if name not in renamed.values()}
        inputs = {name: name for name in (*filing, "applicant")} | renamed
        filing |= {
            "filed_on": self.on,
            "applicant": {"type": self.applicant},
            "payment": {"amount": self.paid},
            "transmitters": _transmitters(self.frequency),
        }
        return Calculation(filing, ["fee_amount"], inputs, f"{self.applicant} applicant")


class Distance(NamedTuple):
    """The distance between two points, by the FCC's method."""

    lat1: _Latitude
    lon1: _Longitude
    lat2: _Latitude
    lon2: _Longitude
    claimed: Annotated[Text, "A stated distance to check, in km."] = None
    service: _Service = None
    on: _On = None

    def calculation(self) -> Calculation:
        sites = [{"id": 1, "lat": self.lat1, "lon": self.lon1}, {"id": 2, "lat": self.lat2, "lon": self.lon2}]
        path = {"from": 1, "to": 2, "claimed_distance_km": self.claimed}
        filing = {"filed_on": self.on, "service": self.service, "sites": sites, "paths": [path]}
        return Calculation(filing, ["distance"], _OF_A_PLACE | {"claimed_distance_km": "claimed"})


class Haat(NamedTuple):
    """An antenna's height above average terrain, radial by radial."""

    lat: _Latitude
    lon: _Longitude
    height: Annotated[str, "The antenna's height above ground, like 30 (meters) or 100ft."]
    ground: Annotated[Text, "Ground elevation.  [default: from the data]"] = None
    claimed: Annotated[Text, "A stated HAAT to check."] = None
    frequency: Annotated[Text, "In MHz. Some bands have a method of their own."] = None
    assumed: Annotated[bool, "Assume the average terrain, where the rule allows."] = False
    service: _Service = None
    on: _On = None

    def calculation(self) -> Calculation:
        heights = {"antenna_height_m": "height", "ground_elevation_m": "ground", "claimed_haat_m": "claimed"}
        site = {"lat": self.lat, "lon": self.lon} | {field: getattr(self, name) for field, name in heights.items()}
        filing = {
            "filed_on": self.on,
            "service": self.service,
            "sites": [site | {"terrain_method": "assumed" if self.assumed else None}],
            "transmitters": _transmitters(self.frequency),
        }
        inputs = _OF_A_PLACE | heights | {"frequency_mhz": "frequency", "terrain_method": "assumed"}
        return Calculation(filing, ["average_terrain", "haat"], inputs, site_flag="compute_haat")


Question = Fee | Distance | Haat
QUESTIONS: dict[str, type[Question]] = {"fee": Fee, "distance": Distance, "haat": Haat}
_OF_A_PLACE = {"filed_on": "on", "service": "service", "lat": "lat", "lon": "lon"}


def _transmitters(frequency: Text) -> list[dict[str, str]] | None:
    return [{"frequency_mhz": frequency}] if frequency else None


def about(kind: type[Question]) -> dict[str, str]:
    """The help for each input."""
    return {name: hint.__metadata__[0] for name, hint in kind.__annotations__.items()}


def flags(kind: type[Question]) -> list[str]:
    """The inputs that are yes or no. The others are text, as a person types it."""
    return [name for name, hint in kind.__annotations__.items() if hint.__origin__ in (bool, bool | None)]
