version: 1
title: Chengdu (成都话)
tags: [cmn-x-chengdu, zh-x-chengdu]
extends: mandarin
sources:
  - 北京大学 (1962), 汉语方音字汇
  - 北京大学 (1964), 汉语方言词汇

tones: {1: 44, 2: 31, 3: 53, 4: 13}

initials:
  zz: {ipa: z, classes: fricative dental voiced}
  v: {ipa: v, label: vv, classes: fricative labial labiodental voiced}
  nj: {ipa: ȵ, classes: nasal palatal voiced}
  ng: {ipa: ŋ, classes: nasal velar voiced}
  zh:
  ch:
  sh:
  r:
  l:

finals:
  e: e
  ou: əu
  iou: iəu
  ie: ie
  ve: ye
  ong: oŋ
  iong: yoŋ
  o: {voice: {from: uo, span: [0.4, 0.8]}}
  ue: {ipa: ue, classes: medial-u mid}
  vo: {ipa: yo, classes: medial-v mid}
  iai: {ipa: iai, classes: medial-i low coda-i}
  iii:
  uo:
  eng:
  ing:
  ueng:

erhua: {finals: {uei: ue, uen: ue}}

conversion:
  - {name: rong as if yong, if: {char: 荣容蓉溶熔融}, then: {initial: zero, final: iong}}
  - name: no retroflexes, and l merges with n
    then: {initial: {zh: z, ch: c, sh: s, r: zz, l: n}, final: {iii: ii}}
  - {name: velars kept, if: {char: 街鞋巷项咸衔陷窖}, then: {initial: {j: g, x: h}, final: {ie: ai, iang: ang, ian: an, iao: ao}}}
  - {name: ie from an old ai, if: {char: 阶皆解介界芥疥戒械蟹}, then: {final: iai}}
  - name: ŋ before an open final
    if: {initial: zero, final: e ai ao ou an en ang}
    unless: [{tone: 5}, {char: 俄鹅蛾饿}]
    then: {initial: ng}
  - {name: an old n as nj, if: {old-initial: n, final: i ie iao iou ian in iang v ve}, then: {initial: nj}}
  - {name: an old ŋ as nj, if: {char: 义宜议艺疑严研砚验业}, then: {initial: nj}}
  - {name: wu and hu, if: {initial: zero h, final: u}, then: {initial: {zero: v, h: f}}}
  - {name: ue in the entering tone, if: {char: 国或获阔括扩}, then: {final: ue}}
  - {name: vo in the entering tone, if: {char: 学岳约药钥脚觉jue2却确雀鹊虐疟略乐yue4育欲狱浴曲屈役疫}, then: {final: vo}}
  - {name: o after velars, if: {initial: g k h ng zero, final: e}, unless: {char: 格革隔克刻客额核赫}, then: {final: o}}
  - name: e in the entering tone
    if: {char: $entering, old-final: ai ei}
    then: {final: e}
  - {name: uo as o, then: {final: {uo: o}}}
  - {name: eng as ong after labials, if: {initial: m f p b zero, final: eng ueng}, unless: {char: 彭烹膨崩}, then: {final: ong}}
  - {name: uen loses u, if: {initial: d t n z c s, final: uen}, unless: {old-initial: zh ch sh}, then: {final: en}}
  - {name: nei and lei gain u, if: {initial: n, final: ei}, then: {final: uei}}
  - {name: -ng merges with -n, then: {final: {eng: en, ing: in}}}
  - {name: ei as i, if: {char: 备被眉}, then: {final: i}}
  - {name: ou and ao as ong, if: {char: 某谋亩茂贸皱绉}, then: {final: ong}}
  - {name: ch as s, if: {char: 常尝偿晨辰乘蝉纯唇}, then: {initial: s}}
  - name: the entering tone joins 阳平
    if: {char: $entering, tone: 1 3 4}
    unless: {char: 忆亿玉幕剧式压拉摸抹术述肉}
    then: {tone: 2}

readings:
  {我: ng o, 硬: ng en, 咬: ng ao, 岩: ng ai, 雁: ng an, 淹: ng an, 去: q ie, 做: z u, 六: n u, 墨: m e,
   默: m e, 伯: b e, 迫: p e, 乐 le4: n o, 族: q vo, 足: j vo, 俗: x vo, 速: x vo, 永: vn, 撞: c uang 3,
   横: h uen, 绳: s uen, 危: 2, 微: 2, 爸: 2, 猫: 1, 堤: t i 2}

# The survey shows no general sandhi. In about half of its words of two 阳平 the second is 44, as in
# most doubled nouns; only the doubled ones can be foreseen.
sandhi:
  - {name: doubled 阳平, if: {word: 婆婆 爷爷 爸爸 娃娃 馍馍 盆盆 瓶瓶 坛坛, place: last}, then: {tone: 1}}
