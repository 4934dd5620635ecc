"""Following a figure down to its paragraphs, parameter cells and input rows."""
