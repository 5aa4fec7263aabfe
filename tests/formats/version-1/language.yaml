version: 1
name: sample
title: A sample with every kind of key
description: No place speaks like this.
tags: [zh-x-sample]
sources: [none]
extends: mandarin
backend: parametric
voice: embedded
stages:
  prosody:
    pitch: {use: learned, contrast: 1.2}
initials:
  pf: {ipa: pf, classes: affricate labial}
  ng: {ipa: ŋ, classes: nasal voiced, label: ng, voice: {from: eng, span: [0.7, 0.85], gain: -2}}
finals:
  E: {ipa: ɛ, spelling: ê}
tones:
  1: {name: 阴平, contour: 53, length: 1.1}
sounds:
  ɛ: {from: ai, span: [0.4, 0.5], share: 2, nasal: 0.1, mix: {from: ei, share: 0.2}}
erhua: {share: 0.4}
classes:
  rounded: u uo
conversion:
  - {name: labials, if: {initial: zh, final: $rounded}, unless: {char: 住}, then: {initial: pf}}
  - {if: {final: ai}, then: {final: E}}
readings:
  爱: ng E
sandhi:
  - {if: {base: 3}, next: {tone: 4}, then: {contour: 44}, domain: phrase, direction: right-to-left}
lexicon: [lexicon.txt]
