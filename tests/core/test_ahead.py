from itertools import count

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin._synthesis.ahead import ahead


@given(st.integers(0, 50), st.integers(1, 20))
def test_an_error_comes_after_every_item_before_it(size, most):
    def items():
        yield from range(size)
        raise KeyError

    seen = []
    with pytest.raises(KeyError):
        seen.extend(ahead(items(), most))
    assert seen == list(ahead(range(size), most)) == list(range(size))


def test_the_first_item_waits_for_no_other():
    numbers = count()
    assert (next(ahead(numbers, 16)), next(numbers)) == (0, 1)
