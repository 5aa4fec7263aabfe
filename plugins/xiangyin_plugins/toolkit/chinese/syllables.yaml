# The syllables of pinyin. Each final, in full form, has its spelling after an initial and then the
# initials that it takes. What follows a slash only tells two spellings of one final apart.
finals:
  a: a b p m f d t n l g k h zh ch sh z c s
  o: o b p m f l
  e: e m d t n l g k h zh ch sh r z c s
  ii: i z c s
  iii: i zh ch sh r
  ai: ai b p m f d t n l g k h zh ch sh z c s
  ei: ei b p m f d t n l g k h zh sh z c s
  ao: ao b p m d t n l g k h zh ch sh r z c s
  ou: ou p m f d t n l g k h zh ch sh r z c s
  an: an b p m f d t n l g k h zh ch sh r z c s
  en: en b p m f d n l g k h zh ch sh r z c s
  ang: ang b p m f d t n l g k h zh ch sh r z c s
  eng: eng b p m f d t n l g k h zh ch sh r z c s
  i: i b p m d t n l j q x
  ia: ia p d n l j q x
  ie: ie b p m d t n l j q x
  iao: iao b p m f d t n l j q x
  iou: iu m d n l j q x
  ian: ian b p m d t n l j q x
  in: in b p m d n l j q x
  iang: iang b n l j q x
  ing: ing b p m d t n l j q x
  u: u b p m f d t n l g k h zh ch sh r z c s
  ua: ua g k h zh ch sh r
  uo: uo d t n l g k h zh ch sh r z c s
  uai: uai g k h zh ch sh
  uei: ui d t g k h zh ch sh r z c s
  uan: uan d t n l g k h zh ch sh r z c s
  uen: un d t n l g k h zh ch sh r z c s
  uang: uang d g k h zh ch sh
  ong: ong b d t n l g k h zh ch r z c s
  v: v n l
  v/u: u j q x
  ve: ve n l
  ve/u: ue j q x
  van: uan j q x
  vn: un j q x
  iong: iong j q x

# Syllables with no initial, and interjections, which get the nearest ordinary syllable.
whole: {
  a: a, o: o, e: e, er: er, ai: ai, ei: ei, ao: ao, ou: ou, an: an, en: en, ang: ang, eng: eng,
  yi: i, ya: ia, ye: ie, yao: iao, you: iou, yan: ian, yin: in, yang: iang, ying: ing, yong: iong,
  wu: u, wa: ua, wo: uo, wai: uai, wei: uei, wan: uan, wen: uen, wang: uang, weng: ueng,
  yu: v, yue: ve, yuan: van, yun: vn,
  yo: iou, yai: ia, wong: ueng, ê: ei, n: en, ng: en, m: m u, hm: h en, hng: h eng,
}
