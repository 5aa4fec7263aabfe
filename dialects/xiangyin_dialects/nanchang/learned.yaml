# Drafted by `tts dialect learn` from characters.tsv.
version: 1
name: nanchang
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 阴平, contour: 42}
  2: {name: 阳平, contour: 24}
  3: {name: 上声, contour: 213}
  5: {name: 阴去, contour: 45}
  6: {name: 阳去, contour: 21}
  7: {name: 阴入, contour: 5}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  n: {ipa: n, label: n, classes: syllabic}
  o: {ipa: o, label: o, classes: open mid simple}
  u: {ipa: u, label: u, classes: medial-u high simple}
  y: {ipa: y, label: y, classes: medial-v high simple}
  ŋ: {ipa: ŋ, label: ng, classes: syllabic}
  ɔ: {ipa: ɔ, label: O, classes: open mid simple}
  ɿ: {ipa: ɿ, label: ii, classes: open high simple apical}
  ai: {ipa: ai, label: ai, classes: open low coda-i}
  au: {ipa: au, label: au, classes: open low coda-u}
  eu: {ipa: eu, label: eu, classes: open mid coda-u}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  iu: {ipa: iu, label: iu, classes: medial-i high coda-u}
  iɛ: {ipa: iɛ, label: iE, classes: medial-i mid}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  ui: {ipa: ui, label: ui, classes: medial-u high coda-i}
  uo: {ipa: uo, label: uo, classes: medial-u mid}
  yø: {ipa: yø, label: yoe, classes: medial-v mid}
  əi: {ipa: əi, label: exi, classes: open mid coda-i}
  əu: {ipa: əu, label: exu, classes: open mid coda-u}
  ɛu: {ipa: ɛu, label: Eu, classes: open mid coda-u}
  iɑu: {ipa: iɑu, label: iAu, classes: medial-i low coda-u}
  iəu: {ipa: iəu, label: iexu, classes: medial-i mid coda-u}
  iɛu: {ipa: iɛu, label: iEu, classes: medial-i mid coda-u}
  uai: {ipa: uai, label: uai, classes: medial-u low coda-i}
  uɛu: {ipa: uɛu, label: uEu, classes: medial-u mid coda-u}
  an: {ipa: an, label: an, classes: open low coda-n}
  aŋ: {ipa: aŋ, label: ang, classes: open low coda-ng}
  in: {ipa: in, label: in, classes: medial-i high coda-n}
  un: {ipa: un, label: un, classes: medial-u high coda-n}
  uŋ: {ipa: uŋ, label: ung, classes: medial-u high coda-ng}
  yn: {ipa: yn, label: yn, classes: medial-v high coda-n}
  yŋ: {ipa: yŋ, label: yng, classes: medial-v high coda-ng}
  ɔn: {ipa: ɔn, label: On, classes: open mid coda-n}
  ɔŋ: {ipa: ɔŋ, label: Ong, classes: open mid coda-ng}
  ən: {ipa: ən, label: exn, classes: open mid coda-n}
  ɛn: {ipa: ɛn, label: En, classes: open mid coda-n}
  iaŋ: {ipa: iaŋ, label: iang, classes: medial-i low coda-ng}
  iuŋ: {ipa: iuŋ, label: iung, classes: medial-i high coda-ng}
  iɔŋ: {ipa: iɔŋ, label: iOng, classes: medial-i mid coda-ng}
  iɛn: {ipa: iɛn, label: iEn, classes: medial-i mid coda-n}
  uan: {ipa: uan, label: uan, classes: medial-u low coda-n}
  uaŋ: {ipa: uaŋ, label: uang, classes: medial-u low coda-ng}
  uɔn: {ipa: uɔn, label: uOn, classes: medial-u mid coda-n}
  uɔŋ: {ipa: uɔŋ, label: uOng, classes: medial-u mid coda-ng}
  yɔn: {ipa: yɔn, label: yOn, classes: medial-v mid coda-n}
  ak: {ipa: ak, label: ak, classes: open low checked coda-k}
  at: {ipa: at, label: at, classes: open low checked coda-t}
  ip: {ipa: ip, label: ip, classes: medial-i high checked coda-p}
  it: {ipa: it, label: it, classes: medial-i high checked coda-t}
  uk: {ipa: uk, label: uk, classes: medial-u high checked coda-k}
  ut: {ipa: ut, label: ut, classes: medial-u high checked coda-t}
  yt: {ipa: yt, label: yt, classes: medial-v high checked coda-t}
  ɔk: {ipa: ɔk, label: Ok, classes: open mid checked coda-k}
  ɔt: {ipa: ɔt, label: Ot, classes: open mid checked coda-t}
  ət: {ipa: ət, label: ext, classes: open mid checked coda-t}
  ɛt: {ipa: ɛt, label: Et, classes: open mid checked coda-t}
  iak: {ipa: iak, label: iak, classes: medial-i low checked coda-k}
  iat: {ipa: iat, label: iat, classes: medial-i low checked coda-t}
  iuk: {ipa: iuk, label: iuk, classes: medial-i high checked coda-k}
  iɔk: {ipa: iɔk, label: iOk, classes: medial-i mid checked coda-k}
  iɛt: {ipa: iɛt, label: iEt, classes: medial-i mid checked coda-t}
  uak: {ipa: uak, label: uak, classes: medial-u low checked coda-k}
  uat: {ipa: uat, label: uat, classes: medial-u low checked coda-t}
  uɔk: {ipa: uɔk, label: uOk, classes: medial-u mid checked coda-k}
  uɔt: {ipa: uɔt, label: uOt, classes: medial-u mid checked coda-t}
  uɛt: {ipa: uɛt, label: uEt, classes: medial-u mid checked coda-t}
  yɔt: {ipa: yɔt, label: yOt, classes: medial-v mid checked coda-t}

