# Lanzhou as the paper prints it, even where both field records say otherwise.
version: 1
title: Lanzhou, to the paper's letter
extends: lanzhou
sources: 郭威彤 et al. (2015), 面向方言语音合成的文本分析研究

conversion:
  - inherit
  - name: the printed rule
    if: {old-initial: b p m s, old-final: o ao ai ei}
    then: {initial: {sh: s}, final: e}
  - {name: n and l stay apart, if: {old-initial: n, initial: l}, then: {initial: n}}

readings: {软: zz An, 嗯: v eN, 嫩: n ueN, 那个: 'n E, g e'}
