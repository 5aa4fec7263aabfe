"""A syllable's phones by their names, with its tone."""

from xiangyin import Syllable


def name_phones(syllable: Syllable, contours: bool = False) -> list[str]:
    """The phones' names, the last of the nucleus with the tone's number after sandhi.

    With ``contours`` it has the spoken Chao digits instead. A syllable with no tone has its lexical
    stress there, as in ARPAbet. An underscore keeps these from a name that ends in a digit.
    """
    names = [phone.name for phone in syllable.phones]
    if syllable.tone:
        mark = syllable.contour if contours else str(syllable.tone)
    else:
        mark = "" if syllable.final else f"{syllable.lexical_stress:d}"
    place = len(names) - syllable.coda_size - 1
    names[place] += "_" * bool(mark and names[place][-1].isdigit()) + mark
    return names
