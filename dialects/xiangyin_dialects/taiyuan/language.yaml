# Taiyuan Jin, with one 平声 and two checked tones.
version: 1
title: Taiyuan (太原话)
tags: [cjy, cjy-CN, cjy-x-taiyuan]
include: [learned.yaml]
sources:
  - 中央研究院, 小學堂 (太原)
  - 北京大学, 汉语方音字汇

sandhi:
  - {name: a falling tone before another, if: {base: 3 8}, next: {base: 3 8}, then: {tone: {3: 1, 8: 7}}}
