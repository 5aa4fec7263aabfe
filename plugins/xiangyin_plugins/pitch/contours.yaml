# The rules of `pitch=contours`. Times are in seconds, pitch in semitones and energy in dB.

# A phone takes the length of the first entry whose classes it has.
initials:
  affricate aspirated: 0.125
  stop aspirated: 0.105
  affricate: 0.075
  stop: 0.05
  fricative voiced: 0.055
  fricative labial: 0.085
  fricative: 0.11
  nasal: 0.06
  lateral: 0.05
  other: 0.07
finals:
  erhua: 0.185
  checked: 0.11
  apical: 0.11
  simple: 0.13
  coda-n: 0.16
  coda-ng: 0.16
  other: 0.15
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
