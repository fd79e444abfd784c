"""What each tab shows: one file per model."""
