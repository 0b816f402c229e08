import json
import re
from copy import deepcopy
from html import unescape
from itertools import permutations

import naive
import numpy as np
import pytest
from support import ROOT, costas

from costas import Field, generate, golomb_sidon_set, peak_correlations, prime_power, transform, units
from costas.site_builder.dataset.findings import findings_document
from costas.site_builder.dataset.findings.deficiency import deficiency_growth
from costas.site_builder.dataset.findings.golomb_symmetry import have_centres
from costas.site_builder.dataset.findings.images import golomb_peaks, largest_subgroup, welch_peaks
from costas.site_builder.dataset.models import MODELS


@pytest.fixture
def findings(data):
    return data("findings.json")


def text_of(site, address):
    html = re.sub(r"<script.*?</script>", "", (site / address / "index.html").read_text(), flags=re.DOTALL)
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html)).split())


def test_two_of_the_four_arrays_are_drawn_over_their_welch_array(findings, site):
    eighteen, first, second, third = findings["exceptional"]
    assert [each["constructions"] for each in (eighteen, third)] == [[], []]
    for array, c in ((first, 19), (second, 18)):
        shift = array["shift"]
        assert (shift["p"], shift["a"], shift["c"], shift["s"]) == (23, 11, c, 9)
        (welch,) = generate("welch", parameters={"p": 23, "a": 11, "c": c, "form": "exponential"})
        assert shift["welch_rows"] == [(row + 9) % 23 for row in welch.permutation]
        assert sum(x != y for x, y in zip(shift["welch_rows"], array["permutation"], strict=True)) == 1
    assert (site / "findings" / "index.html").read_text().count('class="grid explained"') == 2
    assert findings["shifted_welch"]["classes"] == {"4": 1, "6": 10, "10": 6, "12": 2, "22": 3}
    assert findings["beside_welch"] == ["welch-shifted"]
    assert max(map(int, findings["shifted_golomb"]["classes"])) == 21


def test_the_order_18_array_has_the_symmetry_of_the_golomb_rickard_arrays(findings):
    labels = [each["label"] for each in findings["golomb_symmetry"]["classes"]]
    assert labels == ["16.2c56781f7fd9", findings["exceptional"][0]["label"]]
    for n in (15, 18):  # Characteristic 2, and an odd one.
        arrays = np.array([each.permutation for each in generate("golomb-rickard", n)])
        assert len(arrays)
        assert have_centres(arrays).all()


def test_an_explained_array_is_no_longer_shown_as_sporadic(data, site):
    cited = [each for each in data("notable.json")["arrays"] if each["group"] == "sporadic"]
    assert sum(each["constructions"] == ["welch-shifted"] for each in cited) == 2
    sporadic, _, explained = text_of(site, "notable").partition("Once unexplained")
    assert "The first order-22" in explained
    assert "The first order-22" not in sporadic


def test_no_permutation_of_order_8_attains_the_bound(findings):
    # A cyclic shift keeps the deficiency, so the first dot may stay in the first row.
    values = [naive.deficiency((1, *rest)) for rest in permutations(range(2, 9))]
    assert (findings["order_8"]["bound"], findings["order_8"]["least"]) == (5, min(values)) == (5, 6)
    assert findings["order_8"]["permutations"]["6"] == 8 * values.count(6)


