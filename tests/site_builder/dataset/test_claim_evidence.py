"""A claim says how much of each order it reads, and the build gives it that."""

import json

import pytest
from support import costas
from workshop import DISABLED

CLAIM = """
def check(evidence):
    return Finding("order 4", figures={{"fields": sorted(evidence.orders[4]["classes"][0])}})

plugin = Claim(**ABOUT, paper="Us", check=check, {option})
"""


@pytest.mark.parametrize(("option", "is_whole"), [("", True), ("whole_orders=False", False)])
def test_a_claim_gets_whole_orders_unless_it_does_without(install_plugin, tmp_path, option, is_whole):
    install_plugin("claims", CLAIM.format(option=option))
    config = {"plugins": {"disable": DISABLED}, "families": {"primes_to": 5}, "designs": {"orders": []}}
    (tmp_path / "catalogue.yml").write_text(json.dumps(config))
    result = costas("build", "--max-order", "4", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    claims = json.loads((tmp_path / "site" / "data" / "claims.json").read_text())["claims"]
    fields = next(claim for claim in claims if claim["id"] == "mine")["figures"]["fields"]
    assert "permutation" in fields
    assert ("analyses" in fields) == is_whole
