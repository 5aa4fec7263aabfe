# The initials and finals of Jyutping.

initials:
  inherit: false
  b: {ipa: p, classes: stop labial unaspirated}
  p: {ipa: pʰ, classes: stop labial aspirated}
  m: {ipa: m, classes: nasal labial voiced}
  f: {ipa: f, classes: fricative labial}
  d: {ipa: t, classes: stop alveolar unaspirated}
  t: {ipa: tʰ, classes: stop alveolar aspirated}
  n: {ipa: n, classes: nasal alveolar voiced}
  l: {ipa: l, classes: lateral alveolar voiced}
  g: {ipa: k, classes: stop velar unaspirated}
  k: {ipa: kʰ, classes: stop velar aspirated}
  ng: {ipa: ŋ, classes: nasal velar voiced}
  h: {ipa: h, classes: fricative glottal}
  gw: {ipa: kʷ, classes: stop velar unaspirated}
  kw: {ipa: kʷʰ, classes: stop velar aspirated}
  w: {ipa: w, classes: glide labial voiced}
  z: {ipa: ts, classes: affricate dental unaspirated}
  c: {ipa: tsʰ, classes: affricate dental aspirated}
  s: {ipa: s, classes: fricative dental}
  j: {ipa: j, classes: glide palatal voiced}

finals:
  inherit: false
  aa: {ipa: a, classes: simple}
  aai: {ipa: ai, classes: coda-i}
  aau: {ipa: au, classes: coda-u}
  aam: {ipa: am, classes: coda-m}
  aan: {ipa: an, classes: coda-n}
  aang: {ipa: aŋ, classes: coda-ng}
  aap: {ipa: ap, classes: checked coda-p}
  aat: {ipa: at, classes: checked coda-t}
  aak: {ipa: ak, classes: checked coda-k}
  a: {ipa: ɐ, classes: simple}
  ai: {ipa: ɐi, classes: coda-i}
  au: {ipa: ɐu, classes: coda-u}
  am: {ipa: ɐm, classes: coda-m}
  an: {ipa: ɐn, classes: coda-n}
  ang: {ipa: ɐŋ, classes: coda-ng}
  ap: {ipa: ɐp, classes: checked coda-p}
  at: {ipa: ɐt, classes: checked coda-t}
  ak: {ipa: ɐk, classes: checked coda-k}
  e: {ipa: ɛ, classes: simple}
  ei: {ipa: ei, classes: coda-i}
  eu: {ipa: ɛu, classes: coda-u}
  em: {ipa: ɛm, classes: coda-m}
  en: {ipa: ɛn, classes: coda-n}
  eng: {ipa: ɛŋ, classes: coda-ng}
  ep: {ipa: ɛp, classes: checked coda-p}
  et: {ipa: ɛt, classes: checked coda-t}
  ek: {ipa: ɛk, classes: checked coda-k}
  i: {ipa: i, classes: simple}
  iu: {ipa: iu, classes: coda-u}
  im: {ipa: im, classes: coda-m}
  in: {ipa: in, classes: coda-n}
  ing: {ipa: ɪŋ, classes: coda-ng}
  ip: {ipa: ip, classes: checked coda-p}
  it: {ipa: it, classes: checked coda-t}
  ik: {ipa: ɪk, classes: checked coda-k}
  o: {ipa: ɔ, classes: simple}
  oi: {ipa: ɔi, classes: coda-i}
  ou: {ipa: ou, classes: coda-u}
  om: {ipa: ɔm, classes: coda-m}
  on: {ipa: ɔn, classes: coda-n}
  ong: {ipa: ɔŋ, classes: coda-ng}
  op: {ipa: ɔp, classes: checked coda-p}
  ot: {ipa: ɔt, classes: checked coda-t}
  ok: {ipa: ɔk, classes: checked coda-k}
  u: {ipa: u, classes: simple}
  ui: {ipa: ui, classes: coda-i}
  um: {ipa: um, classes: coda-m}
  un: {ipa: un, classes: coda-n}
  ung: {ipa: ʊŋ, classes: coda-ng}
  up: {ipa: up, classes: checked coda-p}
  ut: {ipa: ut, classes: checked coda-t}
  uk: {ipa: ʊk, classes: checked coda-k}
  oe: {ipa: œ, classes: simple}
  oeng: {ipa: œŋ, classes: coda-ng}
  oet: {ipa: œt, classes: checked coda-t}
  oek: {ipa: œk, classes: checked coda-k}
  eoi: {ipa: ɵy, classes: coda-i}
  eon: {ipa: ɵn, classes: coda-n}
  eot: {ipa: ɵt, classes: checked coda-t}
  yu: {ipa: y, classes: simple}
  yun: {ipa: yn, classes: coda-n}
  yut: {ipa: yt, classes: checked coda-t}
  m: {ipa: m̩, label: M, classes: syllabic}
  ng: {ipa: ŋ̩, label: NG, classes: syllabic}
