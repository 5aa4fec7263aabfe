# Changsha Xiang. Its tones keep their contours in words, so it has no sandhi rules.
version: 1
title: Changsha (长沙话)
tags: [hsn, hsn-CN, zh-xiang, hsn-x-changsha]
include: [learned.yaml]
sources:
  - 中央研究院, 小學堂 (長沙)
  - 北京大学, 汉语方音字汇
  - 北京大学 (1964), 汉语方言词汇
