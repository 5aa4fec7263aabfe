# SAMPA-LZ. What is not listed is spelled and spoken as in pinyin.
fallback-recipes: true

initials:
  pf: {ipa: pf, classes: affricate labial labiodental unaspirated}
  pf': {ipa: pfʰ, label: pfh, classes: affricate labial labiodental aspirated}
  v: {ipa: v, label: vv, classes: fricative labial labiodental voiced}
  n': {ipa: ȵ, label: nj, classes: nasal palatal voiced}
  # The paper writes both [ts] and [z] as z. Only lanzhou-literal uses this one, and n.
  zz: {ipa: z, spelling: z, classes: fricative dental voiced}

finals:
  # The paper's Table 2.
  An: {ipa: ɛ̃, classes: open low nasalized}
  iAn: {ipa: iɛ̃, classes: medial-i low nasalized}
  uAn: {ipa: uɛ̃, classes: medial-u low nasalized}
  vAn: {ipa: yɛ̃, classes: medial-v low nasalized}
  eN: {ipa: ə̃, classes: open mid nasalized}
  ieN: {ipa: iə̃, classes: medial-i mid nasalized}
  ueN: {ipa: uə̃, classes: medial-u mid nasalized}
  veN: {ipa: yə̃, classes: medial-v mid nasalized}
  aA: {ipa: ɑ̃, classes: open low back nasalized}
  uE: {ipa: uɛ, classes: medial-u low}
  auo: {ipa: ɔ, classes: open mid back simple}
  iauo: {ipa: iɔ, classes: medial-i mid back}
  oiu: {ipa: əu, classes: open mid coda-u}
  ieu: {ipa: iəu, classes: medial-i mid coda-u}
  # The paper omits these; they are spelled on its pattern.
  E: {ipa: ɛ, classes: open low simple}
  iaA: {ipa: iɑ̃, classes: medial-i low back nasalized}
  uaA: {ipa: uɑ̃, classes: medial-u low back nasalized}
  er: {ipa: ɯ, classes: open high back simple}
  uo: uɤ
  ie: ie
  ve: ye
  # Mandarin's that Lanzhou lacks.
  o:
  ai:
  ao:
  ou:
  an:
  en:
  ang:
  eng:
  iao:
  iou:
  ian:
  in:
  iang:
  ing:
  uai:
  uan:
  uen:
  uang:
  ueng:
  ong:
  van:
  vn:
  iong:

# 儿 is not retroflex: it trails the syllable as a weak [ɯ].
erhua:
  ipa: ɯ
  voice: {from: e, span: [0.1, 0.25]}
  share: 0.35
  finals:
