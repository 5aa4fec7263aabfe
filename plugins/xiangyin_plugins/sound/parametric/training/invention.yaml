# What invented phones are made of: sounds of Chinese dialects, the commoner ones repeated.
initials: pf pfʰ v v z ȵ ŋ b d g dz dʑ ʑ h ɦ ʃ tʃ tʃʰ ɬ θ ʔ kʷ
medials: ['', '', '', i, u, y]
vowels: ɛ ɛ ɔ ɔ ə ə a ɑ æ e o ɐ ɤ ɯ ø œ ɵ ʌ ɒ ɪ ʊ
endings: ['', '', '', '', "\u0303", "\u0303", "\u0303", "\u0303", i, u, y, m, n, ŋ, ŋ, ʔ, ʔ, ʔ, p, t, k]
