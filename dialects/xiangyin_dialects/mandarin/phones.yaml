# Mandarin's initials and finals. Finals are in full form (uei, uen, iou), with v for ü.

initials:
  b: {ipa: p, classes: stop labial unaspirated}
  p: {ipa: pʰ, classes: stop labial aspirated}
  m: {ipa: m, classes: nasal labial voiced}
  f: {ipa: f, classes: fricative labial labiodental}
  d: {ipa: t, classes: stop alveolar unaspirated}
  t: {ipa: tʰ, classes: stop alveolar aspirated}
  n: {ipa: n, classes: nasal alveolar voiced}
  l: {ipa: l, classes: lateral alveolar voiced}
  g: {ipa: k, classes: stop velar unaspirated}
  k: {ipa: kʰ, classes: stop velar aspirated}
  h: {ipa: x, classes: fricative velar}
  j: {ipa: tɕ, classes: affricate palatal unaspirated}
  q: {ipa: tɕʰ, classes: affricate palatal aspirated}
  x: {ipa: ɕ, classes: fricative palatal}
  zh: {ipa: tʂ, classes: affricate retroflex unaspirated}
  ch: {ipa: tʂʰ, classes: affricate retroflex aspirated}
  sh: {ipa: ʂ, classes: fricative retroflex}
  r: {ipa: ʐ, classes: fricative retroflex voiced}
  z: {ipa: ts, classes: affricate dental unaspirated}
  c: {ipa: tsʰ, classes: affricate dental aspirated}
  s: {ipa: s, classes: fricative dental}

finals:
  a: {ipa: a, classes: open low simple}
  o: {ipa: o, classes: open mid simple}
  e: {ipa: ɤ, classes: open mid simple}
  er: {ipa: ɚ, classes: open mid simple rhotic}
  ii: {ipa: ɿ, spelling: i, classes: open high simple apical}
  iii: {ipa: ʅ, spelling: i, classes: open high simple apical}
  ai: {ipa: ai, classes: open low coda-i}
  ei: {ipa: ei, classes: open mid coda-i}
  ao: {ipa: au, classes: open low coda-u}
  ou: {ipa: ou, classes: open mid coda-u}
  an: {ipa: an, classes: open low coda-n}
  en: {ipa: ən, classes: open mid coda-n}
  ang: {ipa: ɑŋ, classes: open low coda-ng}
  eng: {ipa: əŋ, classes: open mid coda-ng}
  i: {ipa: i, classes: medial-i high simple}
  ia: {ipa: ia, classes: medial-i low}
  ie: {ipa: iɛ, classes: medial-i mid}
  iao: {ipa: iau, classes: medial-i low coda-u}
  iou: {ipa: iou, classes: medial-i mid coda-u}
  ian: {ipa: iɛn, classes: medial-i low coda-n}
  in: {ipa: in, classes: medial-i high coda-n}
  iang: {ipa: iɑŋ, classes: medial-i low coda-ng}
  ing: {ipa: iŋ, classes: medial-i high coda-ng}
  u: {ipa: u, classes: medial-u high simple}
  ua: {ipa: ua, classes: medial-u low}
  uo: {ipa: uo, classes: medial-u mid}
  uai: {ipa: uai, classes: medial-u low coda-i}
  uei: {ipa: uei, classes: medial-u mid coda-i}
  uan: {ipa: uan, classes: medial-u low coda-n}
  uen: {ipa: uən, classes: medial-u mid coda-n}
  uang: {ipa: uɑŋ, classes: medial-u low coda-ng}
  ueng: {ipa: uəŋ, classes: medial-u mid coda-ng}
  ong: {ipa: ʊŋ, classes: medial-u high coda-ng}
  v: {ipa: y, classes: medial-v high simple}
  ve: {ipa: yɛ, classes: medial-v mid}
  van: {ipa: yɛn, classes: medial-v low coda-n}
  vn: {ipa: yn, classes: medial-v high coda-n}
  iong: {ipa: iʊŋ, classes: medial-v high coda-ng}
