"""Whether eradication has worked: an incursion inferred from carcass records."""
