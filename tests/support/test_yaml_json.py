import pytest

from cfrcheck import CfrcheckError
from cfrcheck.support.yaml_json import parse_json, parse_yaml, refuse_repeats


@pytest.mark.parametrize("text", ["1.1150", "0601", "38:53:23", "NO", "2024-03-04", "1e3"])
def test_yaml_scalars_stay_as_written(text):
    assert parse_yaml(f"a: {text}", "f") == [{"a": text}]


def test_a_comma_in_a_number_inside_braces_is_kept():
    assert parse_yaml("{amount: $1,505.00, on: March 4, 2024}", "f") == [{"amount": "$1,505.00", "on": "March 4, 2024"}]


@pytest.mark.parametrize(
    ("parse", "text"), [(parse_yaml, "a: 1\nb:\n  c: 1\n  c: 2"), (parse_json, '{"b":\n\n\n{"c": 1, "c": 2}}')]
)
def test_a_repeated_key_is_refused_with_its_line(parse, text):
    with pytest.raises(CfrcheckError, match=r"f:4: the key `c` is repeated"):
        refuse_repeats(parse(text, "f"), "f")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (parse_yaml, BOMB, "aliases expand"),
        (parse_yaml, "a: &a [*a]", "no finished anchor"),
        (parse_yaml, "[" * 100_000, "nesting"),
        (parse_json, "[" * 100_000, "deeper"),
        (parse_yaml, "a: !!python/object/apply:os.getcwd []", "tag"),
        (parse_yaml, "a: [1\nb: 2", "not valid YAML"),
        (parse_json, '{"a": 1,}', "not valid JSON"),
    ],
    ids=lambda each: each[:12] if isinstance(each, str) else None,
)
def test_refusals(parse, text, cause):
    with pytest.raises(CfrcheckError, match=cause):
        parse(text, "f")
