# The letters of the IPA, with those that Chinese dialectology adds.

# Places, on a line from the lips (0) to the glottis (1).
places: {
  bilabial: 0, labiodental: 0.08, dental: 0.25, alveolar: 0.3, postalveolar: 0.42, retroflex: 0.48,
  alveolopalatal: 0.54, palatal: 0.6, velar: 0.78, uvular: 0.86, glottal: 1,
}

# By manner and place: the voiceless letter, then the voiced one; a dash where there is none.
consonants:
  stop: {bilabial: p b, alveolar: t d, retroflex: ʈ ɖ, alveolopalatal: ȶ ȡ, palatal: c ɟ, velar: k g,
    uvular: q ɢ, glottal: ʔ -}
  implosive: {bilabial: '- ɓ', alveolar: '- ɗ'}
  nasal: {bilabial: '- m', labiodental: '- ɱ', alveolar: '- n', retroflex: '- ɳ', alveolopalatal: '- ȵ',
    palatal: '- ɲ', velar: '- ŋ', uvular: '- ɴ'}
  fricative: {bilabial: ɸ β, labiodental: f v, dental: θ ð, alveolar: s z, postalveolar: ʃ ʒ,
    retroflex: ʂ ʐ, alveolopalatal: ɕ ʑ, palatal: ç ʝ, velar: x ɣ, uvular: χ ʁ, glottal: h ɦ}
  lateral-fricative: {alveolar: ɬ ɮ}
  lateral: {alveolar: '- l', retroflex: '- ɭ', alveolopalatal: '- ȴ', palatal: '- ʎ'}
  approximant: {labiodental: '- ʋ', alveolar: '- ɹ', retroflex: '- ɻ'}
  tap: {alveolar: '- ɾ', postalveolar: '- r', retroflex: '- ɽ'}

# Height from open (0) to close (1), backness from front (0) to back (1), and rounding.
vowels: {
  i: [1, 0, 0], y: [1, 0.1, 1], ɨ: [1, 0.5, 0], ʉ: [1, 0.5, 1], ɯ: [1, 0.9, 0], u: [1, 1, 1],
  ɪ: [0.83, 0.15, 0], ʏ: [0.83, 0.2, 1], ʊ: [0.83, 0.9, 1],
  e: [0.67, 0.05, 0], ø: [0.67, 0.15, 1], ɘ: [0.67, 0.5, 0], ɵ: [0.67, 0.5, 1], ɤ: [0.67, 0.85, 0], o: [0.67, 1, 1],
  ᴇ: [0.5, 0.08, 0], ə: [0.5, 0.5, 0], ɚ: [0.5, 0.5, 0],
  ɛ: [0.33, 0.1, 0], œ: [0.33, 0.25, 1], ɜ: [0.33, 0.5, 0], ɞ: [0.33, 0.5, 1], ʌ: [0.33, 0.85, 0], ɔ: [0.33, 1, 1],
  æ: [0.17, 0.15, 0], ɐ: [0.17, 0.5, 0], a: [0, 0.4, 0], ᴀ: [0, 0.5, 0], ɶ: [0, 0.3, 1], ɑ: [0, 0.85, 0], ɒ: [0, 0.95, 1],
  ɿ: [1, 0.45, 0], ʮ: [1, 0.45, 1], ʅ: [1, 0.5, 0], ʯ: [1, 0.5, 1],
}
apical: ɿ ʮ ʅ ʯ
rhotic: ɚ ʅ ʯ ɻ ɹ ʐ

# Glides, each with the vowel that it is the short form of.
glides: {j: i, w: u, ɥ: y, ɰ: ɯ}

# Other ways to write a letter: ligatures, older letters, and ASCII that stands in for small capitals.
spellings: {
  ɡ: g, ʦ: ts, ʣ: dz, ʧ: tʃ, ʤ: dʒ, ʨ: tɕ, ʥ: dʑ, ꭧ: tʂ, ꭦ: dʐ, ɷ: ʊ, ɩ: ɪ, A: ᴀ, E: ᴇ, I: ɪ, Y: ʏ,
  J: j, ȷ: j, Ʋ: ʋ, Ɂ: ʔ, "'": ʰ, ‘: ʰ, ’: ʰ, ʻ: ʰ, ʼ: ʰ, ʽ: ʰ, ′: ʰ, ":": ː,
  # Letters of other scripts that look the same.
  ǝ: ə, ә: ə, ε: ɛ, α: ɑ, γ: ɣ, η: ŋ, ๅ: ɿ, φ: ɸ, Ф: ɸ, Ø: ø, ∅: ø, а: a, е: e, о: o,
}

# Letters that are voiced as another, which is near enough.
approximations: {ɝ: ɚ, ˀ: ʔ, ʱ: ʰ, ᵐ: m, ⁿ: n, ᵑ: ŋ, ᵘ: u, ⁱ: i, ᵊ: ə, ʷ: w, ʲ: j}
