# Standard Mandarin, and the pipeline that the dialects inherit.
version: 1
title: Mandarin (普通话)
tags: [zh, zh-CN, zh-Hans, cmn]
include: [phones.yaml, entering.yaml, sounds.yaml, sandhi.yaml]

stages:
  normalizer: chinese
  segmenter: jieba
  g2p:
    reading: hownet
    colloquial: lists
    syllables: pinyin
    conversion: rules
    english: nearest
  prosody:
    phrasing: {use: combined, commercial-use: maxent}
    sandhi: rules
    stress: rules
    mood: rules
    pitch: targets
    expression: rules
  selector: viterbi
backend: parametric
voice: embedded

tones:
  1: {name: 阴平, contour: 55}
  2: {name: 阳平, contour: 35}
  3: {name: 上声, contour: 214}
  4: {name: 去声, contour: 51}
  5: {name: 轻声, contour: 3, neutral: true}
