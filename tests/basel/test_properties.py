"""Properties of the standardised approach on generated books."""

import json
import random

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from basel.dense import WEIGHTS, risk_classes
from helpers import COMMON, EXAMPLE, crif, figures, frtb, row, sa

CLASSES = ["GIRR", "FX", *WEIGHTS]
MATURITIES = ["0.5", "1", "3", "5", "10"]
RATE_TENORS = ["0.25", "0.5", "1", "2", "3", "5", "10", "15", "20", "30"]


def sensitivity(pick, cls, measure, amount, buckets=None):
    """A valid row. `pick` chooses one of some options."""
    qualifier, bucket, label1, label2 = pick("ABC"), "", "", ""
    if cls == "GIRR":
        qualifier = pick(["USD", "JPY", "THB"])
    elif cls == "FX":
        qualifier = pick(
            ["EURUSD", "JPYTHB", "EURJPY"] if measure == "VEGA" else ["EUR", "JPY", "THB", "PLN"]
        )
    else:
        bucket = pick(buckets or range(1, len(WEIGHTS[cls]) + 1))
    if measure == "CURV":
        label1 = pick(["1", "-1"])
    elif measure == "VEGA":
        label1, label2 = pick(MATURITIES), pick([*MATURITIES, "INFL", "XCCY"]) if cls == "GIRR" else ""
    elif cls == "GIRR":
        label1, label2 = pick([*RATE_TENORS, "INFL", "INFL", "XCCY", "XCCY"]), pick(["OIS", "IBOR"])
    elif cls == "EQ":
        label2 = pick(["SPOT", "REPO"])
    elif cls != "FX":
        label1, label2 = pick(MATURITIES), pick(["Here", "There"] if cls == "COMM" else ["BOND", "CDS"])
    return row(f"{cls}_{measure}", qualifier, bucket, label1, label2, amount)


@st.composite
def books(draw):
    """Few buckets of one class, so that rows meet."""
    cls, measure = draw(st.sampled_from(CLASSES)), draw(st.sampled_from(["DELTA", "VEGA", "CURV"]))
    buckets = draw(st.lists(st.integers(1, len(WEIGHTS.get(cls, "x"))), min_size=1, max_size=3))
    amounts = draw(st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=12))
    return [
        sensitivity(lambda options: draw(st.sampled_from(options)), cls, measure, n / 100, buckets)
        for n in amounts
    ]


def wide_book(seed, count=1500):
    rng = random.Random(seed)
    kinds = [(rng.choice(CLASSES), rng.choice(["DELTA", "DELTA", "VEGA", "CURV"])) for _ in range(count)]
    return [
        sensitivity(rng.choice, *kind, round(rng.gauss(0, 1) * 10 ** rng.randint(2, 9), 2)) for kind in kinds
    ]


def everything(data):
    found = sa(data).figures
    return dict(zip(found.drop("value").rows(), found["value"].fill_null(0), strict=True))


@settings(max_examples=60)
@given(books())
def test_small_books_agree_with_a_dense_matrix(rows):
    assert figures(sa(rows), "sbm.risk_class") == pytest.approx(risk_classes(rows), rel=1e-11, abs=1e-6)


@pytest.mark.parametrize("currency", ["USD", "THB"])
def test_a_book_over_every_bucket_agrees_with_a_dense_matrix(currency):
    rows = wide_book(seed=1)
    found = figures(sa(rows, currency=currency), "sbm.risk_class")
    assert len(found) == 7 * 3 * 3
    assert found == pytest.approx(risk_classes(rows, currency), rel=1e-12)


@pytest.mark.parametrize("cls", WEIGHTS)
def test_every_pair_of_buckets_agrees_with_a_dense_matrix(cls):
    count, first = len(WEIGHTS[cls]), lambda options: options[0]
    pairs = [(b, c) for b in range(1, count + 1) for c in range(b, count + 1)]
    made = {
        f"{b}-{c}": [
            sensitivity(first, cls, "DELTA", 300, [b]),
            sensitivity(first, cls, "DELTA", -500, [c]) | {"Qualifier": "Z"},
        ]
        for b, c in pairs
    }
    result = sa([one | {"Pair": name} for name, rows in made.items() for one in rows], by="Pair")
    expected = {
        (name, *key): value for name, rows in made.items() for key, value in risk_classes(rows).items()
    }
    assert figures(result, "sbm.risk_class") == pytest.approx(expected, rel=1e-12)


