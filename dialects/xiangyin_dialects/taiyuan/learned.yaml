# Drafted by `tts dialect learn` from 073.csv.
version: 1
name: taiyuan
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 平, contour: 11}
  3: {name: 上, contour: 53}
  4: {name: 去, contour: 45}
  7: {name: 阴入, contour: 2}
  8: {name: 阳入, contour: 54}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  u: {ipa: u, label: u, classes: medial-u high simple}
  y: {ipa: y, label: y, classes: medial-v high simple}
  æ̃: {ipa: æ̃, label: aeN, classes: open low simple nasalized}
  ɒ̃: {ipa: ɒ̃, label: AON, classes: open low simple nasalized}
  ɚ: {ipa: ɚ, label: er, classes: open mid simple}
  ɤ: {ipa: ɤ, label: eo, classes: open mid simple}
  ɿ: {ipa: ɿ, label: ii, classes: open high simple apical}
  ai: {ipa: ai, label: ai, classes: open low coda-i}
  au: {ipa: au, label: au, classes: open low coda-u}
  ei: {ipa: ei, label: ei, classes: open mid coda-i}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  ie: {ipa: ie, label: ie, classes: medial-i mid}
  iæ̃: {ipa: iæ̃, label: iaeN, classes: medial-i low nasalized}
  iɒ̃: {ipa: iɒ̃, label: iAON, classes: medial-i low nasalized}
  ou: {ipa: ou, label: ou, classes: open mid coda-u}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  uæ̃: {ipa: uæ̃, label: uaeN, classes: medial-u low nasalized}
  uɒ̃: {ipa: uɒ̃, label: uAON, classes: medial-u low nasalized}
  uɤ: {ipa: uɤ, label: ueo, classes: medial-u mid}
  ye: {ipa: ye, label: ye, classes: medial-v mid}
  əu: {ipa: əu, label: exu, classes: open mid coda-u}
  iau: {ipa: iau, label: iau, classes: medial-i low coda-u}
  iəu: {ipa: iəu, label: iexu, classes: medial-i mid coda-u}
  uai: {ipa: uai, label: uai, classes: medial-u low coda-i}
  uei: {ipa: uei, label: uei, classes: medial-u mid coda-i}
  in: {ipa: in, label: in, classes: medial-i high coda-n}
  iŋ: {ipa: iŋ, label: ing, classes: medial-i high coda-ng}
  uŋ: {ipa: uŋ, label: ung, classes: medial-u high coda-ng}
  yŋ: {ipa: yŋ, label: yng, classes: medial-v high coda-ng}
  əŋ: {ipa: əŋ, label: exng, classes: open mid coda-ng}
  yuŋ: {ipa: yuŋ, label: yung, classes: medial-v high coda-ng}
  aʔ: {ipa: aʔ, label: aQ, classes: open low checked}
  əʔ: {ipa: əʔ, label: exQ, classes: open mid checked}
  iaʔ: {ipa: iaʔ, label: iaQ, classes: medial-i low checked}
  ieʔ: {ipa: ieʔ, label: ieQ, classes: medial-i mid checked}
  uaʔ: {ipa: uaʔ, label: uaQ, classes: medial-u low checked}
  uɔʔ: {ipa: uɔʔ, label: uOQ, classes: medial-u mid checked}
  uəʔ: {ipa: uəʔ, label: uexQ, classes: medial-u mid checked}
  yəʔ: {ipa: yəʔ, label: yexQ, classes: medial-v mid checked}

