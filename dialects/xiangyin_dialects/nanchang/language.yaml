# Nanchang Gan.
version: 1
title: Nanchang (南昌话)
tags: [gan, gan-CN, zh-gan, gan-x-nanchang]
include: [learned.yaml]
sources:
  - 中央研究院, 小學堂 (南昌)
  - 北京大学, 汉语方音字汇
  - 北京大学 (1964), 汉语方言词汇

# The table has one checked tone. Most speakers have a low one too, after an old voiced obstruent.
tones: {8: {name: 阳入, contour: 2}}
conversion:
  - inherit
  - {name: 阳入, if: {tone: 7, mc-voicing: 全浊}, then: {tone: 8}}

sandhi:
  - {name: 上声 before another tone, if: {base: 3}, next: {}, then: {contour: 13}}
  - {name: 上声 before 上声, if: {base: 3}, next: {base: 3}, then: {tone: 2}}
