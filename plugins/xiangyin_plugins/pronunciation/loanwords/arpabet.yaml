# ARPAbet as Chinese ears take it: English voiced stops are unaspirated, and the others aspirated.
onsets: {
  B: p, CH: tʃʰ, D: t, DH: ð, F: f, G: k, HH: h, JH: tʃ, K: kʰ, L: l, M: m, N: n, NG: ŋ, P: pʰ, R: ɻ,
  S: s, SH: ʃ, T: tʰ, TH: s, V: v, W: w, Y: j, Z: z, ZH: ʒ, T S: tsʰ, D Z: ts,
}
vowels: {
  AA: ɑ, AE: æ, AH: ɐ, AH0: ə, AO: ɔ, AW: au, AY: ai, EH: ɛ, ER: ə, EY: ei, IH: ɪ, IY: i, OW: ou, OY: ɔi,
  UH: ʊ, UW: u,
}
codas: {L: u, M: m, N: n, NG: ŋ, R: ''}

# A consonant with no vowel gets a weak one: these their own, and the others ə.
weak-vowels: {
  B: u, P: u, F: u, V: u, M: u, W: u, Y: i, S: ɿ, Z: ɿ, TH: ɿ, DH: ɿ, T S: ɿ, D Z: ɿ, CH: i, JH: i, SH: i,
  ZH: i,
}
# These become a final by themselves.
syllabic: {L: ou, R: ə, N: ən, NG: əŋ}

# Chao contours: of a stressed syllable, of one that ends its word, and of the rest.
contours: {stressed: 55, closing: 52, weak: 22}