def test_the_further_terms_of_a001442_stand_a_naive_count(findings, data):
    def glides(f):
        n = len(f)
        return all(f[i] + f[i + (n + 1) // 2] == n + 1 for i in range(n // 2))

    further = findings["g_symmetric"]["further"]
    assert {"28", "29"} <= further.keys()
    for n, count in further.items():
        order = data(f"orders/{n}.json")
        assert order["completeness"] == "complete"
        assert count == sum(any(map(glides, naive.images(each["permutation"]).values())) for each in order["classes"])


def test_the_findings_follow_the_dataset(data, findings):
    """A sweep that breaks a conjecture shows up as an exception to it."""
    power = deepcopy(data("families/power.json"))
    next(row for row in power["rows"] if row["prime"] == 23)["regions"]["oblique"] = 10
    index = {"orders": data("index.json")["orders"][:12]}
    changed = {"families/power.json": power, "index.json": index}
    orders = {n: data(f"orders/{n}.json") for n in range(1, 13)}
    found = findings_document(lambda path: changed.get(path) or data(path), orders)
    assert [question["exceptions"] for question in findings["families"]] == [[], [], []]
    assert [question["exceptions"] for question in found["families"]] == [[23], [], []]
    assert [each["exceptions"] for each in found["safe_growth"]["families"]] == [[23], [], []]
    assert (found["exceptional"], found["empty_orders"], found["shifted_welch"]["tried_to"]) == ([], [], 12)


def test_the_questions_on_families_use_every_row(findings, data, site):
    page = text_of(site, "findings")
    for question, growth in zip(findings["families"], findings["safe_growth"]["families"], strict=True):
        rows = [row for row in data(f"families/{question['family']}.json")["rows"] if row["size"] > 1]
        assert f"For the primes from {rows[0]['prime']} to {rows[-1]['prime']}, " in page
        stored = [row["prime"] for row in rows if row.get("source") == "stored"]
        assert [row["prime"] for row in question["rows"] if row["stored"]] == stored
        safe = {row["prime"]: max(map(row["regions"].get, question["regions"])) for row in rows if row["safe_prime"]}
        assert (growth["primes"], growth["exceptions"]) == (list(safe), [])
        assert growth["ratio"] == pytest.approx(max(peak / np.log(p) for p, peak in safe.items()), abs=0.001)
    assert "at most 2.5 ln p" in page
    assert "conjectures fails" not in page


def test_the_page_credits_what_the_paper_already_says_of_the_shifted_arrays(site):
    page = text_of(site, "findings")
    assert "The paper itself notes that the first two arrays of order 22 differ by a cyclic shift" in page
    assert "the paper cites that very database" in page


def test_the_image_peaks_are_the_greatest_among_the_classes(findings, data):
    (row,) = (each for each in findings["image_peaks"] if each["order"] == 10)
    measured = [each["analyses"]["cross-correlation"] for each in data("orders/10.json")["classes"]]
    transposes = {each[name] for each in measured for name in ("peak_transpose", "peak_anti_transpose")}
    assert row["quarter_turn"] == max(each["peak_rotate_90"] for each in measured)
    assert (row["transpose"], row["all_but_one"]) == (max(transposes - {10}), 9 in transposes)


def test_the_image_peaks_cover_every_class(findings, data, site):
    classes = sum(each["class_count"] for each in data("index.json")["orders"][1:])
    assert f"Over {classes:,} classes of orders 2 to 1030, " in text_of(site, "findings")
    rows = {each["order"]: each for each in findings["image_peaks"]}
    assert (rows[10]["stored"], rows[1008]["stored"]) == (False, True)
    for name, n in (("welch", 22), ("golomb", 23), ("golomb", 107)):
        arrays = np.array([each.permutation for each in generate(name, n)])
        turns, transposes = (peak_correlations(arrays, transform(arrays, each)) for each in ("rotate-90", "transpose"))
        assert rows[n][name] == {"quarter_turn": turns.max(), "transpose": transposes[transposes < n].max()}


@pytest.mark.parametrize("q", [13, 16, 19, 23, 25, 27, 31, 64, 71])
def test_some_golomb_array_shares_what_the_largest_subgroup_forces(q):
    gf, found = Field(q), largest_subgroup(q)
    elements, a = np.arange(1, q), gf.primitive_elements[0]
    fixed = {s: set(elements[gf.power(elements, s) == elements].tolist()) for s in units(q - 1)[1:]}
    s, subgroup = max(fixed.items(), key=lambda each: len(each[1]))
    dots = golomb_sidon_set(gf, a, int(gf.power(a, s)))
    shared = [(i, j) for i, j in dots if (j, i) in dots and i % found["t"] == j % found["t"] == 0]
    assert len(subgroup) * found["t"] == q - 1
    assert len(shared) == found["shared"] == sum(int(gf.subtract(1, x)) in subgroup for x in subgroup)


def test_the_rule_for_golomb_is_tested_on_every_field(findings, site):
    found = findings["golomb_peaks"]
    assert [row["q"] for row in found["rows"]] == [q for q in range(5, 1033) if prime_power(q)]
    assert (found["exceptions"], found["furthest"]) == ([], 512)
    assert all(4 * row["transpose"] == row["q"] - 5 for row in found["rows"] if row["q"] % 4 == 1 and row["q"] > 36)
    assert "That rule holds in every field" in text_of(site, "findings")


def test_peaks_that_break_a_rule_are_its_exceptions():
    def order(n, **peaks):
        return {"order": n, "welch": None, "golomb": None} | {
            name: {"quarter_turn": turn, "transpose": transpose} for name, (turn, transpose) in peaks.items()
        }

    rows = [order(35, golomb=(5, 7)), order(39, golomb=(5, 10)), order(45, golomb=(14, 8)), order(51, golomb=(7, 12))]
    rows += [order(27, golomb=(5, 7)), order(57, golomb=(5, 15)), order(81, golomb=(5, 19))]
    assert golomb_peaks(rows)["exceptions"] == [37, 41, 47, 83]
    assert welch_peaks([order(10, welch=(7, 4)), order(12, welch=(4, 8))])["exceptions"] == [13]
    assert golomb_peaks([]) is welch_peaks(rows) is None


def test_the_deficiencies_grow_as_the_argument_says(findings, data):
    u = (np.arange(1000) + 0.5) / 1000
    welch, golomb = findings["deficiency_growth"]
    missed = np.prod([1 - np.outer(across, down) for across in (u, 1 - u) for down in (u, 1 - u)], axis=0)
    for found, share, n in ((welch, (u * (1 - u)).mean(), 18), (golomb, missed.mean(), 17)):
        assert found["limit"][0] / found["limit"][1] == pytest.approx(share, abs=1e-6)
        assert (found["exceptions"], found["rows"][-1]["order"] > 1028) == ([], True)
        classes = {naive.canonical(each.permutation) for each in generate(found["construction"], n)}
        values = list(map(naive.deficiency, classes))
        (row,) = (each for each in found["rows"] if each["order"] == n)
        assert (row["measured"], row["min"], row["max"]) == (len(values), min(values), max(values))
        assert row["mean"] == pytest.approx(np.mean(values), abs=0.001)
    row = next(each for each in data("analyses/deficiency.json")["fields"]["value"] if each["order"] == 100)
    changed = [row, row | {"order": 110}, row | {"order": 120, "source": "examples"}]
    assert deficiency_growth({"fields": {"value": changed}})[0]["exceptions"] == [110]


def test_the_default_page_answers_every_question(site, findings, data):
    page = text_of(site, "findings")
    assert "holds no data" not in page
    assert "claim no priority" in page
    assert [each["order"] for each in findings["empty_orders"]][:2] == [32, 33]
    assert findings["empty_orders"][0]["nearest"]["repeats"] == data("orders/32.json")["nearest"]["repeats"]


def test_the_ledger_leads_with_the_substantive_and_counts_the_uninformative_apart(site, data):
    claims = {claim["id"]: claim for claim in data("claims.json")["claims"]}
    listed = [claims[name] for name in re.findall(r'<li id="([^"]+)"', (site / "claims" / "index.html").read_text())]
    groups = [claim["kind"] or claim["informative"] for claim in listed]
    sequence = ["substantive", "corrected-later", "small-case", "misprint", False, True]
    assert (len(listed), groups) == (len(claims), sorted(groups, key=sequence.index))
    assert f"reproduced{groups.count(True)} not informative{groups.count(False)} " in text_of(site, "claims")


@pytest.mark.slow
def test_a_small_build_with_plugins_disabled_says_what_it_lacks(tmp_path):
    families = ["golomb", "power", "power-welch", "power-welch-log", "welch", "welch-both", "welch-log"]
    disabled = ["cross-correlation", "deficiency", "welch-shifted", "claim:jedwab-wodlinger", "claim:oeis"]
    config = {
        "format_version": 1,
        "plugins": {"disable": disabled + [f"family:{name}" for name in families]},
        "designs": {"orders": []},
    }
    (tmp_path / "catalogue.yml").write_text(json.dumps(config))
    result = costas("build", "--max-order", 3, cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    page = text_of(tmp_path / "site", "findings")
    assert page.count("holds no data") >= 8
    assert "Is the least deficiency attained" in page


@pytest.mark.parametrize("kind", ["claims", "findings"])
def test_a_file_of_format_1_opens_whole(kind):
    """The claims are the first release's, without the fields that came later."""
    stored = json.loads((ROOT / "tests" / "fixtures" / "formats" / "1" / f"{kind}.json").read_bytes())
    assert MODELS[kind].model_validate(stored).model_dump(mode="json", exclude_unset=True) == stored
