"""Delta capital from ultibi, through its public API. Runs in an environment of its own.

    peer.py prepare CRIF.csv WIDE.csv    untimed: the same book in ultibi's layout
    peer.py run WIDE.csv                 timed as a whole process; prints JSON

FX is left out, in ultibi's favour, because its FX measure fails on these books.
"""

import json
import sys

import polars as pl

# ultibi's names for each risk class: in its input, and in its measures.
NAMES = {
    "GIRR": ("GIRR", "GIRR"),
    "CSR_NS": ("CSR_nonSec", "CSR nonSec"),
    "CSR_SNC": ("CSR_Sec_nonCTP", "CSR Sec nonCTP"),
    "CSR_SC": ("CSR_Sec_CTP", "CSR Sec CTP"),
    "EQ": ("Equity", "EQ"),
    "COMM": ("Commodity", "Commodity"),
}
TENORS = ("0.25", "0.5", "1", "2", "3", "5", "10", "15", "20", "30")
FACTOR_TYPES = {"SPOT": "EqSpot", "REPO": "EqRepo", "BOND": "Bond", "CDS": "CDS"}
# Columns that it insists on, although delta does not use them.
EMPTY = {
    **dict.fromkeys(
        ("BucketCRR2", "GirrVegaUnderlyingMaturity", "MaturityDate", "Sector", "Tranche"), pl.Utf8
    ),
    **dict.fromkeys(("GrossJTD", "Notional", "PnL_Down", "PnL_Up"), pl.Float64),
    **dict.fromkeys(
        ("CoveredBondReducedWeight", "EXOTIC_RRAO", "FxCurvDivEligibility", "OTHER_RRAO"), pl.Boolean
    ),
}


def prepare(crif, wide):
    book = pl.read_csv(crif, infer_schema_length=0)
    tenor, amount = pl.col("Label1"), pl.col("Amount")
    amounts = [pl.when(tenor == t).then(amount).alias(f"Sensitivity_{t.replace('.', '')}Y") for t in TENORS]
    amounts.append(pl.when(tenor.is_null()).then(amount).alias("SensitivitySpot"))
    parts = []
    for (risk_type,), rows in book.group_by(["RiskType"]):
        risk_class = risk_type.removesuffix("_DELTA")
        columns = {
            "TradeId": pl.col("Trade ID"),
            "RiskClass": pl.lit(NAMES.get(risk_class, ["FX"])[0]),
            "RiskFactor": pl.col("Qualifier") + ("USD" if risk_class == "FX" else ""),
            "RiskFactorType": pl.col("Label2").replace(FACTOR_TYPES, default=None),
            "CommodityLocation": pl.col("Label2") if risk_class == "COMM" else pl.lit(None, pl.Utf8),
            "BucketBCBS": pl.col("Bucket"),
        }
        if risk_class == "GIRR":
            columns |= {
                "RiskFactor": pl.col("Label2"),
                "RiskFactorType": pl.lit("Yield"),
                "BucketBCBS": pl.col("Qualifier"),
            }
        parts.append(rows.select("Desk", "CreditQuality", *amounts, **columns))
    pl.concat(parts).sample(fraction=1, shuffle=True, seed=1).write_csv(wide)


def run(wide):
    import ultibi

    header = pl.read_csv(wide, n_rows=0).columns
    types = {name: pl.Float64 if "Sensitivity" in name else pl.Utf8 for name in header}
    fixed = {"COB": "31/03/2026", "RiskCategory": "Delta", "SensitivityCcy": "USD"}
    added = [pl.lit(value).alias(name) for name, value in fixed.items()]
    added += [pl.lit(None, dtype).alias(name) for name, dtype in EMPTY.items()]
    frame = pl.read_csv(wide, dtypes=types).with_columns(added).rechunk()
    dataset = ultibi.FRTBDataSet.from_frame(
        frame, build_params={"DateFormat": "%d/%m/%Y", "girr_sqrt2_div": "true"}
    )
    dataset.prepare()
    measures = {
        f"{risk_class} {scenario}": f"{label} DeltaCharge {scenario.title()}"
        for risk_class, (_, label) in NAMES.items()
        for scenario in ("low", "medium", "high")
    }
    request = {"groupby": ["COB"], "measures": [[name, "scalar"] for name in measures.values()]}
    result = dataset.compute(request | {"calc_params": {"jurisdiction": "BCBS"}})
    print(json.dumps({ours: result[theirs][0] for ours, theirs in measures.items()}))


if __name__ == "__main__":
    {"prepare": prepare, "run": run}[sys.argv[1]](*sys.argv[2:])
