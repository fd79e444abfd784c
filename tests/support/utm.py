"""Layers in a UTM zone, for tests drawn near (0, 0), where Australian Albers is too distorted to be kept."""

from functools import partial

from support import processing

UTM = 32633

save_layer = partial(processing.save_layer, epsg=UTM)
save_raster = partial(processing.save_raster, epsg=UTM)
