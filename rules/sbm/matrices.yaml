# The correlations that `frtb check` writes out in full.
format: 1

matrices:
  girr.tenor_matrix:
    title: {en: Correlations within a currency, ja: 一般金利リスクの同一通貨内の相関行列}
    cite: MAR21.46, MAR21.48, MAR21.49
    over: {tenor: girr.tenors, curve: girr.sample_curves}
    formula: girr.delta_correlation
  vega.maturity_matrix:
    title: {en: Correlations between option maturities, ja: オプションの満期間の相関行列}
    cite: MAR21.93(1)
    over: {tenor: vega.maturities}
    formula: vega.option_maturity_term
  csr.bucket_matrix:
    title: {en: Correlations between credit buckets, ja: 信用スプレッド・リスクのバケット間の相関行列}
    cite: MAR21.57
    over: {bucket: csr_ns.buckets}
    formula: 1 if same(bucket) else csr.bucket_correlation
  equity.bucket_matrix:
    title: {en: Correlations between equity buckets, ja: 株式リスクのバケット間の相関行列}
    cite: MAR21.80
    over: {bucket: equity.buckets}
    formula: 1 if same(bucket) else equity.bucket_correlation
  commodity.bucket_matrix:
    title: {en: Correlations between commodity buckets, ja: コモディティ・リスクのバケット間の相関行列}
    cite: MAR21.85
    over: {bucket: commodity.buckets}
    formula: 1 if same(bucket) else commodity.bucket_correlation

lists:
  girr.sample_curves:
    title: {en: "Two curves, to stand for any", ja: 相関行列の検証に用いる二つのカーブ}
    cite: MAR21.8(1)(c)
    codes: [OIS, BOR]
