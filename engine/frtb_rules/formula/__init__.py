"""Step 2: parse the formulas, and check names, keys, types and cycles."""
