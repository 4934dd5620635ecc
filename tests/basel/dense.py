"""The sensitivities-based method the slow way: every pair, in exact fractions, written from MAR21's text.

It shares no code and no parameter with the package. A row is what `helpers.row` makes.
"""

from collections import defaultdict
from fractions import Fraction
from math import exp, sqrt

SCENARIOS = {
    "low": lambda rho: max(2 * rho - 1, 0.75 * rho),
    "medium": lambda rho: rho,
    "high": lambda rho: min(1.25 * rho, 1),
}


def percent(text):
    return [float(f"{word}e-2") for word in text.split()]


SENIOR = percent("0.9 1.5 2 2 0.8 1.2 1.2 1.4")
WEIGHTS = {
    "CSR_NS": percent("0.5 1 5 3 3 2 1.5 2.5 2 4 12 7 8.5 5.5 5 12 1.5 5"),
    "CSR_SC": percent("4 4 8 5 4 3 2 6 13 13 16 10 12 12 12 13"),
    "CSR_SNC": [weight * scale for scale in (1, 1.25, 1.75) for weight in SENIOR] + [0.035],
    "EQ": percent("55 60 45 55 30 35 40 50 70 50 70 15 25"),
    "COMM": percent("30 35 60 80 40 45 20 35 25 35 50"),
}
NAMES = {
    "CSR_NS": [0.35] * 16 + [0.8] * 2,
    "CSR_SC": [0.35] * 16,
    "CSR_SNC": [0.4] * 25,
    "EQ": percent("15 15 15 15 25 25 25 25 7.5 12.5 0 80 80"),
    "COMM": percent("55 95 40 80 60 65 55 45 15 40 15"),
}
TENOR_AND_BASIS = {
    "CSR_NS": (0.65, 0.999),
    "CSR_SC": (0.65, 0.99),
    "CSR_SNC": (0.8, 0.999),
    "EQ": (1, 0.999),
    "COMM": (0.99, 0.999),
}
SECTORS = [
    percent(line)
    for line in (
        "75 10 20 25 20 15 10",
        "5 15 20 15 10 10",
        "5 15 20 5 20",
        "20 25 5 5",
        "25 5 15",
        "5 20",
        "5",
    )
]
OTHER = {("CSR_NS", "16"), ("CSR_SC", "16"), ("CSR_SNC", "25"), ("EQ", "11")}
RATE_WEIGHTS = {"0.25": 0.017, "0.5": 0.017, "1": 0.016, "2": 0.013, "3": 0.012, "INFL": 0.016, "XCCY": 0.016}
RATE_RELIEF = {"EUR", "USD", "GBP", "AUD", "JPY", "SEK", "CAD"}
FX_RELIEF = RATE_RELIEF | {
    "CHF",
    "MXN",
    "CNY",
    "NZD",
    "RUB",
    "HKD",
    "SGD",
    "TRY",
    "KRW",
    "ZAR",
    "INR",
    "NOK",
    "BRL",
}


def weight(cls, measure, bucket, factor, reporting):
    _, tenor, curve = factor
    if measure == "vega":
        return 0.55 * sqrt(2) if cls == "EQ" and bucket not in ("9", "10", "11") else 1
    if cls == "GIRR":
        return RATE_WEIGHTS.get(tenor, 0.011) / (sqrt(2) if bucket in RATE_RELIEF | {reporting} else 1)
    if cls == "FX":
        return 0.15 / (sqrt(2) if {bucket, reporting} <= FX_RELIEF else 1)
    return WEIGHTS[cls][int(bucket) - 1] / (100 if cls == "EQ" and curve == "REPO" else 1)


def decay(speed, one, other):
    return exp(-speed * abs(float(one) - float(other)) / min(float(one), float(other)))


def rate_term(one, other, between_tenors):
    if one == other:
        return 1
    return 0 if "XCCY" in (one, other) else 0.4 if "INFL" in (one, other) else between_tenors(one, other)


