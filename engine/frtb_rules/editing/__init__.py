"""Ways for an analyst to read and change rules: a catalogue, a workbook, a scaffold."""