initials:
  inherit: false
  f: {ipa: f, label: f, classes: fricative labial labiodental}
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
  tʂʰ: {ipa: tʂʰ, label: tsrh, classes: affricate retroflex aspirated}
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  v: {ipa: v, label: v, classes: fricative labial labiodental voiced}
  w: {ipa: w, label: w, classes: glide voiced}
  x: {ipa: x, label: x, classes: fricative velar}
  z: {ipa: z, label: z, classes: fricative dental voiced}
  ɕ: {ipa: ɕ, label: sj, classes: fricative palatal}
  ɣ: {ipa: ɣ, label: G, classes: fricative velar voiced}

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: zero}}  # the commonest initial
  - {if: {mc-place: 泥}, then: {initial: l}}  # 了來利拉
  - {if: {mc-initial: 从 匣 心 溪 精 群 见}, then: {initial: tɕ}}  # 家加教建
  - {if: {mc-place: 端}, then: {initial: t}}  # 的大地多
  - {if: {mc-place: 晓}, then: {initial: x}}  # 和會後化
  - {if: {mc-place: 帮}, then: {initial: p}}  # 本部變被
  - {if: {mc-initial: 明}, then: {initial: m}}  # 名美民馬
  - {if: {mc-place: 庄 知 章 精}, then: {initial: s}}  # 是屬市時
  - {if: {mc-initial: 溪 见, mc-division: 1}, then: {initial: k}}  # 個國該公
  - {if: {mc-place: 非}, then: {initial: f}}  # 法發方分
  - {if: {mc-initial: 从 崇 庄 澄 知 章 精}, then: {initial: ts}}  # 在中種子
  - {if: {mc-initial: 溪}, then: {initial: kʰ}}  # 科可口克
  - {if: {mc-initial: 泥}, then: {initial: n}}  # 你年能南
  - {if: {mc-initial: 透}, then: {initial: tʰ}}  # 他天湯體
  - {if: {mc-initial: 定, mc-tone: 平}, then: {initial: tʰ}}  # 圖同臺提
  - {if: {mc-initial: 并 滂}, then: {initial: pʰ}}  # 平普品派
  - {if: {mc-initial: 心 晓 邪, mc-division: 3 4}, then: {initial: ɕ}}  # 西小新想
  - {if: {mc-initial: 从 初 崇 彻 昌 清}, then: {initial: tsʰ}}  # 出車此次
  - {if: {mc-initial: 清 群, mc-tone: 平}, then: {initial: tɕʰ}}  # 其球期清
  - {if: {mc-initial: 日}, then: {initial: z}}  # 人任日入
  - {if: {mc-initial: 澄 禅, mc-tone: 平}, then: {initial: tsʰ}}  # 成城常場
  - {if: {mc-initial: 从 清 溪, mc-division: 3 4}, then: {initial: tɕʰ}}  # 區前去起
  - {if: {mc-initial: 从 精, mc-division: 3 4, mc-rounding: 开}, then: {initial: tɕ}}  # 進就將接
  - {if: {mc-initial: 影 疑, mc-division: 1, mc-rounding: 开}, then: {initial: ɣ}}  # 我阿安奧
  - {if: {mc-initial: 影 微, mc-rounding: 合}, then: {initial: v}}  # 物文問委
  - {if: {mc-place: 精, mc-rhyme-group: 止}, then: {initial: s}}  # 斯司四死
  - {if: {mc-place: 晓, mc-division: 2 4, mc-rounding: 开}, then: {initial: ɕ}}  # 下學現行
  - {if: {mc-initial: 并, mc-tone: 上 入 去}, then: {initial: p}}  # 部被並別
  - {if: {mc-initial: 清, mc-division: 1}, then: {initial: tsʰ}}  # 參村餐粗
  - {if: {mc-place: 影 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: v}}  # 為位維
  - {if: {mc-initial: 见, mc-division: 2 4, mc-rounding: 合}, then: {initial: k}}  # 關瓜怪慣
  - {if: {mc-initial: 从 精, mc-rhyme-group: 止}, then: {initial: ts}}  # 子自字資
  - {if: {mc-initial: 见, mc-rhyme-group: 梗, mc-division: 2}, then: {initial: k}}  # 格更革隔
  - {if: {mc-initial: 影 微, mc-rhyme-group: 遇}, then: {initial: zero}}  # 無務武烏
  - {if: {mc-initial: 从, mc-tone: 平, mc-division: 3 4}, then: {initial: tɕʰ}}  # 前情錢齊
  - {if: {mc-place: 精, mc-voicing: 全浊, mc-tone: 平, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: tsʰ}}  # 詞磁辭慈
  - {if: {mc-place: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: kʰ}}  # 葵虧愧跪
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: x}}  # 徽揮毀輝
  - {if: {mc-initial: 日, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: zero}}  # 而二兒耳
  - {if: {mc-initial: 微, mc-rounding: 开}, then: {initial: v}}  # 網望亡忘
  - {if: {mc-place: 晓, mc-rhyme-group: 山, mc-division: 4}, then: {initial: ɕ}}  # 縣玄懸穴
  - {if: {mc-initial: 见, mc-rhyme-group: 通}, then: {initial: k}}  # 供宮恭
  - {if: {mc-initial: 从, mc-tone: 上 入 去, mc-division: 1}, then: {initial: ts}}  # 在座族造
  - {if: {mc-initial: 清, mc-rhyme-group: 止 通}, then: {initial: tsʰ}}  # 此次刺促
  - {if: {mc-initial: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: k}}  # 規歸貴軌
  - {if: {mc-initial: 崇, mc-tone: 入 去}, then: {initial: ts}}  # 助狀閘驟
  - {if: {mc-initial: 见, mc-rhyme-group: 山, mc-division: 4}, then: {initial: tɕ}}  # 決鵑涓狷
  - {if: {mc-place: 影, mc-rhyme-group: 臻 通, mc-division: 3}, then: {initial: zero}}  # 擁鬱郁雍
  - {if: {mc-place: 晓, mc-rhyme-group: 梗, mc-division: 2}, then: {initial: x}}  # 核衡嚇
  - {if: {mc-initial: 溪, mc-division: 2, mc-rounding: 开}, then: {initial: tɕʰ}}  # 確歉巧恰
  - {if: {mc-initial: 溪, mc-rhyme-group: 梗 蟹, mc-division: 2}, then: {initial: kʰ}}  # 客坑楷揩
  - {if: {mc-initial: 崇 禅, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: s}}  # 時事士匙
  - {if: {mc-place: 精, mc-voicing: 全清, mc-tone: 去, mc-rhyme-group: 臻, mc-rounding: 合}, then: {initial: tɕ}}  # 俊駿峻竣
  - {if: {mc-initial: 影, mc-rhyme-group: 江}, then: {initial: v}}  # 握渥喔噢
  - {if: {mc-initial: 心 邪, mc-rhyme-group: 通}, then: {initial: s}}  # 松頌誦訟
  - {if: {mc-initial: 疑, mc-rhyme-group: 假 止 蟹, mc-rounding: 合}, then: {initial: v}}  # 外瓦危魏
  - {if: {mc-initial: 云, mc-rhyme-group: 宕}, then: {initial: v}}  # 王往旺暀
  - {if: {mc-initial: 溪, mc-rhyme-group: 宕 蟹, mc-rounding: 合}, then: {initial: kʰ}}  # 奎框筐匡
  - {if: {mc-initial: 见, mc-tone: 平, mc-rhyme-group: 臻, mc-division: 1}, then: {initial: kʰ}}  # 昆崑崐鯤
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 宕 效 流 通 遇}, then: {final: u}}  # 部主圖數
  - {if: {mc-rhyme-group: 效}, then: {final: au}}  # 到道高好
  - {if: {mc-rhyme-group: 咸 山}, then: {final: æ̃}}  # 南山三站
  - {if: {mc-rhyme-group: 宕 梗 江}, then: {final: ɒ̃}}  # 上湯方長
  - {if: {mc-rhyme-group: 曾 梗 深 臻}, then: {final: iŋ}}  # 名民行經
  - {if: {mc-rhyme-group: 通}, then: {final: uŋ}}  # 中種動公
  - {if: {mc-rhyme-group: 流}, then: {final: əu}}  # 州後口首
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2}, then: {final: ai}}  # 在來該代
  - {if: {mc-rhyme: 严 仙 先 山 添 盐 衔 麻}, then: {final: ie}}  # 年縣天現
  - {if: {mc-rhyme-group: 曾 臻, mc-rounding: 合}, then: {final: uŋ}}  # 村存頓準
  - {if: {mc-rhyme-group: 果}, then: {final: uɤ}}  # 科和過羅
  - {if: {mc-rhyme-group: 咸 宕 山 曾 梗 深 臻, mc-tone: 入}, then: {final: ieʔ}}  # 的一北業
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合}, then: {final: uei}}  # 會最對內
  - {if: {mc-rhyme-group: 假, mc-division: 2}, then: {final: a}}  # 馬巴把瓦
  - {if: {mc-rhyme: 宵 萧}, then: {final: iau}}  # 了要小表
  - {if: {mc-rhyme-group: 宕 江 通, mc-tone: 入}, then: {final: uəʔ}}  # 屬族洛樂
  - {if: {mc-rhyme-group: 梗 止 臻 蟹, mc-rounding: 开, mc-place: 庄 知 章}, then: {final: ɿ}}  # 是市時之
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 精}, then: {final: ɿ}}  # 斯子自此
  - {if: {mc-rhyme-group: 遇, mc-division: 3, mc-place: 影 晓 泥 精 见}, then: {final: y}}  # 於區與去
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iəu}}  # 有球由就
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1 2, mc-tone: 入}, then: {final: aʔ}}  # 達納塔八
  - {if: {mc-rhyme: 阳, mc-place: 影 晓 泥 精 见}, then: {final: iɒ̃}}  # 想兩相將
  - {if: {mc-rhyme: 废 微, mc-rounding: 合}, then: {final: ei}}  # 非未威費
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-place: 帮}, then: {final: ei}}  # 每貝梅配
  - {if: {mc-rhyme-group: 山 果, mc-division: 3 4, mc-rounding: 合}, then: {final: ye}}  # 員院原全
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 上 去 平}, then: {final: əŋ}}  # 更爭冷坑
  - {if: {mc-rhyme-group: 臻 通, mc-place: 庄 非}, then: {final: əŋ}}  # 文分問風
  - {if: {mc-rhyme-group: 假, mc-rounding: 开, mc-place: 晓 见}, then: {final: ia}}  # 下家加牙
  - {if: {mc-rhyme: 痕 登, mc-rounding: 开}, then: {final: əŋ}}  # 能很曾等
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɒ̃}}  # 廣光黃皇
  - {if: {mc-rhyme-group: 宕 曾, mc-tone: 入}, then: {final: əʔ}}  # 德克特得
  - {if: {mc-rhyme: 肴, mc-place: 晓 见}, then: {final: iau}}  # 教校交效
  - {if: {mc-rhyme-group: 流, mc-place: 庄 日 知 章}, then: {final: əu}}  # 州首手受
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-rounding: 开, mc-place: 庄 日 知 章}, then: {final: əŋ}}  # 人生成鎮
  - {if: {mc-rhyme-group: 通, mc-place: 影}, then: {final: yuŋ}}  # 用容擁雄
  - {if: {mc-rhyme-group: 宕 山 臻, mc-rounding: 合, mc-tone: 入}, then: {final: yəʔ}}  # 月決越律
  - {if: {mc-rhyme: 删 寒 山, mc-rounding: 合}, then: {final: uæ̃}}  # 關管歡官
  - {if: {mc-rhyme: 寒, mc-place: 帮 影}, then: {final: æ̃}}  # 曼半滿般
  - {if: {mc-rhyme-group: 果, mc-place: 帮 影 见}, then: {final: ɤ}}  # 我個可阿
  - {if: {mc-rhyme-group: 假, mc-place: 章}, then: {final: ɤ}}  # 車者社射
  - {if: {mc-rhyme-group: 曾, mc-tone: 入}, then: {final: əʔ}}  # 式色植直
  - {if: {mc-rhyme-group: 山, mc-place: 日 知 章 非}, then: {final: æ̃}}  # 戰然反晚
  - {if: {mc-rhyme-group: 宕, mc-place: 庄}, then: {final: uɒ̃}}  # 裝創狀床
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合}, then: {final: uai}}  # 快壞懷怪
  - {if: {mc-rhyme: 模, mc-place: 泥}, then: {final: əu}}  # 路魯盧努
  - {if: {mc-rhyme-group: 咸 山 蟹, mc-division: 2, mc-rounding: 开, mc-initial: 匣 疑 见}, then: {final: ie}}  # 界解街介
  - {if: {mc-rhyme-group: 通, mc-place: 帮}, then: {final: əŋ}}  # 蒙夢蓬
  - {if: {mc-rhyme-group: 效, mc-place: 日 知 章}, then: {final: au}}  # 朝少照超
  - {if: {mc-rhyme-group: 臻 通, mc-place: 帮 庄 非, mc-tone: 入}, then: {final: əʔ}}  # 不物沒目
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-place: 影}, then: {final: yuŋ}}  # 運雲允韻
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-place: 庄 日 知 章}, then: {final: uæ̃}}  # 傳專川轉
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 影}, then: {final: ei}}  # 為位維
  - {if: {mc-rhyme-group: 江 通, mc-place: 影 晓 见, mc-tone: 入}, then: {final: yəʔ}}  # 學角樂育
  - {if: {mc-rhyme-group: 咸 山 梗 深 臻, mc-place: 知 章, mc-tone: 入}, then: {final: əʔ}}  # 十設石實
  - {if: {mc-rhyme-group: 咸, mc-division: 2, mc-tone: 入}, then: {final: iaʔ}}  # 甲壓夾狹
  - {if: {mc-rhyme-group: 蟹, mc-rounding: 开, mc-place: 庄}, then: {final: ai}}  # 柴債差齋
  - {if: {mc-rhyme: 登 真 蒸, mc-place: 帮 影, mc-tone: 入}, then: {final: ieʔ}}  # 北畢必密
  - {if: {mc-rhyme-group: 假, mc-rounding: 合}, then: {final: ua}}  # 化花華瓜
  - {if: {mc-rhyme-group: 咸 山, mc-place: 庄 非, mc-tone: 入}, then: {final: aʔ}}  # 法發伐髮
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 日}, then: {final: ɚ}}  # 而二兒耳
  - {if: {mc-rhyme: 元, mc-rounding: 开}, then: {final: ie}}  # 建言健獻
  - {if: {mc-rhyme: 冬 唐 魂, mc-tone: 入}, then: {final: uəʔ}}  # 洛樂諾托
  - {if: {mc-rhyme: 魂, mc-place: 帮 影}, then: {final: əŋ}}  # 本門溫穩
  - {if: {mc-rhyme-group: 假, mc-initial: 影}, then: {final: ia}}  # 亞鴉丫啞
  - {if: {mc-rhyme: 真, mc-rounding: 合, mc-place: 精 见}, then: {final: yuŋ}}  # 均菌巡循
  - {if: {mc-rhyme: 寒 登 真 耕, mc-rounding: 合, mc-tone: 入}, then: {final: uəʔ}}  # 國出或活
  - {if: {mc-rhyme-group: 宕, mc-rounding: 开, mc-place: 帮 影 见, mc-tone: 入}, then: {final: əʔ}}  # 各博殼閣
  - {if: {mc-rhyme: 侯, mc-initial: 明}, then: {final: u}}  # 母某牡畝
  - {if: {mc-rhyme: 微, mc-rounding: 合, mc-place: 晓}, then: {final: uei}}  # 徽揮輝諱
  - {if: {mc-rhyme: 脂, mc-initial: 明}, then: {final: ei}}  # 美霉黴湄
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: æ̃}}  # 碗婉苑宛
  - {if: {mc-rhyme-group: 果, mc-rounding: 开, mc-place: 晓}, then: {final: ɤ}}  # 河何荷賀
  - {if: {mc-rhyme: 寒 江 魂, mc-place: 帮, mc-tone: 入}, then: {final: əʔ}}  # 沒末勃沫
  - {if: {mc-rhyme: 文 钟, mc-place: 晓}, then: {final: yuŋ}}  # 訓胸匈兇
  - {if: {mc-rhyme-group: 通, mc-initial: 泥}, then: {final: əŋ}}  # 農濃膿儂
  - {if: {mc-rhyme: 衔, mc-place: 庄}, then: {final: æ̃}}  # 衫懺攙釤
  - {if: {mc-rhyme: 文, mc-place: 见, mc-tone: 平}, then: {final: yuŋ}}  # 軍群君裙
  - {if: {mc-rhyme-group: 假, mc-rounding: 合, mc-place: 影}, then: {final: a}}  # 蛙挖娃哇
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合, mc-place: 影}, then: {final: ɒ̃}}  # 王往旺汪
  - {if: {mc-rhyme: 耕, mc-rounding: 开, mc-tone: 入}, then: {final: əʔ}}  # 責革核策
  - {if: {mc-rhyme: 山, mc-place: 庄, mc-tone: 上 平}, then: {final: æ̃}}  # 山產盞鏟
  - {if: {mc-rhyme: 文 阳, mc-place: 影 精 见, mc-tone: 入}, then: {final: yəʔ}}  # 約藥腳雀
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合, mc-tone: 入}, then: {final: uaʔ}}  # 滑刷刮颳
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-rounding: 合, mc-place: 见, mc-tone: 去}, then: {final: uai}}  # 塊會檜膾
  - {if: {mc-rhyme: 蒸, mc-place: 精}, then: {final: ieʔ}}  # 息即熄稷
  - {if: {mc-rhyme-group: 曾, mc-place: 影, mc-tone: 入}, then: {final: i}}  # 翼憶億翌
  - {if: {mc-rhyme-group: 咸, mc-place: 日 章}, then: {final: æ̃}}  # 染陝閃占
  - {if: {mc-rhyme-group: 咸, mc-place: 章, mc-tone: 入}, then: {final: əʔ}}  # 攝涉摺歙
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 庄}, then: {final: uai}}  # 帥衰摔揣
  - {if: {mc-rhyme-group: 流, mc-place: 非}, then: {final: u}}  # 否浮阜涪
  - {if: {mc-rhyme-group: 果, mc-rounding: 合, mc-initial: 溪 见}, then: {final: uɤ}}  # 科過果課
  - {if: {mc-rhyme: 山, mc-place: 帮, mc-tone: 去}, then: {final: æ̃}}  # 辦瓣扮盼
  - {if: {mc-rhyme: 东, mc-division: 1, mc-place: 见, mc-tone: 入}, then: {final: uəʔ}}  # 谷哭穀糓
  - {if: {mc-rhyme-group: 梗, mc-initial: 云}, then: {final: yuŋ}}  # 永泳榮詠
  - {if: {mc-rhyme-group: 通, mc-division: 1, mc-place: 影}, then: {final: əŋ}}  # 翁甕塕瓮
  - {if: {mc-rhyme: 耕, mc-place: 影, mc-tone: 平}, then: {final: iŋ}}  # 櫻鸚鶯罌
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: ua}}  # 畫掛卦挂
  - {if: {mc-rhyme: 删, mc-rounding: 开, mc-tone: 入}, then: {final: iaʔ}}  # 卡轄瞎咖
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-rounding: 合, mc-tone: 平}, then: {final: uŋ}}  # 宏轟翃觥
  - {if: {mc-rhyme-group: 江, mc-tone: 去}, then: {final: iɒ̃}}  # 降巷絳衖
  - {if: {mc-rhyme: 元, mc-rounding: 开, mc-tone: 入}, then: {final: ieʔ}}  # 歇蠍謁碣
  - {if: {mc-rhyme: 寒, mc-rounding: 开, mc-place: 见, mc-tone: 入}, then: {final: əʔ}}  # 葛割渴㵣
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-initial: 见}, then: {final: uei}}  # 歸貴鬼
  - {if: {mc-rhyme: 钟, mc-place: 精, mc-tone: 入}, then: {final: yəʔ}}  # 足續俗粟
  - {then: {tone: 1}}  # the commonest tone
  - {if: {mc-tone: 上 入 去}, then: {tone: 4}}  # 是個在為
  - {if: {mc-tone: 上}, then: {tone: 3}}  # 我了有你
  - {if: {mc-tone: 入}, then: {tone: 7}}  # 的一國不
  - {if: {mc-tone: 上, mc-voicing: 全浊}, then: {tone: 4}}  # 是在下市
  - {if: {mc-tone: 入, mc-voicing: 全浊}, then: {tone: 8}}  # 屬學特十
  - {if: {mc-tone: 去, mc-initial: 并, mc-rhyme-group: 遇}, then: {tone: 3}}  # 捕埠哺埔
  - {if: {mc-tone: 上, mc-initial: 溪, mc-rhyme-group: 宕}, then: {tone: 1}}  # 慷骯忼肮

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  l a 1: 拉
  p a 1: 爬(白)
  p a 4: 罷爸
  pʰ a 1: 爬(文)
  s a 3: 傻
  t a 3: 打(da3,~擊)
  t a 4: 大(da4,~小)
  tsʰ a 1: 搽
  tʰ a 1: 他它
  v a 3: 瓦
  i 1: 遺(yi2)營(白)
  i 3: 尾(白,yi3)影(白)
  i 4: 蟻憶億翼
  l i 1: 凌(白)
  m i 1: 眉明(白)
  m i 4: 祕(mi4)
  p i 4: 被(白,bei4)備(白)病(白)
  pʰ i 3: 譬
  tɕ i 3: 擠
  tɕ i 4: 紀季繫(ji4,xi4)
  tɕʰ i 1: 青(白)
  tʰ i 1: 堤
  ɕ i 1: 溪星(白)
  u 4: 惡(wu4)
  f u 3: 輔腐埠
  k u 4: 褲
  m u 1: 模(mu2)謀
  m u 4: 幕
  p u 3: 堡(白,bu3)
  p u 4: 抱(白)步
  pʰ u 1: 脯
  pʰ u 3: 譜捕
  s u 1: 殊
  s u 3: 薯
  s u 4: 漱
  ts u 4: 著(zhu4)
  tsʰ u 3: 儲
  tʰ u 3: 吐(tu3,~痰,嘔~)
  x u 1: 糊(hu2)
  x u 4: 糊(hu4)
  y 1: 與(yu3)
  y 4: 娛愉禦慰(白)玉
  l y 3: 屢
  tɕ y 4: 聚劇
  tɕʰ y 3: 娶(文)
  tɕʰ y 4: 去
  ɕ y 1: 兄(文)
  ɕ y 4: 婿
  k æ̃ 3: 桿(gan3)
  kʰ æ̃ 1: 勘
  m æ̃ 4: 蔓(文,man4)曼
  n æ̃ 3: 暖
  p æ̃ 3: 扁
  pʰ æ̃ 4: 叛
  s æ̃ 1: 煽(又,~動)搧
  t æ̃ 1: 端
  ts æ̃ 1: 粘(文,zhan1)沾
  ts æ̃ 4: 顫(zhan4)
  tsʰ æ̃ 3: 產
  tsʰ æ̃ 4: 顫(chan4)
  tʰ æ̃ 4: 探
  v æ̃ 1: 完丸彎灣頑玩(~賞,遊~)
  v æ̃ 4: 蔓(白,wan4)
  x æ̃ 1: 還(huan2,hai2)
  x æ̃ 4: 陷(白)
  z æ̃ 1: 黏(白)粘(白,zhan1)
  ɣ æ̃ 4: 按(文)
  f ɒ̃ 3: 訪
  k ɒ̃ 1: 肛
  k ɒ̃ 3: 港
  m ɒ̃ 1: 盲
  pʰ ɒ̃ 4: 胖
  t ɒ̃ 3: 擋
  t ɒ̃ 4: 燙
  ts ɒ̃ 1: 將(jiang1)髒
  ts ɒ̃ 3: 漲(zhang3,~價)
  ts ɒ̃ 4: 臟(zang4)
  tsʰ ɒ̃ 1: 場(chang2)
  tsʰ ɒ̃ 3: 場(chang3)
  x ɒ̃ 1: 行(hang2,銀~)
  z ɒ̃ 3: 釀
  kʰ ɤ 3: 可
  kʰ ɤ 8: 可(白)
  l ɤ 1: 蘿(白)籮(白)
  p ɤ 1: 播
  pʰ ɤ 1: 頗(po1,po3)
  t ɤ 1: 多
  ts ɤ 3: 左(白)
  tʰ ɤ 1: 駝(白)馱(白)拖(白)
  v ɤ 4: 臥
  z ɤ 3: 惹
  ɣ ɤ 1: 阿(文,e1,a1)
  s ɿ 1: 聲(白)
  tsʰ ɿ 4: 賜翅
  tsʰ ɿ 7: 廁(白)
  kʰ ai 3: 慨
  m ai 4: 妹(白)
  n ai 1: 崖(白)
  n ai 4: 內(白)
  p ai 4: 粺
  pʰ ai 1: 陪(白)
  pʰ ai 3: 迫(pai3)
  s ai 1: 篩
  s ai 4: 塞(sai4)
  t ai 3: 歹
  t ai 4: 大(dai4)貸
  tsʰ ai 3: 睬
  v ai 1: 歪
  v ai 4: 外
  x ai 1: 鞋(文)
  ɣ ai 3: 矮
  l au 3: 了
  m au 1: 矛(文)
  m au 4: 茂貿
  n au 1: 撓
  p au 1: 刨
  p au 3: 堡(文,bao3)
  p au 4: 抱(文)雹
  pʰ au 1: 泡(pao1)剖
  pʰ au 3: 跑
  pʰ au 4: 泡(pao4)
  s au 1: 臊(sao1)稍勺
  s au 3: 掃(sao3)
  s au 4: 臊(sao4)掃(sao4)
  t au 4: 稻(文)
  ts au 4: 燥
  tsʰ au 4: 躁
  tɕʰ au 1: 鍬
  tʰ au 3: 稻(白)
  tʰ au 4: 套
  z au 4: 繞(又,~線)
  k ei 3: 給(gei3)
  m ei 4: 妹(文)
  p ei 1: 碑卑悲背(bei1,~負,~脊)
  p ei 4: 被(文,bei4,~子,~迫)備(文)背(bei4,~誦)
  pʰ ei 1: 陪(文)
  pʰ ei 4: 佩
  v ei 1: 危桅
  v ei 3: 尾(文,wei3)僞緯
  v ei 4: 慰(文)衛
  ia 1: 崖(文)涯牙(白)芽(文)
  n ia 1: 牙(文)芽(白)
  tɕ ia 1: 佳
  x ia 7: 嚇(白,xia4)
  ie 1: 沿緣(白)
  ie 3: 眼(文)
  ie 4: 炎晏液
  l ie 3: 臉歛
  n ie 1: 黏(文)
  n ie 3: 眼(白)碾攆輦
  p ie 3: 扁(文)
  pʰ ie 1: 棚(白)
  t ie 4: 墊
  ts ie 4: 濺
  tɕ ie 1: 耕(白)
  tɕ ie 3: 儉
  tɕ ie 4: 艦械
  tɕʰ ie 1: 鉛茄(qie2,~子)殲
  tɕʰ ie 4: 歉
  ɕ ie 1: 鞋(白)弦(白)限(白)
  ɕ ie 3: 癬(白)
  ɕ ie 4: 限(文)縣陷(文)
  tɕ iɒ̃ 1: 江將(文,jiang1,~來)牆(白)
  tɕ iɒ̃ 3: 講
  tɕ iɒ̃ 4: 強(jiang4,倔~,~大,勉~)將(jiang4,大~)降(jiang4)
  tɕʰ iɒ̃ 1: 牆(文)強(qiang2)
  tɕʰ iɒ̃ 3: 強(qiang3)
  ɕ iɒ̃ 1: 緗降(xiang2)
  ɕ iɒ̃ 4: 項
  s ua 3: 耍
  ts ua 1: 抓
  x ua 1: 橫(文,~豎)
  x ua 4: 話劃(hua4)
  k uæ̃ 3: 館
  n uæ̃ 3: 暖(文)
  s uæ̃ 1: 閂
  s uæ̃ 4: 算
  t uæ̃ 1: 端(文)
  tsʰ uæ̃ 1: 船
  x uæ̃ 1: 還(文,huan2)
  x uæ̃ 3: 緩
  k uɒ̃ 4: 逛
  kʰ uɒ̃ 1: 狂
  kʰ uɒ̃ 4: 況
  s uɒ̃ 1: 雙
  ts uɒ̃ 1: 樁
  ts uɒ̃ 4: 撞
  x uɒ̃ 1: 慌
  x uɒ̃ 3: 晃(huang3,~眼,搖~)
  x uɒ̃ 4: 晃(huang4)
  kʰ uɤ 1: 顆
  kʰ uɤ 7: 闊
  l uɤ 1: 蘿(文)籮(文)
  s uɤ 3: 所
  ts uɤ 3: 左(文)
  tʰ uɤ 1: 駝(文)馱(文)拖(文)
  x uɤ 3: 伙
  ye 1: 冤淵緣(文)
  ye 4: 怨
  l ye 1: 戀聯
  tɕ ye 4: 券圈(juan4)
  tɕʰ ye 1: 圈(quan1)
  ɕ ye 1: 軒弦(文)
  ɕ ye 3: 癬(文)
  k əu 4: 夠
  kʰ əu 4: 叩
  l əu 3: 摟
  s əu 1: 餿
  ts əu 1: 粥(文)
  tsʰ əu 1: 仇
  z əu 4: 肉(文)
  iau 3: 咬(文)
  iau 4: 躍
  l iau 1: 療
  l iau 3: 了(文)
  m iau 1: 矛(白)
  n iau 3: 鳥咬(白)
  p iau 1: 彪
  pʰ iau 1: 漂(piao1,~浮)
  pʰ iau 3: 漂(piao3,~白,~亮)
  pʰ iau 4: 漂(piao4)
  tɕ iau 1: 繳
  tɕ iau 4: 酵(白)
  tɕ iau 8: 嚼(白)
  tʰ iau 1: 挑(tiao1)
  tʰ iau 3: 挑(tiao3)
  ɕ iau 4: 酵(文)
  iəu 4: 誘
  l iəu 1: 溜(liu1)
  l iəu 4: 溜(liu4)六(文)
  n iəu 1: 牛
  n iəu 4: 謬
  t iəu 1: 丟
  tɕ iəu 1: 糾揪
  tɕʰ iəu 1: 囚(文)
  ɕ iəu 1: 囚(白)
  ɕ iəu 4: 宿(xiu4,星~)
  kʰ uai 4: 會(kuai4)
  s uai 4: 率(shuai4)
  k uei 4: 櫃
  kʰ uei 4: 愧潰
  n uei 4: 內(文)
  s uei 1: 誰(shui2)遂(sui2,sui4)
  s uei 4: 歲
  tsʰ uei 4: 脆
  x uei 1: 恢
  x uei 3: 晦
  x uei 4: 賄彗會(hui4,開~,~不~)
  z uei 4: 銳
  iŋ 1: 營(文)
  iŋ 3: 尹影(文)
  iŋ 4: 硬
  l iŋ 1: 凌(文)
  l iŋ 4: 賃
  m iŋ 1: 明(文)
  m iŋ 3: 閩
  n iŋ 1: 凝
  p iŋ 3: 柄
  p iŋ 4: 病(文)
  t iŋ 1: 頂(白)
  t iŋ 3: 頂(文)
  tɕ iŋ 1: 羹(白)
  tɕ iŋ 3: 僅
  tɕ iŋ 4: 境
  tɕʰ iŋ 1: 晨(白)青(文)浸
  tɕʰ iŋ 3: 傾
  tʰ iŋ 3: 挺艇(文)
  ɕ iŋ 1: 行(xing2,~為)星(文)
  ɕ iŋ 4: 杏幸
  k uŋ 1: 翁(白)
  k uŋ 3: 汞
  k uŋ 4: 共
  kʰ uŋ 3: 恐崑綑
  s uŋ 3: 筍
  s uŋ 4: 聳
  t uŋ 4: 凍(文)
  ts uŋ 1: 遵綜
  tsʰ uŋ 1: 崇舂從(服~)唇(文)
  tɕ uŋ 4: 虹(白)
  tʰ uŋ 3: 筒統
  x uŋ 1: 渾(~身)虹(文)
  x uŋ 3: 哄(hong3,~騙)
  x uŋ 4: 渾(白)
  ɕ yŋ 1: 兄(白)
  f əŋ 3: 諷
  k əŋ 1: 根跟羹(文)耕(文)
  m əŋ 1: 蒙(meng2)盟
  m əŋ 3: 蒙(meng3)
  n əŋ 4: 嫩
  p əŋ 1: 繃(白,beng1)
  p əŋ 3: 繃(beng3)
  p əŋ 4: 繃(beng1)
  pʰ əŋ 1: 噴(~水)棚(文)
  pʰ əŋ 3: 捧
  pʰ əŋ 4: 碰
  s əŋ 1: 伸(文)聲(文)
  s əŋ 3: 沈
  t əŋ 4: 瞪
  ts əŋ 1: 箏(白)偵診
  ts əŋ 4: 枕(又,~席,~木)症(zheng4)
  tsʰ əŋ 1: 晨(文)伸(白)箏乘(cheng2)麈
  tsʰ əŋ 4: 乘(sheng4)
  v əŋ 1: 翁(文)
  x əŋ 1: 橫(白)
  x əŋ 3: 很
  x əŋ 4: 橫(文,又,蠻~)
  ɣ əŋ 4: 按(白)
  yuŋ 1: 暈(yun1)
  yuŋ 3: 泳
  yuŋ 4: 熨
  l yuŋ 1: 倫輪
  l yuŋ 4: 論(lun4)
  tɕ yuŋ 1: 菌(jun1)
  tɕ yuŋ 4: 凍(白)
  tɕʰ yuŋ 1: 窮瓊
  ɕ yuŋ 1: 雄熊兄
  k aʔ 7: 葛(白)割(白)各(白)閣(白)格(白)革(白)鴿(白)
  kʰ aʔ 7: 渴(白)客(白)刻(白)克(白)磕(白)
  l aʔ 7: 紮
  m aʔ 7: 模(mo2)末(白)沫(白)膜(白)漠(白)陌(白)莫
  n aʔ 8: 諾(白)
  p aʔ 7: 剝(白)駁(白)撥(白)博(白)
  p aʔ 8: 勃(白)薄(白)
  pʰ aʔ 7: 撲(白)樸(白)潑
  pʰ aʔ 8: 僕(白)
  s aʔ 7: 瑟(白)蝨(白)折(白,she2)設(白)索(白)色(白,se4)嗇(白)塞(白,se4)澀(白)攝(白)涉(白)
  s aʔ 8: 舌(白)勺(白)
  ts aʔ 7: 哲(白)浙(白)折(白,zhe2)窄(白)責(白)摘(白)則(白)摺(白)
  ts aʔ 8: 著(zhuo2)宅(白)擇(白)澤(白)鍘
  tsʰ aʔ 7: 撤(白)徹(白)綽(白)策(白)冊(白)測(白)側(白)拆
  tʰ aʔ 8: 特(白)踏
  x aʔ 7: 喝(白)瞎(白)嚇(白,he4)
  x aʔ 8: 鶴(白)盒(白)匣(白)
  z aʔ 7: 熱(白)若(白)弱(白)
  ɣ aʔ 7: 阿(白,a1)顎(白)惡(白,e4)額(白)
  f əʔ 7: 復縛
  k əʔ 7: 去(白)葛(文)割(文)各(文)閣(文)格(文)隔(文)革(文)鴿(文)
  kʰ əʔ 7: 渴(文)客(文)刻(文)克(文)磕(文)
  m əʔ 7: 末(文)沫(文)膜(文)漠(文)摸
  p əʔ 7: 剝(文)駁(文)不撥(文)博(文)
  p əʔ 8: 勃(文)薄(文)
  pʰ əʔ 7: 撲(文)樸(文)
  pʰ əʔ 8: 僕(文)
  s əʔ 7: 瑟(文)蝨(文)折(文,she2,損~)設(文)色(文,se4)嗇(文)塞(文,se4,sai1)澀(文)攝(文)
    涉(文)
  s əʔ 8: 舌(文)勺(文)涉
  ts əʔ 7: 哲(文)浙(文)折(文,zhe2,~斷)窄(文)責(文)摘(文)脊則(文)摺(文)
  ts əʔ 8: 著(文,zhuo2,~手)宅(文)擇(文)澤(文)
  tsʰ əʔ 7: 廁(文,~所)撤(文)徹(文)綽(文)策(文)冊(文)喫測(文)側(文)
  tɕʰ əʔ 7: 娶
  tʰ əʔ 8: 特(文)
  v əʔ 7: 屋沃握
  x əʔ 7: 喝(文,~采)嚇(文,he4)
  x əʔ 8: 鶴(文)合(文)盒(文)
  z əʔ 7: 日熱(文)若(文)弱(文)
  ɣ əʔ 7: 顎(文)惡(文,e4,善~)額(文)
  tɕʰ iaʔ 7: 鵲(白)卡(qia3,ka3)
  ɕ iaʔ 7: 瞎(文)
  ɕ iaʔ 8: 匣(文)
  ieʔ 7: 樂(白,yue4)藥(白)鑰(白)約(白)虐(文)瘧(文)抑
  k ieʔ 7: 隔(白)
  l ieʔ 3: 略
  l ieʔ 7: 劣掠力肋
  m ieʔ 7: 陌(文)麥
  n ieʔ 7: 虐(白)瘧(白)逆
  p ieʔ 7: 虌
  p ieʔ 8: 鼻
  pʰ ieʔ 7: 迫(po4)闢
  s ieʔ 7: 塞(白,sai1)
  t ieʔ 7: 跌
  tɕ ieʔ 7: 角(白)竭腳(白)脊(文)寂給(ji3)
  tɕ ieʔ 8: 極
  tɕʰ ieʔ 7: 祈確(白)却(白)雀(白)
  ɕ ieʔ 7: 薛(白)夕
  ɕ ieʔ 8: 學(白)
  k uaʔ 7: 郭(白)
  kʰ uaʔ 7: 擴(白)括(白)闊(白)廓(白)
  l uaʔ 7: 鹿(白)落(白)絡(白)烙(白)樂(白,le4)駱(白)酪
  l uaʔ 8: 洛(白)
  s uaʔ 7: 縮(白)朔(白)
  t uaʔ 8: 奪(白)
  ts uaʔ 7: 捉(白)桌(白)啄(白)作(白,zuo1)
  ts uaʔ 8: 昨(白)
  tsʰ uaʔ 7: 撮戳
  tʰ uaʔ 7: 脫
  v uaʔ 7: 握(白)
  x uaʔ 7: 豁(白)霍(白)
  x uaʔ 8: 划(hua4)活(白)穫(白)獲(白)或(白)
  l uɔʔ 7: 落(文)
  k uəʔ 7: 郭(文)
  kʰ uəʔ 7: 擴(文)括(文)闊(文)廓(文)
  l uəʔ 7: 鹿(文)絡(文)烙(文)樂(文,le4,快~)駱(文)洛
  l uəʔ 8: 洛(文)
  n uəʔ 8: 諾(文)
  s uəʔ 7: 縮(文)朔(文)說索(文,繩~,~取)
  t uəʔ 8: 奪(文)
  ts uəʔ 7: 捉(文)桌(文)啄(文)著(白,zhuo2,衣~)作(文,zuo1,zuo4)拙
  ts uəʔ 8: 昨(文)
  tsʰ uəʔ 7: 促
  v uəʔ 7: 握(文)
  x uəʔ 7: 豁(文)霍(文)
  x uəʔ 8: 活(文)穫(文)獲(文)或(文)
  z uəʔ 7: 入
  yəʔ 7: 樂(文,yue4,音~)藥(文)鑰(文)約(文)域
  l yəʔ 7: 律
  n yəʔ 7: 瘧虐
  tɕ yəʔ 7: 菊足角(文)橘腳(文)
  tɕ yəʔ 8: 絕嚼(文)
  tɕʰ yəʔ 7: 確(文)却(文)雀(文)鵲(文)
  ɕ yəʔ 7: 肅宿(su4)旭粟恤薛(文)
  ɕ yəʔ 8: 續俗學(文)

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  f a 4: 琺髪
  k a 1: 伽(ga1)咖(ga1)噶
  k a 3: 尕
  k a 4: 嘎
  n a 3: 哪
  n a 4: 娜(na4)那
  p a 1: 扒
  p a 3: 靶
  p a 4: 把(ba4)
  pʰ a 1: 鈀
  s a 1: 撒(sa1)
  ts a 1: 楂炸(zha2)
  ts a 3: 咋
  tsʰ a 1: 茬
  tsʰ a 4: 差(cha4)
  tʰ a 1: 佗她
  tʰ a 4: 闥
  v a 1: 啊錒
  v a 3: 佤
  x a 1: 哈
  i 4: 嶧弈杙翊翌蜴軼
  l i 4: 櫟莉
  m i 1: 靡(mi2)麋
  m i 4: 泌(mi4)
  n i 1: 倪妮輗鈮(ni2)
  p i 1: 俾荸蜱
  p i 3: 吡
  p i 4: 皕苾
  pʰ i 1: 坯
  pʰ i 3: 否(pi3)
  s i 3: 徙
  t i 1: 嘀
  tɕ i 1: 畿
  tɕ i 3: 杞
  tɕ i 4: 纪
  tɕʰ i 1: 棲薺(qi2)蹊(qi1)
  v i 1: 繄
  ɕ i 1: 汐谿
  ɕ i 3: 璽
  ɕ i 4: 係
  u 1: 塢汙
  u 3: 忤捂
  u 4: 戊
  f u 1: 紱黻
  f u 3: 埔(bu4)埗釜
  k u 1: 骷
  k u 3: 榖
  kʰ u 4: 嚳
  l u 1: 嚕(lu1)瀘臚轤
  l u 3: 鑥
  l u 4: 潞蕗
  n u 4: 傉
  p u 1: 濮
  pʰ u 3: 圃堡(pu4)
  s u 1: 姝抒攄樞殳
  s u 3: 曙
  ts u 1: 洙茱銖
  ts u 3: 詛
  tsʰ u 4: 厝柷触
  v u 1: 嗚鄔鎢
  x u 1: 餬(hu2)
  x u 4: 笏鸌
  z u 1: 孺
  y 4: 堉嶼愈煜燏癒鷸
  l y 4: 葎
  tɕ y 1: 狙
  tɕ y 3: 沮
  tɕ y 4: 俱
  ɕ y 1: 頊
  ɕ y 4: 勖閾
  f æ̃ 1: 釩(fan2)
  k æ̃ 1: 幹(gan1)杆(gan1)
  k æ̃ 3: 杆(gan3)
  l æ̃ 1: 鑭(lan2)
  l æ̃ 3: 纜
  m æ̃ 1: 埋(man2)
  p æ̃ 3: 坂阪
  p æ̃ 4: 拚
  s æ̃ 1: 柵(shan1)釤(shan1)
  t æ̃ 1: 擔(dan1)澹
  t æ̃ 3: 撣
  t æ̃ 4: 担(dan1)
  ts æ̃ 1: 咱
  ts æ̃ 3: 攢(zan3)袒
  tsʰ æ̃ 3: 産
  x æ̃ 1: 浛
  ɣ æ̃ 4: 胺黯
  f ɒ̃ 3: 舫
  k ɒ̃ 1: 豇
  l ɒ̃ 4: 莨(lang4)
  m ɒ̃ 1: 氓
  p ɒ̃ 1: 浜
  p ɒ̃ 3: 膀
  p ɒ̃ 4: 磅(bang4)鎊
  pʰ ɒ̃ 1: 徬
  s ɒ̃ 1: 裳
  t ɒ̃ 4: 檔
  x ɒ̃ 1: 珩
  ɚ 3: 珥餌
  k ɤ 1: 仡咯圪擱
  kʰ ɤ 1: 坷牁稞
  m ɤ 1: 麽
  s ɤ 1: 佘
  ts ɤ 3: 佐
  v ɤ 1: 噢
  s ɿ 4: 栻螫
  ts ɿ 1: 跖蹠
  ts ɿ 3: 祉
  ts ɿ 4: 幟晊桎蛭陟騭
  tsʰ ɿ 1: 弛
  tsʰ ɿ 4: 啻
  kʰ ai 4: 溉
  p ai 1: 掰
  pʰ ai 1: 徘
  s ai 3: 色(shai3)
  t ai 1: 呆
  t ai 3: 傣逮(dai3)
  ts ai 1: 甾
  ts ai 3: 仔(zai3)
  v ai 1: 崴欸
  x ai 1: 还(hai2)骸
  ɣ ai 1: 捱(ai1)
  ɣ ai 4: 隘
  k au 3: 鎬(gao3)
  m au 1: 貓
  m au 4: 懋袤
  p au 4: 瀑
  pʰ au 1: 枹
  s au 1: 苕韶
  t au 1: 叨(dao1)
  ts au 1: 沼
  ts au 4: 噪
  tɕʰ au 1: 橇
  z au 1: 嬈
  ɣ au 1: 凹
  ɣ au 3: 拗(ao3)
  ɣ au 4: 坳
  f ei 1: 鯡(fei1)
  f ei 3: 翡誹
  m ei 1: 没
  p ei 1: 揹陂
  pʰ ei 1: 啡
  pʰ ei 4: 旆
  s ei 1: 誰(shei2)
  v ei 1: 偎
  v ei 3: 萎(wei3)
  l ia 3: 倆(lia3)
  tɕ ia 1: 戛
  ie 3: 兗
  ie 4: 讞
  l ie 4: 鏈
  m ie 1: 乜
  m ie 3: 靦(mian3)黽(min3)
  n ie 3: 輾(nian3)
  pʰ ie 1: 片(pian1)
  t ie 3: 腆
  tɕ ie 1: 犍(jian1)犍(qian2)
  tɕ ie 3: 撿
  tɕʰ ie 3: 譴
  v ie 1: 嫣
  v ie 3: 弇
  z ie 4: 廿
  ɕ ie 1: 偕絃
  ɕ ie 4: 寰
  iɒ̃ 1: 鞅
  tɕʰ iɒ̃ 4: 蹌(qiang4)
  v iɒ̃ 3: 氧
  ɕ iɒ̃ 3: 餉
  ɕ iɒ̃ 4: 乂
  k ua 1: 胍
  k uæ̃ 3: 莞(guan3)
  l uæ̃ 1: 攣
  ts uæ̃ 4: 撰攥纂饌
  tsʰ uæ̃ 3: 揣(chuai3)
  v uæ̃ 1: 烷
  x uæ̃ 4: 瘓
  k uɒ̃ 3: 獷
  kʰ uɒ̃ 4: 况
  tsʰ uɒ̃ 1: 幢
  x uɒ̃ 1: 鍠
  x uɒ̃ 3: 幌
  kʰ uɤ 4: 蛞
  l uɤ 1: 逻邏
  tsʰ uɤ 1: 酇(cuo2)
  tsʰ uɤ 4: 挫措
  x uɤ 3: 夥
  ye 1: 鴛
  tɕ ye 1: 娟鐫
  ɕ ye 4: 眩
  k əu 4: 詬
  kʰ əu 4: 蔻釦
  m əu 1: 牟(mou2)
  s əu 1: 艘
  t əu 1: 都(dou1)
  ts əu 1: 諏
  x əu 4: 侯(hou4)
  ɣ əu 1: 毆
  l iau 1: 瞭(liao3)
  l iau 3: 釕
  l iau 4: 廖瞭(liao4)
  m iau 1: 猫繆(mou2)
  n iau 3: 蔦
  p iau 1: 鏢驃(biao1)
  pʰ iau 4: 嘌驃(piao4)
  tɕ iau 1: 僥跤
  tɕʰ iau 1: 悄(qiao1)
  ɕ iau 1: 梟驍鴞
  iəu 1: 唷
  l iəu 1: 餾(liu2)
  t iəu 1: 丢
  ɕ iəu 4: 臭(xiu4)
  kʰ uai 3: 蒯
  kʰ uai 4: 劊檜獪膾
  s uai 3: 甩
  ts uai 1: 拽(zhuai1)
  x uai 1: 踝
  k uei 4: 瑰
  kʰ uei 1: 揆攜
  ts uei 1: 椎(zhui1)
  tsʰ uei 4: 喙粹萃
  x uei 1: 詼
  z uei 4: 睿
  iŋ 1: 滎熒瑩縈
  l iŋ 1: 啉淩遴
  m iŋ 3: 暝
  n iŋ 1: 檸
  n iŋ 4: 寧(ning4)
  s iŋ 1: 莘
  tɕ iŋ 1: 鯨
  tɕ iŋ 3: 瑾阱
  tɕ iŋ 4: 脛
  tɕʰ iŋ 1: 岑
  v iŋ 3: 癭癮
  z iŋ 1: 壬您
  ɕ iŋ 4: 倖蕈
  uŋ 1: 蠑
  kʰ uŋ 3: 鯤
  s uŋ 3: 隼
  s uŋ 4: 遜
  t uŋ 1: 噸
  t uŋ 3: 躉
  t uŋ 4: 侗楯燉
  ts uŋ 1: 淙
  tsʰ uŋ 1: 邨
  tsʰ uŋ 3: 慫
  tʰ uŋ 4: 衕(tong4)
  x uŋ 4: 鬨(hong4)
  k əŋ 3: 艮
  m əŋ 1: 悶(men1)矇(meng2)
  p əŋ 4: 蚌(beng4)
  s əŋ 1: 椹甚(shen2)
  s əŋ 3: 瀋
  ts əŋ 1: 崢癥
  ts əŋ 3: 怎
  ts əŋ 4: 甑
  tsʰ əŋ 1: 晟
  v əŋ 1: 嗯
  v əŋ 3: 紊
  v əŋ 4: 醞
  x əŋ 1: 哼
  x əŋ 3: 狠
  z əŋ 4: 飪
  yuŋ 1: 顒
  yuŋ 3: 詠
  yuŋ 4: 尉(wei4)惲蘊
  l yuŋ 1: 淪
  tɕ yuŋ 3: 炯迥
  tɕ yuŋ 4: 郡
  tɕʰ yuŋ 1: 穹芎邛
  v yuŋ 3: 隕
  ɕ yuŋ 4: 巽汛
  k aʔ 7: 嗝疙胳膈鉻骼
  kʰ aʔ 4: 剋恪
  kʰ aʔ 7: 喀
  m aʔ 7: 寞貊貘鏌靺
  n aʔ 7: 吶訥
  p aʔ 7: 泊
  p aʔ 8: 亳箔舶跋鈸
  pʰ aʔ 7: 帕朴釙(po1)
  s aʔ 7: 剎銫
  s aʔ 8: 芍
  t aʔ 8: 靼
  ts aʔ 7: 仄幘笮著(zhao1)謫軋(ya4)
  ts aʔ 8: 嘖
  tsʰ aʔ 4: 彻
  tsʰ aʔ 7: 柵(zha4)澈焯
  tʰ aʔ 4: 螣
  v aʔ 7: 厄堊
  x aʔ 7: 赫郝鉿(ha1)
  x aʔ 8: 涸紇(he2)
  ɣ aʔ 4: 閼
  ɣ aʔ 7: 鄂鱷
  əʔ 7: 噩愕萼
  f əʔ 7: 馥
  kʰ əʔ 7: 咳(ke2)
  m əʔ 7: 沒
  m əʔ 8: 麼
  p əʔ 7: 膊
  p əʔ 8: 蔔
  pʰ əʔ 8: 鏷
  s əʔ 7: 懾
  t əʔ 8: 秩
  ts əʔ 7: 摯褶鍺
  ts əʔ 8: 侄埴殖
  tsʰ əʔ 7: 轍
  tʰ əʔ 4: 鋱
  tʰ əʔ 8: 凸
  v əʔ 7: 喔噁(e4)遏
  x əʔ 7: 呵訶
  x əʔ 8: 斛曷
  tɕ iaʔ 7: 蛺頰
  tɕʰ iaʔ 1: 葜
  tɕʰ iaʔ 7: 咔咖(ka1)洽
  ieʔ 7: 弋曳
  n ieʔ 7: 匿箬
  p ieʔ 7: 弼檗
  pʰ ieʔ 7: 辟(pi4)
  tɕ ieʔ 7: 棘爵頡(jie2)
  tɕ ieʔ 8: 婕睫
  tɕʰ ieʔ 7: 槭沏輯迄
  z ieʔ 7: 顳
  ɕ ieʔ 4: 偰
  ɕ ieʔ 7: 隙
  s uaʔ 7: 涮
  t uaʔ 7: 咄
  ts uaʔ 7: 倬
  tʰ uaʔ 7: 橐
  v uaʔ 7: 斡渥
  x uaʔ 7: 藿
  x uaʔ 8: 劃(hua2)
  k uəʔ 7: 虢
  pʰ uəʔ 7: 璞
  s uəʔ 7: 淑爍
  tsʰ uəʔ 7: 啜觸輟
  tʰ uəʔ 4: 柝
  x uəʔ 8: 槲
  yəʔ 7: 聿
  tɕ yəʔ 8: 絶鋦
  tɕʰ yəʔ 4: 愨确
  tɕʰ yəʔ 7: 榷
  ɕ yəʔ 7: 卹戌