initials:
  inherit: false
  h: {ipa: h, label: h, classes: fricative glottal}
  k: {ipa: k, label: k, classes: stop velar unaspirated}
  kʰ: {ipa: kʰ, label: kh, classes: stop velar aspirated}
  l: {ipa: l, label: l, classes: lateral alveolar voiced}
  m: {ipa: m, label: m, classes: nasal labial voiced}
  n: {ipa: n, label: n2, classes: nasal alveolar voiced}
  p: {ipa: p, label: p, classes: stop labial unaspirated}
  pʰ: {ipa: pʰ, label: ph, classes: stop labial aspirated}
  s: {ipa: s, label: s, classes: fricative dental}
  t: {ipa: t, label: t, classes: stop alveolar unaspirated}
  ts: {ipa: ts, label: ts, classes: affricate dental unaspirated}
  tsʰ: {ipa: tsʰ, label: tsh, classes: affricate dental aspirated}
  tɕ: {ipa: tɕ, label: tsj, classes: affricate palatal unaspirated}
  tɕʰ: {ipa: tɕʰ, label: tsjh, classes: affricate palatal aspirated}
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  ŋ: {ipa: ŋ, label: ng2, classes: nasal velar voiced}
  ɕ: {ipa: ɕ, label: sj, classes: fricative palatal}
  ɲ: {ipa: ɲ, label: nj, classes: nasal palatal voiced}
  ɸ: {ipa: ɸ, label: F, classes: fricative labial}

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: zero}}  # the commonest initial
  - {if: {mc-place: 日 泥 端}, then: {initial: l}}  # 人了來利
  - {if: {mc-initial: 溪 见}, then: {initial: k}}  # 國家該公
  - {if: {mc-place: 端}, then: {initial: tʰ}}  # 他大地天
  - {if: {mc-place: 帮}, then: {initial: pʰ}}  # 部被平普
  - {if: {mc-initial: 明}, then: {initial: m}}  # 名美民馬
  - {if: {mc-place: 庄 知 章 精}, then: {initial: s}}  # 是屬市時
  - {if: {mc-initial: 帮 非}, then: {initial: p}}  # 不本變北
  - {if: {mc-place: 晓 非}, then: {initial: ɸ}}  # 和會化法
  - {if: {mc-initial: 从 庄 澄 知 章 精}, then: {initial: ts}}  # 中種子州
  - {if: {mc-initial: 端}, then: {initial: t}}  # 的多到德
  - {if: {mc-place: 见, mc-division: 3 4}, then: {initial: tɕ}}  # 建球經機
  - {if: {mc-initial: 溪}, then: {initial: kʰ}}  # 科可口克
  - {if: {mc-place: 晓, mc-rounding: 开}, then: {initial: h}}  # 下學後很
  - {if: {mc-initial: 从 初 崇 彻 昌 清 澄}, then: {initial: tsʰ}}  # 在出車自
  - {if: {mc-initial: 心 晓 邪, mc-division: 3 4}, then: {initial: ɕ}}  # 小新想性
  - {if: {mc-initial: 清 群, mc-tone: 上 平}, then: {initial: tɕʰ}}  # 其期清親
  - {if: {mc-initial: 泥 疑, mc-division: 3 4}, then: {initial: ɲ}}  # 年業尼語
  - {if: {mc-initial: 从 清 溪, mc-division: 3 4}, then: {initial: tɕʰ}}  # 區前去起
  - {if: {mc-initial: 微}, then: {initial: zero}}  # 物文無問
  - {if: {mc-initial: 清, mc-division: 1}, then: {initial: tsʰ}}  # 草參村採
  - {if: {mc-initial: 精, mc-division: 3 4, mc-rounding: 开}, then: {initial: tɕ}}  # 進將接際
  - {if: {mc-place: 精, mc-rhyme-group: 止}, then: {initial: s}}  # 斯司四死
  - {if: {mc-initial: 影 疑, mc-division: 1 2, mc-rounding: 开}, then: {initial: ŋ}}  # 我亞安愛
  - {if: {mc-place: 晓, mc-division: 4}, then: {initial: ɕ}}  # 縣現形系
  - {if: {mc-initial: 精, mc-rhyme-group: 止}, then: {initial: ts}}  # 子資紫姊
  - {if: {mc-place: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: kʰ}}  # 葵櫃虧愧
  - {if: {mc-initial: 从 清, mc-rhyme-group: 止 通}, then: {initial: tsʰ}}  # 自此次從
  - {if: {mc-initial: 知 章, mc-rhyme-group: 遇}, then: {initial: tɕ}}  # 主蛛著駐
  - {if: {mc-initial: 见, mc-rhyme-group: 止 蟹 通, mc-rounding: 合}, then: {initial: k}}  # 規供宮歸
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: ɸ}}  # 徽揮毀輝
  - {if: {mc-initial: 心 邪, mc-rhyme-group: 蟹 通}, then: {initial: s}}  # 西續細松
  - {if: {mc-place: 章, mc-voicing: 全浊, mc-tone: 平, mc-rhyme-group: 山 梗 流}, then: {initial: tsʰ}}  # 成城船誠
  - {if: {mc-initial: 书, mc-rhyme-group: 遇}, then: {initial: ɕ}}  # 書輸鼠舒
  - {if: {mc-initial: 影, mc-rhyme-group: 流, mc-division: 1}, then: {initial: ɲ}}  # 漚嘔歐鷗
  - {if: {mc-initial: 见, mc-tone: 去, mc-rhyme-group: 蟹, mc-division: 1}, then: {initial: kʰ}}  # 概會鈣檜
  - {if: {mc-place: 精, mc-voicing: 全清, mc-tone: 去, mc-rhyme-group: 臻, mc-rounding: 合}, then: {initial: tɕ}}  # 俊駿峻竣
  - {if: {mc-initial: 昌 澄, mc-rhyme-group: 遇}, then: {initial: tɕʰ}}  # 住處除柱
  - {if: {mc-initial: 邪, mc-tone: 平, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: tsʰ}}  # 詞辭祠辝
  - {if: {mc-place: 泥, mc-rhyme-group: 梗}, then: {initial: l}}  # 寧濘擰佞
  - {if: {mc-initial: 影 疑, mc-rhyme-group: 江 深}, then: {initial: zero}}  # 樂握嶽岳
  - {if: {mc-initial: 疑, mc-rhyme-group: 果}, then: {initial: ŋ}}  # 臥訛吪譌
  - {if: {mc-place: 影, mc-tone: 平, mc-rhyme-group: 梗}, then: {initial: zero}}  # 櫻鸚罌鶯
  - {if: {mc-initial: 明, mc-tone: 平, mc-rhyme-group: 宕}, then: {initial: zero}}  # 忙朚芒茫
  - {if: {mc-initial: 溪, mc-rhyme-group: 宕 蟹, mc-rounding: 合}, then: {initial: kʰ}}  # 奎眶筐框
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 效 果 流 遇}, then: {final: u}}  # 部作圖路
  - {if: {mc-rhyme-group: 效}, then: {final: au}}  # 到道教高
  - {if: {mc-rhyme-group: 梗 通}, then: {final: uŋ}}  # 中種動公
  - {if: {mc-rhyme-group: 咸 山}, then: {final: iɛn}}  # 年縣天現
  - {if: {mc-rhyme-group: 宕 江}, then: {final: ɔŋ}}  # 上湯長常
  - {if: {mc-rhyme-group: 假 果}, then: {final: a}}  # 他下家亞
  - {if: {mc-rhyme-group: 曾 梗 深 臻}, then: {final: in}}  # 民行經進
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合}, then: {final: ui}}  # 為會位最
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2, mc-rounding: 开}, then: {final: ai}}  # 在大來該
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iu}}  # 有球由就
  - {if: {mc-rhyme-group: 果}, then: {final: o}}  # 我多可羅
  - {if: {mc-rhyme-group: 江 通, mc-tone: 入}, then: {final: uk}}  # 屬目福足
  - {if: {mc-rhyme: 侯 宵 萧}, then: {final: iɛu}}  # 了要口小
  - {if: {mc-rhyme: 删 寒 覃 谈}, then: {final: ɔn}}  # 看安團感
  - {if: {mc-rhyme-group: 遇, mc-division: 3}, then: {final: y}}  # 區主與語
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合}, then: {final: un}}  # 文分問村
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-tone: 入}, then: {final: it}}  # 的一出及
  - {if: {mc-rhyme-group: 山, mc-division: 3 4, mc-rounding: 合}, then: {final: yɔn}}  # 員院原全
  - {if: {mc-rhyme-group: 宕 江, mc-tone: 入}, then: {final: ɔk}}  # 學著各角
  - {if: {mc-rhyme-group: 咸 山, mc-tone: 入}, then: {final: at}}  # 達轄納塔
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 开, mc-place: 庄 知 章 精}, then: {final: ɿ}}  # 是市時斯
  - {if: {mc-rhyme-group: 遇, mc-place: 庄 非}, then: {final: u}}  # 數府無父
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɔŋ}}  # 王廣光黃
  - {if: {mc-rhyme: 阳, mc-place: 影 晓 泥 精 见}, then: {final: iɔŋ}}  # 想兩將鄉
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 入}, then: {final: ɛt}}  # 格責澤革
  - {if: {mc-rhyme: 严 仙 元 先 添 盐, mc-tone: 入}, then: {final: iɛt}}  # 業列葉鐵
  - {if: {mc-rhyme: 侯}, then: {final: ɛu}}  # 後頭候走
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-place: 庄 日 知 章}, then: {final: ən}}  # 成鎮政城
  - {if: {mc-rhyme: 痕 登}, then: {final: ɛn}}  # 能很曾等
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2, mc-rounding: 开}, then: {final: ai}}  # 在賽再菜
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 开}, then: {final: an}}  # 山間產辦
  - {if: {mc-rhyme: 侯, mc-place: 见}, then: {final: iɛu}}  # 口構狗夠
  - {if: {mc-rhyme: 灰, mc-place: 帮}, then: {final: əi}}  # 每梅配妹
  - {if: {mc-rhyme-group: 山 臻, mc-rounding: 合, mc-tone: 入}, then: {final: yɔt}}  # 月決越雪
  - {if: {mc-rhyme-group: 假, mc-rounding: 合}, then: {final: ua}}  # 化花華瓦
  - {if: {mc-rhyme: 庚 登 耕 臻, mc-tone: 入}, then: {final: ɛt}}  # 德克特得
  - {if: {mc-rhyme-group: 宕, mc-place: 非}, then: {final: uɔŋ}}  # 方放房網
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 晓}, then: {final: iuŋ}}  # 用容擁雄
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合}, then: {final: uai}}  # 快壞懷怪
  - {if: {mc-rhyme-group: 咸 山, mc-place: 知 章}, then: {final: ɛn}}  # 戰展善佔
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非}, then: {final: uan}}  # 反晚萬飯
  - {if: {mc-rhyme-group: 流, mc-place: 庄 知 章}, then: {final: əu}}  # 州首手受
  - {if: {mc-rhyme-group: 臻, mc-division: 3, mc-rounding: 合, mc-place: 影 晓 精 见}, then: {final: yn}}  # 軍運群均
  - {if: {mc-rhyme: 寒, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: uɔn}}  # 管歡官館
  - {if: {mc-rhyme: 魂, mc-place: 帮 端}, then: {final: ən}}  # 本門頓敦
  - {if: {mc-rhyme-group: 效, mc-place: 日 知 章}, then: {final: ɛu}}  # 朝少照超
  - {if: {mc-rhyme: 寒 魂, mc-rounding: 合, mc-tone: 入}, then: {final: ɔt}}  # 末脫奪沫
  - {if: {mc-rhyme: 阳, mc-tone: 入}, then: {final: iɔk}}  # 約藥略腳
  - {if: {mc-rhyme-group: 果, mc-rounding: 合, mc-place: 影 晓 见}, then: {final: uo}}  # 科和過果
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-tone: 入}, then: {final: at}}  # 轄八察殺
  - {if: {mc-rhyme-group: 假, mc-place: 精}, then: {final: ia}}  # 寫謝且姐
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-place: 知 章}, then: {final: ɔn}}  # 傳專川轉
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合}, then: {final: uan}}  # 關還灣環
  - {if: {mc-rhyme-group: 咸 山, mc-place: 非, mc-tone: 入}, then: {final: uat}}  # 法發髮乏
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合}, then: {final: uɔŋ}}  # 王往況旺
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-place: 知 章, mc-tone: 入}, then: {final: ət}}  # 十式植實
  - {if: {mc-rhyme-group: 咸, mc-division: 1 2, mc-tone: 上 去 平}, then: {final: an}}  # 南三站參
  - {if: {mc-rhyme-group: 遇, mc-division: 3, mc-initial: 来}, then: {final: i}}  # 旅呂濾膂
  - {if: {mc-rhyme: 寒, mc-rounding: 开, mc-place: 泥 端 精}, then: {final: an}}  # 蘭單但丹
  - {if: {mc-rhyme: 寒, mc-rounding: 开, mc-tone: 入}, then: {final: at}}  # 達辣捺攃
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 去 平}, then: {final: ɛn}}  # 更爭橫
  - {if: {mc-rhyme: 齐, mc-place: 精}, then: {final: i}}  # 濟齊妻劑
  - {if: {mc-rhyme-group: 咸, mc-division: 1, mc-place: 影 晓 见}, then: {final: ɔn}}  # 感含堪甘
  - {if: {mc-rhyme-group: 假, mc-initial: 以}, then: {final: ia}}  # 也野夜壄
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 晓 见, mc-tone: 入}, then: {final: iuk}}  # 育曲局菊
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-initial: 来}, then: {final: ən}}  # 論倫輪崙
  - {if: {mc-rhyme-group: 山 梗, mc-place: 知, mc-tone: 入}, then: {final: ɛt}}  # 澤擇哲宅
  - {if: {mc-rhyme: 文 魂, mc-tone: 入}, then: {final: ut}}  # 物佛骨忽
  - {if: {mc-rhyme-group: 曾, mc-place: 庄}, then: {final: ɛt}}  # 色測側嗇
  - {if: {mc-rhyme: 脂, mc-initial: 明}, then: {final: əi}}  # 美眉黴魅
  - {if: {mc-rhyme-group: 梗, mc-initial: 生}, then: {final: ɛn}}  # 生省牲甥
  - {if: {mc-rhyme: 侯, mc-place: 影}, then: {final: iəu}}  # 漚嘔歐鷗
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1, mc-place: 晓 见, mc-tone: 入}, then: {final: ɔt}}  # 合盒割渴
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 开, mc-initial: 疑}, then: {final: ɔn}}  # 眼顏雁鳫
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-rounding: 合, mc-place: 见, mc-tone: 去}, then: {final: uai}}  # 外塊會凷
  - {if: {mc-rhyme: 唐, mc-tone: 入}, then: {final: ɔk}}  # 郭𩫏霍廓
  - {if: {mc-rhyme-group: 宕, mc-place: 章, mc-tone: 入}, then: {final: ɔk}}  # 勺爍綽酌
  - {if: {mc-rhyme-group: 咸 山, mc-place: 章, mc-tone: 入}, then: {final: ɛt}}  # 設浙折涉
  - {if: {mc-rhyme: 元, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: uɔn}}  # 碗苑宛菀
  - {if: {mc-rhyme: 肴}, then: {final: au}}  # 罩䈇啁棹
  - {if: {mc-rhyme: 灰, mc-initial: 透}, then: {final: i}}  # 推退腿骽
  - {if: {mc-rhyme-group: 果, mc-division: 3}, then: {final: ia}}  # 茄靴鞾瘸
  - {if: {mc-rhyme: 魂, mc-initial: 精}, then: {final: ən}}  # 尊樽罇撙
  - {if: {mc-rhyme: 鱼, mc-initial: 疑, mc-tone: 平}, then: {final: iɛ}}  # 魚𩺰漁䰻
  - {if: {mc-rhyme: 鱼, mc-place: 知, mc-tone: 上}, then: {final: u}}  # 苧芧貯佇
  - {if: {mc-rhyme: 齐, mc-initial: 心}, then: {final: ɿ}}  # 西細洗鹵
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: ua}}  # 畫掛卦挂
  - {if: {mc-rhyme: 庚, mc-division: 3, mc-rounding: 合}, then: {final: iuŋ}}  # 永兄榮泳
  - {if: {mc-rhyme-group: 果, mc-initial: 疑}, then: {final: o}}  # 臥訛吪譌
  - {if: {mc-rhyme: 庚, mc-division: 3, mc-tone: 入}, then: {final: it}}  # 逆戟隙碧
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合, mc-tone: 入}, then: {final: uat}}  # 滑刮猾颳
  - {if: {mc-rhyme: 清, mc-place: 泥}, then: {final: iaŋ}}  # 領嶺阾
  - {if: {mc-rhyme-group: 宕, mc-initial: 明, mc-tone: 平}, then: {final: uɔŋ}}  # 忙朚芒茫
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 庄}, then: {final: uai}}  # 衰摔揣𤸬
  - {if: {mc-rhyme: 删, mc-place: 晓, mc-tone: 去}, then: {final: uɔn}}  # 患宦擐豢
  - {if: {mc-rhyme: 耕, mc-place: 影, mc-tone: 平}, then: {final: in}}  # 櫻鸚罌鶯
  - {if: {mc-rhyme: 寒, mc-rounding: 合, mc-initial: 溪}, then: {final: uan}}  # 款寬欵歀
  - {then: {tone: 1}}  # the commonest tone
  - {if: {mc-tone: 入}, then: {tone: 7}}  # 的一國不
  - {if: {mc-tone: 上 去}, then: {tone: 3}}  # 我了有你
  - {if: {mc-tone: 去 平, mc-voicing: 全浊 次浊}, then: {tone: 5}}  # 人和時年
  - {if: {mc-tone: 去, mc-voicing: 全清}, then: {tone: 5}}  # 要到作鎮
  - {if: {mc-tone: 平, mc-voicing: 全浊}, then: {tone: 2}}  # 成其圖同
  - {if: {mc-tone: 去, mc-voicing: 全浊 次浊}, then: {tone: 6}}  # 為大地會
  - {if: {mc-tone: 上, mc-voicing: 全浊}, then: {tone: 6}}  # 是在下市
  - {if: {mc-tone: 平, mc-initial: 匣 奉 船 邪}, then: {tone: 5}}  # 和行華還
  - {if: {mc-tone: 平, mc-initial: 禅, mc-rhyme-group: 效 臻}, then: {tone: 5}}  # 辰純晨蓴
  - {if: {mc-tone: 去, mc-initial: 帮 影, mc-rhyme-group: 山, mc-division: 4}, then: {tone: 3}}  # 遍燕宴嚥
  - {if: {mc-tone: 平, mc-voicing: 全浊, mc-rhyme-group: 流}, then: {tone: 2}}  # 侯猴喉囚
  - {if: {mc-tone: 去, mc-initial: 并, mc-rhyme-group: 遇}, then: {tone: 3}}  # 捕埠哺埔
  - {if: {mc-tone: 去, mc-voicing: 次清, mc-rhyme-group: 宕, mc-division: 1}, then: {tone: 5}}  # 礦燙趟鑛
  - {if: {mc-tone: 去, mc-initial: 邪, mc-rhyme-group: 通}, then: {tone: 5}}  # 頌誦訟
  - {if: {mc-tone: 上 平, mc-initial: 匣, mc-rhyme-group: 效, mc-division: 1}, then: {tone: 2}}  # 豪毫耗壕

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  a 3: 耳(又,~朵)乳(又,豆~)
  a 5: 而(又,~今)
  h a 1: 蝦
  h a 2: 霞蛤(又,~蟆)
  k a 1: 佳
  k a 6: 下(又,底~)
  kʰ a 3: 卡(qia3,ka3)
  l a 1: 拉
  m a 1: 媽
  p a 5: 罷
  pʰ a 2: 牌
  pʰ a 6: 稗
  s a 1: 杉
  s a 3: 傻耍
  s a 6: 舍(she4)
  t a 3: 打(da3,~皮寒,~擺子,~算,~寒噤,~雷,~哈欠)
  ts a 1: 抓
  tsʰ a 1: 岔
  tsʰ a 2: 搽
  tʰ a 1: 他它
  ŋ a 3: 亞
  ŋ a 5: 伢
  ŋ a 6: 外(又,~公,~婆)
  ɸ a 1: 花(又,杏~,一朵~,桂~,棉~,荷~,桃~,~生,梅~,蔡~)
  ɸ a 5: 劃(又,~子)
  i 5: 億遺(yi2)
  p i 5: 輩
  pʰ i 3: 鄙
  pʰ i 6: 背(又,bei4,~書)
  tɕ i 1: 知(白)
  tɕ i 3: 擠給(ji3)體替兒(又,~多)
  tɕ i 5: 劑妓季祭紀際繋
  tɕʰ i 5: 契
  tʰ i 2: 堤遞
  ɕ i 1: 犀西(又,東~,~瓜)
  ɕ i 3: 洗(又,~澡,~)
  ɕ i 5: 細(又,~糠,~人子,~伢子,~)
  ɲ i 5: 膩蟻蛾
  ɲ i 6: 異
  n 1: 姆(又,~媽)
  n 3: 你
  h o 2: 何河荷(he2)
  m o 1: 摸
  p o 1: 播
  s o 3: 所
  t o 3: 打(又,~霍閃)
  tʰ o 1: 拖
  ŋ o 5: 臥
  u 5: 鬍
  k u 1: 估
  l u 3: 乳
  m u 3: 母
  pʰ u 3: 甫脯譜輔
  pʰ u 6: 步
  s u 5: 漱
  t u 2: 肚(又,du4,du3,魚~)
  ts u 5: 做(~咀)作(zuo4)
  ts u 6: 苧(zhu4)
  tʰ u 5: 兎
  ɸ u 3: 腐
  ɸ u 5: 呼蝴(又,~蝶)
  y 5: 于與(yu3)
  y 6: 寓愉玉與(yu4)遇易(容~)
  tɕ y 1: 知(文)
  tɕ y 5: 劇著(zhu4)制
  tɕʰ y 2: 徐
  tɕʰ y 6: 具自(又,~私)
  ɕ y 1: 婿殊
  ɕ y 5: 薯(又,馬鈴~,番~,蘿蔔~)
  ɕ y 6: 樹(一棵~)豎
  m ɔ 5: 饃
  t ɔ 1: 多(又,兒~)
  t ɔ 3: 躱
  ts ɔ 5: 做(又,~事,~工)
  ŋ ɔ 1: 屙
  ɸ ɔ 3: 火(又,夜~蟲,洋~,~爐子)
  ɸ ɔ 5: 和(又,暖~)
  s ɿ 5: 匙(又,鎖~)寺時(~刻,~侯)祀卤
  s ɿ 6: 事
  ts ɿ 1: 知
  ts ɿ 3: 脂
  tsʰ ɿ 2: 匙祠茲詞辭
  tsʰ ɿ 3: 翅賜
  h ai 2: 孩鞋蟹
  h ai 3: 蟹(又,螃~)楷
  k ai 5: 械蓋
  kʰ ai 3: 概槪
  l ai 3: 哪(又,~邊,~個)
  m ai 5: 霉
  pʰ ai 6: 粺
  s ai 1: 篩
  s ai 5: 帥率(shuai4)
  t ai 3: 歹
  tsʰ ai 3: 睬
  tʰ ai 6: 貸
  h au 3: 孝
  h au 5: 效校(xiao4)酵
  h au 6: 浩
  l au 1: 撈
  l au 2: 澇
  l au 5: 撓
  l au 6: 閙
  pʰ au 2: 刨
  pʰ au 3: 泡(pao4)跑
  s au 1: 稍
  s au 3: 掃(又,sao3,~)
  ts au 1: 蹧
  tʰ au 1: 掏
  tʰ au 5: 盜
  tsʰ eu 1: 抽(又,~屜,~)
  ia 3: 惹
  t ia 1: 爹(姨~)
  ɕ ia 6: 卸
  iu 1: 悠
  l iu 1: 溜(liu1)
  t iu 1: 丟
  tɕ iu 1: 揪球糾晝(又,下~,上~,~飯,當~)
  tɕ iu 3: 帚(又,笤~,~子)
  tɕ iu 5: 灸
  tɕ iu 6: 就
  tɕʰ iu 1: 抽
  tɕʰ iu 2: 囚
  tɕʰ iu 3: 臭(xiu4)
  tɕʰ iu 6: 售袖(衫~)舊(~年)
  k iɛ 5: 鋸(又,~子)
  t iɛ 1: 爹(又,~爹,爹~)
  tɕʰ iɛ 2: 佢
  tɕʰ iɛ 3: 去
  ua 6: 話(又,~)
  k ua 5: 褂
  kʰ ua 2: 跨
  ɸ ua 6: 划(hua4)話
  ui 5: 危胃蝟謂餵
  ui 6: 魏僞會(又,hui4,不~)
  h ui 6: 惠慧
  kʰ ui 2: 奎蔡(又,~花)
  kʰ ui 3: 愧潰跪
  l ui 6: 慮蕊銳
  s ui 5: 誰(shui2)雖
  t ui 5: 隊
  ts ui 3: 咀(又,親~,做~,~巴)
  tsʰ ui 2: 垂
  tsʰ ui 3: 脆
  tʰ ui 1: 推(又,~)
  tʰ ui 3: 腿(又,大~)
  ɸ ui 5: 肺費
  ɸ ui 6: 會(hui4)
  uo 1: 鍋
  uo 5: 禾
  kʰ uo 1: 顆
  ɸ uo 3: 伙
  l əi 5: 擂(lei2)
  m əi 5: 黴(又,倒~)
  m əi 6: 謎
  p əi 1: 卑悲碑
  pʰ əi 3: 佩
  ɸ əi 1: 徽(又,~章)灰(又,~面,石~)
  ɸ əi 3: 悔(又,昨~)
  ɸ əi 5: 肥(又,~皂)
  ts əu 5: 咒(又,賭~)
  h ɛu 3: 口(白)
  l ɛu 3: 摟
  l ɛu 5: 揉柔
  m ɛu 5: 謀
  s ɛu 1: 餿
  s ɛu 5: 瘦
  ts ɛu 1: 朝(zhao1)鄒
  ts ɛu 2: 朝(chao2)
  tsʰ ɛu 2: 仇愁酬
  tsʰ ɛu 3: 臭(chou4,~蟲,~)
  iɛu 5: 饒
  k iɛu 5: 夠
  kʰ iɛu 3: 口(一~水)
  kʰ iɛu 5: 叩
  l iɛu 5: 療
  m iɛu 2: 描
  p iɛu 1: 彪鰾
  t iɛu 1: 釣
  t iɛu 5: 掉
  tɕ iɛu 2: 樵
  tɕ iɛu 3: 較(又,~子)
  tɕʰ iɛu 3: 巧
  tɕʰ iɛu 6: 轎
  tʰ iɛu 2: 笤
  ɲ iɛu 3: 鳥
  ɲ iɛu 5: 年(又,舊~)
  kʰ uai 3: 會(kuai4)筷(又,~子)
  ɸ uai 5: 筷
  ɸ uɛu 3: 否(fou3)
  ɸ uɛu 5: 浮
  h an 2: 銜閒鹹(~)
  h an 3: 喊
  h an 6: 餡
  k an 1: 高(又,~粱)
  k an 3: 澗
  k an 5: 艦
  kʰ an 3: 坎砍
  l an 3: 忍
  l an 5: 人(~行道)仁勇(又,~崽子)
  l an 6: 任(ren4)
  m an 6: 悶(men4)蔓(man4)
  ts an 5: 濺
  tsʰ an 1: 參(can1)
  tsʰ an 3: 產
  tsʰ an 6: 賺(zhuan4)站(又,車~)
  tʰ an 2: 罎
  ŋ an 1: 淹
  ŋ an 3: 眼(又,眨~,~睛,橫~)
  ŋ an 5: 晏
  ŋ an 6: 雁(又,~)
  ɸ an 1: 番(又,~薯,~茄)
  ɸ an 3: 反(又,~正,~)
  ɸ an 6: 飯(又,早~,~,中~,晝~,一餐~,~鋪,夜~)
  h aŋ 1: 坑硎
  l aŋ 3: 冷(又,~)
  pʰ aŋ 2: 彭膨
  s aŋ 1: 甥(又,外~)生(又,~病,~,雙~子,後~)聲(白)雙(又,~生子)
  ts aŋ 1: 正(zheng1,~為初一)爭(白)
  ts aŋ 3: 整(又,收~)
  ts aŋ 5: 正(又,zheng4,舞~)
  tsʰ aŋ 1: 撐
  tsʰ aŋ 2: 橙程
  ŋ aŋ 6: 硬(~)
  in 2: 營螢
  in 3: 尹飮
  in 5: 迎
  l in 6: 賃
  p in 3: 柄
  p in 6: 並
  pʰ in 1: 頻
  tɕ in 1: 精
  tɕ in 3: 僅
  tɕ in 5: 境競
  tɕʰ in 1: 清淸靑
  tɕʰ in 2: 陳尋(~)沉裙
  tʰ in 3: 挺艇
  tʰ in 6: 定(又,一~)
  ɕ in 5: 行(xing2,人~道)
  ɕ in 6: 幸杏
  ɲ in 5: 人(又,細~子,丈~,男~,老~家,一只~,~家)
  un 5: 蚊(又,~蟲)
  un 6: 問(~)
  kʰ un 1: 崑昆
  kʰ un 3: 綑
  m un 5: 蚊
  m un 6: 問(白)
  s un 3: 筍
  s un 6: 順
  tsʰ un 1: 春蠢
  uŋ 6: 甕
  k uŋ 1: 空(又,kong1,~虛)
  k uŋ 3: 空(kong4)
  kʰ uŋ 1: 空(kong1,~)
  kʰ uŋ 3: 恐
  kʰ uŋ 6: 共
  l uŋ 5: 濃
  m uŋ 3: 猛
  m uŋ 6: 孟
  p uŋ 2: 朋
  pʰ uŋ 2: 棚
  pʰ uŋ 3: 捧碰
  s uŋ 1: 松
  ts uŋ 1: 舂(~米)樁(又,~瞌睏)
  tsʰ uŋ 2: 以(又,~前)
  ɸ uŋ 1: 諷轟
  ɸ uŋ 3: 哄(hong3)
  ɸ uŋ 5: 弘
  yn 1: 應(又,ying1,~當)
  yn 5: 熨應(又,ying4,~對)
  yn 6: 孕
  tɕʰ yn 2: 裙(又,~子)
  ɕ yn 5: 訊迅
  h ɔn 2: 函含(~)寒韓
  k ɔn 3: 干(gan4)桿(gan3)
  p ɔn 1: 搬
  pʰ ɔn 3: 盼
  s ɔn 1: 閂
  s ɔn 5: 算船(又,一只~,一條~,輸~,汽~)
  tsʰ ɔn 1: 串釧
  tsʰ ɔn 2: 蠶(~)船
  tʰ ɔn 1: 貪
  tʰ ɔn 3: 探
  ɸ ɔn 1: 歡(又,~喜)
  h ɔŋ 1: 糠
  h ɔŋ 2: 杭航行(hang2,外~)降(xiang2)
  k ɔŋ 3: 炕
  k ɔŋ 5: 降(jiang4)
  kʰ ɔŋ 1: 糠(又,細~,皮~,~)
  kʰ ɔŋ 3: 抗
  l ɔŋ 5: 啷郞
  m ɔŋ 5: 忙(又,~)
  m ɔŋ 6: 忘(又,~記)
  pʰ ɔŋ 3: 胖
  s ɔŋ 6: 償嘗
  t ɔŋ 3: 擋
  ts ɔŋ 3: 漲(zhang3)
  tsʰ ɔŋ 6: 臟(zang4)
  tʰ ɔŋ 3: 倘
  ɕ ɔŋ 2: 行(又,hang2,品~)
  ɸ ɔŋ 1: 方(又,大~)
  ɸ ɔŋ 5: 房(又,~子,一棟~子,~間,廂~)
  l ən 1: 扔
  l ən 2: 論(lun4)
  l ən 3: 冷刃
  l ən 5: 認閏輸(又,~船)
  l ən 6: 嫩(又,~)崙
  p ən 6: 笨
  pʰ ən 1: 噴烹
  s ən 1: 聲興(又,xing1,~旺)
  s ən 3: 損沈
  s ən 5: 慎甚(shen2)興(又,xing4,高~)
  s ən 6: 滲
  ts ən 1: 偵遵精(文)
  ts ən 5: 正(zheng4,反~,~)症(zheng4)浸
  tsʰ ən 2: 丞乘(cheng2)麈存承臣
  tsʰ ən 6: 趁
  tʰ ən 6: 定
  ɸ ən 1: 昏(又,頭~)葷(又,~菜)
  ɸ ən 3: 粉(又,米~)
  ɸ ən 5: 墳(又,上~)
  h ɛn 2: 恆衡痕
  h ɛn 3: 很
  h ɛn 5: 橫
  k ɛn 3: 梗
  l ɛn 3: 染
  l ɛn 5: 然燃
  s ɛn 1: 參(shen1)森聲(文)
  s ɛn 5: 搧
  t ɛn 3: 戥
  ts ɛn 1: 爭睜粘(zhan1)
  ts ɛn 5: 正(又,zheng4,~確)
  tsʰ ɛn 2: 澄(cheng2,~清)程(文)
  tsʰ ɛn 3: 襯
  tsʰ ɛn 5: 成(又,~功,舞~)
  tʰ ɛn 2: 頭(又,~發)
  iaŋ 1: 縈
  iaŋ 5: 贏
  l iaŋ 5: 零
  m iaŋ 5: 名明(又,~年,~日)
  pʰ iaŋ 2: 坪平(又,~,~整)
  pʰ iaŋ 6: 病(生~)
  t iaŋ 1: 釘(ding1,~錘子,~子)
  t iaŋ 3: 頂(又,~針)
  t iaŋ 5: 訂釘(ding4)
  tɕ iaŋ 1: 井(又,天~,~)精(又,~)睛(又,眼~)
  tɕ iaŋ 3: 頸(~)
  tɕ iaŋ 5: 鏡
  tɕʰ iaŋ 1: 輕(~,年~)青清(白)靑(又,~菜)
  tɕʰ iaŋ 2: 晴(~天)
  tɕʰ iaŋ 3: 請
  tʰ iaŋ 1: 聽
  ɕ iaŋ 1: 兄(又,~,~弟)星(~子)腥
  ɕ iaŋ 3: 醒
  iuŋ 5: 戎絨茸(rong1)
  tɕ iuŋ 1: 供(又,gong1,~應)
  tɕʰ iuŋ 1: 傾
  tɕʰ iuŋ 2: 瓊窮
  ɕ iuŋ 1: 松(又,~樹)
  ɕ iuŋ 5: 熊雄
  iɔŋ 3: 仰
  tsʰ iɔŋ 6: 匠
  ɕ iɔŋ 1: 緗
  ɲ iɔŋ 6: 讓(又,~)
  k iɛn 1: 庚根羹(又,調~)
  k iɛn 3: 耿
  kʰ iɛn 3: 肯
  l iɛn 3: 臉
  l iɛn 6: 戀歛
  pʰ iɛn 3: 遍
  tɕ iɛn 3: 儉
  tɕ iɛn 6: 劍
  tɕʰ iɛn 1: 殲
  tɕʰ iɛn 6: 健腱
  tʰ iɛn 2: 塡
  tʰ iɛn 5: 殿
  ɕ iɛn 3: 憲
  ɕ iɛn 5: 涎(又,~圍子,~)鏾
  ɕ iɛn 6: 縣
  ɲ iɛn 1: 研
  ɲ iɛn 3: 攆碾輦染(又,~)
  ɲ iɛn 5: 巖粘(nian2)
  uan 5: 玩還(又,huan2,歸~)
  uaŋ 5: 橫(又,~,~眼)
  uɔn 5: 完
  uɔn 6: 換
  k uɔn 3: 館
  kʰ uɔn 1: 寬(又,~)
  ɸ uɔn 3: 緩
  ɸ uɔn 6: 喚煥
  uɔŋ 2: 亡
  uɔŋ 5: 黃(又,~色,~瓜,~包車,~牙頭)
  h uɔŋ 2: 行(又,內~)
  k uɔŋ 5: 逛
  kʰ uɔŋ 2: 狂
  kʰ uɔŋ 5: 況
  ɸ uɔŋ 1: 慌
  ɸ uɔŋ 3: 晃(huang3)
  ɸ uɔŋ 5: 妨
  yɔn 2: 圜
  yɔn 5: 丸院
  tɕ yɔn 5: 圈(juan4)
  tɕʰ yɔn 1: 圈(quan1)
  ɕ yɔn 2: 旋
  ɕ yɔn 3: 癬
  ɲ yɔn 3: 軟
  ɲ yɔn 5: 鉛
  h ak 7: 嚇(he4,xia4)
  k ak 7: 格(又,~子)隔裌(又,~襖)脥
  kʰ ak 7: 客(男~,女~)刻(又,時~)
  l ak 7: 拿
  m ak 7: 麥
  p ak 7: 伯(~娘,大~,~伯,伯~,~爺)爸百
  pʰ ak 7: 拍白
  s ak 7: 石
  ts ak 7: 只(又,zhi1,一~牛,一~車,一~雞,一~魚,一~人,一~船)摘蔗眨(又,~眼)
  tsʰ ak 7: 尺拆赤
  h at 7: 哈(又,~啾,打~欠)
  k at 7: 隔(又,~壁)
  l at 7: 入
  m at 7: 末(又,小~職頭,大~職頭)麥(又,~子)
  ts at 7: 閘雜鍘
  ɸ at 7: 發(又,~氣,頭~,~燒,~抖)
  k ip 7: 給(gei3)
  l it 7: 律笛
  pʰ it 7: 蔽鼻荸(又,~糾)
  t it 7: 敵
  tsʰ it 7: 出
  tɕ it 7: 籍
  tɕʰ it 7: 急棄极席(又,~子)及(~格)
  tʰ it 7: 涕隸
  ɲ it 7: 日(又,~裏,~上,~子,~頭,後~,前~,前前~,萬後~,今~,明~,昨~)
  uk 7: 握杌(又,~子)
  ut 7: 核(又,~)
  ɸ ut 7: 勿
  tɕ yt 7: 橘
  tɕʰ yt 7: 屈
  kʰ ɔk 7: 瞌
  l ɔk 7: 樂(le4)若
  s ɔk 7: 塑
  ts ɔk 7: 作(zuo1,~料,~田)濁
  tsʰ ɔk 7: 著(zhuo2,用不~)
  h ɔt 7: 匣磕(~頭)
  k ɔt 7: 哥(又,八~子)
  m ɔt 7: 昧
  pʰ ɔt 7: 潑
  s ɔt 7: 說刷(又,牙~子)
  ts ɔt 7: 拙
  l ət 7: 日
  m ət 7: 沒
  p ət 7: 不
  s ət 7: 矢席(又,主~)
  ts ət 7: 卒(zu2)只(zhi1,zhi3)直(~爽,~)置
  tsʰ ət 7: 値
  tʰ ət 7: 突
  l ɛt 7: 熱
  pʰ ɛt 7: 迫(po4)
  s ɛt 7: 澀
  tsʰ ɛt 7: 側廁
  kʰ iak 7: 客(又,~氣)
  p iak 7: 壁(又,~蛇子,隔~)
  tɕʰ iak 7: 吃
  ɕ iak 7: 錫(又,~)
  ɲ iak 7: 逆(又,~高)
  ɕ iat 7: 些
  l iuk 7: 六綠
  tɕ iuk 7: 菊
  tɕʰ iuk 7: 局
  ɕ iuk 7: 宿(su4)粟
  ɲ iuk 7: 欲肉育浴
  iɔk 7: 樂(yue4)
  tɕʰ iɔk 7: 雀
  ɲ iɔk 7: 弱
  kʰ iɛt 7: 咳(又,~嗽)客(又,不~氣)
  l iɛt 7: 劣
  p iɛt 7: 虌
  t iɛt 7: 跌
  tɕ iɛt 7: 截
  tɕʰ iɛt 7: 傑
  tʰ iɛt 7: 鉄
  ŋ iɛt 7: 額(又,~頭)
  ɕ iɛt 7: 脇
  uat 7: 滑猾
  kʰ uɔk 7: 擴
  ɸ uɔk 7: 獲
  uɔt 7: 活(又,快~,~)
  h uɔt 7: 活
  k uɔt 7: 括
  kʰ uɔt 7: 闊
  s uɔt 7: 刷
  k uɛt 7: 國
  ɸ uɛt 7: 或
  tɕ yɔt 7: 掘絕
  ɕ yɔt 7: 恤薛
  ɲ yɔt 7: 為(又,正~初一)

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  a 1: 啊錒
  h a 2: 瑕遐
  k a 1: 伽(ga1)咖(ga1)嘎
  k a 3: 尕
  k a 5: 戛
  kʰ a 1: 咔咖(ka1)
  l a 3: 哪娜(na4)
  l a 6: 那
  m a 1: 嬤孖
  p a 1: 扒
  p a 3: 靶
  p a 6: 把(ba4)
  pʰ a 2: 鈀
  s a 1: 撒(sa1)
  s a 3: 捨
  s a 5: 佘
  ts a 1: 楂
  ts a 2: 炸(zha2)
  ts a 3: 咋
  ts a 5: 乍
  tsʰ a 6: 差(cha4)
  tʰ a 1: 佗她
  ŋ a 1: 呀阿(a1)
  i 3: 尾(yi3)耳
  i 5: 憶沂軼閼
  i 6: 二
  l i 1: 哩(li1)
  l i 3: 屢
  l i 6: 櫟莉葎鱺
  m i 1: 咪
  m i 5: 泌(mi4)靡(mi2)麋
  p i 1: 蜱
  p i 5: 皕
  pʰ i 1: 坯邳
  pʰ i 3: 否(pi3)
  s i 3: 徙
  tɕ i 1: 畿
  tɕ i 3: 杞
  tɕ i 5: 暨
  tɕ i 6: 伎纪薺(ji4)
  tɕʰ i 1: 棲祛萁蹊(qi1)鼷
  tɕʰ i 2: 薺(qi2)
  tʰ i 1: 銻(ti1)
  tʰ i 3: 蛻
  tʰ i 5: 締
  tʰ i 6: 碲蒂
  ɕ i 1: 兮奚
  ɕ i 3: 璽
  ɕ i 6: 係
  ɲ i 1: 妮
  ɲ i 3: 妳敔釹
  ɲ i 6: 貳
  o 1: 噢
  kʰ o 1: 坷牁
  l o 1: 囉
  l o 5: 逻邏
  m o 5: 麽
  ts o 3: 佐鍺
  tsʰ o 5: 挫
  ɸ o 5: 菏
  u 1: 塢汙糊(hu1)
  u 2: 祜
  u 3: 捂
  u 5: 蝴衚餬(hu2)鸌
  kʰ u 3: 嚳
  l u 1: 嚕(lu1)
  l u 5: 濡臚薷蠕銣驢
  m u 3: 拇
  m u 6: 戊
  p u 3: 堡(bu3)
  pʰ u 3: 圃
  s u 1: 抒攄殳紓
  s u 3: 糬
  s u 5: 腧
  s u 6: 墅澍
  ts u 1: 邾
  ts u 3: 渚詛貯
  ts u 5: 唑翥
  ts u 6: 佇
  tsʰ u 2: 櫥滁痤芻
  tsʰ u 3: 厝搐
  tsʰ u 6: 紵
  ŋ u 3: 忤
  ɸ u 1: 蚨
  ɸ u 3: 釜
  ɸ u 5: 涪莩蜉訃赴郛
  ɸ u 6: 糊(hu4)
  y 5: 於燏癒閾鷸
  y 6: 嶼御愈煜
  l y 5: 孺
  s y 3: 曙
  tɕ y 1: 狙茱銖
  tɕ y 3: 沮
  tɕ y 5: 製
  tɕ y 6: 苣鉅颶
  tɕʰ y 1: 洙
  tɕʰ y 3: 褚
  tɕʰ y 5: 蜍
  tɕʰ y 6: 俱懼
  ɕ y 1: 頊
  ɕ y 6: 署
  ɲ y 6: 禦
  s ɿ 3: 薯
  s ɿ 5: 似(si4)俟(qi2)姒巳时
  s ɿ 6: 仕
  ts ɿ 1: 跖蹠
  ts ɿ 2: 弛
  ts ɿ 3: 祉
  ts ɿ 5: 啻幟桎漬緻蛭
  ts ɿ 6: 熾
  tsʰ ɿ 1: 疵
  h ai 2: 諧
  h ai 5: 还(hai2)
  k ai 5: 丐
  kʰ ai 3: 溉鈣
  l ai 3: 洱珥
  m ai 5: 湄郿鶥
  p ai 1: 揹
  p ai 6: 唄
  pʰ ai 1: 掰
  pʰ ai 2: 徘
  s ai 1: 色(shai3)
  t ai 1: 呆
  t ai 3: 傣逮(dai3)
  ts ai 1: 甾
  ts ai 3: 仔(zai3)
  tʰ ai 5: 邰
  ŋ ai 3: 藹
  ŋ ai 5: 捱(ai1)
  ŋ ai 6: 刈
  ɸ ai 1: 嗨
  ɸ ai 5: 氦
  h au 5: 嚎
  k au 1: 鉸
  k au 3: 鎬(gao3)
  l au 2: 潦(liao2)
  m au 3: 姥
  m au 5: 貓
  m au 6: 袤
  pʰ au 1: 枹
  s au 5: 哨燥
  t au 1: 叨(dao1)
  tsʰ au 5: 噪
  tʰ au 1: 燾
  tʰ au 2: 洮
  ŋ au 1: 凹
  ŋ au 5: 淆餚
  ia 1: 倻耶(ye1)
  tɕ ia 5: 藉(jie4)
  iu 1: 唷攸
  iu 6: 誘
  l iu 1: 遛
  l iu 5: 餾(liu2)
  t iu 1: 丢
  tɕ iu 5: 咎
  tɕ iu 6: 廄桕鷲
  tɕʰ iu 5: 酋
  ua 7: 劃(hua2)
  k ua 1: 胍
  ɸ ua 6: 劃(hua4)
  ui 3: 爾緯萎(wei3)
  ui 5: 兒喂而
  h ui 6: 橞
  k ui 5: 瑰
  kʰ ui 2: 攜
  kʰ ui 3: 檜
  kʰ ui 5: 揆睽
  l ui 3: 餌
  l ui 6: 睿
  pʰ ui 1: 啡
  s ui 5: 誰(shei2)
  ts ui 1: 椎(zhui1)
  tsʰ ui 1: 摧
  tsʰ ui 3: 粹
  tsʰ ui 5: 喙陲
  tʰ ui 5: 褪
  ɲ ui 5: 巍
  ɸ ui 1: 恢腓詼鯡(fei1)
  ɸ ui 3: 翡誨誹
  ɸ ui 5: 狒
  ɸ ui 6: 彗蕙费
  ɸ uo 3: 夥
  l əi 3: 磊
  m əi 3: 靡(mi3)
  m əi 5: 没黴
  p əi 1: 背(bei1)陂
  pʰ əi 3: 沛
  pʰ əi 6: 旆
  l əu 5: 鞣
  tsʰ əu 5: 冑
  h ɛu 6: 侯(hou4)
  l ɛu 5: 嬈
  l ɛu 6: 露(lou4)
  m ɛu 5: 牟(mou2)
  m ɛu 6: 牟(mu4)鉬
  s ɛu 6: 召
  ts ɛu 1: 諏
  tsʰ ɛu 6: 驟
  ɸ ɛu 5: 篌鱟
  ɸ ɛu 6: 郈
  ɲ iəu 1: 毆
  iɛu 5: 堯橈
  k iɛu 3: 佼
  k iɛu 6: 詬
  kʰ iɛu 5: 蔻
  l iɛu 3: 釕
  l iɛu 6: 廖瞭(liao4)
  m iɛu 1: 喵猫
  m iɛu 5: 繆(mou2)
  m iɛu 6: 謬
  p iɛu 1: 鏢驃(biao1)
  pʰ iɛu 1: 剽
  pʰ iɛu 3: 嘌
  tɕ iɛu 1: 僥
  tɕʰ iɛu 1: 悄(qiao1)
  tʰ iɛu 3: 挑(tiao3)
  tʰ iɛu 5: 眺
  ɕ iɛu 1: 梟驍鴞
  ɲ iɛu 3: 耦蔦
  kʰ uai 3: 劊
  s uai 3: 甩
  ts uai 1: 拽(zhuai1)
  ɸ uai 5: 噲踝
  ɸ uɛu 6: 阜
  h an 6: 峴腺
  k an 1: 間(jian1)
  k an 5: 間(jian4)
  kʰ an 3: 侃崁檻(kan3)瞰
  l an 3: 纜
  l an 5: 任(ren2)鑭(lan2)
  m an 6: 曼
  s an 1: 柵(shan1)釤(shan1)
  t an 1: 擔(dan1)
  t an 3: 担(dan1)撣
  t an 5: 擔(dan4)誕
  ts an 3: 攢(zan3)
  tsʰ an 1: 潺
  tsʰ an 3: 袒
  tsʰ an 6: 綻
  tʰ an 2: 澹
  ɕ an 3: 蜆(xian3)
  kʰ aŋ 1: 吭(keng1)
  pʰ aŋ 2: 澎
  s aŋ 5: 圣
  ts aŋ 1: 掙
  tsʰ aŋ 1: 檉鐺(dang1)
  tsʰ aŋ 5: 晟
  in 1: 蔭(yin1)
  in 5: 滎熒瑩
  l in 5: 啉壬您檸濘遴
  l in 6: 飪
  m in 3: 暝
  m in 5: 萌
  s in 1: 莘
  t in 5: 啶
  tɕ in 1: 鯨
  tɕ in 3: 憬瑾璟阱
  tɕ in 6: 痙脛靚
  tɕʰ in 2: 塵岑
  tɕʰ in 5: 沁
  ɕ in 6: 倖蕈
  ɲ in 5: 寧(ning4)
  un 3: 紊
  kʰ un 1: 鯤
  s un 3: 隼
  s un 5: 瞬舜遜
  tsʰ un 1: 椿邨
  tʰ un 1: 噸
  tʰ un 2: 魨
  tʰ un 3: 躉
  ɸ un 1: 汾
  uŋ 5: 蠑
  k uŋ 1: 肱觥
  k uŋ 3: 龔
  m uŋ 3: 勐獴蒙(meng3)錳
  m uŋ 5: 矇(meng2)
  p uŋ 5: 泵蹦
  pʰ uŋ 2: 硼鵬
  pʰ uŋ 6: 蚌(beng4)
  ts uŋ 1: 淙綜
  tsʰ uŋ 1: 沖琮
  tsʰ uŋ 2: 埕鋮
  ɸ uŋ 1: 薨
  ɸ uŋ 3: 鬨(hong4)
  ɸ uŋ 5: 翃
  yn 1: 暈(yun1)醞
  yn 5: 尉(wei4)
  yn 6: 蘊
  ɕ yn 5: 巽殉汛荀詢
  h ɔn 1: 酣
  h ɔn 2: 汗(han2)
  k ɔn 1: 乾(gan1)幹(gan1)杆(gan1)
  k ɔn 3: 杆(gan3)
  k ɔn 5: 幹(gan4)
  kʰ ɔn 1: 勘
  l ɔn 3: 邇
  l ɔn 5: 攣
  m ɔn 5: 埋(man2)
  p ɔn 3: 坂闆阪
  pʰ ɔn 1: 拚
  pʰ ɔn 6: 絆
  s ɔn 1: 栓
  t ɔn 1: 殫簞
  ts ɔn 1: 簪
  ts ɔn 6: 饌
  tsʰ ɔn 1: 参(can1)
  tsʰ ɔn 2: 咱
  tsʰ ɔn 3: 揣(chuai3)璨産篡粲
  tsʰ ɔn 5: 撰攥纂
  tsʰ ɔn 6: 瓚
  tʰ ɔn 1: 坍癱
  tʰ ɔn 2: 覃
  tʰ ɔn 5: 碳
  ŋ ɔn 5: 胺
  ŋ ɔn 6: 黯
  ɸ ɔn 1: 邯
  ɸ ɔn 3: 罕蔊
  ɸ ɔn 5: 晗浛焓
  ɸ ɔn 6: 瀚頷
  h ɔŋ 5: 珩
  kʰ ɔŋ 3: 亢恪
  m ɔŋ 5: 氓盲邙
  p ɔŋ 1: 浜鎊
  p ɔŋ 3: 膀
  p ɔŋ 6: 磅(bang4)
  pʰ ɔŋ 2: 傍徬
  s ɔŋ 5: 嚐
  s ɔŋ 6: 裳
  t ɔŋ 5: 檔
  ts ɔŋ 1: 髒
  tsʰ ɔŋ 1: 幢牂
  ɸ ɔŋ 1: 夯
  ɸ ɔŋ 3: 昉
  ən 5: 嗯
  m ən 1: 悶(men1)
  pʰ ən 1: 怦抨砰
  s ən 3: 瀋
  s ən 5: 聖諶
  t ən 5: 燉
  ts ən 1: 椹癥
  ts ən 3: 怎
  ts ən 5: 甑
  ts ən 6: 朕
  tsʰ ən 1: 噌
  l ɛn 5: 蚺
  m ɛn 3: 蜢
  s ɛn 1: 煽
  ts ɛn 1: 崢
  tsʰ ɛn 1: 蟶
  tsʰ ɛn 2: 澂蟾
  tsʰ ɛn 5: 澶
  ɸ ɛn 3: 狠
  ɸ ɛn 5: 恒
  tɕ iaŋ 1: 猄腈鼱
  tɕʰ iaŋ 3: 罄
  iuŋ 3: 泳詠
  tɕ iuŋ 3: 炯
  tɕʰ iuŋ 1: 穹芎
  tɕʰ iuŋ 2: 邛
  ɲ iuŋ 5: 顒
  iɔŋ 1: 鞅
  iɔŋ 5: 样
  iɔŋ 6: 樣
  tɕ iɔŋ 6: 強(jiang4)
  tɕʰ iɔŋ 3: 強(qiang3)蹌(qiang4)
  ɕ iɔŋ 1: 乂亨
  ɕ iɔŋ 3: 餉
  iɛn 3: 兗
  k iɛn 5: 亙
  l iɛn 6: 斂鏈
  m iɛn 3: 靦(mian3)黽(min3)
  pʰ iɛn 1: 片(pian1)
  t iɛn 3: 腆
  tɕ iɛn 1: 犍(jian1)间(jian1)
  tɕ iɛn 3: 撿
  tɕ iɛn 6: 鍵
  tɕʰ iɛn 1: 纖茜
  tɕʰ iɛn 2: 乾(qian2)
  tɕʰ iɛn 3: 歉
  tʰ iɛn 1: 滇
  tʰ iɛn 2: 鈿(dian4)
  tʰ iɛn 6: 墊
  ɕ iɛn 5: 絢
  ɕ iɛn 6: 寰
  ɲ iɛn 1: 妍
  ɲ iɛn 3: 讞輾(nian3)
  ɲ iɛn 5: 岩
  ɲ iɛn 6: 廿贗
  ɸ uan 5: 梵還(hai2)還(huan2)釩(fan2)
  uɔn 3: 惋腕
  k uɔn 3: 莞(guan3)
  kʰ uɔn 3: 蛞
  l uɔn 5: 孿欒
  s uɔn 1: 痠
  tsʰ uɔn 1: 爨
  tsʰ uɔn 2: 酇(cuo2)
  tsʰ uɔn 6: 賺(zuan4)
  tʰ uɔn 1: 湍
  tʰ uɔn 2: 糰
  tʰ uɔn 3: 疃
  ɸ uɔn 5: 瘓
  uɔŋ 3: 莽蟒
  k uɔŋ 3: 獷
  kʰ uɔŋ 5: 况
  ɸ uɔŋ 3: 幌舫
  ɸ uɔŋ 5: 晃(huang4)鍠
  yɔn 1: 鳶
  yɔn 5: 媛
  tɕ yɔn 1: 娟鐫
  tɕ yɔn 5: 券
  tɕʰ yɔn 2: 痊荃
  tɕʰ yɔn 5: 銓
  ɕ yɔn 5: 炫
  kʰ ak 7: 喀
  l ak 7: 鈉
  pʰ ak 7: 珀
  s ak 7: 碩
  ts ak 7: 炙笮隻
  tsʰ ak 7: 擲柵(zha4)
  k at 7: 鉿(ha1)頰
  l at 7: 吶
  s at 7: 剎
  ts at 7: 軋(ya4)
  tsʰ at 7: 獺
  tɕ at 7: 蛺
  tʰ at 3: 鰨
  it 7: 聿
  pʰ it 7: 辟(bi4)
  tsʰ it 7: 黜
  tɕ it 7: 嫉寂桔瘠蒺藉(ji2)
  tɕʰ it 7: 槭迄
  ɕ it 7: 隙
  ɲ it 7: 溺
  uk 7: 喔槲
  pʰ uk 7: 曝(bao4)濮璞蔔
  ts uk 7: 蠋
  tsʰ uk 7: 怵猝
  yt 7: 尉(yu4)鬱
  k ɔk 7: 虢
  kʰ ɔk 7: 確
  p ɔk 7: 杓膊
  t ɔk 7: 度(duo2)涿
  ts ɔk 7: 擢茁著(zhao1)
  tsʰ ɔk 7: 焯
  ɲ ɔk 7: 愕
  ɸ ɔk 7: 縛
  k ɔt 7: 疙
  l ɔt 7: 訥
  m ɔt 7: 鏌麼
  pʰ ɔt 7: 勃渤脖釙(po1)
  ts ɔt 7: 輟
  tsʰ ɔt 7: 啜
  ŋ ɔt 7: 遏
  s ət 7: 弒栻蟀
  ts ət 7: 摯祇(zhi3)
  tsʰ ət 7: 殖齣
  tʰ ət 7: 凸秩
  h ɛt 7: 曷紇(he2)
  kʰ ɛt 7: 咳(ke2)
  l ɛt 7: 懾
  p ɛt 7: 舶
  pʰ ɛt 7: 帕
  ts ɛt 7: 嘖褶
  ŋ ɛt 7: 堊鱷
  ɸ ɛt 7: 呵嘿訶
  tɕ iuk 7: 侷鋦
  ɲ iuk 7: 慾毓郁
  iɔk 7: 岳嶽
  ts iɔk 7: 灼
  tɕʰ iɔk 7: 愨榷确
  ɲ iɔk 7: 箬
  iɛt 7: 曳
  k iɛt 7: 頡(jie2)
  m iɛt 7: 乜
  pʰ iɛt 3: 撇(pie3)
  tɕʰ iɛt 7: 杰沏竭
  ɕ iɛt 7: 血(xie3)
  ɸ uɔk 7: 穫
  uɔt 7: 斡
  h uɔt 7: 豁
  s uɔt 7: 涮
  ɸ uɛt 7: 惑
  tɕ yɔt 7: 倔崛絶
  ɕ yɔt 7: 卹戌
