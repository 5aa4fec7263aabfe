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

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: ɦ}}  # the commonest initial
  - {if: {mc-initial: 来}, then: {initial: l}}  # 了來利拉
  - {if: {mc-initial: 溪 见}, then: {initial: k}}  # 國家該公
  - {if: {mc-initial: 影}, then: {initial: zero}}  # 一要亞因
  - {if: {mc-place: 帮}, then: {initial: m}}  # 名美民馬
  - {if: {mc-place: 端}, then: {initial: d}}  # 大地道動
  - {if: {mc-initial: 帮 并 滂 非}, then: {initial: p}}  # 不本變北
  - {if: {mc-initial: 奉 并 敷}, then: {initial: b}}  # 部被平並
  - {if: {mc-place: 庄 知 章 精}, then: {initial: ts}}  # 中種子州
  - {if: {mc-place: 庄 知 章 精, mc-voicing: 全浊 次清}, then: {initial: z}}  # 是在屬市
  - {if: {mc-initial: 端}, then: {initial: t}}  # 的多到德
  - {if: {mc-initial: 晓 溪}, then: {initial: kʰ}}  # 科可口克
  - {if: {mc-place: 精 见, mc-division: 3 4}, then: {initial: tɕ}}  # 建經進機
  - {if: {mc-initial: 书 心 生 邪}, then: {initial: s}}  # 斯生所山
  - {if: {mc-initial: 透}, then: {initial: tʰ}}  # 他天湯體
  - {if: {mc-place: 非}, then: {initial: f}}  # 法發方分
  - {if: {mc-initial: 晓 邪}, then: {initial: ɕ}}  # 喜鄉香向
  - {if: {mc-initial: 滂}, then: {initial: pʰ}}  # 普品派片
  - {if: {mc-initial: 群}, then: {initial: dʑ}}  # 其球及期
  - {if: {mc-initial: 初 彻 昌 清}, then: {initial: tsʰ}}  # 出車此次
  - {if: {mc-initial: 泥}, then: {initial: n}}  # 能南內那
  - {if: {mc-initial: 晓, mc-division: 1 2}, then: {initial: h}}  # 化海好花
  - {if: {mc-initial: 日 泥 疑, mc-division: 3 4}, then: {initial: ȵ}}  # 你年日業
  - {if: {mc-initial: 清 溪, mc-division: 3 4}, then: {initial: tɕʰ}}  # 區去起清
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-division: 3 4}, then: {initial: ʑ}}  # 前就全情
  - {if: {mc-initial: 心, mc-division: 3 4, mc-rounding: 开}, then: {initial: ɕ}}  # 西新想性
  - {if: {mc-initial: 奉 微}, then: {initial: v}}  # 物文父問
  - {if: {mc-initial: 日}, then: {initial: z}}  # 人任入認
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-rhyme-group: 止 通}, then: {initial: z}}  # 自從字隨
  - {if: {mc-initial: 疑, mc-division: 1 2}, then: {initial: ŋ}}  # 我外瓦牙
  - {if: {mc-initial: 精, mc-rhyme-group: 止 通}, then: {initial: ts}}  # 子足資紫
  - {if: {mc-initial: 心, mc-rhyme-group: 止}, then: {initial: s}}  # 斯司四死
  - {if: {mc-initial: 见, mc-rhyme-group: 效, mc-division: 2}, then: {initial: tɕ}}  # 教交較覺
  - {if: {mc-place: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: g}}  # 葵櫃愧跪
  - {if: {mc-initial: 微, mc-rhyme-group: 宕 遇}, then: {initial: ɦ}}  # 無舞亡忘
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: h}}  # 徽揮毀輝
  - {if: {mc-initial: 见, mc-rhyme-group: 止 蟹 通, mc-rounding: 合}, then: {initial: k}}  # 規供宮歸
  - {if: {mc-initial: 清, mc-rhyme-group: 止}, then: {initial: tsʰ}}  # 此次刺翠
  - {if: {mc-initial: 心, mc-rhyme-group: 山 臻 遇, mc-division: 3}, then: {initial: ɕ}}  # 選須宣雪
  - {if: {mc-initial: 邪, mc-rhyme-group: 臻}, then: {initial: ɕ}}  # 旬巡循殉
  - {if: {mc-initial: 以, mc-tone: 上, mc-rounding: 合}, then: {initial: zero}}  # 允勇尹穎
  - {if: {mc-initial: 溪, mc-rhyme-group: 江}, then: {initial: tɕʰ}}  # 確愨确搉
  - {if: {mc-initial: 疑, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: ɦ}}  # 危魏偽巍
  - {if: {mc-initial: 日, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: ɦ}}  # 而兒耳爾
  - {if: {mc-initial: 影 疑, mc-tone: 平, mc-rhyme-group: 遇, mc-rounding: 开}, then: {initial: ɦ}}  # 魚于𩺰於
  - {if: {mc-initial: 见, mc-tone: 入 去, mc-rhyme-group: 江}, then: {initial: tɕ}}  # 覺降絳傕
  - {if: {mc-initial: 疑, mc-tone: 上, mc-division: 1, mc-rounding: 合}, then: {initial: ɦ}}  # 五午伍仵
  - {if: {mc-initial: 群, mc-tone: 上, mc-rhyme-group: 臻, mc-rounding: 合}, then: {initial: tɕ}}  # 菌窘僒
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 效 果 流 遇}, then: {final: u}}  # 我科和部
  - {if: {mc-rhyme-group: 效}, then: {final: ɔ}}  # 到道高好
  - {if: {mc-rhyme-group: 梗 通}, then: {final: oŋ}}  # 中種動公
  - {if: {mc-rhyme-group: 宕 梗 江}, then: {final: ɑ̃}}  # 上湯方當
  - {if: {mc-rhyme-group: 曾 梗 深 臻}, then: {final: iŋ}}  # 名民行經
  - {if: {mc-rhyme-group: 咸 山 蟹, mc-division: 1 2}, then: {final: e}}  # 在來該代
  - {if: {mc-rhyme-group: 流}, then: {final: ɤ}}  # 州後口首
  - {if: {mc-rhyme-group: 宕 山 曾 梗 江 臻 通, mc-tone: 入}, then: {final: oʔ}}  # 國屬學北
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合}, then: {final: əŋ}}  # 本文分門
  - {if: {mc-rhyme-group: 假}, then: {final: o}}  # 下化車馬
  - {if: {mc-rhyme: 宵 幽 萧}, then: {final: iɔ}}  # 了要小表
  - {if: {mc-rhyme-group: 咸 山 曾 梗 深 臻, mc-rounding: 开, mc-tone: 入}, then: {final: iɪʔ}}  # 的一日業
  - {if: {mc-rhyme-group: 梗 止 蟹 遇, mc-place: 日 知 章}, then: {final: ɿ}}  # 是市時之
  - {if: {mc-rhyme-group: 止, mc-place: 庄 精}, then: {final: ɿ}}  # 斯子事自
  - {if: {mc-rhyme-group: 假 蟹, mc-division: 2, mc-rounding: 开}, then: {final: a}}  # 家加巴界
  - {if: {mc-rhyme-group: 遇, mc-division: 3, mc-place: 影 晓 泥 精 见}, then: {final: y}}  # 區與去語
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iɤ}}  # 有球就流
  - {if: {mc-rhyme-group: 止, mc-rounding: 合}, then: {final: ue}}  # 為位委威
  - {if: {mc-rhyme: 仙 寒 祭 脂, mc-rounding: 合}, then: {final: ø}}  # 傳專團川
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɑ̃}}  # 王廣光黃
  - {if: {mc-rhyme: 阳, mc-place: 影 晓 泥 精 见}, then: {final: iã}}  # 想兩相將
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1 2, mc-tone: 入}, then: {final: aʔ}}  # 達塔八察
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-rounding: 开, mc-tone: 入}, then: {final: əʔ}}  # 格百伯責
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-place: 影 日 见}, then: {final: yø}}  # 員院原元
  - {if: {mc-rhyme-group: 山 臻, mc-rounding: 合, mc-tone: 入}, then: {final: əʔ}}  # 不物出沒
  - {if: {mc-rhyme: 痕 登 臻, mc-rounding: 开}, then: {final: əŋ}}  # 能很曾等
  - {if: {mc-rhyme-group: 流, mc-place: 庄 日 知 章 非}, then: {final: ɤ}}  # 州首手受
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-rounding: 开, mc-place: 庄 日 知 章}, then: {final: əŋ}}  # 人生成鎮
  - {if: {mc-rhyme-group: 止, mc-place: 非}, then: {final: i}}  # 非未費飛
  - {if: {mc-rhyme-group: 曾, mc-rounding: 开, mc-tone: 入}, then: {final: əʔ}}  # 德克得式
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 日 晓}, then: {final: ioŋ}}  # 用容擁雄
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: ue}}  # 會位回衛
  - {if: {mc-rhyme: 寒, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: uø}}  # 管歡官完
  - {if: {mc-rhyme-group: 假, mc-place: 庄 晓 知}, then: {final: o}}  # 下沙查茶
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 开, mc-place: 日 章}, then: {final: ø}}  # 戰然善染
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合}, then: {final: ua}}  # 快壞懷怪
  - {if: {mc-rhyme: 肴, mc-initial: 匣 晓 见}, then: {final: iɔ}}  # 教校交效
  - {if: {mc-rhyme-group: 效, mc-place: 知 章}, then: {final: ɔ}}  # 朝少照超
  - {if: {mc-rhyme-group: 假, mc-rounding: 开, mc-place: 影 精}, then: {final: ia}}  # 亞寫野謝
  - {if: {mc-rhyme: 寒 谈, mc-rounding: 开, mc-place: 影 晓 见}, then: {final: ø}}  # 看安漢案
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非}, then: {final: e}}  # 反萬飯犯
  - {if: {mc-rhyme-group: 宕, mc-place: 知}, then: {final: ã}}  # 場張長丈
  - {if: {mc-rhyme-group: 臻, mc-division: 3, mc-rounding: 合, mc-place: 影 精 见}, then: {final: yiŋ}}  # 群均君菌
  - {if: {mc-rhyme: 阳, mc-tone: 入}, then: {final: iaʔ}}  # 約藥略腳
  - {if: {mc-rhyme: 魂, mc-place: 影 晓 见}, then: {final: uəŋ}}  # 溫混困昆
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɑ̃}}  # 王往況旺
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非, mc-tone: 入}, then: {final: aʔ}}  # 法發髮乏
  - {if: {mc-rhyme: 脂, mc-initial: 明 生}, then: {final: e}}  # 美帥衰眉
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-place: 精}, then: {final: i}}  # 全選旋泉
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-rounding: 开, mc-tone: 入}, then: {final: əʔ}}  # 責澤策擇
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合}, then: {final: ue}}  # 關還環慣
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 上 去 平}, then: {final: əŋ}}  # 更橫衡猛
  - {if: {mc-rhyme: 覃, mc-place: 影 泥}, then: {final: ø}}  # 南男暗鞍
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合, mc-place: 章 精}, then: {final: ø}}  # 最隨睡罪
  - {if: {mc-rhyme-group: 果 遇, mc-initial: 明}, then: {final: o}}  # 模墓魔慕
  - {if: {mc-rhyme-group: 山 臻, mc-rounding: 合, mc-place: 影 晓 见, mc-tone: 入}, then: {final: yɪʔ}}  # 月決越血
  - {if: {mc-rhyme-group: 山 臻, mc-place: 知 章, mc-tone: 入}, then: {final: əʔ}}  # 設質室失
  - {if: {mc-rhyme-group: 咸 梗 深, mc-place: 章, mc-tone: 入}, then: {final: əʔ}}  # 執適赤涉
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 泥}, then: {final: e}}  # 類累壘淚
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 日}, then: {final: ɚ}}  # 而兒耳爾
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 见, mc-tone: 入}, then: {final: yɪʔ}}  # 育曲菊獄
  - {if: {mc-rhyme: 元, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: uø}}  # 碗苑宛菀
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 开, mc-initial: 见}, then: {final: i}}  # 簡艱澗奸
  - {if: {mc-rhyme: 先, mc-rounding: 合, mc-initial: 匣}, then: {final: yø}}  # 縣玄懸鉉
  - {if: {mc-rhyme-group: 曾, mc-place: 影, mc-tone: 入}, then: {final: i}}  # 億憶翌翊
  - {if: {mc-rhyme: 蒸, mc-place: 精}, then: {final: iɪʔ}}  # 息即熄稷
  - {if: {mc-rhyme: 唐, mc-tone: 入}, then: {final: oʔ}}  # 郭霍廓藿
  - {if: {mc-rhyme: 文, mc-place: 晓}, then: {final: ioŋ}}  # 勳燻薰熏
  - {if: {mc-rhyme: 庚, mc-division: 3, mc-rounding: 合}, then: {final: ioŋ}}  # 永兄榮泳
  - {if: {mc-rhyme: 庚, mc-division: 2, mc-place: 帮 见, mc-tone: 平}, then: {final: ã}}  # 彭庚棚羹
  - {if: {mc-rhyme-group: 通, mc-initial: 晓 群, mc-tone: 入}, then: {final: ioʔ}}  # 局畜侷蓄
  - {if: {mc-rhyme-group: 宕, mc-place: 章, mc-tone: 入}, then: {final: oʔ}}  # 勺爍綽焯
  - {if: {mc-rhyme: 鱼, mc-initial: 疑, mc-tone: 平}, then: {final: u}}  # 魚𩺰漁䰻
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1, mc-place: 晓 见, mc-tone: 入}, then: {final: əʔ}}  # 合割渴鴿
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合, mc-tone: 入}, then: {final: uaʔ}}  # 滑刮颳猾
  - {if: {mc-rhyme: 盐, mc-initial: 泥}, then: {final: iaʔ}}  # 聶鎳囓鑷
  - {if: {mc-rhyme-group: 假, mc-initial: 生, mc-tone: 上}, then: {final: a}}  # 傻洒灑撒
  - {if: {mc-rhyme: 耕, mc-place: 晓, mc-tone: 平}, then: {final: oŋ}}  # 宏轟翃揈
  - {if: {mc-rhyme: 覃, mc-place: 精, mc-tone: 平}, then: {final: ø}}  # 參蠶簪参
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: o}}  # 畫掛卦挂
  - {if: {mc-rhyme-group: 曾, mc-initial: 澄 船, mc-tone: 入}, then: {final: aʔ}}  # 植直食值
  - {if: {mc-rhyme-group: 果, mc-initial: 透, mc-tone: 平}, then: {final: a}}  # 他它佗她
  - {if: {mc-rhyme-group: 曾 梗, mc-rounding: 合, mc-place: 晓, mc-tone: 入}, then: {final: uaʔ}}  # 或獲划劃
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
  kʰ a 1: 卡(qia3,ka3)
  l a 1: 拉(伊~)
  l a 6: 賴
  m a 1: 媽
  n a 6: 奶那
  s a 5: 耍
  t a 5: 帶戴
  tsʰ a 5: 扯蔡
  tʰ a 5: 泰太(~阳)
  z a 6: 惹
  ŋ a 6: 外
  e 1: 艾(ai4)
  b e 6: 備被(bei4)背(又,bei4,~誦之意)
  d e 6: 貸
  h e 5: 喊
  k e 1: 姦閒間(jian1,房~,灶披~,卫生~)
  k e 5: 揀
  kʰ e 5: 刊堪嵌檻(kan3)
  kʰ e 6: 鉛
  m e 5: 每美
  m e 6: 幔漫蔓(man4)邁難(nan2,nan4,~易之意,患~之意)
  n e 1: 拿(又,~)
  p e 1: 卑悲碑般
  p e 5: 粺
  pʰ e 1: 丕
  s e 1: 蓑
  t e 1: 歹
  t e 5: 兌
  ts e 1: 拈沾粘(zhan1)者黏
  tsʰ e 5: 產
  tʰ e 1: 歎
  v e 6: 患
  z e 6: 站賺(zhuan4)
  ɦ e 6: 械餡
  i 1: 以倚億意
  i 5: 晏演雁
  b i 6: 蔽
  d i 6: 堤隸
  l i 6: 戀歛臉
  m i 6: 尾(wei3)
  pʰ i 1: 遍
  t i 1: 底
  tɕ i 1: 既艱
  tɕ i 5: 劍劑季澗簡
  tɕʰ i 1: 且殲豈
  v i 6: 維
  ȵ i 1: 你研碾
  ȵ i 6: 巖閻儿(又,~子)二(又,十~)伲
  ɕ i 1: 些楦
  ɕ i 5: 錢死(又,~脱勒)
  ɦ i 6: 言遺(yi2)陷伊(又,~拉)
  ʑ i 6: 徐濟(ji4)濺虔
  b o 6: 爬
  h o 1: 蝦
  kʰ o 5: 誇
  m o 6: 幕罵馬麻
  p o 5: 把(ba3)霸
  pʰ o 5: 怕
  ts o 1: 抓
  ts o 5: 乍窄
  tsʰ o 1: 岔搓錯
  z o 6: 搽
  ɦ o 6: 話
  b u 6: 孵
  d u 6: 大(da4)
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
  ɦ u 6: 吳婦
  tɕ y 1: 據鋸
  ɕ y 1: 宣
  ɕ y 5: 婿
  ɦ y 6: 于
  ʑ y 6: 驟
  b ã 6: 朋碰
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
  ts ø 5: 展篆
  tsʰ ø 1: 串參(can1)慘猜脆釧
  tʰ ø 1: 貪
  tʰ ø 5: 探
  z ø 6: 纏銳
  ɦ ø 6: 含
  ŋ 6: 五(又,筷~)
  ɦ ŋ 6: 五午(又,端~)
  b ɑ̃ 6: 捧防
  f ɑ̃ 5: 妨
  kʰ ɑ̃ 1: 坑炕
  m ɑ̃ 6: 網
  pʰ ɑ̃ 5: 胖
  s ɑ̃ 1: 嗓
  t ɑ̃ 5: 當(dang1)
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
  ts ɔ 5: 臊(sao1,sao4)
  tsʰ ɔ 5: 躁
  z ɔ 6: 擾昭
  ɦ ɔ 6: 窖
  b ɤ 6: 浮
  k ɤ 1: 構釣
  m ɤ 6: 謀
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
  tɕʰ yø 1: 圈(quan1)犬
  ȵ yø 6: 軟
  ɕ yø 1: 靴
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
  h oŋ 5: 哄(hong1,hong3)
  k oŋ 1: 拱
  kʰ oŋ 5: 恐
  n oŋ 6: 濃
  s oŋ 1: 松
  ts oŋ 1: 縱
  tʰ oŋ 5: 疼
  ɦ oŋ 6: 弘
  b əŋ 6: 膨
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
  ioŋ 5: 永
  dʑ ioŋ 6: 瓊窮
  ȵ ioŋ 6: 絨茸(rong1)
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
  h aʔ 7: 嚇(xia4)
  kʰ aʔ 7: 客掐(又,手指~)
  l aʔ 8: 勒獵
  m aʔ 8: 襪麥脈
  n aʔ 8: 挪
  pʰ aʔ 7: 拍
  s aʔ 7: 濕
  ts aʔ 7: 只(又,zhi1,~)斟
  tsʰ aʔ 7: 尺拆鍘
  z aʔ 8: 十宅實弱著(zhuo2)石若
  ɦ aʔ 8: 盒
  b oʔ 8: 頗(po1,po3)
  k oʔ 7: 角
  l oʔ 8: 樂(le4)
  m oʔ 8: 摸
  p oʔ 7: 北
  s oʔ 7: 塑漱
  t oʔ 7: 禿
  ts oʔ 7: 作(zuo1,zuo4)
  tsʰ oʔ 7: 拙
  tʰ oʔ 7: 脫
  z oʔ 8: 辱黍
  g əʔ 8: 搿个(又,伊~,搿~,鞋里~)
  n əʔ 8: 納
  p əʔ 7: 不
  pʰ əʔ 7: 潑迫(po4)
  s əʔ 7: 刷澀瑟蝨
  ts əʔ 7: 只(zhi1,zhi3)
  tsʰ əʔ 7: 側廁
  tʰ əʔ 7: 脱(又,死~勒)
  z əʔ 8: 入日(又,向~葵)
  tɕ iaʔ 7: 甲
  tɕʰ iaʔ 7: 恰確
  ȵ iaʔ 8: 捏
  ɕ iaʔ 7: 轄
  ɦ iaʔ 8: 協樂(yue4)
  dʑ ioʔ 8: 掘
  tɕ ioʔ 7: 軸(zhou2)
  tɕʰ ioʔ 7: 缺
  ȵ ioʔ 8: 玉肉
  tɕʰ iəʔ 7: 吃契
  b iɪʔ 8: 鼻
  dʑ iɪʔ 8: 极
  l iɪʔ 8: 力劣律
  p iɪʔ 7: 逼
  t iɪʔ 7: 跌
  ȵ iɪʔ 8: 日(昨~子)熱
  ɕ iɪʔ 7: 卸恤雪
  ʑ iɪʔ 8: 絕
  k uaʔ 7: 括挖
  ɦ uaʔ 8: 活
  h uəʔ 7: 忽
  k uəʔ 7: 骨
  kʰ uəʔ 7: 擴闊
  tɕ yɪʔ 7: 菊覺(jue2)
  tɕʰ yɪʔ 7: 怯
  ɦ yɪʔ 8: 域月獄疫

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  a 1: 啊錒阿(a1)
  a 6: 岈涯琊蚜訝
  b a 1: 掰
  b a 6: 扒
  h a 1: 哈
  k a 1: 伽(ga1)咖(ga1)
  k a 5: 價
  k a 6: 嘎噶
  kʰ a 1: 咔咖(ka1)
  m a 1: 嬤孖
  n a 6: 哪娜(na4)氖
  s a 1: 啥撒(sa1)畲
  s a 5: 厙徙
  ts a 5: 柘赭這
  tsʰ a 1: 硨
  tsʰ a 6: 茬
  tɕ a 1: 傢珈鎵
  tɕ a 5: 价岬斝檟
  tʰ a 5: 闥
  z a 6: 佘
  ɦ a 6: 崖
  e 1: 捱(ai1)
  e 5: 隘
  b e 6: 憊
  h e 1: 憨
  h e 5: 嗨
  kʰ e 1: 勘
  kʰ e 5: 侃瞰
  l e 6: 婪嵐
  m e 5: 鎂
  m e 6: 曼没饅
  n e 5: 迺
  p e 1: 揹背(bei1)陂
  p e 5: 坂
  p e 6: 唄
  s e 1: 柵(shan1)汕疝色(shai3)釤(shan1)
  t e 1: 傣呆
  t e 5: 撣誕
  t e 6: 逮(dai3)
  ts e 1: 占(zhan1)甾瞻詹
  ts e 5: 仔(zai3)撰
  ts e 6: 瓚
  tsʰ e 1: 潺
  tʰ e 6: 邰
  v e 5: 梵
  v e 6: 釩(fan2)
  z e 6: 誰(shei2)
  ɦ e 1: 偕
  ɦ e 6: 峴徊悍懈瀚癌腺还(hai2)骸
  i 1: 已憶矣翌苡萁軼釔閼
  i 5: 兗艾(yi4)贗
  i 6: 刈
  b i 1: 邳
  b i 6: 吠
  d i 1: 銻(ti1)
  d i 5: 締
  d i 6: 墊碲蒂
  dʑ i 1: 犍(jian1)
  f i 1: 斐鯡(fei1)
  f i 5: 狒翡費
  k i 5: 間(jian4)
  k i 6: 鮭
  l i 1: 哩(li1)
  l i 6: 櫟
  m i 1: 咪羋
  m i 5: 泌(mi4)靦(mian3)
  m i 6: 尾(yi3)麋
  p i 1: 蜱
  p i 5: 吡
  p i 6: 皕
  pʰ i 1: 啡坯片(pian1)
  pʰ i 5: 否(pi3)
  t i 5: 腆
  tɕ i 1: 冀畿綦菅间(jian1)
  tɕ i 5: 撿暨杞柬諫
  tɕ i 6: 圻淇琦芰蘄黔
  tɕʰ i 1: 棲玘綺纖茜
  tɕʰ i 5: 歉
  v i 1: 腓
  v i 6: 费
  ȵ i 1: 妍妮輾(nian3)
  ȵ i 5: 捻
  ȵ i 6: 妳廿輦
  ɕ i 5: 璽
  ɕ i 6: 羨
  ɦ i 1: 兮奚蹊(qi1)鼷
  ɦ i 5: 兿杙翊艷讞鐿
  ɦ i 6: 係嫻岩沂羿
  ʑ i 6: 漩痊蕁(xun2)薺(qi2)
  b o 6: 杷琶鈀
  k o 5: 胍
  m o 6: 碼
  ts o 1: 楂砟
  ts o 6: 炸(zha2)
  tsʰ o 5: 措銼
  u 1: 汙
  u 6: 鸌
  b u 6: 阜
  f u 5: 釜
  f u 6: 紱莩郛駙黻
  h u 5: 夥
  k u 1: 孤
  kʰ u 1: 坷撾渦萵
  kʰ u 5: 肟蛞
  kʰ u 6: 嚳
  l u 1: 嚕(lu1)囉
  m u 5: 姆
  m u 6: 戊拇
  n u 5: 傉
  p u 5: 堡(bu3)
  pʰ u 5: 圃
  s u 5: 腧
  t u 6: 肚(du3)
  ts u 1: 邾
  ts u 6: 祚
  tsʰ u 1: 姝痤
  tsʰ u 5: 厝挫
  tsʰ u 6: 芻雛
  tʰ u 5: 鋱
  v u 1: 蚨
  v u 6: 婺涪蜉
  z u 1: 殳
  z u 6: 澍薷蠕銣
  ŋ u 5: 捂軛
  ɦ u 5: 糊(hu1)
  ɦ u 6: 哦餬(hu2)鼯
  y 1: 淤
  dʑ y 6: 俱
  l y 6: 汝葎
  tɕ y 1: 狙璩鼩
  tɕ y 5: 沮
  tɕ y 6: 苣
  tɕʰ y 1: 樞
  ɕ y 1: 煦頊
  ɕ y 6: 緒閾
  ɦ y 1: 迂
  ɦ y 5: 峪燏蕷鈺鷸
  ɦ y 6: 庾愈於煜癒
  b ã 6: 蚌(beng4)鵬
  k ã 5: 梗
  p ã 5: 泵蹦
  z ã 5: 昶
  ɦ ã 6: 倖
  ø 1: 胺
  ø 5: 邇黯
  b ø 5: 阪
  h ø 1: 酣
  h ø 6: 鼾
  k ø 1: 幹(gan1)杆(gan1)
  k ø 5: 桿(gan3)贛
  m ø 6: 埋(man2)
  n ø 6: 喃
  p ø 1: 拚
  p ø 5: 闆
  pʰ ø 6: 叛
  s ø 1: 煽
  s ø 5: 峽巽狹
  ts ø 1: 綴
  ts ø 5: 佔(zhan4)攥輾(zhan3)
  ts ø 6: 饌
  tsʰ ø 1: 摧爨
  tsʰ ø 5: 揣(chuai3)璨産篡粲粹纂
  tsʰ ø 6: 萃
  tʰ ø 5: 碳
  z ø 1: 椎(zhui1)
  z ø 6: 咱瀍睿錘髓
  ɦ ø 6: 晗浛焓頷
  kʰ ɑ̃ 1: 硎
  kʰ ɑ̃ 5: 恪
  m ɑ̃ 6: 氓盲
  p ɑ̃ 1: 浜鎊
  p ɑ̃ 5: 膀
  p ɑ̃ 6: 磅(bang4)
  s ɑ̃ 5: 圣
  t ɑ̃ 5: 檔
  ts ɑ̃ 1: 奘掙髒
  z ɑ̃ 5: 幢
  z ɑ̃ 6: 晟
  ɦ ɑ̃ 6: 珩
  ɔ 1: 凹
  d ɔ 1: 燾
  d ɔ 6: 洮
  g ɔ 1: 皋
  g ɔ 5: 鋯
  kʰ ɔ 1: 栲
  m ɔ 5: 昴
  m ɔ 6: 姥懋袤貓
  s ɔ 1: 哨
  s ɔ 6: 苕
  t ɔ 1: 叨(dao1)
  ts ɔ 1: 沼
  ts ɔ 5: 噪
  z ɔ 6: 蕘
  ɦ ɔ 1: 鎬(gao3)
  ɦ ɔ 6: 敖翱螯
  z ɚ 5: 珥
  z ɚ 6: 洱
  ɤ 1: 毆
  h ɤ 5: 鱟
  k ɤ 5: 夠
  kʰ ɤ 5: 蔻
  l ɤ 6: 縷露(lou4)
  m ɤ 6: 牟(mou2)牟(mu4)鉬
  s ɤ 1: 艘
  t ɤ 1: 都(dou1)
  ts ɤ 1: 諏
  z ɤ 5: 冑
  ɦ ɤ 6: 耦
  l ɿ 6: 臚
  s ɿ 1: 抒攄螄
  s ɿ 6: 伺(ci4)噬弛栻螫
  ts ɿ 1: 茱跖蹠銖
  ts ɿ 5: 幟漬祉緻蛭
  ts ɿ 6: 桎
  tsʰ ɿ 1: 敕疵茨
  tsʰ ɿ 5: 啻
  tsʰ ɿ 6: 褚
  z ɿ 1: 洙
  z ɿ 5: 薯貯
  ia 1: 呀
  m ia 1: 乜
  tɕ ia 1: 迦
  tɕ ia 5: 玠
  tɕ ia 6: 戛蛺
  ɕ ia 1: 血(xie3)
  ɦ ia 1: 倻耶(ye1)
  iã 1: 鞅
  dʑ iã 5: 強(qiang3)
  l iã 6: 貳
  tɕ iã 5: 絳
  tɕʰ iã 1: 羥
  tɕʰ iã 5: 蹌(qiang4)
  ȵ iã 6: 壤
  ɕ iã 1: 乂亨
  ɕ iã 5: 餉
  ɦ iã 5: 样
  ɦ iã 6: 樣
  d iɔ 5: 銚(diao4)
  l iɔ 5: 釕
  m iɔ 1: 喵猫
  m iɔ 6: 繆(mou2)
  p iɔ 1: 鏢驃(biao1)
  pʰ iɔ 6: 嘌
  tɕ iɔ 1: 僥鉸
  tɕ iɔ 6: 嶠
  tɕʰ iɔ 1: 悄(qiao1)
  tɕʰ iɔ 5: 翹(qiao2)
  tʰ iɔ 5: 挑(tiao3)
  ȵ iɔ 6: 橈
  ɕ iɔ 1: 哮梟肖(xiao4)驍鴞
  ʑ iɔ 1: 譙(qiao2)
  iɤ 1: 攸
  iɤ 5: 宥釉
  iɤ 6: 疣酋
  l iɤ 1: 遛
  t iɤ 1: 丢
  tɕ iɤ 1: 巰
  tɕʰ iɤ 1: 橇
  ɕ iɤ 5: 臭(xiu4)
  ɕ iɤ 6: 岫
  ɦ iɤ 1: 唷
  k ua 5: 蒯
  ts ua 1: 拽(zhuai1)
  ɦ ua 6: 踝
  ue 5: 喂萎(wei1)輓韋
  ue 6: 圩渭煒瑋
  g ue 1: 喹夔隗
  g ue 5: 傀(kui3)
  g ue 6: 奎攜
  h ue 1: 恢詼
  h ue 5: 琿(hui1)
  h ue 6: 卉
  k ue 5: 瑰
  kʰ ue 1: 窺蝰
  kʰ ue 6: 睽
  tsʰ ue 5: 喙
  tʰ ue 5: 褪
  ɦ ue 6: 彗還(hai2)還(huan2)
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
  ɦ uɑ̃ 5: 惘
  ɦ uɑ̃ 6: 妄鍠
  tɕ yø 1: 娟醛鐫
  tɕ yø 5: 券
  tɕ yø 6: 蜷
  ɕ yø 1: 愃煊
  ɦ yø 1: 鳶
  ɦ yø 5: 掾
  iŋ 1: 櫻罌蔭(yin1)鶯
  iŋ 6: 縈
  b iŋ 1: 嬪
  dʑ iŋ 6: 岑
  l iŋ 6: 啉楞
  n iŋ 6: 檸
  s iŋ 1: 莘
  t iŋ 5: 啶
  tɕ iŋ 1: 勍嗪檠氰痙
  tɕ iŋ 5: 憬浚璟竣阱駿
  tɕ iŋ 6: 脛芩靚
  z iŋ 6: 您扔賃
  ȵ iŋ 5: 濘
  ɕ iŋ 6: 釁
  ɦ iŋ 5: 蚓
  ɦ iŋ 6: 潁瑩
  d oŋ 5: 衕(tong4)
  h oŋ 5: 薨
  k oŋ 1: 肱觥
  s oŋ 6: 頌
  t oŋ 5: 侗
  ts oŋ 1: 淙琮綜
  tsʰ oŋ 1: 沖
  tʰ oŋ 5: 疃
  z oŋ 1: 憧蓯
  z oŋ 6: 冗榕熔
  ɦ oŋ 5: 鬨(hong4)
  əŋ 5: 蘊
  əŋ 6: 嗯
  b əŋ 5: 湓
  f əŋ 1: 汾鼢
  h əŋ 1: 哼
  m əŋ 1: 悶(men1)
  s əŋ 1: 甩
  s əŋ 5: 瀋聖隼
  t əŋ 1: 椹燉
  ts əŋ 1: 崢震
  ts əŋ 5: 甑
  tsʰ əŋ 1: 邨
  z əŋ 1: 娠
  ɦ əŋ 5: 狠
  ioŋ 6: 詠
  dʑ ioŋ 6: 邛
  tɕ ioŋ 1: 芎
  tɕ ioŋ 5: 炯
  tɕʰ ioŋ 1: 穹
  ȵ ioŋ 6: 戎
  ɦ ioŋ 5: 埇湧
  ɦ ioŋ 6: 顒
  d uəŋ 1: 躉
  d uəŋ 6: 魨
  k uəŋ 1: 崑
  kʰ uəŋ 1: 鯤
  t uəŋ 1: 噸
  yiŋ 1: 醞
  yiŋ 5: 鄆
  yiŋ 6: 惲殞隕
  tɕ yiŋ 5: 峻
  ɕ yiŋ 1: 醺
  ɕ yiŋ 5: 殉荀
  ɕ yiŋ 6: 詢
  ɦ yiŋ 5: 尉(wei4)
  b aʔ 8: 帛跋
  f aʔ 8: 砝
  h aʔ 7: 嚇(he4)
  k aʔ 7: 鉿(ha1)頰
  kʰ aʔ 8: 喀
  l aʔ 8: 鬣
  pʰ aʔ 7: 魄
  s aʔ 7: 剎溼
  ts aʔ 7: 軋(ya4)酌隻
  tsʰ aʔ 7: 柵(zha4)獺
  z aʔ 8: 什埴擲殖碩蟄
  oʔ 8: 噩渥
  b oʔ 8: 舶蔔
  dʑ oʔ 8: 鋦
  f oʔ 8: 馥
  k oʔ 7: 廓
  m oʔ 8: 貘
  p oʔ 7: 膊
  s oʔ 8: 淑
  t oʔ 7: 咄啄涿
  t oʔ 8: 度(duo2)
  ts oʔ 7: 茁著(zhao1)
  ts oʔ 8: 蠋
  tsʰ oʔ 7: 促啜撮焯猝輟
  tsʰ oʔ 8: 怵矗簇蹴
  v oʔ 8: 縛
  z oʔ 8: 杓褥
  ɦ oʔ 8: 學愕
  əʔ 7: 遏
  d əʔ 8: 秩
  h əʔ 7: 呵訶
  k əʔ 7: 疙
  kʰ əʔ 7: 咳(ke2)
  m əʔ 8: 沒鏌麼
  n əʔ 8: 吶
  pʰ əʔ 7: 帕釙(po1)
  s əʔ 7: 弒懾涮
  t əʔ 7: 笮
  ts əʔ 7: 嘖摯櫛祇(zhi3)褶鍺
  tsʰ əʔ 7: 澈轍
  z əʔ 8: 侄
  ŋ əʔ 8: 鍔鱷
  ɦ əʔ 8: 兀紇(he2)
  tsʰ iaʔ 7: 灼
  tɕ iaʔ 7: 鉀
  tɕʰ iaʔ 7: 愨榷殼(qiao4)确雀
  tɕʰ iaʔ 8: 洽
  ȵ iaʔ 8: 箬
  ɕ iaʔ 8: 脅
  ɦ iaʔ 8: 俠学硤
  dʑ ioʔ 8: 倔崛
  tɕ ioʔ 8: 侷
  tɕʰ ioʔ 7: 闋闕
  ɦ ioʔ 8: 淆餚
  iɪʔ 7: 抑
  iɪʔ 8: 奕溢
  l iɪʔ 7: 礫
  pʰ iɪʔ 7: 辟(pi4)辟(bi4)闢
  tɕ iɪʔ 7: 棘頡(jie2)
  tɕ iɪʔ 8: 婕汲瘠
  tɕʰ iɪʔ 7: 槭沏輯迄
  ȵ iɪʔ 7: 屹
  ȵ iɪʔ 8: 匿顳
  ɕ iɪʔ 7: 卹戌
  ɦ iɪʔ 8: 弋曳翼鄴
  ʑ iɪʔ 8: 睫
  uaʔ 7: 斡
  h uaʔ 7: 豁
  k uaʔ 7: 哇
  ɦ uaʔ 8: 穫
  h uəʔ 7: 笏
  kʰ uəʔ 7: 窟
  yɪʔ 8: 彧
  tɕ yɪʔ 7: 傕珏
  tɕ yɪʔ 8: 蹶(jue2)
  ɦ yɪʔ 8: 役穴
  ʑ yɪʔ 8: 絶
