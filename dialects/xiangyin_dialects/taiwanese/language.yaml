# Taiwanese Hokkien, in the prevailing accent that the Ministry of Education's Tâi-lô describes.
version: 1
title: Taiwanese (臺灣台語)
tags: [nan-TW, nan-Hant, nan-Latn, zh-min-nan]
extends: xiamen
include: [counting.yaml, wording.yaml]
sources:
  - 教育部, 臺灣閩南語羅馬字拼音方案 (Tâi-lô)

stages:
  g2p: {dictionary: {use: words, before: syllables, cite: false}}
  prosody: {pitch: {use: targets, range: 10.5}}

dictionary: [{without: ../xiamen/everyday.txt}]

# The news in the dictionary leans to Zhangzhou's accent.
dictionary-respelling:
  inherit: false
  -iang: -iong 上相想香鄉向像象將傷商賞量兩良章障長張強響樣陽央
  -iak: -iok 約略弱腳卻

romanization: {tones: {9: null}, spellings: {j-: null, -ionn: null}}

tones:
  5: {name: 阳平, contour: 24}
  7: {name: 阳去, contour: 33}
  8: {name: 阳入, contour: 42}
  9: {name: 高升, contour: 35}  # of loans and contractions

# 阳平 becomes mid, as in the south. The circle is Xiamen's, with these differences.
sandhi:
  - inherit
  - {name: a raised checked tone stays high, if: {base: 4, tone: 8}, then: {contour: 5}}
  - {name: the first of three has its own tone, if: {tone: 5, from-end: 3+}, then: {tone: 9}, domain: tone-group}

initials:
  dz: {ipa: dz, label: j, spelling: j, classes: affricate dental voiced}

finals:
  ĩɔ̃: {ipa: ĩɔ̃, label: iON, spelling: ionn, classes: medial-i mid nasalized}
