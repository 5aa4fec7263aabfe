# How a draft names and classes the phones of a table.

# ASCII for the letters of the IPA, from which each phone gets its label in HTS files.
labels: {
  ʰ: h, ʱ: h, ʷ: w, ʲ: j, ⁿ: n, ᵐ: m, ᵑ: ng, ˀ: Q, ʔ: Q, ː: L, ˞: R, "\u0303": N,
  ŋ: ng, ȵ: nj, ɲ: nj, ɳ: nr, ɱ: mv, ɕ: sj, ʑ: zj, ʂ: sr, ʐ: zr, ʃ: S, ʒ: Z, ʈ: tr, ɖ: dr, ȶ: tj, ȡ: dj,
  ɦ: H, ɣ: G, χ: X, ç: C, ɸ: F, β: B, θ: T, ð: D, ɬ: lh, ɮ: lz, ɭ: lr, ʋ: V, ɓ: bb, ɗ: dd, ɹ: r, ɻ: r, ɥ: jw,
  ɿ: ii, ʅ: iii, ʮ: yy, ʯ: yyy, ɪ: I, ʏ: Y, ʊ: U, ɯ: W, ɨ: ix, ʉ: ux, ə: ex, ɤ: eo, ɘ: ex, ɜ: ez, ɚ: er,
  ᴇ: EE, ɛ: E, æ: ae, ɐ: ax, ᴀ: AA, ɑ: A, ɒ: AO, ɔ: O, ʌ: uh, ø: oe, œ: OE, ɵ: ox,
}

# The classes of each place of articulation, named as in Mandarin's file.
places:
  bilabial: labial
  labiodental: labial labiodental
  alveolopalatal: palatal
  postalveolar: palatal
  uvular: velar
manners: {implosive: stop, lateral-fricative: fricative, approximant: glide, tap: lateral}

codas: {m: coda-m, n: coda-n, ŋ: coda-ng, ȵ: coda-ng, ɲ: coda-ng, p: coda-p, t: coda-t, k: coda-k}
