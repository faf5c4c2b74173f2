import pytest
from hypothesis import given
from hypothesis import strategies as st

from clearway.formats.numbers import AmbiguousNumber, count_mark, parse_quantity


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("1,234.5", 1234.5, ""),
        ("1.234,5", 1234.5, ""),
        ("1\u202f234,5", 1234.5, ""),
        ("1'234'567", 1234567, ""),
        ("12,34,567", 1234567, ""),
        ("0,125", 0.125, ""),
        ("\uff11\uff12\uff10人", 120, "人"),
        ("ca. 300 Personen", 300, "personen"),
        ("\u22121", -1, ""),
        ("1.2E+03", 1200, ""),
        ("01:30:00", 5400, "s"),
    ],
)
def test_a_number_that_proves_its_own_marks_needs_no_hint(text, value, unit):
    quantity = parse_quantity(text, None)
    assert (quantity.value, quantity.unit) == (value, unit)


@pytest.mark.parametrize("text", ["100-200", "10 20", "1,2,3", "in 5 out 7", "inf", "1e999", True])
def test_several_numbers_are_never_run_together(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_quantity(text, ".")


def test_one_mark_before_three_digits_is_ambiguous_alone():
    with pytest.raises(AmbiguousNumber):
        parse_quantity("1.250", None)


@pytest.mark.parametrize(
    ("cells", "file_mark", "mark"),
    [
        (["1.250", "80"], ".", ","),
        (["1.250", "80.5"], ",", "."),
        (["1,250"], None, "."),
        (["1.250"], ",", ","),
        (["250.000", "1.250"], ".", None),
    ],
)
def test_a_column_of_counts_settles_its_marks_together(cells, file_mark, mark):
    assert count_mark(cells, file_mark) == mark


@given(st.integers(0, 10**8), st.sampled_from([(",", "."), (".", ","), (" ", ","), ("'", ".")]))
def test_any_count_reads_back_in_any_locale(count, marks):
    thousands, decimal = marks
    assert parse_quantity(f"{count:,}".replace(",", thousands), decimal).value == count
