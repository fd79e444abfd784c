"""Damaged copies of stored documents, for the property tests of every loader."""

import copy
import json

from hypothesis import strategies as st

_JUNK = st.sampled_from([None, True, -1, 0, 1e308, 10**400, "", "text", [], [[]], [1, "a"], [[1], [1, 2]], {}])


@st.composite
def damaged(draw, text):
    """The JSON text cut short, or with one entry at any depth removed or replaced."""
    if draw(st.integers(0, 9)) == 0:
        return text[: draw(st.integers(0, len(text) - 2))]
    document = parent = json.loads(text)
    while True:
        key = draw(st.sampled_from(list(parent)) if isinstance(parent, dict) else st.integers(0, len(parent) - 1))
        if not (isinstance(parent[key], (dict, list)) and parent[key] and draw(st.integers(0, 2))):
            break
        parent = parent[key]
    if draw(st.integers(0, 3)):
        parent[key] = copy.deepcopy(draw(_JUNK))
    else:
        del parent[key]
    return json.dumps(document)
