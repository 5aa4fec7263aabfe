# How a trained voice is told what the mouth does. Voices are trained on these numbers, so a change
# to one that Mandarin uses needs a new version of the voice format.

# Each place is a mixture of the six that Mandarin has. The glottis leaves the mouth as it is.
places:
  bilabial: {labial: 1}
  labiodental: {labial: 0.5, labiodental: 1}
  dental: {labiodental: 0.6, alveolar: 0.5}
  alveolar: {alveolar: 1}
  postalveolar: {retroflex: 0.5, palatal: 0.5}
  retroflex: {retroflex: 1}
  alveolopalatal: {palatal: 1}
  palatal: {palatal: 0.7, velar: 0.3}
  velar: {velar: 1}
  uvular: {velar: 1}
  glottal: {}

# The phases of each manner, with their weights in time. `place` scales the place's features.
manners:
  stop: [{time: 0.65, closure: 1}, {time: 0.35, burst: 1}]
  implosive: [{time: 0.8, closure: 1}, {time: 0.2, burst: 0.5}]
  affricate: [{time: 0.4, closure: 1}, {time: 0.15, burst: 1, friction: 1}, {time: 0.45, friction: 1}]
  fricative: [{time: 1, friction: 1}]
  lateral-fricative: [{time: 0.75, friction: 0.8, velar: 0.4, place: 0.6}, {time: 0.25, friction: 0.3, lateral: 0.7}]
  nasal: [{time: 1, closure: 1, nasal: 1}]
  lateral: [{time: 1, lateral: 1}]
  approximant: [{time: 1, vocalic: 0.6, height: 0.5, backness: 0.3, friction: 0.3, place: 0.6}]
  tap: [{time: 1, lateral: 0.5, closure: 0.5}]

# The same for consonants that are aspirated, or are breath alone.
aspirated:
  stop: [{time: 0.3, closure: 1}, {time: 0.2, burst: 1, breath: 0.5}, {time: 0.5, breath: 1, place: 0.5}]
  affricate:
    - {time: 0.2, closure: 1}
    - {time: 0.1, burst: 1, friction: 1}
    - {time: 0.35, friction: 1, breath: 0.3}
    - {time: 0.35, friction: 0.5, breath: 1}
  fricative: [{time: 0.65, friction: 1}, {time: 0.35, friction: 0.4, breath: 1}]
breath: [{time: 1, breath: 1}]

# A stop that ends a syllable is not released.
unreleased: [{time: 1, closure: 1}]

# The weight in time of each segment of a final, and how far the tongue gets towards a glide.
# Fast speech gets only as far as `hurried`. A voice that is told so in training can speak more
# clearly than its recordings.
onglide: {time: 0.55, reach: 0.9}
nucleus: {time: 1}
offglide: {time: 0.7, reach: 0.95, hurried: 0.6}
coda: {time: 0.75}

# Nasality at the start and the end of the vowels of a final. Mandarin teaches full nasality only
# just before a closure, so a nasal vowel gets little of it, and a filter does the rest.
before-nasal: [0.1, 1]
nasalized: [0, 0.25]
