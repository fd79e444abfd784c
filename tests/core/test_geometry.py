import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from feralkit.core.geometry import cells_inside, cells_outline, cells_touched, contains, dissolve, distance_to, locate
from feralkit.core.grid import Grid

GRID = Grid(0, 100, 7, 5, 20, 14)
GENERATORS = st.integers(0, 10_000).map(np.random.default_rng)


def blobs(generator):
    discs = [Point(centre).buffer(generator.uniform(5, 30)) for centre in generator.uniform(-10, 110, (5, 2))]
    return unary_union(discs[1:]).difference(discs[0])


@given(GENERATORS)
def test_cells_inside_are_those_whose_centres_shapely_finds_inside(generator):
    polygon = blobs(generator)
    expected = [polygon.contains(Point(centre)) for centre in GRID.centres()]
    assert cells_inside(polygon, GRID).ravel().tolist() == expected
    assert contains(polygon, GRID.centres()).tolist() == expected


@given(GENERATORS)
def test_cells_touched_are_those_that_shapely_finds_crossed(generator):
    line = LineString(generator.uniform(-20, 120, (4, 2)))
    expected = [line.intersects(box(x - 3.5, y - 2.5, x + 3.5, y + 2.5)) for x, y in GRID.centres()]
    assert cells_touched([line], GRID).ravel().tolist() == expected


@given(GENERATORS)
def test_distances_are_shapelys(generator):
    shapes = [blobs(generator), LineString(generator.uniform(-500, 500, (3, 2))), Point(generator.uniform(0, 99, 2))]
    xy = generator.uniform(-100, 200, (40, 2))
    assert distance_to(shapes, xy) == pytest.approx([min(s.distance(Point(place)) for s in shapes) for place in xy])


@given(GENERATORS)
def test_an_outline_holds_just_its_cells(generator):
    where = generator.uniform(size=GRID.shape) < generator.uniform()
    outline = cells_outline(where, GRID)
    assert outline.area == pytest.approx(35 * where.sum())
    assert (cells_inside(outline, GRID) == where).all()


def test_many_polygons_dissolve_into_their_union():
    assert dissolve([box(x, y, x + 2, y + 2) for x in range(40) for y in range(30)]).equals(box(0, 0, 41, 31))


def test_a_point_on_a_shared_edge_goes_to_the_first_polygon():
    assert locate([box(0, 0, 1, 1), box(1, 0, 2, 1)], np.array([[1, 0.5], [2, 1], [3, 0]])).tolist() == [0, 1, -1]
