"""The one reader: QGIS parameters and layers in; tables, metres and arrays out."""
