# How the sounds of the IPA are made from Mandarin's phones, for recorded voices and for trained
# voices of format version 1. Later trained voices work from the IPA itself.
# `span` is a stretch of the source, and `share` its weight in time beside its neighbours.
fallback-recipes: true
sounds:
  p: b
  pʰ: p
  m: m
  f: f
  t: d
  tʰ: t
  n: n
  l: l
  k: g
  kʰ: k
  x: h
  tɕ: j
  tɕʰ: q
  ɕ: x
  tʂ: zh
  tʂʰ: ch
  ʂ: sh
  ʐ: r
  ts: z
  tsʰ: c
  s: s

  # A lip closure, released into labiodental friction.
  pf:
    - {from: b, span: [0.15, 0.55], share: 0.5, gain: -12, voiced: false}
    - {from: f, span: [0.35, 0.95], share: 0.5, gain: 5, voiced: false}
  pfʰ:
    - {from: b, span: [0.15, 0.55], share: 0.3, gain: -12, voiced: false}
    - {from: f, span: [0.35, 0.75], share: 0.4, gain: 7, voiced: false}
    - {from: p, span: [0.65, 1], share: 0.3, voiced: false}
  v: {from: f, span: [0.2, 0.9], voiced: true}
  z: {from: s, span: [0.2, 0.9], voiced: true, gain: -6}
  ʑ: {from: x, span: [0.2, 0.9], voiced: true, gain: -6}
  ʒ: {from: sh, span: [0.2, 0.9], voiced: true, gain: -6}
  ɣ: {from: h, span: [0.2, 0.9], voiced: true}
  b: {from: b, voiced: true}
  d: {from: d, voiced: true}
  g: {from: g, voiced: true}
  ɡ: {from: g, voiced: true}
  ȵ: &palatal-nasal [{from: n, span: [0, 0.85], share: 0.8}, {from: i, span: [0, 0.15], share: 0.2}]
  ɲ: *palatal-nasal
  ŋ: {from: eng, span: [0.72, 0.85]}
  h: {from: h, span: [0.4, 1], gain: -3}
  ɦ: {from: h, span: [0.5, 1], voiced: true}
  ɸ: f
  θ: {from: f, mix: {from: s, share: 0.3}}
  ɬ: {from: x, gain: -6, mix: {from: h, share: 0.3}}
  ʃ: {from: sh, mix: {from: x, share: 0.45}}
  tʃ: {from: zh, mix: {from: j, share: 0.45}}
  tʃʰ: {from: ch, mix: {from: q, share: 0.45}}
  ʔ: {from: g, span: [0.1, 0.4], share: 0.6, gain: -15, voiced: false}
  r: r
  j: {from: ia, span: [0, 0.2], share: 0.6}
  w: {from: ua, span: [0, 0.2], share: 0.6}
  ʋ: {from: ua, span: [0, 0.2], share: 0.6}
  ɥ: {from: ve, span: [0, 0.2], share: 0.6}
  kʷ: [g, {from: ua, span: [0, 0.2], share: 0.5}]
  kʷʰ: [k, {from: ua, span: [0, 0.2], share: 0.3}]

  # Single vowels. Those that Mandarin has only in passing are held at one point of a glide.
  a: {from: a, share: 2}
  ɑ: {from: ang, span: [0.05, 0.4], share: 2}
  ɐ: {from: an, span: [0.1, 0.35], share: 1.2, mix: {from: en, span: [0.1, 0.35], share: 0.35}}
  ʌ: {from: e, span: [0.5, 0.9], share: 1.5}
  æ: {from: ai, span: [0.25, 0.35], share: 2}
  ɛ: &open-e {from: ai, span: [0.42, 0.48], share: 2}
  e: {from: ei, span: [0.2, 0.3], share: 2}
  ə: {from: en, span: [0.1, 0.3], share: 1.5}
  ɤ: {from: e, share: 2}
  ɔ: &open-o {from: ao, span: [0.47, 0.53], share: 2}
  o: {from: uo, span: [0.45, 0.7], share: 2}
  œ: {from: ve, span: [0.55, 0.7], share: 2}
  ø: {from: ve, span: [0.4, 0.5], share: 2}
  ɵ: {from: ou, span: [0.1, 0.25], share: 1.2, mix: {from: ve, span: [0.5, 0.6], share: 0.4}}
  i: i
  ɪ: {from: ei, span: [0.45, 0.6]}
  u: u
  v̩: u
  ʊ: {from: ong, span: [0.1, 0.35]}
  y: v
  ʏ: {from: ve, span: [0.3, 0.4]}
  ɯ: {from: e, span: [0.08, 0.2], share: 2}
  ɨ: ii
  ɿ: ii
  ʅ: iii
  ʮ: {from: ii, mix: {from: v, share: 0.4}}
  ʯ: {from: iii, mix: {from: v, share: 0.4}}
  ɚ: er
  ɻ: {from: er, span: [0.5, 1]}

  # What closes a final.
  -i: {from: ei, span: [0.6, 1], share: 0.8}
  -u: {from: ou, span: [0.6, 1], share: 0.8}
  -y: {from: v, span: [0.5, 1], share: 0.8}
  -m: {from: m, span: [0.1, 0.6], share: 1.1, gain: -2}
  -n: {from: en, span: [0.55, 1], share: 1.1}
  -ŋ: {from: eng, span: [0.55, 1], share: 1.1}
  -r: {from: er, span: [0.5, 1]}
  -p: {from: b, span: [0, 0.35], share: 0.8, gain: -12, voiced: false}
  -t: {from: d, span: [0, 0.35], share: 0.8, gain: -12, voiced: false}
  -k: {from: g, span: [0, 0.35], share: 0.8, gain: -12, voiced: false}

  # Whole finals, as recorded.
  ai: {from: ai, share: 3}
  ei: {from: ei, share: 3}
  au: {from: ao, share: 3}
  ɑu: {from: ao, share: 3}
  ou: {from: ou, share: 3}
  əu: [{from: en, span: [0.05, 0.25], share: 1.2}, {from: ou, span: [0.4, 1], share: 1.8}]
  an: an
  ən: en
  aŋ: ang
  ɑŋ: ang
  əŋ: eng
  ʊŋ: ong
  uŋ: ong
  oŋ: ong
  ia: {from: ia, share: 3}
  iɑ: {from: ia, share: 3}
  iɛ: {from: ie, share: 3}
  ie: {from: ie, share: 3}
  iau: iao
  iɑu: iao
  iou: iou
  iəu: iou
  ian: ian
  iɛn: ian
  in: in
  iaŋ: iang
  iɑŋ: iang
  iŋ: ing
  iʊŋ: iong
  ua: {from: ua, share: 3}
  uɑ: {from: ua, share: 3}
  uo: uo
  uai: uai
  uei: uei
  uan: uan
  uən: uen
  uaŋ: uang
  uɑŋ: uang
  uəŋ: [{from: uen, span: [0, 0.35], share: 0.35}, {from: eng, span: [0.25, 1], share: 0.65}]
  yɛ: ve
  ye: ve
  yan: van
  yɛn: van
  yn: vn
  yŋ: iong
  yoŋ: iong
  iai: [{from: ia, span: [0, 0.3], share: 0.3}, {from: ai, span: [0.2, 1], share: 0.7}]
  iɔ: [{from: iao, span: [0, 0.35]}, *open-o]
  uɛ: [{from: uai, span: [0, 0.3], share: 0.9}, *open-e]
  uɤ: [{from: uo, span: [0, 0.35], share: 0.4}, {from: e, span: [0.35, 0.9], share: 0.6}]

  # Nasal vowels: the stretch of a nasal final before the mouth closes.
  ɛ̃: &nasal-e {from: ian, span: [0.42, 0.52], share: 2, nasal: 1}
  iɛ̃: {from: ian, span: [0, 0.52], nasal: 1}
  uɛ̃: [{from: uan, span: [0, 0.22], share: 0.8, nasal: 0.5}, *nasal-e]
  yɛ̃: {from: van, span: [0, 0.55], nasal: 1}
  æ̃: {from: an, span: [0.25, 0.48], nasal: 1}
  iæ̃: {from: ian, span: [0, 0.52], nasal: 1}
  uæ̃: {from: uan, span: [0, 0.55], nasal: 1}
  yæ̃: {from: van, span: [0, 0.55], nasal: 1}
  ə̃: {from: en, span: [0.05, 0.42], nasal: 1}
  iə̃: {from: ing, span: [0, 0.5], nasal: 1}
  uə̃: {from: uen, span: [0, 0.5], nasal: 1}
  yə̃: [{from: vn, span: [0, 0.3], nasal: 0.6}, {from: en, span: [0.25, 0.42], nasal: 1}]
  ɑ̃: {from: ang, span: [0.05, 0.52], nasal: 1}
  iɑ̃: {from: iang, span: [0, 0.58], nasal: 1}
  uɑ̃: {from: uang, span: [0, 0.58], nasal: 1}

# A final with erhua loses its ending and is retroflexed.
erhua:
  ipa: ɻ
  voice: {from: er, span: [0.4, 1]}
  share: 0.5
  finals: {
    ai: a, an: a, ang: a, ei: e, en: e, eng: e, ii: e, iii: e, ian: ia, iang: ia, in: i, ing: i,
    uai: ua, uan: ua, uang: ua, uei: uo, uen: uo, ueng: uo, ong: u, van: ve, vn: v, iong: iou,
  }
