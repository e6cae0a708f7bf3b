"""Columns take one way for a few rows and another for many. Both must agree with plain Python."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.values.columns import ABSENT, Glossary, distinct_rows

COUNTS = st.sampled_from([0, 1, 2, 64, 65, 300])
SEEDS = st.integers(0, 1_000)
CHOICES = st.sampled_from([[True, False], [3, 4, 9], [-5, 0, 10**6], [0.5, -2.25, 1e9], [7]])


@given(COUNTS, st.lists(st.tuples(CHOICES, st.sampled_from(["all", "rows", "series"])), min_size=1, max_size=3), SEEDS)
def test_each_entry_has_the_place_of_its_own_combination(count, columns, seed):
    chance, shapes = np.random.default_rng(seed), {"all": (), "rows": (count,), "series": (3, 1)}
    arrays = [np.asarray(chance.choice(values, shapes[shape])) for values, shape in columns]
    rows = list(zip(*(each.ravel().tolist() for each in np.broadcast_arrays(*arrays)), strict=True))
    combinations, position = distinct_rows(arrays)
    assert combinations == sorted(set(rows))
    assert position.shape == np.broadcast_shapes(*(each.shape for each in arrays))
    assert [combinations[at] for at in position.ravel()] == rows


@given(COUNTS, SEEDS)
def test_merged_reasons_are_those_of_each_column_in_turn(count, seed):
    glossary, chance = Glossary(), np.random.default_rng(seed)
    codes = [0, *(glossary.reason(ABSENT, text) for text in "abc")]
    whys = [np.asarray(chance.choice(codes, shape), np.int32) for shape in (count, (), count)]
    merged = np.broadcast_to(glossary.merge([None, *whys]), count)
    for code, *own in zip(merged, *np.broadcast_arrays(*whys), strict=True):
        assert glossary.cause(code) == "; ".join(dict.fromkeys(glossary.cause(each) for each in own if each))
