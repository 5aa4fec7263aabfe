# The rules of `pitch=contours`. Times are in seconds, pitch in semitones and energy in dB.

# The phones' lengths start from the toolkit's usual ones.
no-initial: 0.04  # added to the final
neutral: 0.68  # factor on the final

# By the break that follows: none, #1, #2, #3, #4.
lengthening: [0.84, 0.88, 1.04, 1.2, 1.15]
pause: [0, 0, 0.02, 0.2, 0.3]

step: 2.4  # between two Chao levels
reset: 1.2  # where an intonation phrase begins
phrase-reset: 0.5  # regained at #2
declination: 0.22  # a syllable
floor: -1.6
energy: {neutral: -4, level: 0.7}  # the second for each Chao level above 3