def rho(cls, measure, bucket, k, m):
    names = 1 if k[0] == m[0] else NAMES[cls][int(bucket) - 1]
    if measure == "curvature":
        return names**2
    if measure == "vega":
        underlyings = rate_term(k[2], m[2], lambda a, b: decay(0.01, a, b)) if cls == "GIRR" else 1
        return names * underlyings * decay(0.01, k[1], m[1])
    if cls == "FX" or k == m:
        return 1
    if cls == "GIRR":
        if "XCCY" in (k[1], m[1]):
            return 0
        tenors = rate_term(k[1], m[1], lambda a, b: max(decay(0.03, a, b), 0.4))
        return tenors if k[2] == m[2] or (k[1] == "INFL") != (m[1] == "INFL") else tenors * 0.999
    tenor, basis = TENOR_AND_BASIS[cls]
    return names * (1 if k[1] == m[1] else tenor) * (1 if k[2] == m[2] else basis)


def gamma(cls, b, c):
    if cls in ("GIRR", "FX", "CSR_SNC"):
        return {"GIRR": 0.5, "FX": 0.6, "CSR_SNC": 0}[cls]
    b, c = sorted((int(b), int(c)))
    if cls == "COMM":
        return 0 if c == 11 else 0.2
    if cls == "EQ":
        return 0 if 11 in (b, c) else 0.15 if c <= 10 else 0.75 if b == 12 else 0.45
    if c >= 16:
        return 0 if 16 in (b, c) else 0.75 if b == 17 else 0.45
    low, high = sorted((b - 8 * (b > 8), c - 8 * (c > 8)))
    return (0.5 if b <= 8 < c else 1) * (1 if low == high else SECTORS[low - 1][high - low - 1])


def double_sum(values, correlation):
    pairs = ((k, m) for k in values for m in values)
    return float(
        sum(Fraction(correlation(k, m)) * Fraction(values[k]) * Fraction(values[m]) for k, m in pairs)
    )


def bucket_figures(cls, measure, bucket, net, stress, reporting):
    """K_b and S_b."""
    if measure != "curvature":
        weighted = {k: weight(cls, measure, bucket, k, reporting) * float(s) for k, s in net.items()}
        total = float(sum(map(Fraction, weighted.values())))
        if (cls, bucket) in OTHER:
            return sum(map(abs, weighted.values())), total
        return sqrt(max(0, double_sum(weighted, lambda k, m: stress(rho(cls, measure, bucket, k, m))))), total
    sides = []
    for shock in ("1", "-1"):
        cvr = {k: float(s) for k, s in net.items() if k[1] == shock}

        def term(k, m, cvr=cvr):
            return 0 if cvr[k] < 0 and cvr[m] < 0 else stress(rho(cls, measure, bucket, k, m))

        losses = sum(max(value, 0) for value in cvr.values())
        sides.append(
            (losses if (cls, bucket) in OTHER else sqrt(max(0, double_sum(cvr, term))), sum(cvr.values()))
        )
    return max(sides)


def across(cls, measure, buckets, stress):
    outside = buckets.pop("25", (0, 0))[0] if cls == "CSR_SNC" else 0
    squares = sum(k**2 for k, _ in buckets.values())
    sums = {b: s for b, (_, s) in buckets.items()}

    def term(b, c):
        if b == c or (measure == "curvature" and sums[b] < 0 and sums[c] < 0):
            return 0
        return stress(gamma(cls, b, c) ** (2 if measure == "curvature" else 1))

    under = squares + double_sum(sums, term)
    if under < 0 and measure != "curvature":
        under = squares + double_sum({b: max(min(s, k), -k) for b, (k, s) in buckets.items()}, term)
    return sqrt(max(0, under)) + outside


def risk_classes(rows, reporting="USD"):
    """{(risk class, measure, scenario): capital}"""
    net = defaultdict(lambda: defaultdict(lambda: defaultdict(Fraction)))
    for row in rows:
        cls, _, suffix = row["RiskType"].rpartition("_")
        measure = {"DELTA": "delta", "VEGA": "vega", "CURV": "curvature"}[suffix]
        bucket, name = (row["Qualifier"], "") if cls in ("GIRR", "FX") else (row["Bucket"], row["Qualifier"])
        if not (cls == "FX" and bucket == reporting):
            net[cls, measure][bucket][name, row["Label1"], row["Label2"]] += Fraction(row["Amount"])
    return {
        (cls, measure, scenario): across(
            cls,
            measure,
            {b: bucket_figures(cls, measure, b, n, stress, reporting) for b, n in buckets.items()},
            stress,
        )
        for (cls, measure), buckets in net.items()
        for scenario, stress in SCENARIOS.items()
    }
