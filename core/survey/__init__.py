"""How many animals there are: camera and aerial surveys."""
