"""Random filings that reach most rules, with some fields missing and some unreadable."""

from hypothesis import strategies as st


def some(**fields):
    return st.fixed_dictionaries({}, optional={name: st.sampled_from(values) for name, values in fields.items()})


def mostly(**fields):
    return st.fixed_dictionaries({name: st.sampled_from([*values, *values, None]) for name, values in fields.items()})


def merged(*parts):
    return st.tuples(*parts).map(lambda each: {name: value for part in each for name, value in part.items()})


SITE = merged(
    mostly(lat=[38.5, 38.43, 38.6, 39.2, "47-73-00 N"], lon=[-98.5, -98.45, -79.84, -76.82, "west"]),
    some(
        antenna_height_m=[10, 70.5],
        claimed_haat_m=[-5, 250],
        structure_height_m=[61],
        country=["CA"],
        terrain_method=["assumed"],
    ),
)
TRANSMITTER = merged(
    mostly(
        site=[1, 2], frequency_mhz=[152.24, 156.8, 461.5, 471.5, 751, 856, 1960, 6004.5, 18000], erp_w=[5, 400, 2000]
    ),
    some(output_w=[60], line_loss_db=[0.5], service_radius_km=[10, 32], bandwidth_mhz=[5], station_class=["MO"]),
)
PATH = merged(
    mostly(to=[2], claimed_distance_km=[4.36, 12, 0.00001]),
    st.just({"from": 1}),
    some(frequency_mhz=[6004.5], eirp_dbm=[60, 90]),
)
PAYMENT = some(
    amount=[105, 505, 175],
    code=["PCMM"],
    paid_on=["2024-03-14"],
    lines=[[{"code": "PBMM", "amount": 135}, {"code": "PBMR", "amount": 400}]],
)
FILING = merged(
    mostly(
        filed_on=["2004-01-05", "2012-03-15", "2017-05-01", "2024-03-04", "2026-01-05", "never"],
        service=["MC", "IG", "MG", "GB", "CD", "CW", "WU"],
        purpose=["new", "sta", "RO", "MD", "AA"],
        applicant=[{"type": "business"}, {"type": "nonprofit", "frn": "0001234567"}],
    ),
    some(
        call_signs=[3],
        waiver=[True],
        expires_on=["2024-04-30"],
        developmental=[True],
        cochannel_stations=[[{"site": 1, "lat": 39.4, "lon": -98.5, "dhaat_m": 100}]],
    ),
    st.fixed_dictionaries(
        {
            "payment": PAYMENT,
            "sites": st.lists(SITE, min_size=2, max_size=2),
            "paths": st.lists(PATH, max_size=2),
            "transmitters": st.lists(TRANSMITTER, max_size=3),
        }
    ),
)
FILINGS = st.lists(FILING, min_size=2, max_size=8).map(
    lambda each: [{"id": f"F{at}"} | one for at, one in enumerate(each)]
)
