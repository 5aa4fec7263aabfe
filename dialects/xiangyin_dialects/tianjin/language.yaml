version: 1
title: Tianjin (天津话)
tags: [cmn-x-tianjin, zh-x-tianjin]
extends: mandarin
sources: 侯精一 (ed., 2004), 现代汉语方言音库

tones: {1: 21, 2: 45, 3: 13, 4: 53}

initials:
  v: {ipa: v, label: vv, classes: fricative labial labiodental voiced, voice: {from: ua, span: [0, 0.15]}}

finals: {a: ɑ, ia: iɑ, ua: uɑ, ao: ɑu, iao: iɑu, ie: ie, ve: ye, ong: uŋ, iong: yŋ}

conversion:
  - name: zh, ch, sh as z, c, s
    if: {initial: zh ch sh}
    unless: [{final: iii}, {char: 绰酌}]
    then: {initial: {zh: z, ch: c, sh: s}}
  - name: also some zhi, chi, shi
    if: {char: 之支枝肢芝脂止址指纸旨至志翅齿师狮诗施尸时史使始屎士是事市试视示氏柿}
    then: {initial: {zh: z, ch: c, sh: s}, final: ii}
  - name: w as v
    if: {initial: zero, final: ua uai uei uan uen uang ueng}
    then: {initial: v, final: {ua: a, uai: ai, uei: ei, uan: an, uen: en, uang: ang, ueng: eng}}
  - {name: n before an open final, if: {initial: zero, final: e ai ao ou an en}, unless: {tone: 5}, then: {initial: n}}
  # The entering tone is scattered as in Mandarin, but for these.
  - {name: entering tone to 上声, if: {char: 刮迫}, then: {tone: 3}}
  - {name: entering tone to 阳平, if: {char: 刻必笃质鸽}, then: {tone: 2}}
  - {name: entering tone to 去声, if: {char: 吸戌穴缉缩}, then: {tone: 4}}

readings: {弱: r ao, 或: h e, 披: p ei, 波: p o, 雀: q iao 1, 绕: iao 3, 猫: 2, 虽: 2, 侵: 3, 倾: 3}

# 去声 rules come first, and their result is not changed again.
sandhi:
  - {name: 去声 before 阴平, if: {base: 4}, next: {base: 1}, then: {tone: 2}}
  - {name: 去声 before 去声, if: {base: 4}, next: {tone: 4}, then: {tone: 1}, direction: right-to-left}
  - {name: 阴平 before 阴平, if: {base: 1}, next: {tone: 1}, then: {tone: 3}, direction: right-to-left}
  - {name: 上声 before 上声, if: {base: 3}, next: {base: 3}, then: {tone: 2}}
  - {name: weak after a falling tone, if: {base: 5}, previous: {tone: 1 4}, then: {contour: 1}, domain: phrase}
