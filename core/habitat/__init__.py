"""Where the animals are: selection, GAMs, kriging and harvest zones."""
