# Xiamen (Amoy) Southern Min, with the spelling and the tone numbers of Tâi-lô.
version: 1
title: Xiamen (厦门话)
tags: [nan, nan-CN, zh-nan, nan-x-xiamen]
include: [learned.yaml, spelling.yaml, romanization.yaml, tone-groups.yaml, sandhi.yaml, counting.yaml,
  wording.yaml]
sources:
  - 中央研究院, 小學堂 (廈門)
  - 北京大学 (1964), 汉语方言词汇
  - 侯精一 (ed., 2004), 现代汉语方言音库

stages:
  segmenter: {use: dictionary, distrust: 7}
  g2p:
    dictionary: {use: words, before: syllables}
  prosody:
    pitch: {use: targets, range: 10}  # Speakers of Taiwanese use a wide range.

# The dictionary is Taiwanese, which shares most of its words. These are the regular differences.
dictionary: [../taiwanese/dictionary.npz, ../taiwanese/everyday.txt, everyday.txt]
variants: {𪜶: 怹}
dictionary-respelling:
  j-: l-
  -enn: -inn
  -ionn: -iunn
  -e: -ue 雞街溪買賣鞋齊細洗替題蹄底地初梳疏黍犁批杷解改挨矮濟儕多袂藝契
  -eh: -ueh 八節切截狹夾莢笠拔
  -ue: -e 火伙夥果粿過貨歲皮被尾未糜妹飛吹炊髓稅賠配倍和禍課揣
  -ueh: -eh 月襪缺說郭
  -in: -un 根斤筋巾跟近勤芹銀恩恨殷慇隱允
  -i: -u 語巨拒據具居舉虛許余餘譽與預旅慮呂女如序緒徐處除儲署暑
  -ooh: -oh
  bo: bu 母
  tso: tsue 做
  -iang: -iong 上相想香鄉向像象將傷商賞量兩良章障長張強響樣陽央
  -iak: -iok 約略弱腳卻
