"""Step 4: read the input, check it, and give figures with their notices."""
