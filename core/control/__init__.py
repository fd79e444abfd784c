"""What control costs and where to spend: harvest, removal costs and plans."""
