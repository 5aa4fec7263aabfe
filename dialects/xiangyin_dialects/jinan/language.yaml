version: 1
title: Jinan (济南话)
tags: [cmn-x-jinan, zh-x-jinan]
extends: mandarin
sources:
  - 北京大学 (1962), 汉语方音字汇
  - 北京大学 (1964), 汉语方言词汇

stages: {g2p: {syllables: {use: pinyin, cite: true}}}

tones: {1: 213, 2: 42, 3: 55, 4: 21}

initials:
  nj: {ipa: ȵ, classes: nasal palatal voiced}
  ng: {ipa: ŋ, classes: nasal velar voiced}

finals:
  o:
  e: {ipa: ə, voice: e}
  uo: {ipa: uə, voice: uo}
  ai: {ipa: ɛ, classes: open low simple}
  iai: {ipa: iæ, classes: medial-i low}
  uai: {ipa: uɛ, classes: medial-u low}
  ao: {ipa: ɔ, classes: open mid simple}
  iao: {ipa: iɔ, classes: medial-i mid}
  an: {ipa: æ̃, classes: open low nasalized}
  ian: {ipa: iæ̃, classes: medial-i low nasalized}
  uan: {ipa: uæ̃, classes: medial-u low nasalized}
  van: {ipa: yæ̃, classes: medial-v low nasalized}
  en: {ipa: ẽ, classes: open mid nasalized}
  in: {ipa: iẽ, classes: medial-i mid nasalized}
  uen: {ipa: uẽ, classes: medial-u mid nasalized}
  vn: {ipa: yẽ, classes: medial-v mid nasalized}
  ie: ie
  ve: ye
  ong: uŋ
  iong: yŋ

conversion:
  - name: ŋ before an open final
    if: {initial: zero, final: e ai ao ou an en ang}
    unless: {tone: 5}
    then: {initial: ng}
  - {name: n before i and ü, if: {initial: n, final: i ie iao iou ian in iang ing v ve}, then: {initial: nj}}
  - {name: r as l before u, if: {initial: r, final: u uo uei uan uen ong}, then: {initial: l}}
  - {name: nei and lei gain u, if: {initial: n l, final: ei}, unless: {char: $entering}, then: {final: uei}}
  - name: ei in the entering tone
    if: {char: 白百柏伯拍迫麦脉墨默得de2德则责泽择侧测策册色涩塞se4摘宅窄拆格革隔克刻客笔}
    then: {final: ei}
  - {name: 'z, c, s as retroflexes', if: {char: 责泽择侧测策册色涩森所缩}, then: {initial: {z: zh, c: ch, s: sh}}}
  - {name: ie from an old ai, if: {char: 街阶皆解介界芥疥戒械鞋蟹}, then: {final: iai}}
  - {name: iao as ve, if: {char: 脚药钥角}, then: {final: {iao: ve}}}
  - {name: o as e, then: {final: {o: e}}}
  - {name: 'entering tone, voiceless initial', if: {char: $entering-voiceless, tone: 2 3 4}, unless: {char: 忆亿式}, then: {tone: 1}}
  - {name: 'entering tone, sonorant', if: {char: $entering-sonorant, tone: 2 3}, then: {tone: 4}}
  - {name: 'entering tone, voiced obstruent', if: {char: $entering-voiced, tone: 1 3}, then: {tone: 2}}
  # Rarer characters, which the lists of the entering tone lack, go by their Middle Chinese class.
  - name: entering tone, by history
    if: {mc-tone: 入, mc-voicing: 全清 次清, old-tone: 1 2 3 4}
    unless: {char: $entering}
    then: {tone: 1}
  - name: entering tone, by history
    if: {mc-tone: 入, mc-voicing: 次浊, old-tone: 1 2 3 4}
    unless: {char: $entering}
    then: {tone: 4}
  - name: entering tone, by history
    if: {mc-tone: 入, mc-voicing: 全浊, old-tone: 1 2 3 4}
    unless: {char: $entering}
    then: {tone: 2}

readings:
  - {俗: x v, 足: j v, 粟: x v, 或: h uei 2, 获: 2, 特: 2, 嫩: l uen, 某: m u, 谋: m u, 猫: 2, 捞: 2, 危: 2}
  # Tones on which the table and the other dialects agree.
  - {讽: 1, 储: 2, 殊: 2, 巍: 2, 估: 3, 境: 3, 糙: 4, 彻: 4, 撤: 4, 涉: 4, 璧: 4, 肋: 4, 没 mei2: 4}

sandhi:
  - {name: 阴平 before 阴平 or 去声, if: {base: 1}, next: {base: 1 4}, then: {contour: 23}}
  - {name: 上声 before 上声, if: {base: 3}, next: {base: 3}, then: {tone: 2}}
  - {name: 去声 before 去声, if: {base: 4}, next: {base: 4}, then: {contour: 23}}
