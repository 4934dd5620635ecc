"""Input tables: files or frames, read once into distinct labels and rows of numbers."""
