version: 1
title: Shenyang (沈阳话)
tags: [cmn-x-shenyang, zh-x-shenyang]
extends: mandarin
sources: 北京大学 (1964), 汉语方言词汇

tones: {1: 33, 2: 35, 3: 213, 4: 41}

initials:
  nj: {ipa: ȵ, classes: nasal palatal voiced}
  zh:
  ch:
  sh:
  r:

finals:
  e: {ipa: ə, voice: e}
  uo: {ipa: uə, voice: uo}
  ie: ie
  ve: ye
  ong: uŋ
  iong: yŋ
  o:
  iii:

conversion:
  - {name: r as l, if: {char: 扔乳}, then: {initial: l}}
  - name: r as y
    if: {initial: r}
    then:
      initial: zero
      final: {iii: i, e: ie, ao: iao, ou: iou, an: ian, en: in, ang: iang, eng: ing, u: v, uo: iao,
              ua: ia, uan: van, uen: vn, ong: iong}
  - {name: no retroflexes, then: {initial: {zh: z, ch: c, sh: s}, final: {iii: ii}}}
  - {name: o as e, then: {final: {o: e}}}
  - {name: n before i and ü, if: {initial: n, final: i ie iao iou ian in iang ing v ve}, then: {initial: nj}}
  - {name: uan loses u, if: {char: 乱暖}, then: {final: an}}
  - {name: ve as iao, if: {char: 学约疟}, then: {final: iao}}
  - {name: entering tone to 上声, if: {char: 节结刮割得de2鲫, tone: 1 2 4}, then: {tone: 3}}

readings: {摘: 2, 胳: g a 2, 疙: g a, 寻: x in, 塞 sai1: s ei}

sandhi:
  - {name: 上声 before 上声, if: {tone: 3}, next: {tone: 3}, then: {tone: 2}, domain: word prosodic-word}
  - {name: half 上声, if: {tone: 3}, next: {}, then: {contour: 21}, domain: phrase}
  - {name: weak syllable, if: {base: 5}, then: {contour: 2}}
  - {name: weak after 上声, if: {base: 5}, previous: {base: 3}, then: {contour: 3}, domain: phrase}
