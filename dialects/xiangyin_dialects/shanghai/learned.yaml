# Drafted by `tts dialect learn` from characters.tsv.
version: 1
name: shanghai
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 阴平, contour: 53}
  5: {name: 阴去, contour: 35}
  6: {name: 阳去, contour: 13}
  7: {name: 阴入, contour: 5}
  8: {name: 阳入, contour: 13}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  e: {ipa: e, label: e, classes: open mid simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  o: {ipa: o, label: o, classes: open mid simple}
  u: {ipa: u, label: u, classes: medial-u high simple}
  y: {ipa: y, label: y, classes: medial-v high simple}
  ã: {ipa: ã, label: aN, classes: open low simple nasalized}
  ø: {ipa: ø, label: oe, classes: open mid simple}
  ŋ: {ipa: ŋ, label: ng, classes: syllabic}
  ɑ̃: {ipa: ɑ̃, label: AN, classes: open low simple nasalized}
  ɔ: {ipa: ɔ, label: O, classes: open mid simple}
  ɚ: {ipa: ɚ, label: er, classes: open mid simple}
  ɤ: {ipa: ɤ, label: eo, classes: open mid simple}
  ɿ: {ipa: ɿ, label: ii, classes: open high simple apical}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  ie: {ipa: ie, label: ie, classes: medial-i mid}
  iã: {ipa: iã, label: iaN, classes: medial-i low nasalized}
  iɔ: {ipa: iɔ, label: iO, classes: medial-i mid}
  iɤ: {ipa: iɤ, label: ieo, classes: medial-i mid}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  ue: {ipa: ue, label: ue, classes: medial-u mid}
  uã: {ipa: uã, label: uaN, classes: medial-u low nasalized}
  uø: {ipa: uø, label: uoe, classes: medial-u mid}
  uɑ̃: {ipa: uɑ̃, label: uAN, classes: medial-u low nasalized}
  yø: {ipa: yø, label: yoe, classes: medial-v mid}
  aŋ: {ipa: aŋ, label: ang, classes: open low coda-ng}
  iŋ: {ipa: iŋ, label: ing, classes: medial-i high coda-ng}
  oŋ: {ipa: oŋ, label: ong, classes: open mid coda-ng}
  əŋ: {ipa: əŋ, label: exng, classes: open mid coda-ng}
  ioŋ: {ipa: ioŋ, label: iong, classes: medial-i mid coda-ng}
  uəŋ: {ipa: uəŋ, label: uexng, classes: medial-u mid coda-ng}
  yiŋ: {ipa: yiŋ, label: ying, classes: medial-v high coda-ng}
  aʔ: {ipa: aʔ, label: aQ, classes: open low checked}
  oʔ: {ipa: oʔ, label: oQ, classes: open mid checked}
  əʔ: {ipa: əʔ, label: exQ, classes: open mid checked}
  iaʔ: {ipa: iaʔ, label: iaQ, classes: medial-i low checked}
  ioʔ: {ipa: ioʔ, label: ioQ, classes: medial-i mid checked}
  iəʔ: {ipa: iəʔ, label: iexQ, classes: medial-i mid checked}
  iɪʔ: {ipa: iɪʔ, label: iIQ, classes: medial-i high checked}
  uaʔ: {ipa: uaʔ, label: uaQ, classes: medial-u low checked}
  uəʔ: {ipa: uəʔ, label: uexQ, classes: medial-u mid checked}
  yɪʔ: {ipa: yɪʔ, label: yIQ, classes: medial-v high checked}

initials:
  inherit: false
  b: {ipa: b, label: b, classes: stop labial voiced unaspirated}
  d: {ipa: d, label: d, classes: stop alveolar voiced unaspirated}
  dʑ: {ipa: dʑ, label: dzj, classes: affricate palatal voiced unaspirated}
  f: {ipa: f, label: f, classes: fricative labial labiodental}
  g: {ipa: g, label: g, classes: stop velar voiced unaspirated}
  h: {ipa: h, label: h, classes: fricative glottal}
  k: {ipa: k, label: k, classes: stop velar unaspirated}
  kʰ: {ipa: kʰ, label: kh, classes: stop velar aspirated}
  l: {ipa: l, label: l, classes: lateral alveolar voiced}
  m: {ipa: m, label: m, classes: nasal labial voiced}
  n: {ipa: n, label: n, classes: nasal alveolar voiced}
  p: {ipa: p, label: p, classes: stop labial unaspirated}
  pʰ: {ipa: pʰ, label: ph, classes: stop labial aspirated}
  s: {ipa: s, label: s, classes: fricative dental}
  t: {ipa: t, label: t, classes: stop alveolar unaspirated}
  ts: {ipa: ts, label: ts, classes: affricate dental unaspirated}
  tsʰ: {ipa: tsʰ, label: tsh, classes: affricate dental aspirated}
  tɕ: {ipa: tɕ, label: tsj, classes: affricate palatal unaspirated}
  tɕʰ: {ipa: tɕʰ, label: tsjh, classes: affricate palatal aspirated}
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  v: {ipa: v, label: v, classes: fricative labial labiodental voiced}
  z: {ipa: z, label: z, classes: fricative dental voiced}
  ŋ: {ipa: ŋ, label: ng2, classes: nasal velar voiced}
  ȵ: {ipa: ȵ, label: nj, classes: nasal palatal voiced}
  ɕ: {ipa: ɕ, label: sj, classes: fricative palatal}
  ɦ: {ipa: ɦ, label: H, classes: fricative glottal voiced}
  ʑ: {ipa: ʑ, label: zj, classes: fricative palatal voiced}

# The rules say the characters that the lists below leave out. A later rule overrides an earlier one.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: ɦ}}  # the commonest initial
  - {if: {mc-place: 泥}, then: {initial: l}}  # 了來利拉
  - {if: {mc-initial: 溪 见}, then: {initial: k}}  # 國家該公
  - {if: {mc-initial: 影}, then: {initial: zero}}  # 一要亞因
  - {if: {mc-place: 帮}, then: {initial: m}}  # 名美民馬
  - {if: {mc-place: 端}, then: {initial: d}}  # 大地道動
  - {if: {mc-initial: 帮 并 滂 非}, then: {initial: p}}  # 不本變北
  - {if: {mc-initial: 奉 并 敷}, then: {initial: b}}  # 部被平並
  - {if: {mc-place: 庄 日 知 章 精}, then: {initial: z}}  # 是在人屬
  - {if: {mc-initial: 庄 知 章 精}, then: {initial: ts}}  # 中種子州
  - {if: {mc-initial: 端}, then: {initial: t}}  # 的多到德
  - {if: {mc-initial: 晓 溪}, then: {initial: kʰ}}  # 科可口克
  - {if: {mc-initial: 群}, then: {initial: dʑ}}  # 其球及期
  - {if: {mc-initial: 书 心 生}, then: {initial: s}}  # 斯生所山
  - {if: {mc-initial: 精 见, mc-division: 3 4}, then: {initial: tɕ}}  # 建間經進
  - {if: {mc-initial: 透}, then: {initial: tʰ}}  # 他天湯體
  - {if: {mc-place: 非}, then: {initial: f}}  # 法發方分
  - {if: {mc-initial: 晓}, then: {initial: ɕ}}  # 喜鄉香向
  - {if: {mc-initial: 滂}, then: {initial: pʰ}}  # 普品派片
  - {if: {mc-initial: 初 彻 昌 清}, then: {initial: tsʰ}}  # 出車此次
  - {if: {mc-initial: 泥}, then: {initial: n}}  # 能南內那
  - {if: {mc-initial: 晓, mc-division: 1 2}, then: {initial: h}}  # 化海好花
  - {if: {mc-initial: 心, mc-division: 3 4, mc-rounding: 开}, then: {initial: ɕ}}  # 西新想性
  - {if: {mc-initial: 清 溪, mc-division: 3 4}, then: {initial: tɕʰ}}  # 區去起清
  - {if: {mc-initial: 奉 微}, then: {initial: v}}  # 物文父問
  - {if: {mc-initial: 泥 疑, mc-division: 3 4}, then: {initial: ȵ}}  # 你年業尼
  - {if: {mc-initial: 疑, mc-division: 1 2}, then: {initial: ŋ}}  # 我外瓦牙
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-division: 3 4, mc-rounding: 开}, then: {initial: ʑ}}  # 前就情集
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-rhyme-group: 止}, then: {initial: z}}  # 自字寺詞
  - {if: {mc-initial: 精, mc-rhyme-group: 止 通}, then: {initial: ts}}  # 子足資紫
  - {if: {mc-initial: 心, mc-rhyme-group: 止}, then: {initial: s}}  # 斯司四死
  - {if: {mc-initial: 见, mc-rhyme-group: 效, mc-division: 2}, then: {initial: tɕ}}  # 教交較覺
  - {if: {mc-place: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: g}}  # 葵櫃愧跪
  - {if: {mc-initial: 微, mc-rhyme-group: 宕 遇}, then: {initial: ɦ}}  # 無舞亡忘
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: h}}  # 徽揮毀輝
  - {if: {mc-initial: 见, mc-rhyme-group: 止 蟹 通, mc-rounding: 合}, then: {initial: k}}  # 規供宮歸
  - {if: {mc-initial: 清, mc-rhyme-group: 止}, then: {initial: tsʰ}}  # 此次刺翠
  - {if: {mc-initial: 邪, mc-rhyme-group: 臻}, then: {initial: ɕ}}  # 旬巡循蕁
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-rhyme-group: 山, mc-division: 3}, then: {initial: ʑ}}  # 全絕旋泉
  - {if: {mc-initial: 心, mc-rhyme-group: 山 臻 遇, mc-division: 3}, then: {initial: ɕ}}  # 選須宣雪
  - {if: {mc-initial: 溪, mc-rhyme-group: 江}, then: {initial: tɕʰ}}  # 確腔愨确
  - {if: {mc-initial: 日, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: ɦ}}  # 而兒耳爾
  - {if: {mc-initial: 影 疑, mc-tone: 平, mc-rhyme-group: 遇, mc-rounding: 开}, then: {initial: ɦ}}  # 魚于𩺰於
  - {if: {mc-initial: 疑, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: ɦ}}  # 危魏偽
  - {if: {mc-initial: 见, mc-tone: 入 去, mc-rhyme-group: 江}, then: {initial: tɕ}}  # 覺降絳傕
  - {if: {mc-initial: 群, mc-tone: 上, mc-rhyme-group: 臻, mc-rounding: 合}, then: {initial: tɕ}}  # 菌窘僒
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 效 果 流 遇}, then: {final: u}}  # 我大科和
  - {if: {mc-rhyme-group: 效}, then: {final: ɔ}}  # 到道高好
  - {if: {mc-rhyme-group: 通}, then: {final: oŋ}}  # 中種動公
  - {if: {mc-rhyme-group: 曾 梗 深 臻}, then: {final: iŋ}}  # 名民行經
  - {if: {mc-rhyme-group: 宕 江}, then: {final: ɑ̃}}  # 上湯方黨
  - {if: {mc-rhyme-group: 咸 山 蟹, mc-division: 1 2}, then: {final: e}}  # 在來該代
  - {if: {mc-rhyme-group: 流}, then: {final: ɤ}}  # 州後口首
  - {if: {mc-rhyme-group: 宕 曾 梗 江 臻 通, mc-tone: 入}, then: {final: oʔ}}  # 國屬學北
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合}, then: {final: əŋ}}  # 本文分門
  - {if: {mc-rhyme-group: 假}, then: {final: o}}  # 下化車馬
  - {if: {mc-rhyme: 宵 幽 萧}, then: {final: iɔ}}  # 了要小表
  - {if: {mc-rhyme-group: 止 蟹 遇, mc-place: 庄 日 知 章}, then: {final: ɿ}}  # 是市時之
  - {if: {mc-rhyme-group: 咸 山 曾 梗 深 臻, mc-rounding: 合 开, mc-tone: 入}, then: {final: iɪʔ}}  # 的一日業
  - {if: {mc-rhyme-group: 止, mc-place: 精}, then: {final: ɿ}}  # 斯子自此
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 开}, then: {final: a}}  # 界解派街
  - {if: {mc-rhyme-group: 遇, mc-division: 3, mc-place: 影 晓 泥 精 见}, then: {final: y}}  # 區與去語
  - {if: {mc-rhyme: 仙 寒 支 祭 脂, mc-rounding: 合}, then: {final: ø}}  # 傳專團川
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iɤ}}  # 有球就流
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɑ̃}}  # 王廣光黃
  - {if: {mc-rhyme: 阳, mc-place: 影 晓 泥 精 见}, then: {final: iã}}  # 想兩相將
  - {if: {mc-rhyme-group: 咸 山 曾, mc-division: 1 2, mc-tone: 入}, then: {final: aʔ}}  # 特達勒塔
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 入}, then: {final: əʔ}}  # 格百伯責
  - {if: {mc-rhyme-group: 山 止 蟹, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: ue}}  # 為會位關
  - {if: {mc-rhyme-group: 山 果, mc-division: 3 4, mc-rounding: 合}, then: {final: yø}}  # 縣員院原
  - {if: {mc-rhyme-group: 咸 山, mc-place: 知 章}, then: {final: ø}}  # 戰傳專展
  - {if: {mc-rhyme-group: 假, mc-rounding: 开, mc-place: 泥 见}, then: {final: a}}  # 家加牙拿
  - {if: {mc-rhyme-group: 流, mc-place: 帮 庄 日 知 章 非}, then: {final: ɤ}}  # 州首手受
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-place: 庄 日 知 章}, then: {final: əŋ}}  # 人生成鎮
  - {if: {mc-rhyme: 痕 登}, then: {final: əŋ}}  # 能很曾等
  - {if: {mc-rhyme-group: 山 臻, mc-rounding: 合, mc-tone: 入}, then: {final: əʔ}}  # 不物出沒
  - {if: {mc-rhyme-group: 曾, mc-tone: 入}, then: {final: əʔ}}  # 德克得式
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 晓}, then: {final: ioŋ}}  # 用容擁雄
  - {if: {mc-rhyme: 寒, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: uø}}  # 管歡官完
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合}, then: {final: ua}}  # 快壞懷怪
  - {if: {mc-rhyme: 肴, mc-initial: 匣 晓 见}, then: {final: iɔ}}  # 教校交效
  - {if: {mc-rhyme-group: 效, mc-place: 知 章}, then: {final: ɔ}}  # 朝少照超
  - {if: {mc-rhyme: 寒 谈, mc-rounding: 开, mc-place: 影 晓 见}, then: {final: ø}}  # 看安漢案
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非}, then: {final: e}}  # 反萬飯犯
  - {if: {mc-rhyme-group: 臻, mc-division: 3, mc-rounding: 合, mc-place: 影 精 见}, then: {final: yiŋ}}  # 群均君菌
  - {if: {mc-rhyme: 阳, mc-tone: 入}, then: {final: iaʔ}}  # 約藥略腳
  - {if: {mc-rhyme-group: 宕, mc-place: 知}, then: {final: ã}}  # 場張長丈
  - {if: {mc-rhyme-group: 假, mc-rounding: 开, mc-place: 影 精}, then: {final: ia}}  # 亞寫野謝
  - {if: {mc-rhyme: 魂, mc-place: 影 晓 见}, then: {final: uəŋ}}  # 溫混困昆
  - {if: {mc-rhyme: 覃, mc-tone: 去 平}, then: {final: ø}}  # 南參男韓
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɑ̃}}  # 王往況旺
  - {if: {mc-rhyme-group: 遇, mc-place: 庄}, then: {final: u}}  # 所數助初
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 入}, then: {final: əʔ}}  # 責澤策擇
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非, mc-tone: 入}, then: {final: aʔ}}  # 法發髮乏
  - {if: {mc-rhyme: 脂, mc-initial: 明 生}, then: {final: e}}  # 美帥衰眉
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 上 去 平}, then: {final: əŋ}}  # 更橫衡庚
  - {if: {mc-rhyme-group: 蟹, mc-rounding: 合, mc-place: 精}, then: {final: ø}}  # 最罪碎催
  - {if: {mc-rhyme-group: 果 遇, mc-initial: 明}, then: {final: o}}  # 模墓魔慕
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-place: 精}, then: {final: i}}  # 全選旋泉
  - {if: {mc-rhyme-group: 假, mc-place: 帮, mc-tone: 平}, then: {final: a}}  # 巴媽爸芭
  - {if: {mc-rhyme-group: 咸 山 梗 深 臻, mc-place: 知 章, mc-tone: 入}, then: {final: əʔ}}  # 設質室失
  - {if: {mc-rhyme-group: 山 臻, mc-rounding: 合, mc-place: 影 晓 见, mc-tone: 入}, then: {final: yɪʔ}}  # 月決越血
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 泥}, then: {final: e}}  # 類累壘淚
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 见, mc-tone: 入}, then: {final: yɪʔ}}  # 育曲菊獄
  - {if: {mc-rhyme-group: 咸, mc-division: 1, mc-initial: 晓 溪}, then: {final: e}}  # 堪喊檻勘
  - {if: {mc-rhyme: 元, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: uø}}  # 碗苑宛菀
  - {if: {mc-rhyme: 蒸, mc-place: 精}, then: {final: iɪʔ}}  # 息即熄稷
  - {if: {mc-rhyme-group: 曾, mc-place: 影, mc-tone: 入}, then: {final: i}}  # 億憶翌翊
  - {if: {mc-rhyme: 唐, mc-tone: 入}, then: {final: oʔ}}  # 郭霍廓藿
  - {if: {mc-rhyme: 文, mc-place: 晓}, then: {final: ioŋ}}  # 勳燻薰熏
  - {if: {mc-rhyme: 庚, mc-division: 3, mc-rounding: 合}, then: {final: ioŋ}}  # 永兄榮泳
  - {if: {mc-rhyme-group: 宕, mc-place: 章, mc-tone: 入}, then: {final: oʔ}}  # 勺爍綽焯
  - {if: {mc-rhyme: 鱼, mc-initial: 疑, mc-tone: 平}, then: {final: u}}  # 魚𩺰漁䰻
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1, mc-place: 晓 见, mc-tone: 入}, then: {final: əʔ}}  # 合割渴鴿
  - {if: {mc-rhyme-group: 江, mc-initial: 溪}, then: {final: iaʔ}}  # 確愨确搉
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 日}, then: {final: ɚ}}  # 而兒耳爾
  - {if: {mc-rhyme: 登 耕, mc-rounding: 合}, then: {final: oŋ}}  # 弘宏轟肱
  - {if: {mc-rhyme: 魂, mc-place: 晓 见, mc-tone: 入}, then: {final: uəʔ}}  # 骨忽窟笏
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: o}}  # 畫掛卦挂
  - {if: {mc-rhyme-group: 咸, mc-initial: 泥, mc-tone: 入}, then: {final: iaʔ}}  # 聶鎳囓鑷
  - {if: {mc-rhyme-group: 果, mc-initial: 透, mc-tone: 平}, then: {final: a}}  # 他它佗她
  - {then: {tone: 6}}  # the commonest tone
  - {if: {mc-tone: 上 去 平, mc-voicing: 全清 次清}, then: {tone: 1}}  # 他中科區
  - {if: {mc-tone: 入}, then: {tone: 7}}  # 的一國不
  - {if: {mc-tone: 上 去, mc-voicing: 全清 次清}, then: {tone: 5}}  # 種子要本
  - {if: {mc-tone: 入, mc-voicing: 全浊 次浊}, then: {tone: 8}}  # 屬學物特
  - {if: {mc-tone: 平, mc-initial: 见, mc-rhyme-group: 遇, mc-division: 1}, then: {tone: 5}}  # 姑辜蛄咕
  - {if: {mc-tone: 上, mc-initial: 以, mc-rhyme-group: 通}, then: {tone: 5}}  # 勇湧甬蛹
  - {if: {mc-tone: 上, mc-initial: 溪, mc-rhyme-group: 宕}, then: {tone: 1}}  # 慷骯忼肮

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  g a 6: 茄(qie2)
  h a 5: 蟹
  kʰ a 1: 卡(qia3)
  l a 1: 拉(伊~)
  l a 6: 賴
  m a 1: 媽
  n a 6: 奶那
  s a 5: 傻耍
  t a 5: 帶戴
  tsʰ a 5: 扯蔡
  tʰ a 5: 泰太(~阳)
  z a 6: 惹
  ŋ a 6: 外
  e 1: 艾(ai4)
  b e 6: 備被(bei4)背(又,bei4,~誦之意)
  d e 6: 譚貸
  k e 1: 間(又,jian1,房~,灶披~,卫生~)
  kʰ e 5: 刊堪嵌
  kʰ e 6: 鉛
  m e 5: 每美
  m e 6: 幔漫蔓(man4)邁難(又,nan2,~易之意,患~之意)
  n e 1: 拿(又,~)
  p e 1: 卑悲碑般
  p e 5: 粺
  pʰ e 1: 丕
  s e 1: 蓑
  t e 1: 歹
  t e 5: 兌
  ts e 1: 拈沾粘(zhan1)者
  tsʰ e 5: 產
  tʰ e 1: 歎
  v e 6: 患
  z e 6: 站賺(zhuan4)
  ɦ e 6: 函械餡
  i 1: 以倚億意
  i 5: 晏演雁
  b i 6: 蔽
  d i 6: 堤隸
  l i 6: 戀歛臉
  pʰ i 1: 遍
  t i 1: 底
  tɕ i 1: 既艱
  tɕ i 5: 劍劑季澗簡
  tɕʰ i 1: 且殲豈
  v i 6: 維
  ȵ i 1: 你研碾黏
  ȵ i 6: 巖閻儿(又,~子)二(又,十~)伲
  ɕ i 1: 些楦
  ɕ i 5: 錢死(又,~脱勒)
  ɦ i 6: 言遺(yi2)陷伊(又,~拉)
  ʑ i 6: 徐濟(ji4)濺虔
  b o 6: 爬
  h o 1: 蝦
  kʰ o 5: 誇
  m o 6: 幕麻
  ts o 1: 抓
  ts o 5: 乍窄
  tsʰ o 1: 岔搓錯
  z o 6: 搽
  ɦ o 6: 話
  b u 6: 孵
  f u 5: 夫膚輔
  h u 5: 伙
  kʰ u 1: 庫窩顆
  l u 6: 驢猡
  m u 5: 母
  p u 1: 播簸
  pʰ u 1: 鋪(pu4)
  pʰ u 5: 脯譜
  t u 1: 朵
  tʰ u 1: 拖
  v u 6: 務
  ɦ u 6: 午吳婦
  tɕ y 1: 據鋸
  ɕ y 1: 宣
  ɕ y 5: 婿
  ɦ y 6: 于
  ʑ y 6: 聚驟
  b ã 6: 彭朋棚碰
  k ã 1: 羹
  l ã 6: 冷
  s ã 1: 生(又,~病,看医~)
  s ã 5: 省(sheng3)
  t ã 5: 打(da3)
  ts ã 5: 仗
  tsʰ ã 5: 廠
  z ã 6: 常
  ŋ ã 6: 硬
  ɦ ã 6: 杏
  ø 1: 按
  d ø 6: 鍛
  k ø 5: 感
  m ø 6: 岸
  n ø 6: 卵緩
  p ø 1: 搬
  pʰ ø 1: 判
  s ø 1: 閂
  s ø 5: 搧
  ts ø 5: 篆
  tsʰ ø 1: 串參(can1)慘猜脆釧
  tʰ ø 5: 探
  z ø 6: 染然燃銳
  ŋ 6: 五(又,筷~)
  ɦ ŋ 6: 五午(又,端~)
  b ɑ̃ 6: 捧防
  f ɑ̃ 5: 妨
  kʰ ɑ̃ 1: 坑炕
  m ɑ̃ 6: 網
  pʰ ɑ̃ 5: 胖
  s ɑ̃ 1: 喪(sang4)嗓
  tsʰ ɑ̃ 1: 撐
  tsʰ ɑ̃ 5: 暢
  v ɑ̃ 6: 望
  ɦ ɑ̃ 6: 行(hang2)降(xiang2)
  b ɔ 6: 刨
  g ɔ 6: 搞
  k ɔ 5: 叫(又,~化子)
  l ɔ 1: 撈
  m ɔ 6: 貿
  p ɔ 5: 雹
  pʰ ɔ 5: 泡(pao4)
  s ɔ 1: 稍
  s ɔ 5: 晒
  ts ɔ 5: 臊(sao4)
  tsʰ ɔ 5: 躁
  z ɔ 6: 擾昭
  ŋ ɔ 6: 咬
  ɦ ɔ 6: 窖
  b ɤ 6: 浮
  k ɤ 1: 構釣
  s ɤ 1: 餿
  ts ɤ 1: 晝
  z ɤ 6: 仇
  s ɿ 1: 世師獅
  s ɿ 5: 屍水
  ts ɿ 1: 智致
  ts ɿ 5: 著(zhu4)嘴
  tsʰ ɿ 1: 此
  tsʰ ɿ 5: 鼠癡翅
  z ɿ 6: 矢
  ia 5: 雅
  t ia 1: 爹
  tɕ ia 5: 佳賈(jia3)
  ɦ ia 6: 霞
  ȵ ie 6: 念(又,~一)
  ɦ ie 6: 也亦
  iã 5: 央
  l iã 6: 二
  tɕ iã 5: 降(jiang4)
  tɕʰ iã 1: 腔
  ȵ iã 5: 仰
  ȵ iã 6: 讓
  p iɔ 1: 彪鰾
  t iɔ 5: 掉
  tɕ iɔ 1: 樵狡瞧
  tɕ iɔ 5: 澆覺(jiao4)驕
  tɕʰ iɔ 5: 巧
  ȵ iɔ 5: 尿鳥
  ȵ iɔ 6: 撓繞饒
  ɕ iɔ 5: 孝酵
  ʑ iɔ 6: 小
  iɤ 1: 尤悠
  dʑ iɤ 6: 囚
  l iɤ 1: 溜(liu1)
  t iɤ 1: 丟
  tɕ iɤ 1: 灸究糾
  tɕʰ iɤ 1: 揪鍬
  ue 5: 挽晚餵
  g ue 6: 愧潰環
  kʰ ue 1: 虧筷(又,~五)
  ɦ ue 6: 桅諱頑
  uø 5: 丸豌
  h uø 1: 喚
  kʰ uø 1: 款歡
  ɦ uø 6: 玩
  uɑ̃ 5: 往
  g uɑ̃ 6: 狂
  h uɑ̃ 5: 晃(huang3)
  k uɑ̃ 5: 逛
  kʰ uɑ̃ 1: 筐
  kʰ uɑ̃ 5: 況
  ɦ uɑ̃ 6: 亡忘
  tɕʰ yø 1: 犬
  ȵ yø 6: 軟
  ɦ yø 6: 元
  iŋ 1: 尹蠅鸚
  iŋ 5: 瀴
  l iŋ 6: 稜(leng2)
  m iŋ 5: 鳴
  p iŋ 1: 殯
  tɕ iŋ 1: 俊竟
  tɕ iŋ 5: 巾
  tʰ iŋ 5: 挺艇
  ȵ iŋ 6: 人(又,男~,爱~,女~,女~家)
  ɕ iŋ 1: 掀
  ɕ iŋ 5: 省(xing3)訓
  ɦ iŋ 6: 幸行(xing2)
  oŋ 1: 甕
  d oŋ 6: 桶
  f oŋ 1: 諷
  g oŋ 6: 共
  h oŋ 5: 哄(hong3)
  k oŋ 1: 拱
  kʰ oŋ 5: 恐
  n oŋ 6: 濃
  s oŋ 1: 松
  ts oŋ 1: 縱
  tʰ oŋ 5: 疼
  f əŋ 5: 憤
  h əŋ 5: 很
  k əŋ 1: 更(geng4)
  m əŋ 1: 悶(men4)
  m əŋ 6: 盟
  pʰ əŋ 1: 噴
  s əŋ 5: 僧參(shen1)孫沈筍
  t əŋ 1: 屯頓
  ts əŋ 1: 偵振疹診贈遵鎮
  tsʰ əŋ 1: 舂
  tʰ əŋ 5: 吞
  z əŋ 6: 麈
  ioŋ 5: 勇永
  dʑ ioŋ 6: 瓊窮
  ȵ ioŋ 6: 絨
  ɦ ioŋ 6: 運
  kʰ uəŋ 1: 昆
  kʰ uəŋ 5: 綑
  yiŋ 5: 允
  tɕ yiŋ 1: 菌(jun1)
  ɕ yiŋ 5: 旬
  ɦ yiŋ 6: 孕熨
  aʔ 7: 阿(又,~伯)
  b aʔ 8: 白
  d aʔ 8: 特踏
  h aʔ 7: 嚇(he4)
  kʰ aʔ 7: 客掐(又,手指~)
  l aʔ 8: 勒獵
  m aʔ 8: 襪麥脈
  n aʔ 8: 挪
  pʰ aʔ 7: 拍
  s aʔ 7: 濕
  ts aʔ 7: 只(又,zhi1,~)斟
  tsʰ aʔ 7: 尺拆鍘
  z aʔ 8: 值十宅實弱植直著(zhuo2)石若蝕食(shi2)
  ɦ aʔ 8: 盒
  b oʔ 8: 頗(po1)
  k oʔ 7: 國角
  kʰ oʔ 7: 殼(ke2)
  l oʔ 8: 樂(le4)
  m oʔ 8: 摸
  p oʔ 7: 北
  s oʔ 7: 塑漱
  t oʔ 7: 禿
  tsʰ oʔ 7: 拙畜(chu4)
  tʰ oʔ 7: 脫
  z oʔ 8: 黍
  g əʔ 8: 搿个(又,伊~,搿~,鞋里~)
  n əʔ 8: 納
  p əʔ 7: 不
  pʰ əʔ 7: 潑迫(po4)
  s əʔ 7: 澀瑟蝨
  tsʰ əʔ 7: 側廁
  tʰ əʔ 7: 脱(又,死~勒)
  z əʔ 8: 入日(又,向~葵)
  tɕ iaʔ 7: 甲
  tɕʰ iaʔ 7: 恰
  ȵ iaʔ 8: 捏
  ɕ iaʔ 7: 轄
  ɦ iaʔ 8: 協樂(yue4)
  dʑ ioʔ 8: 局掘
  tɕ ioʔ 7: 軸(zhou2)
  tɕʰ ioʔ 7: 缺
  ȵ ioʔ 8: 玉肉
  ɕ ioʔ 7: 畜(xu4)
  tɕʰ iəʔ 7: 吃契
  b iɪʔ 8: 鼻
  dʑ iɪʔ 8: 极
  l iɪʔ 8: 力劣律
  p iɪʔ 7: 逼
  t iɪʔ 7: 跌
  ȵ iɪʔ 8: 日(昨~子)熱
  ɕ iɪʔ 7: 卸恤雪
  ʑ iɪʔ 8: 絕
  k uaʔ 7: 刮括挖
  ɦ uaʔ 8: 划(hua4)或活滑獲
  kʰ uəʔ 7: 擴闊
  tɕ yɪʔ 7: 菊覺(jue2)
  tɕʰ yɪʔ 7: 怯
  ɦ yɪʔ 8: 域月獄疫

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  a 1: 啊錒
  a 6: 崖涯
  b a 1: 掰
  b a 6: 扒
  h a 1: 哈
  k a 1: 伽(ga1)咖(ga1)
  k a 5: 價
  kʰ a 5: 卡(ka3)
  m a 1: 嬤孖
  m a 6: 瑪螞
  n a 6: 哪氖
  p a 5: 靶
  s a 1: 撒(sa1)畲
  s a 5: 厙灑
  ts a 1: 赭
  ts a 5: 這
  tsʰ a 1: 硨
  tɕ a 1: 傢珈鎵
  tɕ a 5: 价
  z a 6: 佘
  ȵ a 6: 訝
  ɦ a 6: 岈琊蚜
  e 1: 捱(ai1)
  e 5: 隘
  e 6: 刈
  b e 5: 阪
  b e 6: 憊
  d e 6: 曇潭
  h e 5: 蜆(xian3)
  k e 6: 給(gei3)
  kʰ e 1: 勘鎧
  kʰ e 5: 侃
  l e 6: 婪嵐
  m e 6: 曼没饅
  n e 5: 迺
  n e 6: 鈉
  p e 1: 揹背(bei1)陂
  p e 5: 坂
  p e 6: 唄
  s e 1: 塞(sai1)柵(shan1)汕疝色(shai3)訕釤(shan1)
  t e 1: 傣呆擔(dan1)耽
  t e 5: 撣擔(dan4)誕
  t e 6: 担(dan1)逮(dai3)
  ts e 1: 占(zhan1)甾瞻磚詹
  ts e 5: 仔(zai3)撰
  ts e 6: 瓚
  tsʰ e 1: 潺
  tʰ e 6: 邰
  v e 6: 釩(fan2)
  z e 6: 湛綻袒誰(shei2)
  ɦ e 1: 偕
  ɦ e 6: 峴徊憾懈汗(han2)瀚癌腺还(hai2)還(hai2)骸
  i 1: 已憶矣
  i 6: 贗閼
  b i 1: 邳
  b i 6: 吠
  d i 1: 甸(dian1)銻(ti1)
  d i 5: 締
  d i 6: 墊碲蒂
  dʑ i 6: 沂
  f i 1: 斐鯡(fei1)
  f i 5: 狒翡費
  k i 6: 鮭
  l i 5: 櫟
  m i 1: 泌(mi4)羋
  m i 5: 秘(mi4)
  m i 6: 尾(yi3)靦(mian3)麋
  p i 1: 蜱
  p i 5: 吡
  p i 6: 皕
  pʰ i 1: 啡坯片(pian1)
  pʰ i 5: 否(pi3)
  s i 5: 徙
  t i 5: 腆
  t i 6: 滇
  tɕ i 1: 冀暨畿菅覬謇
  tɕ i 5: 撿杞柬諫間(jian4)
  tɕ i 6: 畸
  tɕʰ i 1: 棲玘纖茜蹊(qi1)
  tɕʰ i 5: 歉
  tɕʰ i 6: 企綺荃詮銓
  v i 1: 腓
  v i 6: 费
  ȵ i 1: 妍妳捻輾(nian3)釔
  ȵ i 5: 艾(yi4)
  ȵ i 6: 廿暱輦
  ɕ i 1: 汐渲萱銑(xi3)
  ɕ i 5: 璽絢
  ɕ i 6: 羨
  ɦ i 1: 兮奚翌苡萁軼鼷
  ɦ i 5: 兗杙翊讞
  ɦ i 6: 係嫻岩
  ʑ i 6: 痊薺(qi2)
  o 1: 阿(a1)
  b o 6: 杷琶鈀
  k o 5: 胍
  k o 6: 嘎
  m o 6: 蟆
  s o 6: 啥
  ts o 1: 楂砟
  ts o 6: 炸(zha2)
  tsʰ o 5: 銼
  ɦ o 1: 娃
  ɦ o 6: 劃(hua4)
  u 1: 塢汙
  u 6: 鸌
  b u 6: 阜
  f u 5: 釜
  f u 6: 紱郛駙黻
  h u 5: 夥
  k u 1: 孤
  kʰ u 1: 坷撾柯渦萵
  kʰ u 5: 肟
  kʰ u 6: 蛞
  l u 1: 囉
  m u 5: 姆
  m u 6: 拇
  p u 5: 堡(bu3)
  pʰ u 5: 圃
  s u 5: 腧
  ts u 1: 邾
  ts u 6: 祚
  tsʰ u 1: 厝姝痤
  tsʰ u 5: 挫
  tsʰ u 6: 芻
  v u 6: 婺涪莩蜉
  z u 1: 殳
  z u 6: 澍薷蠕酇(cuo2)銣
  ŋ u 5: 捂
  ɦ u 1: 糊(hu1)
  ɦ u 6: 伍餬(hu2)
  y 1: 淤
  dʑ y 6: 俱
  l y 6: 汝
  tɕ y 1: 狙
  tɕ y 5: 沮
  tɕ y 6: 琚苣
  tɕʰ y 1: 樞
  ɕ y 1: 煦頊
  ɕ y 6: 緒閾
  ɦ y 1: 迂
  ɦ y 6: 嶼於煜
  b ã 6: 澎硼蚌(beng4)鵬
  k ã 5: 梗
  p ã 5: 泵蹦
  tsʰ ã 5: 敞
  z ã 6: 昶
  ɦ ã 6: 倖姮蘅鴴
  ø 5: 銨黯
  ø 6: 胺
  h ø 1: 酣
  h ø 6: 鼾
  k ø 1: 幹(gan1)杆(gan1)
  k ø 5: 桿(gan3)
  l ø 6: 攣
  m ø 6: 埋(man2)
  n ø 6: 喃腩
  p ø 1: 拚
  p ø 5: 闆
  pʰ ø 6: 叛
  s ø 1: 栓煽
  s ø 5: 巽狹
  s ø 6: 綏(sui2)
  ts ø 1: 椎(zhui1)
  ts ø 5: 佔(zhan4)攥
  ts ø 6: 傳(zhuan4)饌
  tsʰ ø 1: 摧爨纂
  tsʰ ø 5: 璨産篡粲粹
  tsʰ ø 6: 闡
  z ø 5: 顫(chan4)
  z ø 6: 冉咱睿蚺髓
  ɦ ø 5: 硤邇
  ɦ ø 6: 頷
  ɑ̃ 1: 盎
  k ɑ̃ 5: 崗(gang3)
  kʰ ɑ̃ 1: 硎
  kʰ ɑ̃ 6: 扛(kang2)
  m ɑ̃ 6: 氓盲
  p ɑ̃ 1: 浜鎊
  p ɑ̃ 5: 膀
  p ɑ̃ 6: 磅(bang4)
  t ɑ̃ 5: 檔
  ts ɑ̃ 1: 髒
  ts ɑ̃ 6: 奘
  z ɑ̃ 5: 幢
  z ɑ̃ 6: 晟
  ɦ ɑ̃ 6: 珩
  ɔ 1: 凹
  d ɔ 6: 洮
  m ɔ 5: 昴
  m ɔ 6: 姥懋袤貓
  s ɔ 1: 哨
  t ɔ 1: 叨(dao1)
  ts ɔ 1: 沼
  ts ɔ 5: 噪
  z ɔ 1: 苕
  z ɔ 6: 蕘
  ɦ ɔ 1: 鎬(gao3)
  ɦ ɔ 6: 翱螯
  ɤ 1: 毆
  h ɤ 5: 鱟
  k ɤ 1: 購
  k ɤ 5: 夠
  kʰ ɤ 5: 蔻
  l ɤ 6: 縷露(lou4)
  m ɤ 6: 牟(mu4)鉬
  s ɤ 1: 艘
  ts ɤ 1: 諏
  z ɤ 5: 冑
  l ɿ 6: 臚
  s ɿ 1: 抒螄
  s ɿ 6: 噬栻
  ts ɿ 1: 茱跖蹠銖
  ts ɿ 5: 幟漬祉緻
  ts ɿ 6: 桎蛭
  tsʰ ɿ 1: 疵
  tsʰ ɿ 5: 啻
  tsʰ ɿ 6: 楮茬褚雛
  z ɿ 1: 攄洙
  z ɿ 5: 珥
  z ɿ 6: 伺(ci4)弛洱
  ia 1: 呀婭
  m ia 1: 乜
  tɕ ia 1: 迦
  tɕ ia 5: 岬斝檟玠
  tɕ ia 6: 戛蛺
  ɕ ia 1: 血(xie3)
  ɦ ia 1: 耶(ye1)
  ʑ ia 5: 藉(jie4)
  iã 1: 鞅
  dʑ iã 5: 強(qiang3)
  l iã 6: 貳
  tɕ iã 5: 絳
  tɕʰ iã 1: 羥
  tɕʰ iã 5: 蹌(qiang4)
  ȵ iã 6: 壤
  ɕ iã 1: 亨
  ɕ iã 5: 餉
  ɕ iã 6: 乂嚮
  l iɔ 6: 釕
  m iɔ 1: 喵猫
  p iɔ 1: 鏢驃(biao1)
  pʰ iɔ 6: 嘌
  tɕ iɔ 1: 佼僥湫鉸
  tɕ iɔ 6: 嶠翹(qiao2)譙(qiao2)
  tɕʰ iɔ 1: 悄(qiao1)
  tʰ iɔ 5: 挑(tiao3)
  ȵ iɔ 6: 橈
  ɕ iɔ 1: 哮嘯梟驍鴞
  dʑ iɤ 6: 酋
  l iɤ 1: 遛
  m iɤ 6: 謬
  t iɤ 1: 丢
  tɕʰ iɤ 1: 橇
  ȵ iɤ 5: 鈕
  ɕ iɤ 5: 臭(xiu4)
  ɕ iɤ 6: 岫
  ɦ iɤ 1: 唷攸
  ɦ iɤ 5: 宥
  k ua 5: 蒯
  ts ua 1: 拽(zhuai1)
  ɦ ua 6: 踝
  ue 5: 輓
  ue 6: 喂瑋
  g ue 5: 傀(kui3)
  g ue 6: 奎攜
  h ue 1: 恢詼
  kʰ ue 1: 窺蝰
  kʰ ue 6: 睽
  tsʰ ue 5: 喙
  tʰ ue 5: 褪
  ȵ ue 6: 巍
  ɦ ue 5: 穢
  ɦ ue 6: 彗還(huan2)
  d uø 6: 糰
  h uø 1: 煥
  h uø 5: 瘓
  k uø 6: 莞(guan3)
  l uø 6: 孿欒
  s uø 1: 痠
  ts uø 6: 賺(zuan4)
  tʰ uø 1: 湍
  ɦ uø 6: 烷
  h uɑ̃ 1: 慌
  h uɑ̃ 5: 幌晃(huang4)
  k uɑ̃ 5: 獷
  kʰ uɑ̃ 1: 匡框眶
  kʰ uɑ̃ 5: 况
  m uɑ̃ 6: 罔
  ɦ uɑ̃ 6: 妄惘鍠
  tɕ yø 1: 娟鐫
  tɕ yø 5: 券
  ɕ yø 1: 愃
  ɕ yø 6: 漩
  ɦ yø 1: 鳶
  iŋ 1: 櫻罌蔭(yin1)鶯
  iŋ 5: 穎
  iŋ 6: 縈
  b iŋ 1: 嬪
  dʑ iŋ 6: 岑
  l iŋ 6: 啉楞
  n iŋ 6: 檸
  s iŋ 1: 莘
  t iŋ 5: 啶
  tɕ iŋ 5: 憬浚璟竣阱駿
  tɕ iŋ 6: 痙脛靚
  z iŋ 6: 您扔賃
  ɕ iŋ 6: 釁
  ɦ iŋ 5: 蚓
  ɦ iŋ 6: 瑩
  d oŋ 5: 衕(tong4)
  k oŋ 1: 觥
  s oŋ 6: 頌
  t oŋ 5: 侗
  ts oŋ 1: 淙琮綜
  tsʰ oŋ 1: 沖
  tʰ oŋ 5: 疃
  z oŋ 6: 憧蓯
  ɦ oŋ 6: 鬨(hong4)
  əŋ 5: 蘊
  əŋ 6: 嗯
  d əŋ 1: 邨
  f əŋ 1: 汾
  h əŋ 1: 哼
  k əŋ 1: 茛
  m əŋ 1: 悶(men1)
  s əŋ 1: 瀋遜隼
  t əŋ 1: 椹燉
  ts əŋ 1: 崢癥縝(zhen3)賑軫震
  ts əŋ 5: 甑
  ts əŋ 6: 朕症(zheng4)
  v əŋ 1: 鼢
  z əŋ 6: 娠
  ɦ əŋ 5: 狠
  ioŋ 5: 恿涌甬
  ioŋ 6: 詠
  dʑ ioŋ 1: 穹
  dʑ ioŋ 6: 邛
  tɕ ioŋ 5: 炯
  tɕʰ ioŋ 1: 芎
  ȵ ioŋ 6: 戎顒
  ɦ ioŋ 5: 湧
  d uəŋ 1: 躉
  d uəŋ 6: 魨
  k uəŋ 1: 崑
  kʰ uəŋ 1: 鯤
  t uəŋ 1: 噸
  yiŋ 1: 醞
  yiŋ 6: 惲
  tɕ yiŋ 5: 峻
  ɕ yiŋ 1: 醺
  ɕ yiŋ 5: 殉
  ɕ yiŋ 6: 恂荀詢
  ɦ yiŋ 5: 尉(wei4)
  b aʔ 8: 帛跋
  d aʔ 7: 打(da2)
  h aʔ 7: 赫
  k aʔ 7: 鉿(ha1)頰
  kʰ aʔ 7: 咔咖(ka1)
  kʰ aʔ 8: 喀
  l aʔ 8: 鬣
  n aʔ 8: 吶
  pʰ aʔ 7: 魄
  s aʔ 7: 剎溼
  s aʔ 8: 峽
  ts aʔ 7: 軋(ya4)酌隻
  ts aʔ 8: 砸
  tsʰ aʔ 7: 獺
  tʰ aʔ 5: 鰨
  z aʔ 8: 什埴擲殖碩蟄
  b oʔ 7: 泊
  b oʔ 8: 舶蔔
  dʑ oʔ 8: 鋦
  f oʔ 7: 馥
  k oʔ 7: 廓虢
  m oʔ 8: 貘
  p oʔ 7: 膊
  s oʔ 7: 淑
  t oʔ 7: 咄啄涿
  t oʔ 8: 度(duo2)
  ts oʔ 7: 茁著(zhao1)蠋
  tsʰ oʔ 7: 促啜怵撮焯猝蓄輟
  tsʰ oʔ 8: 矗簇蹴
  v oʔ 8: 縛
  z oʔ 8: 杓
  ɦ oʔ 8: 學
  əʔ 7: 遏
  d əʔ 8: 秩
  h əʔ 7: 呵訶
  k əʔ 7: 疙
  kʰ əʔ 7: 咳(ke2)
  l əʔ 7: 懾
  m əʔ 8: 沒鏌麼
  pʰ əʔ 7: 帕釙(po1)
  s əʔ 7: 弒涮
  t əʔ 7: 笮
  ts əʔ 7: 嘖摯櫛褶鍺
  tsʰ əʔ 7: 澈轍
  z əʔ 8: 侄
  ŋ əʔ 8: 兀鍔鱷
  ɦ əʔ 8: 紇(he2)
  tsʰ iaʔ 7: 灼
  tɕ iaʔ 7: 鉀
  tɕʰ iaʔ 7: 榷雀
  tɕʰ iaʔ 8: 洽
  ȵ iaʔ 8: 箬
  ɕ iaʔ 7: 舄
  ɕ iaʔ 8: 脅
  ɦ iaʔ 8: 俠学
  dʑ ioʔ 8: 侷倔崛
  tɕʰ ioʔ 7: 闋闕
  ɕ ioʔ 7: 勖旭
  ɦ ioʔ 8: 淆餚
  iɪʔ 7: 抑
  l iɪʔ 7: 礫
  l iɪʔ 8: 葎
  pʰ iɪʔ 7: 辟(pi4)闢
  tɕ iɪʔ 7: 棘頡(jie2)
  tɕ iɪʔ 8: 婕汲瘠睫
  tɕʰ iɪʔ 7: 槭沏輯迄
  ȵ iɪʔ 7: 屹
  ȵ iɪʔ 8: 匿顳
  ɕ iɪʔ 7: 卹戌
  ɦ iɪʔ 8: 弋曳翼鄴
  uaʔ 7: 斡
  h uaʔ 7: 豁
  k uaʔ 7: 哇颳
  ɦ uaʔ 8: 劃(hua2)惑猾穫
  yɪʔ 8: 彧
  tɕ yɪʔ 7: 傕珏
  tɕ yɪʔ 8: 蹶(jue2)
  ɦ yɪʔ 8: 役
  ʑ yɪʔ 8: 絶
