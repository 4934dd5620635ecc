"""Step 3: turn checked formulas into polars operations on whole columns."""
