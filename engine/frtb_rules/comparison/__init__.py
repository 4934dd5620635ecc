"""What differs between two rulebooks, and what each difference costs."""