@pytest.fixture(scope="module")
def whole():
    """Every risk type, default risk and the add-on included, in one currency."""
    example = (
        pl.read_csv(EXAMPLE, infer_schema=False).drop("AmountUSD").with_columns(AmountCurrency=pl.lit("USD"))
    )
    example = example.cast(dict.fromkeys(["Amount", "Label3", "FairValue"], pl.Float64))
    return pl.concat([example, crif(wide_book(seed=2))], how="diagonal")


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_row_order_changes_not_one_bit(whole, seed):
    assert everything(whole.sample(fraction=1, shuffle=True, seed=seed)) == everything(whole)


@pytest.mark.parametrize("share", [0.5, 0.3, 1e-7])
def test_splitting_every_row_changes_nothing(whole, share):
    amounts = pl.col("Amount", "Label3", "FairValue")
    parts = [whole.with_columns(amounts * share), whole.with_columns(amounts - amounts * share)]
    assert everything(pl.concat(parts)) == pytest.approx(everything(whole), rel=1e-12)


def test_doubled_amounts_double_every_figure(whole):
    doubled = everything(whole.with_columns(pl.col("Amount", "Label3", "FairValue") * 2))
    assert doubled == {key: 2 * value for key, value in everything(whole).items()}


def test_thread_count_changes_not_one_bit(whole, tmp_path):
    # Large enough that polars splits the work.
    scales = pl.DataFrame({"scale": [1 + number / 7 for number in range(130)]})
    large = whole.join(scales, how="cross").with_columns(pl.col("Amount") * pl.col("scale"))
    large.write_parquet(tmp_path / "book.parquet")
    outputs = [
        frtb("run", "sa", tmp_path / "book.parquet", *COMMON, "--format", "json", POLARS_MAX_THREADS=threads)
        for threads in ("1", "5")
    ]
    one, many = (json.loads(output.stdout)["figures"] for output in outputs)
    assert len(one) > 70
    assert one == many


def test_by_gives_what_each_group_gives_alone(whole):
    desks = figures(sa(whole, by="Desk"), "sa.capital")
    alone = {desk or "": sa(rows).total for (desk,), rows in whole.group_by("Desk")}
    assert desks == pytest.approx(alone, rel=1e-14)


@settings(max_examples=15)
@given(books(), st.data())
def test_an_exact_hedge_at_1e15_on_one_risk_factor_leaves_no_trace(rows, data):
    hedged = data.draw(st.sampled_from(rows))
    with_hedge = [hedged | {"Amount": 1e15}, *rows, hedged | {"Amount": -1e15}]
    assert sa(with_hedge).total == pytest.approx(sa(rows).total, rel=1e-12)


@pytest.mark.parametrize(
    ("long", "short", "small"),
    [
        (
            ("GIRR_DELTA", "USD", "", 5, "OIS"),
            ("GIRR_DELTA", "USD", "", 5, "IBOR"),
            ("GIRR_DELTA", "USD", "", 1, "OIS"),
        ),
        (
            ("GIRR_DELTA", "USD", "", 5, "OIS"),
            ("GIRR_DELTA", "USD", "", 10, "OIS"),
            ("GIRR_DELTA", "USD", "", "INFL"),
        ),
        (
            ("CSR_NS_DELTA", "A", 3, 5, "BOND"),
            ("CSR_NS_DELTA", "A", 3, 5, "CDS"),
            ("CSR_NS_DELTA", "B", 3, 1, "CDS"),
        ),
        (
            ("COMM_DELTA", "A", 2, 1, "Here"),
            ("COMM_DELTA", "B", 2, 3, "There"),
            ("COMM_DELTA", "A", 2, 5, "Here"),
        ),
        (("EQ_VEGA", "A", 12, 1), ("EQ_VEGA", "A", 12, 3), ("EQ_VEGA", "A", 12, 5)),
    ],
)
def test_an_exact_hedge_at_1e15_across_risk_factors_agrees_with_a_dense_matrix(long, short, small):
    """In the high scenario these correlate fully, so squares of 1e30 must cancel and leave the rest."""
    hedge = [row(*long, amount=1e15), row(*short, amount=-1e15)]
    assert figures(sa(hedge), "sbm.scenario_total")["high"] == 0
    rows = [*hedge, row(*small, amount=1234.5)]
    # Small and large books are summed by different methods.
    for book in (rows, [*rows, *wide_book(seed=3)]):
        assert figures(sa(book), "sbm.risk_class") == pytest.approx(risk_classes(book), rel=1e-9)


def test_an_empty_book_needs_no_capital(tmp_path):
    (tmp_path / "empty.csv").write_text("RiskType,Amount,Desk\n")
    result = sa(tmp_path / "empty.csv")
    assert (result.total, result.rows[0].read, result.notices) == (0, 0, [])
    assert figures(result, "sbm.scenario_total") == {"low": 0, "medium": 0, "high": 0}
    assert sa(tmp_path / "empty.csv", by="Desk").figures.height == 0
