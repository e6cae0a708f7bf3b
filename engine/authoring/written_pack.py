"""A pack's rules and tables as its files have them, with what a loaded pack no longer holds."""

from functools import reduce

from ..rulebook.drafts import amend, drafts_of
from ..rulebook.layers import Layers, layer_of
from ..rulebook.model import Pack
from ..rulebook.pack_files import PackSource, is_yaml, natural_order
from ..rulebook.steps import StepChecker
from ..rulebook.validate import schema_of
from ..support.files import decode
from ..support.yaml_json import parse_yaml


def _layers(source: PackSource) -> Layers:
    names = sorted(filter(is_yaml, source.files), key=natural_order)
    documents = [document for name in names for document in parse_yaml(decode(source.files[name]), name)]
    layers = Layers(source.files, set())
    for document in sorted(documents, key=lambda document: (layer_of(document), "id" not in document)):
        if "amends" in document:
            layers.add_amendment(document)
        elif "edition_of" in document:
            layers.add_edition(document)
        elif schema_of(document) in ("rule", "table"):
            layers.declare(document)
    return layers


class WrittenPack:
    """`pack` is the one that `source` loads as."""

    def __init__(self, source: PackSource, pack: Pack) -> None:
        self.pack, self.layers = pack, _layers(source)
        rules = ((name, self.layers.by_id[name]) for name in pack.rules)
        self.drafts = {name: reduce(amend, each.amendments, drafts_of(each.document)) for name, each in rules}
        self.checker = StepChecker(pack.catalog, pack.tables, self.drafts)
