"""The one writer: results in; layers, styles and reports out, all of them or none."""
