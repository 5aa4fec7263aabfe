"""The limits of a voice, which a sum of effects does not know.

Pitch is in ranges here: 1 is the distance between Chao's levels 1 and 5.
"""

import numpy as np

_KNEES = -0.65, 0.75  # where pitch begins to be squeezed
_ROOM = 0.5  # how much farther it can go

_FASTEST = 6.0  # ranges a second, between two rimes
_GLIDE = 0.03  # seconds from a rime's last point to the next one's first, without the onset
# How the points before and after a join take up too large a step. A tone's start gives way more
# than its end, by which it is known.
_BEFORE, _AFTER = np.array([0, 0, 0, 0, 0.1, 0.25]), np.array([0.75, 0.45, 0.2, 0.05, 0, 0])


def squeeze_pitch(pitch: np.ndarray) -> np.ndarray:
    """Bend pitch away from the floor and the ceiling. A fall or a rise stays one."""
    inside = pitch.clip(*_KNEES)
    beyond = pitch - inside
    return np.asarray(inside + beyond / (1 + np.abs(beyond) / _ROOM))


def join_rimes(pitch: np.ndarray, gaps: np.ndarray) -> None:
    """Slow down each step between two rimes that is too large for its gap, which is in seconds."""
    steps, reach = pitch[1:, 0] - pitch[:-1, -1], _FASTEST * (_GLIDE + gaps)
    excess = (steps - steps.clip(-reach, reach))[:, None]
    pitch[:-1] += excess * _BEFORE
    pitch[1:] -= excess * _AFTER
