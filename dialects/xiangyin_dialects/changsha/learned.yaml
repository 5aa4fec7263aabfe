# Drafted by `tts dialect learn` from 215.csv.
version: 1
name: changsha
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 阴平, contour: 33}
  2: {name: 阳平, contour: 13}
  3: {name: 上, contour: 41}
  5: {name: 阴去, contour: 45}
  6: {name: 阳去, contour: 21}
  7: {name: 入, contour: 24}
  9: {name: 轻声, contour: 3, neutral: true}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  e: {ipa: e, label: e, classes: open mid simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  n: {ipa: n, label: n, classes: syllabic}
  o: {ipa: o, label: o, classes: open mid simple}
  u: {ipa: u, label: u, classes: medial-u high simple}
  y: {ipa: y, label: y, classes: medial-v high simple}
  õ: {ipa: õ, label: oN, classes: open mid simple nasalized}
  ɤ: {ipa: ɤ, label: eo, classes: open mid simple}
  ɤ̃: {ipa: ɤ̃, label: eoN, classes: open mid simple nasalized}
  ɿ: {ipa: ɿ, label: ii, classes: open high simple apical}
  ai: {ipa: ai, label: ai, classes: open low coda-i}
  au: {ipa: au, label: au, classes: open low coda-u}
  ei: {ipa: ei, label: ei, classes: open mid coda-i}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  ie: {ipa: ie, label: ie, classes: medial-i mid}
  io: {ipa: io, label: io, classes: medial-i mid}
  iʊ: {ipa: iʊ, label: iU, classes: medial-i high coda-u}
  iẽ: {ipa: iẽ, label: ieN, classes: medial-i mid nasalized}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  ue: {ipa: ue, label: ue, classes: medial-u mid}
  uɤ: {ipa: uɤ, label: ueo, classes: medial-u mid}
  ya: {ipa: ya, label: ya, classes: medial-v low}
  ye: {ipa: ye, label: ye, classes: medial-v mid}
  yẽ: {ipa: yẽ, label: yeN, classes: medial-v mid nasalized}
  yẽ̃: {ipa: yẽ̃, label: yeNN, classes: medial-v mid nasalized}
  əu: {ipa: əu, label: exu, classes: open mid coda-u}
  iau: {ipa: iau, label: iau, classes: medial-i low coda-u}
  iəu: {ipa: iəu, label: iexu, classes: medial-i mid coda-u}
  uai: {ipa: uai, label: uai, classes: medial-u low coda-i}
  uei: {ipa: uei, label: uei, classes: medial-u mid coda-i}
  yai: {ipa: yai, label: yai, classes: medial-v low coda-i}
  yei: {ipa: yei, label: yei, classes: medial-v mid coda-i}
  an: {ipa: an, label: an, classes: open low coda-n}
  en: {ipa: en, label: en, classes: open mid coda-n}
  in: {ipa: in, label: in, classes: medial-i high coda-n}
  yn: {ipa: yn, label: yn, classes: medial-v high coda-n}
  ən: {ipa: ən, label: exn, classes: open mid coda-n}
  ian: {ipa: ian, label: ian, classes: medial-i low coda-n}
  uan: {ipa: uan, label: uan, classes: medial-u low coda-n}
  uən: {ipa: uən, label: uexn, classes: medial-u mid coda-n}
  yan: {ipa: yan, label: yan, classes: medial-v low coda-n}

initials:
  inherit: false
  f: {ipa: f, label: f, classes: fricative labial labiodental}
  h: {ipa: h, label: h, classes: fricative glottal}
  k: {ipa: k, label: k, classes: stop velar unaspirated}
  kʰ: {ipa: kʰ, label: kh, classes: stop velar aspirated}
  l: {ipa: l, label: l, classes: lateral alveolar voiced}
  m: {ipa: m, label: m, classes: nasal labial voiced}
  p: {ipa: p, label: p, classes: stop labial unaspirated}
  pʰ: {ipa: pʰ, label: ph, classes: stop labial aspirated}
  r: {ipa: r, label: r, classes: lateral palatal voiced}
  s: {ipa: s, label: s, classes: fricative dental}
  t: {ipa: t, label: t, classes: stop alveolar unaspirated}
  ts: {ipa: ts, label: ts, classes: affricate dental unaspirated}
  tsʰ: {ipa: tsʰ, label: tsh, classes: affricate dental aspirated}
  tɕ: {ipa: tɕ, label: tsj, classes: affricate palatal unaspirated}
  tɕʰ: {ipa: tɕʰ, label: tsjh, classes: affricate palatal aspirated}
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  x: {ipa: x, label: x, classes: fricative velar}
  z: {ipa: z, label: z, classes: fricative dental voiced}
  ŋ: {ipa: ŋ, label: ng, classes: nasal velar voiced}
  ȵ: {ipa: ȵ, label: nj, classes: nasal palatal voiced}
  ɕ: {ipa: ɕ, label: sj, classes: fricative palatal}

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: zero}}  # the commonest initial
  - {if: {mc-place: 泥}, then: {initial: l}}  # 了來利能
  - {if: {mc-place: 知 端}, then: {initial: t}}  # 的大地多
  - {if: {mc-place: 帮}, then: {initial: p}}  # 本部變被
  - {if: {mc-initial: 溪 群 见}, then: {initial: k}}  # 個國該公
  - {if: {mc-initial: 明}, then: {initial: m}}  # 名美民馬
  - {if: {mc-place: 庄 知 章 精 见, mc-division: 3 4}, then: {initial: tɕ}}  # 主其前建
  - {if: {mc-place: 晓}, then: {initial: x}}  # 和後很海
  - {if: {mc-place: 庄 章, mc-rounding: 开}, then: {initial: s}}  # 是市時上
  - {if: {mc-initial: 溪}, then: {initial: kʰ}}  # 科可口克
  - {if: {mc-initial: 心 晓 邪}, then: {initial: ɕ}}  # 西小新想
  - {if: {mc-place: 知, mc-rounding: 开}, then: {initial: ts}}  # 鎮站長場
  - {if: {mc-initial: 崇 庄 章, mc-rounding: 合 开}, then: {initial: ts}}  # 種州之政
  - {if: {mc-place: 精, mc-division: 1}, then: {initial: ts}}  # 在作最做
  - {if: {mc-initial: 透}, then: {initial: tʰ}}  # 他天湯體
  - {if: {mc-place: 非}, then: {initial: f}}  # 法發方分
  - {if: {mc-initial: 滂}, then: {initial: pʰ}}  # 普品派片
  - {if: {mc-initial: 心, mc-division: 1}, then: {initial: s}}  # 三賽蘇塞
  - {if: {mc-initial: 初 彻 昌 清}, then: {initial: tsʰ}}  # 車此次草
  - {if: {mc-initial: 微 疑}, then: {initial: zero}}  # 物文語原
  - {if: {mc-initial: 清 溪, mc-division: 3 4}, then: {initial: tɕʰ}}  # 區去起清
  - {if: {mc-place: 晓, mc-division: 1 2, mc-rounding: 合}, then: {initial: f}}  # 會化花華
  - {if: {mc-place: 精, mc-rhyme-group: 止}, then: {initial: s}}  # 斯司四死
  - {if: {mc-initial: 影 疑, mc-division: 1, mc-rounding: 开}, then: {initial: ŋ}}  # 我安奧愛
  - {if: {mc-place: 晓, mc-division: 4}, then: {initial: ɕ}}  # 縣現形系
  - {if: {mc-initial: 晓, mc-division: 1, mc-rounding: 开}, then: {initial: x}}  # 海好漢黑
  - {if: {mc-initial: 泥 疑, mc-division: 3 4, mc-rounding: 开}, then: {initial: ȵ}}  # 你年業尼
  - {if: {mc-initial: 见, mc-rhyme-group: 假 江, mc-rounding: 开}, then: {initial: tɕ}}  # 家加江角
  - {if: {mc-initial: 从 精, mc-rhyme-group: 止 通}, then: {initial: ts}}  # 子自從足
  - {if: {mc-place: 非, mc-tone: 去 平, mc-rhyme-group: 通}, then: {initial: x}}  # 風封豐鳳
  - {if: {mc-initial: 见, mc-rhyme-group: 效, mc-division: 2}, then: {initial: tɕ}}  # 教交較郊
  - {if: {mc-place: 晓, mc-rhyme-group: 山 曾 果 通, mc-division: 1}, then: {initial: x}}  # 和或歡活
  - {if: {mc-place: 章, mc-voicing: 全浊, mc-rounding: 合}, then: {initial: ɕ}}  # 術樹瑞述
  - {if: {mc-place: 知, mc-rhyme-group: 通}, then: {initial: ts}}  # 中重蟲築
  - {if: {mc-place: 知 章, mc-rhyme-group: 遇}, then: {initial: tɕ}}  # 主除著注
  - {if: {mc-initial: 书 生 禅, mc-rounding: 合}, then: {initial: ɕ}}  # 說水樹輸
  - {if: {mc-place: 见, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: k}}  # 規歸貴軌
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: f}}  # 徽揮毀輝
  - {if: {mc-place: 精, mc-rhyme-group: 通, mc-division: 3}, then: {initial: s}}  # 續松宿肅
  - {if: {mc-initial: 疑, mc-rhyme-group: 果 臻 遇}, then: {initial: zero}}  # 語魚俄銀
  - {if: {mc-initial: 日, mc-rhyme-group: 宕 曾 深 臻, mc-rounding: 开}, then: {initial: z}}  # 人任日認
  - {if: {mc-initial: 初, mc-rhyme-group: 宕}, then: {initial: tɕʰ}}  # 創窗闖瘡
  - {if: {mc-initial: 见, mc-rhyme-group: 蟹 通, mc-rounding: 合}, then: {initial: k}}  # 供宮桂恭
  - {if: {mc-place: 章, mc-rhyme-group: 遇, mc-rounding: 开}, then: {initial: ɕ}}  # 書鼠舒薯
  - {if: {mc-initial: 精, mc-rounding: 合}, then: {initial: ts}}  # 足遵縱俊
  - {if: {mc-initial: 清, mc-rhyme-group: 止 通}, then: {initial: tsʰ}}  # 此次刺促
  - {if: {mc-place: 章, mc-voicing: 全浊, mc-rhyme-group: 通}, then: {initial: s}}  # 屬熟蜀贖
  - {if: {mc-place: 章, mc-rhyme-group: 山, mc-rounding: 合}, then: {initial: tɕ}}  # 專船磚拙
  - {if: {mc-initial: 昌, mc-rhyme-group: 山 止 臻, mc-rounding: 合}, then: {initial: tɕʰ}}  # 出川春穿
  - {if: {mc-initial: 匣, mc-rhyme-group: 假, mc-rounding: 开}, then: {initial: ɕ}}  # 下夏蝦霞
  - {if: {mc-initial: 匣, mc-rhyme-group: 效, mc-division: 2}, then: {initial: ɕ}}  # 校效淆肴
  - {if: {mc-place: 晓, mc-tone: 入, mc-division: 2, mc-rounding: 开}, then: {initial: ɕ}}  # 學轄狹匣
  - {if: {mc-initial: 并, mc-tone: 入, mc-rhyme-group: 通}, then: {initial: pʰ}}  # 僕瀑鏷䑑
  - {if: {mc-initial: 见, mc-tone: 入, mc-rhyme-group: 咸, mc-division: 2}, then: {initial: tɕ}}  # 甲夾裌鉀
  - {if: {mc-initial: 晓, mc-rhyme-group: 梗, mc-division: 2}, then: {initial: x}}  # 嚇轟赫
  - {if: {mc-initial: 疑, mc-rhyme-group: 咸 梗, mc-division: 2}, then: {initial: ŋ}}  # 額巖硬喦
  - {if: {mc-initial: 崇, mc-rhyme-group: 止}, then: {initial: s}}  # 事士仕俟
  - {if: {mc-initial: 影, mc-rhyme-group: 宕 果}, then: {initial: zero}}  # 阿惡啊
  - {if: {mc-initial: 禅, mc-tone: 平, mc-rhyme-group: 曾 梗 流}, then: {initial: ts}}  # 成城承誠
  - {if: {mc-initial: 邪, mc-tone: 平, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: ts}}  # 詞辭祠辝
  - {if: {mc-initial: 疑, mc-rounding: 合}, then: {initial: zero}}  # 危魏偽巍
  - {if: {mc-initial: 见, mc-tone: 去, mc-rhyme-group: 蟹, mc-division: 1}, then: {initial: kʰ}}  # 概會鈣檜
  - {if: {mc-initial: 以 日, mc-tone: 入, mc-rhyme-group: 通}, then: {initial: z}}  # 育肉浴欲
  - {if: {mc-initial: 庄 邪, mc-tone: 平, mc-rhyme-group: 宕}, then: {initial: tɕ}}  # 裝莊詳祥
  - {if: {mc-initial: 群, mc-tone: 入, mc-rhyme-group: 山, mc-rounding: 开}, then: {initial: tɕʰ}}  # 竭杰傑碣
  - {if: {mc-initial: 昌, mc-rhyme-group: 遇}, then: {initial: tɕʰ}}  # 處姝杵
  - {if: {mc-initial: 章, mc-rhyme-group: 遇}, then: {initial: tɕ}}  # 諸煮䰞煑
  - {if: {mc-initial: 澄, mc-tone: 入, mc-rhyme-group: 梗, mc-division: 2}, then: {initial: tsʰ}}  # 澤擇宅㡯
  - {if: {mc-place: 晓, mc-rhyme-group: 蟹, mc-rounding: 合}, then: {initial: f}}  # 惠慧橞蕙
  - {if: {mc-initial: 溪, mc-rhyme-group: 宕 止, mc-rounding: 合}, then: {initial: kʰ}}  # 框虧筐匡
  - {if: {mc-initial: 疑, mc-tone: 入, mc-division: 1}, then: {initial: zero}}  # 萼鱷噩愕
  - {then: {final: ən}}  # the commonest final
  - {if: {mc-rhyme-group: 效 流}, then: {final: au}}  # 到道高好
  - {if: {mc-rhyme-group: 咸 宕 山 江}, then: {final: an}}  # 上湯南山
  - {if: {mc-rhyme-group: 止 蟹 遇}, then: {final: i}}  # 你地以西
  - {if: {mc-rhyme-group: 遇, mc-rounding: 合}, then: {final: u}}  # 部府布無
  - {if: {mc-rhyme-group: 果 江}, then: {final: o}}  # 我個科和
  - {if: {mc-rhyme-group: 流}, then: {final: əu}}  # 州後口首
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2, mc-rounding: 合 开}, then: {final: ai}}  # 在大來該
  - {if: {mc-rhyme-group: 遇, mc-division: 3}, then: {final: y}}  # 於區主與
  - {if: {mc-rhyme-group: 梗 深}, then: {final: in}}  # 名行經明
  - {if: {mc-rhyme: 严 仙 先 添 盐}, then: {final: iẽ}}  # 年縣天變
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合}, then: {final: ei}}  # 會最對內
  - {if: {mc-rhyme: 宵 幽 萧}, then: {final: iau}}  # 了要小表
  - {if: {mc-rhyme-group: 假}, then: {final: a}}  # 化馬巴花
  - {if: {mc-rhyme: 删 寒, mc-rounding: 合}, then: {final: õ}}  # 管歡官團
  - {if: {mc-rhyme-group: 臻 通, mc-tone: 入}, then: {final: əu}}  # 屬足族六
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-tone: 入}, then: {final: i}}  # 的一及力
  - {if: {mc-rhyme-group: 咸 宕 山, mc-tone: 入}, then: {final: o}}  # 合著活各
  - {if: {mc-rhyme-group: 梗 止 深 蟹, mc-rounding: 开, mc-place: 庄 知 章}, then: {final: ɿ}}  # 是市時之
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 精}, then: {final: ɿ}}  # 斯子自此
  - {if: {mc-rhyme-group: 遇, mc-place: 非}, then: {final: u}}  # 府無父夫
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 开, mc-tone: 入}, then: {final: ie}}  # 業列葉鐵
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iəu}}  # 有球由就
  - {if: {mc-rhyme-group: 山, mc-division: 3 4, mc-rounding: 合}, then: {final: yẽ}}  # 員院原元
  - {if: {mc-rhyme-group: 梗, mc-division: 2}, then: {final: ən}}  # 更爭冷橫
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 入}, then: {final: ɤ}}  # 格白百伯
  - {if: {mc-rhyme: 阳, mc-place: 影 晓 泥 精 见}, then: {final: ian}}  # 想兩相將
  - {if: {mc-rhyme-group: 咸, mc-division: 1 2, mc-tone: 入}, then: {final: a}}  # 拉納塔答
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合, mc-place: 影 见}, then: {final: uei}}  # 為位維
  - {if: {mc-rhyme-group: 假, mc-place: 影 见}, then: {final: ia}}  # 家亞加牙
  - {if: {mc-rhyme-group: 流, mc-place: 帮 庄 知 章 非}, then: {final: əu}}  # 州首手受
  - {if: {mc-rhyme-group: 深 臻, mc-division: 3, mc-rounding: 开, mc-tone: 上 去 平}, then: {final: in}}  # 民進新因
  - {if: {mc-rhyme-group: 梗 深 臻, mc-place: 庄 日 知 章}, then: {final: ən}}  # 人生成鎮
  - {if: {mc-rhyme-group: 假 咸, mc-place: 章}, then: {final: ɤ}}  # 車者社射
  - {if: {mc-rhyme-group: 遇, mc-place: 庄 泥 端 精}, then: {final: əu}}  # 圖都路數
  - {if: {mc-rhyme: 庚 登 耕 臻 魂, mc-tone: 入}, then: {final: ɤ}}  # 德克特得
  - {if: {mc-rhyme-group: 梗 臻, mc-division: 3, mc-rounding: 合}, then: {final: yn}}  # 軍運群準
  - {if: {mc-rhyme-group: 臻, mc-place: 非}, then: {final: ən}}  # 分份粉芬
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 开, mc-place: 知 章}, then: {final: ɤ̃}}  # 戰展善陝
  - {if: {mc-rhyme-group: 宕, mc-place: 庄}, then: {final: yan}}  # 裝創狀床
  - {if: {mc-rhyme-group: 山 臻, mc-division: 3 4, mc-rounding: 合, mc-tone: 入}, then: {final: ye}}  # 說月決越
  - {if: {mc-rhyme: 肴, mc-place: 晓 见}, then: {final: iau}}  # 教校交效
  - {if: {mc-rhyme: 钟, mc-place: 影 晓}, then: {final: in}}  # 用容擁溶
  - {if: {mc-rhyme-group: 止, mc-initial: 帮 明}, then: {final: ei}}  # 美秘碑卑
  - {if: {mc-rhyme: 阳, mc-tone: 入}, then: {final: io}}  # 約藥略腳
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-tone: 入}, then: {final: u}}  # 不物佛骨
  - {if: {mc-rhyme-group: 假, mc-place: 精}, then: {final: ie}}  # 些寫謝且
  - {if: {mc-rhyme-group: 山, mc-place: 非}, then: {final: an}}  # 反飯翻繁
  - {if: {mc-rhyme-group: 效, mc-place: 知 章}, then: {final: au}}  # 朝少照超
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-tone: 入}, then: {final: a}}  # 卡八察殺
  - {if: {mc-rhyme-group: 蟹, mc-division: 2}, then: {final: ai}}  # 壞懷柴拆
  - {if: {mc-rhyme-group: 遇, mc-division: 3, mc-place: 泥 精}, then: {final: i}}  # 需取須旅
  - {if: {mc-rhyme-group: 通, mc-place: 帮 晓 见 非, mc-tone: 入}, then: {final: u}}  # 福服復谷
  - {if: {mc-rhyme-group: 曾 梗 深 臻, mc-place: 知 章, mc-tone: 入}, then: {final: ɿ}}  # 十式石植
  - {if: {mc-rhyme: 寒, mc-rounding: 开, mc-tone: 入}, then: {final: a}}  # 達辣捺獺
  - {if: {mc-rhyme: 删 阳, mc-rounding: 合}, then: {final: uan}}  # 關王灣往
  - {if: {mc-rhyme: 清 真 蒸, mc-rounding: 合, mc-tone: 入}, then: {final: y}}  # 出術域述
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-place: 精}, then: {final: iẽ}}  # 全選宣旋
  - {if: {mc-rhyme-group: 假, mc-rounding: 合, mc-place: 影 见}, then: {final: ua}}  # 瓦瓜跨蛙
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2, mc-rounding: 合, mc-place: 见}, then: {final: uai}}  # 外快塊怪
  - {if: {mc-rhyme-group: 咸, mc-division: 2, mc-tone: 入}, then: {final: ia}}  # 甲壓夾狹
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合, mc-place: 知 章}, then: {final: yei}}  # 水瑞誰睡
  - {if: {mc-rhyme-group: 止, mc-place: 日}, then: {final: ɤ}}  # 而二兒耳
  - {if: {mc-rhyme: 魂, mc-place: 影 见}, then: {final: uən}}  # 溫困昆穩
  - {if: {mc-rhyme-group: 江, mc-place: 晓 见}, then: {final: io}}  # 學角樂覺
  - {if: {mc-rhyme-group: 遇, mc-initial: 明}, then: {final: o}}  # 模墓慕摸
  - {if: {mc-rhyme-group: 咸 山, mc-place: 庄 非, mc-tone: 入}, then: {final: a}}  # 法發伐髮
  - {if: {mc-rhyme-group: 江, mc-tone: 上 去 平}, then: {final: an}}  # 港邦項棒
  - {if: {mc-rhyme-group: 臻, mc-initial: 微}, then: {final: uən}}  # 文問聞紋
  - {if: {mc-rhyme-group: 宕 山, mc-initial: 微}, then: {final: uan}}  # 晚網望萬
  - {if: {mc-rhyme: 元, mc-rounding: 开}, then: {final: iẽ}}  # 建言獻憲
  - {if: {mc-rhyme-group: 山 梗, mc-rounding: 开, mc-place: 知, mc-tone: 入}, then: {final: ɤ}}  # 澤擇哲宅
  - {if: {mc-rhyme-group: 曾, mc-place: 庄}, then: {final: ɤ}}  # 色測側嗇
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-initial: 来 精 邪}, then: {final: ən}}  # 倫輪巡循
  - {if: {mc-rhyme: 蒸, mc-place: 帮 影 泥 见, mc-tone: 去 平}, then: {final: in}}  # 應陵冰鷹
  - {if: {mc-rhyme-group: 假, mc-rounding: 开, mc-initial: 匣}, then: {final: ia}}  # 下夏蝦霞
  - {if: {mc-rhyme-group: 咸 山, mc-place: 章, mc-tone: 入}, then: {final: ɤ}}  # 設浙攝折
  - {if: {mc-rhyme-group: 通, mc-initial: 明, mc-tone: 入}, then: {final: o}}  # 目木牧穆
  - {if: {mc-rhyme: 文 魂, mc-tone: 入}, then: {final: u}}  # 物骨窟勿
  - {if: {mc-rhyme-group: 梗 通, mc-division: 3, mc-place: 见, mc-tone: 入}, then: {final: y}}  # 劇局菊玉
  - {if: {mc-rhyme-group: 宕, mc-place: 章, mc-tone: 入}, then: {final: o}}  # 綽勺爍酌
  - {if: {mc-rhyme-group: 止, mc-initial: 微}, then: {final: uei}}  # 未尾微味
  - {if: {mc-rhyme-group: 通, mc-initial: 晓, mc-tone: 入}, then: {final: iəu}}  # 蓄旭畜勖
  - {if: {mc-rhyme: 元, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: õ}}  # 碗婉苑宛
  - {if: {mc-rhyme: 泰 祭, mc-place: 帮}, then: {final: ei}}  # 貝幣弊沛
  - {if: {mc-rhyme: 唐, mc-rounding: 合, mc-place: 见}, then: {final: uan}}  # 廣光礦曠
  - {if: {mc-rhyme: 唐, mc-tone: 入}, then: {final: o}}  # 擴郭廓攩
  - {if: {mc-rhyme-group: 止, mc-initial: 帮 心, mc-tone: 上}, then: {final: i}}  # 比彼髓鄙
  - {if: {mc-rhyme-group: 咸, mc-division: 2, mc-initial: 疑}, then: {final: ai}}  # 巖喦碞岩
  - {if: {mc-rhyme-group: 梗, mc-initial: 影, mc-tone: 平}, then: {final: in}}  # 櫻鸚鶯罌
  - {if: {mc-rhyme-group: 咸 山, mc-division: 1, mc-place: 晓 见, mc-tone: 入}, then: {final: o}}  # 合喝葛盒
  - {if: {mc-rhyme: 灰, mc-place: 见, mc-tone: 平}, then: {final: uei}}  # 魁桅瑰盔
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-tone: 入}, then: {final: ye}}  # 說拙絶啜
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 庄}, then: {final: yai}}  # 帥衰摔𤸬
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合, mc-tone: 入}, then: {final: ua}}  # 滑刮颳猾
  - {if: {mc-rhyme: 删, mc-place: 晓}, then: {final: ia}}  # 轄瞎舝鎋
  - {if: {mc-rhyme: 元, mc-rounding: 开, mc-tone: 入}, then: {final: ie}}  # 歇蠍謁碣
  - {if: {mc-rhyme-group: 通, mc-place: 影 日, mc-tone: 平}, then: {final: in}}  # 雄融熊絨
  - {if: {mc-rhyme: 删, mc-rounding: 开, mc-place: 见, mc-tone: 平}, then: {final: iẽ}}  # 顏姦奸菅
  - {if: {mc-rhyme-group: 止, mc-initial: 并, mc-tone: 上 去}, then: {final: ei}}  # 被備避篦
  - {if: {mc-rhyme: 删, mc-rounding: 合, mc-place: 晓}, then: {final: an}}  # 環還宦
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-initial: 溪, mc-tone: 入}, then: {final: iəu}}  # 曲麴𥶶𩍔
  - {then: {tone: 5}}  # the commonest tone
  - {if: {mc-tone: 平}, then: {tone: 1}}  # 他中科區
  - {if: {mc-tone: 入}, then: {tone: 7}}  # 的一國不
  - {if: {mc-tone: 上}, then: {tone: 3}}  # 我了有你
  - {if: {mc-tone: 平, mc-voicing: 全浊 次浊}, then: {tone: 2}}  # 人和時年
  - {if: {mc-tone: 上, mc-voicing: 全浊}, then: {tone: 5}}  # 是在下市

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  a 1: 阿(白,a1)
  f a 2: 划(hua2,~子)
  f a 5: 畫(文)話(文)劃(文,hua4)
  f a 6: 畫(白)話(白)劃(白,hua4)
  f a 7: 划(hua4)滑猾(又,狡~)
  k a 1: 家(白,大~,~爺,~娘,自~,人~)
  k a 5: 駕(白)嫁(白,~人,出~)架(白)
  k a 7: 夾(白)甲(白,指~子)裌(又,~襖)
  kʰ a 3: 卡(ka3)
  l a 1: 拉
  m a 1: 媽
  m a 5: 罵(文)
  m a 6: 罵(白,~)
  m a 7: 抹(又,~布)
  p a 5: 罷(文)
  p a 6: 罷(白)稗
  p a 7: 爸
  pʰ a 7: 拍(白)
  s a 1: 杉
  s a 2: 蛇(白)
  s a 3: 捨(白)傻
  s a 5: 射(白)
  t a 3: 打(da3)
  ts a 1: 遮(白)
  ts a 2: 搽
  ts a 7: 隻(白,一~雞,一~船)鍘
  tsʰ a 1: 釵
  tsʰ a 7: 尺(白)
  tʰ a 1: 他它
  x a 1: 蝦(白)
  x a 2: 蝦
  x a 5: 下(又,~,夜~子,~頭)
  x a 6: 夏(白)
  x a 7: 瞎(白,~子)嚇(xia4)
  ŋ a 2: 牙(白)芽(白)伢
  ŋ a 3: 啞(白,ya3)
  ŋ a 7: 鴨(白,~)壓(白)押(白)
  i 2: 遺(yi2)
  i 3: 巳(又,~經)
  i 5: 易(文,容~)憶億翼(文)
  i 6: 易(白)
  i 7: 易
  l i 2: 驢(白)
  l i 5: 利(文)痢(文)栗(白)粒笠
  l i 6: 利(白)痢(白)
  l i 7: 栗(文,板~)律
  m i 5: 密(白)
  m i 7: 密(文)
  p i 7: 鼻(~子)碧壁(文,~虎子,隔~)
  pʰ i 3: 鄙
  pʰ i 7: 闢
  t i 2: 堤提(文,~)
  t i 5: 弟(文,~弟,弟~,老~)地(文)第(文)遞(文)隸
  t i 6: 弟(白)地(白)第(白)遞(白)
  t i 7: 滴(文)
  tɕ i 3: 擠
  tɕ i 5: 聚(文)季忌(文)娶繫(ji4,xi4)繋
  tɕ i 6: 企(白)聚(白)忌(白)集(白)
  tɕ i 7: 集(文)給(ji3)
  tɕʰ i 1: 蛐
  tɕʰ i 3: 娶(白)
  tɕʰ i 5: 企(文)
  tɕʰ i 7: 膝(又,~頭骨)喫(文)寂
  tʰ i 7: 踢(文)
  ȵ i 3: 蟻(白,螞~)你(文,~,~的)
  ȵ i 5: 蟻(文)議(文)誼(文)義(文)膩(文)藝(文)
  ȵ i 6: 議(白)誼(白)義(白)膩(白)藝(白)
  ȵ i 7: 日(白)逆
  ɕ i 1: 溪(文)
  ɕ i 2: 婿
  ɕ i 3: 髓
  ɕ i 5: 系(文,xi4)
  ɕ i 6: 系(白,xi4)
  ɕ i 7: 恤泣
  n 3: 你(白,~們)
  o 1: 阿(文,e1,a1)屙
  o 2: 何(白,~思)禾(~)
  o 7: 沃
  k o 7: 角(白,~落,額~)割(白,~)廓
  kʰ o 3: 棵
  kʰ o 7: 確(白)売
  l o 2: 驟(又,~子)
  l o 5: 絡(白)烙(白)
  l o 7: 絡(文)烙(文)
  m o 1: 摸(~)
  m o 2: 莫(~)膜
  m o 3: 母
  m o 5: 暮(文)墓(文)幕
  m o 6: 暮(白)墓(白)
  p o 7: 縛(文)
  pʰ o 3: 剖
  pʰ o 7: 潑
  s o 2: 塑
  s o 3: 所
  s o 7: 率(shuai4)塑(文)
  t o 3: 躱
  t o 5: 舵(白)
  t o 6: 舵(文)墮
  ts o 5: 坐(文)座(文,一~橋)
  ts o 6: 坐(白)座(白)
  ts o 7: 著(zhuo2,衣~,~手)作(zuo1,zuo4)
  tsʰ o 5: 鑿(又,~子)
  tsʰ o 7: 濁鑿
  tʰ o 1: 拖
  x o 2: 何(文)和(he2,~,暖~)
  x o 3: 伙
  x o 5: 禍(文)賀(文)和(文,he4,應~)縛(白)
  x o 6: 禍(白)賀(白)和(白,huo4)
  x o 7: 霍穫獲或
  ŋ o 2: 鵝(又,~)
  ŋ o 3: 我
  ŋ o 6: 餓(~)
  ŋ o 7: 齶
  u 5: 務(文)霧(文,~)誤(文)悟(文)
  u 6: 務(白)霧(白)誤(白)悟(白)
  u 7: 屋
  f u 3: 輔腐
  f u 5: 父(文,fu4)戶(文)婦(文,媳~,寡~)負(文)附(文)護(文)互(文)服
  f u 6: 父(白,fu4)戶(白,窗~)婦(白)負(白)附(白)護(白)互(白)
  f u 7: 服(白,衣~,一套衣~)覆(文)勿
  p u 5: 簿(文)部(文)步(文)
  p u 6: 簿(白)部(白)步(白)
  p u 7: 不
  pʰ u 3: 脯譜甫
  pʰ u 7: 覆(白)樸勃
  x u 2: 蝴(又,~蝶)
  y 2: 於于
  y 3: 蕊語(文)
  y 5: 禦喻(文)玉(文,~米)
  y 6: 喻(白)
  y 7: 鬱入
  tɕ y 5: 柱(文)鋸(文)著(zhu4)住(文)劇
  tɕ y 6: 柱(白,~子)拄住(白)
  tɕ y 7: 菊
  tɕʰ y 1: 趨
  tɕʰ y 5: 去(文)
  tɕʰ y 7: 屈
  ȵ y 3: 語(白)女
  ɕ y 2: 薯(紅~)
  ɕ y 5: 豎(文)樹(文,~立,~林,一棵~)
  ɕ y 6: 豎(白)樹(白)
  õ 2: 完(白)
  õ 3: 豌(文)惋腕
  k õ 3: 館
  l õ 5: 亂(文,~)
  l õ 6: 亂(白)
  m õ 2: 饅(又,~頭)
  m õ 3: 滿(文,~)
  m õ 5: 滿
  p õ 1: 搬
  p õ 5: 伴(文)
  p õ 6: 伴(白)
  pʰ õ 5: 叛
  s õ 5: 算
  t õ 3: 斷(白)
  t õ 5: 斷(~絕,決~)段(文)
  t õ 6: 斷(文)段(白)
  tsʰ õ 5: 篡
  x õ 3: 緩
  x õ 5: 換(文)患幻
  x õ 6: 換
  ɤ 3: 餌(又,餃~)
  ɤ 5: 二(文)
  ɤ 6: 二(白)
  k ɤ 3: 給(gei3)
  k ɤ 5: 鋸(白,~)割
  kʰ ɤ 5: 去(白,~年)
  m ɤ 5: 墨(白)
  m ɤ 7: 沒墨(文,~筆)末(又,碎~子)
  pʰ ɤ 7: 迫(po4)拍(文,~馬屁)
  s ɤ 2: 蛇(文,~)
  s ɤ 3: 捨(文)
  s ɤ 5: 射(文)
  s ɤ 7: 失(白)澀
  ts ɤ 1: 遮(文)
  ts ɤ 7: 蔗賊(~)
  tsʰ ɤ 5: 擇(白)賊(白)
  tsʰ ɤ 7: 擇(文)
  tʰ ɤ 7: 特
  x ɤ 7: 嚇(he4)核(~桃,~對同音)
  z ɤ 3: 惹(文)
  pʰ ɤ̃ 1: 烹
  s ɤ̃ 2: 蟬(文)
  s ɤ̃ 5: 善(文)搧
  s ɤ̃ 6: 善(白)
  ts ɤ̃ 1: 粘(文,zhan1)
  ŋ ɤ̃ 5: 硬
  s ɿ 3: 死
  s ɿ 5: 是(文,~,不~,要~)市(文)似(文,si4)示(文)廁事(文,~情,做~,故~,一件~情)誓(文)式
  s ɿ 6: 是(白)市(白)似(白,si4)示(白)事(白)誓(白)
  s ɿ 7: 失(文,丟~)
  ts ɿ 2: 茲
  ts ɿ 5: 自(文)字(文)
  ts ɿ 6: 自(白,~家)字(白)
  ts ɿ 7: 只(zhi3,~有)隻(文,一~)値面(又,細~頭)娃(又,~女)
  tsʰ ɿ 1: 匙(鑰~)
  tsʰ ɿ 5: 賜翅稚滯膩
  tsʰ ɿ 7: 尺(文,~)
  z ɿ 7: 日(文,~中間,~子,~頭,後~,前~,先前~,艾後~,今~,明~,昨~)
  f ai 5: 壞(文)
  f ai 6: 壞(白,~)
  k ai 5: 蓋械
  kʰ ai 5: 槪
  l ai 3: 哪(又,~個)
  l ai 5: 賴(文)耐(文)那(又,~個,~邊,~樣,~裏,~些)
  l ai 6: 賴(白)耐(白)
  p ai 1: 跛(又,~子)
  p ai 5: 敗(文)粺
  p ai 6: 敗(白)
  s ai 1: 篩
  s ai 3: 灑
  t ai 3: 歹
  t ai 5: 待(文)怠(文)代(文)袋(文)貸
  t ai 6: 待(白)怠(白)代(白)袋(白)
  ts ai 5: 在(文)
  ts ai 6: 在(白,~)
  tsʰ ai 3: 睬
  tsʰ ai 5: 榮(又,韭~)
  tsʰ ai 7: 拆
  x ai 2: 還(hai2)
  x ai 3: 蟹
  x ai 5: 害(文,~怕)
  x ai 6: 害(白)
  ŋ ai 2: 崖娭
  ŋ ai 3: 矮
  ŋ ai 5: 艾(文,ai4)礙(文)
  ŋ ai 6: 艾(白,ai4,~,~後日)礙(白)雁(白)
  f au 5: 飯
  k au 1: 膠(白,橡~)髙
  k au 5: 教(白,jiao4)覺(白,jiao4,睏~)窖
  kʰ au 1: 敲
  l au 5: 鬧(文)
  l au 6: 鬧(白)
  m au 1: 貓(白,~,~乳)
  m au 2: 矛(文)
  m au 5: 貌(文)
  m au 6: 貌(白)
  p au 2: 浮(白,打~泅)刨
  p au 5: 抱(文)暴(文,bao4)雹(~)
  p au 6: 抱(白,~)暴(白,bao4)
  pʰ au 1: 泡(pao1,~子)
  pʰ au 3: 跑
  pʰ au 5: 泡(pao4)
  s au 1: 臊(sao1)稍
  s au 3: 掃(sao3,~)
  s au 5: 臊(sao4)掃(sao4,~把)
  t au 5: 道(文,人行~)稻(文)盜(文)
  t au 6: 道(白)稻(白)盜(白)
  ts au 1: 蹧
  ts au 5: 兆(文)趙(文)皁(文,肥~)
  ts au 6: 兆(白)趙(白)皁(白)造(又,~孽)
  tsʰ au 5: 燥造躁
  tʰ au 2: 堂(又,~屋)
  tʰ au 5: 套
  x au 5: 孝(白)號(文,hao4)
  x au 6: 號(白,hao4)
  z au 2: 撓
  z au 3: 繞(圍~,~線)
  ŋ au 3: 咬(白)
  f ei 1: 恢
  f ei 5: 匯(文)彙(文)惠(文)彗會(文,hui4,開~)繪(文)
  f ei 6: 匯(白)彙(白)惠(白)會(白,hui4)繪(白)
  l ei 3: 呂屢
  l ei 5: 慮內(文,~行)
  l ei 6: 內(白)
  m ei 2: 迷謎
  m ei 5: 妹(文,~妹,妹~)
  m ei 6: 妹(白,~夫子,~子,老~)
  p ei 1: 背(bei1,~負,~脊)
  p ei 5: 倍(文)避(文)被(文,bei4,~迫)備(文)閉背(bei4,~誦,~時)
  p ei 6: 被(bei4,~子,~,一床~子,墊~,~窩)倍(白)避(白)備(白)背(白,bei4)
  pʰ ei 5: 佩
  s ei 5: 歲碎(白,~末子)
  t ei 5: 兌(文)
  t ei 6: 兌(白)
  ts ei 2: 賊(文)
  ts ei 3: 咀(又,親~,~巴)
  ts ei 5: 罪(文)
  ts ei 6: 罪(白)
  tsʰ ei 5: 脆碎(文)
  ia 2: 涯牙(文,~刷)芽(文)爺(又,家~,姑~)
  ia 3: 也(白)啞(文,ya3,~吧)
  ia 5: 夜(又,~下子,~間子,~飯)
  ia 7: 鴨(文)壓(文)押(文)
  p ia 7: 壁(白)
  t ia 1: 爹(白)
  t ia 2: 提(白)
  t ia 7: 滴(白)
  tɕ ia 1: 佳家(文,~俱)
  tɕ ia 2: 茄(白,qie2)
  tɕ ia 3: 姐(又,伯~)
  tɕ ia 5: 駕(文)嫁(文)架(文,打~)
  tɕ ia 6: 謝(白)
  tɕ ia 7: 夾(文)甲(文)
  tɕʰ ia 7: 喫(白,~)恰(~好)
  tʰ ia 7: 踢(白)
  ȵ ia 3: 惹(白)
  ɕ ia 1: 蝦(文,~婆子)些(白)
  ɕ ia 2: 斜(白)
  ɕ ia 5: 下(文,山~,~山,~午,~課)瀉(白)夏
  ɕ ia 6: 下(白)夏(文)
  ɕ ia 7: 瞎(文)
  ie 3: 也(文)
  ie 5: 夜(文)翼(白)
  ie 6: 夜(白)
  ie 7: 乙
  l ie 7: 劣
  m ie 1: 哶
  p ie 3: 扁(白)
  pʰ ie 7: 別(又,離~,區~,~的)虌
  t ie 1: 爹(文,~爹,爹~,姑~,姨~)
  t ie 5: 殿(文)
  tɕ ie 2: 茄(文,qie2,~子,番~,洋~子)
  tɕ ie 5: 健(文)
  tɕ ie 6: 健(白)
  tɕ ie 7: 絕
  tɕʰ ie 7: 捷劫截
  tʰ ie 7: 蝶(又,蝴~)鉄
  ɕ ie 1: 軒些(文,那~)
  ɕ ie 2: 斜(文,~)
  ɕ ie 5: 現(文)謝(文)瀉(文,~肚子)
  ɕ ie 6: 現(白)
  ɕ ie 7: 血(xue4)穴雪脇
  io 7: 若
  tɕ io 6: 嚼(白)
  tɕ io 7: 角(文)嚼(文,~)
  tɕʰ io 7: 覺(jue2,感~)確(文)雀
  ȵ io 7: 弱
  tɕ iʊ 5: 灸
  iẽ 1: 淹(文)
  iẽ 2: 言顏(文)
  iẽ 3: 眼(文)
  iẽ 5: 晏(文)
  l iẽ 3: 臉
  l iẽ 5: 斂(文)戀歛
  l iẽ 6: 斂(白)
  m iẽ 5: 麵(文)面(文)
  m iẽ 6: 麵(白,灰~,~)面(白)
  p iẽ 2: 便(pian2,~宜)
  p iẽ 3: 扁(文,~擔)
  p iẽ 5: 辮(文)辯(文)辨(文)便(文,bian4,方~)
  p iẽ 6: 辮(白)辯(白)辨(白)便(白,bian4)
  pʰ iẽ 1: 編
  pʰ iẽ 5: 遍(~)
  t iẽ 2: 塡
  t iẽ 5: 墊(文,~被)殿
  t iẽ 6: 殿(白)墊(白)
  tɕ iẽ 1: 姦(文)
  tɕ iẽ 3: 揀(文)踐鹼(文)
  tɕ iẽ 5: 件(文)儉(文)賤(文,~)健
  tɕ iẽ 6: 件(白,一~事情)儉(白)旋(又,~風)賤(白)
  tɕʰ iẽ 1: 纖殲
  tɕʰ iẽ 3: 歉(白)
  tɕʰ iẽ 5: 歉
  ȵ iẽ 1: 拈
  ȵ iẽ 2: 閻嚴(文)
  ȵ iẽ 3: 碾攆輦
  ȵ iẽ 5: 硯(文,~池)念(文)
  ȵ iẽ 6: 硯(白)驗念(白)
  ɕ iẽ 5: 縣(文)現鏾
  ɕ iẽ 6: 縣(白)
  ua 1: 鴉(又,老~子)
  ua 5: 滑(白)
  ua 7: 襪滑(文)挖
  k ua 5: 卦掛褂
  k ua 7: 括
  k uɤ 7: 國
  tɕ ya 1: 抓
  ɕ ya 1: 靴(白)
  ɕ ya 3: 耍
  ɕ ya 7: 刷
  ye 7: 熱
  tɕ ye 7: 掘
  ɕ ye 1: 靴(文,~子)
  ɕ ye 7: 說
  yẽ 2: 完丸(白)然燃
  yẽ 3: 染
  yẽ 5: 願(文)院(文,~子)
  yẽ 6: 願(白)院(白)
  tɕ yẽ 2: 傳(chuan2,~達)
  tɕ yẽ 5: 券倦(文)傳(文,zhuan4,~記)
  tɕ yẽ 6: 倦(白)傳(白,zhuan4)
  tɕʰ yẽ 2: 圈(quan1,橡皮~)
  ɕ yẽ 2: 弦蟬(白,~靈子)峰(又,~了子)
  k əu 5: 夠
  kʰ əu 5: 叩
  l əu 2: 驢(文,~)
  l əu 3: 摟縷
  l əu 5: 路(文)露(文,lu4,~水)漏(文)
  l əu 6: 路(白)露(白,lu4)漏(白)
  s əu 1: 餿
  s əu 3: 數(shu3)
  s əu 5: 受(文)數(shu4)授(文)壽(文)
  s əu 6: 受(白,~涼)授(白)壽(白)
  s əu 7: 縮叔宿(su4)雙(又,~雙,雙~)
  t əu 3: 肚(du3,屙~子,瀉~子)
  t əu 5: 杜(文)渡(文)鍍(文)度(文,du4)豆(文)
  t əu 6: 杜(白)肚(白,du4)渡(白)鍍(白)度(白,du4)豆(白)
  ts əu 2: 售仇
  ts əu 5: 皺(文)做
  ts əu 7: 卒(zu2)
  tsʰ əu 5: 助驟
  tsʰ əu 7: 族逐軸(zhou2)束蛐(又,~蟮子)
  tʰ əu 3: 吐(tu3,~痰,嘔~)
  tʰ əu 5: 兎
  tʰ əu 7: 突秀(又,~子)
  x əu 2: 浮(文)
  x əu 3: 否(fou3)
  x əu 5: 厚(文,~)後(文,~頭,~悔,~娘子,~日,~年,艾~日,~生子)候(文,時~)
  x əu 6: 厚(白)後(白)候(白)
  z əu 7: 郁玉(白)獄欲浴
  iau 1: 么(又,yao1,~子)
  iau 2: 堯
  iau 3: 咬(文)
  l iau 2: 療
  l iau 5: 料(文,作~)
  l iau 6: 料(白)
  m iau 1: 貓(文,~頭鷹)
  m iau 2: 貓
  m iau 3: 矛(白)
  m iau 5: 廟(文)謬
  m iau 6: 廟(白)
  p iau 1: 彪
  p iau 2: 鰾
  pʰ iau 1: 漂(piao1,~浮)
  pʰ iau 3: 漂(piao3,~白,~亮)
  pʰ iau 5: 漂(piao4)
  t iau 3: 鳥(白)掉(白)
  t iau 5: 掉(文,~)
  ts iau 2: 瞧
  ts iau 5: 轎
  tsʰ iau 1: 鍬
  tɕ iau 1: 膠(文)
  tɕ iau 5: 教(jiao4,~育,~)轎(文)覺(文,jiao4,睡~)
  tɕ iau 6: 轎(白)
  tɕʰ iau 3: 巧
  ŋ iau 3: 咬
  ȵ iau 3: 鳥(文)
  ȵ iau 5: 尿(文)
  ȵ iau 6: 尿(白)
  ɕ iau 5: 酵孝(文)
  iəu 1: 悠
  iəu 5: 誘又(文)右(文)
  iəu 6: 又(白,~)右(白,~手)
  l iəu 1: 溜(liu1)
  t iəu 1: 丟
  ts iəu 5: 就
  tɕ iəu 1: 糾
  tɕ iəu 2: 囚
  tɕ iəu 5: 舅(文,~媽,~舅,舅~)臼(文)舊(文)就(文)
  tɕ iəu 6: 舅(白)臼(白)舊(白,仍~)就(白)
  tɕʰ iəu 1: 揪泅(又,打浮~)
  tɕʰ iəu 7: 蓄(白)
  ɕ iəu 7: 宿(xiu4)蓄(文)粟
  uai 1: 歪
  uai 5: 外(文)
  uai 6: 外(白,~套,~孫,~行,~公,~甥,~頭)
  kʰ uai 5: 會(kuai4)
  uei 3: 緯
  uei 5: 爲(文,wei4)位(文)未(文)味(文)衛(文)
  uei 6: 爲(白,wei4)位(白)未(白)味(白)衛(白)
  k uei 2: 奎
  k uei 5: 櫃(文,~子)
  k uei 6: 櫃(白)
  kʰ uei 3: 跪
  kʰ uei 5: 愧潰
  yei 5: 銳
  tɕ yei 1: 錐
  tɕ yei 2: 垂
  tɕ yei 5: 墜(文)贅
  tɕ yei 6: 墜(白)
  tɕʰ yei 2: 槌錘
  an 2: 橫(白)
  f an 1: 慌
  f an 2: 還(文,huan2)黃(文,~花魚)皇(文)簧(文)蝗(文)
  f an 3: 晃(huang3,~眼,搖~同音)訪
  f an 5: 飯(文)犯(文)
  f an 6: 飯(白,早~,~,~蚊子,中~,一餐~,~館,稀~,晚~,夜~)犯(白)
  k an 1: 姦(白)剛(文,~剛,剛~)肛
  k an 3: 講(白,~)港揀(白)鹼(白)艦桿(gan3)
  k an 5: 虹(白,~)
  kʰ an 1: 勘
  l an 2: 難(nan2,~易,~)郞
  l an 5: 爛(文)難(文,nan4,災~)浪(文)濫(文)
  l an 6: 爛(白)難(白,nan4)浪(白)濫(白)
  m an 2: 盲
  m an 3: 晚(白)滿(白)
  m an 5: 蔓(man4)曼幔漫(文)慢(文)
  m an 6: 漫(白)慢(白)
  p an 5: 蚌(文,bang4)絆瓣(文)辦(文)
  p an 6: 蚌(白,bang4,~殼)瓣(白)辦(白)
  pʰ an 5: 胖
  s an 5: 上(文,~山,在~,~午,馬~,早~,~課,街~,~頭)尚(文)
  s an 6: 上(白)尚(白)
  t an 1: 中(又,~午)
  t an 2: 彈(tan2,~琴,~)
  t an 3: 擋(~)
  t an 5: 但(文)淡(文)彈(文,dan4,~藥)
  t an 6: 但(白)淡(白,~)彈(白,dan4)
  ts an 1: 髒
  ts an 3: 漲(zhang3,~價)
  ts an 5: 丈(文)仗(依~,打~)棧(文)暫(文)站(~立,車~文讀,車~白讀)臟(zang4)
  ts an 6: 丈(白,~人老子,~母娘)仗(白)棧(白)暫(白)
  tsʰ an 3: 產
  tʰ an 5: 探
  tʰ an 6: 彈(dan4)
  x an 2: 行(hang2,銀~,內~,外~)
  x an 5: 項(文)旱(文)焊(文)限(文,不~定)巷(文,~子)汗(文,han4,~衫,~褂子)陷(文)餡
  x an 6: 項(白)旱(白)焊(白)限(白)巷(白)汗(白,han4)陷(白)
  z an 3: 讓(白)釀
  z an 5: 讓(文)
  ŋ an 1: 淹(白)
  ŋ an 2: 顏(白)嚴(白)
  ŋ an 3: 眼(白,眨~睛,~睛,瞪~睛)
  ŋ an 5: 晏(白,~)岸(文)雁(文,大~)
  ŋ an 6: 岸(白)
  in 2: 銀(文,~子)迎仍(白)淫(文)
  in 3: 穎
  in 5: 用(文)
  in 6: 用(白)
  m in 2: 明(文,~日)萌
  m in 5: 命(文)
  m in 6: 命(白)
  p in 1: 殯
  p in 3: 柄
  p in 5: 並(文)病(文,~)
  p in 6: 並(白)病(白)
  t in 1: 汀
  t in 5: 定(文,一~,不限~)訂(文)
  t in 6: 定(白)訂(白)
  tɕ in 2: 窮尋
  tɕ in 5: 莖盡(文,jin4)近(文)境靜(文)淨(文)浸(白)
  tɕ in 6: 盡(白,jin4)近(白)靜(白)淨(白,幹~)
  tɕʰ in 1: 靑淸
  tɕʰ in 5: 僅浸
  tʰ in 3: 挺(文)艇
  tʰ in 5: 聽(~見,~從)
  ȵ in 2: 銀(白)淫(白)
  ȵ in 5: 吝
  ɕ in 1: 兄興(xing1,~旺)
  ɕ in 2: 雄熊行(xing2,~為,人~道)
  ɕ in 3: 猩
  ɕ in 5: 腥杏幸興(xing4,高~)
  yn 1: 暈(yun1)
  yn 2: 螢(文,~火蟲)
  yn 5: 閏(文)潤(文)運(文)韻(文)孕(文)熨
  yn 6: 閏(白)潤(白)運(白)韻(白)孕(白)
  tɕ yn 3: 準准
  tɕʰ yn 1: 椿傾(文)
  ɕ yn 5: 順(文)
  ɕ yn 6: 順(白)
  ən 1: 翁
  ən 2: 蚊(文)
  f ən 1: 渾(~濁,~)
  f ən 2: 橫(蠻~,~)
  f ən 3: 混(白,hun4)渾(又,~身)
  f ən 5: 份(文)噴(~水,~)混(文,hun4)
  f ən 6: 份(白)
  k ən 3: 汞整(白)
  k ən 5: 共(文)
  k ən 6: 共(白)
  kʰ ən 3: 恐
  l ən 2: 論(lun2)
  l ən 5: 弄(文,nong4)嫩(文)論(文,lun4)
  l ən 6: 弄(白,nong4)嫩(白,~)論(白,lun4)
  m ən 1: 蚊(又,飯~子,靑頭~,~子)
  m ən 2: 蒙(meng2,~)明(~年)
  m ən 3: 蒙(meng3)
  m ən 5: 夢(文)悶(文,men4)
  m ən 6: 夢(白)悶(白,men4)
  p ən 5: 笨(文)噴(又,~啾)
  p ən 6: 笨(白)
  pʰ ən 3: 捧
  pʰ ən 5: 碰
  s ən 1: 松(文)伸(文)
  s ən 2: 旬巡循盛(又,sheng4,~滿)承(白)
  s ən 3: 筍沈
  s ən 5: 腎(文)甚(文,shen4)剩(文)
  s ən 6: 腎(白)甚(白,shen4)剩(白)
  t ən 3: 戥
  t ən 5: 動(文)洞(文,~)鈍(文)鄧(文)瞪(~眼睛)
  t ən 6: 動(白)洞(白)鈍(白)鄧(白)
  ts ən 1: 偵綜
  ts ən 2: 松(白)重(chong2,~複,~,~陽)從(服~)臣澄(文,cheng2)承(文)麈
  ts ən 3: 整(文,~齊)
  ts ən 5: 重(文,zhong4,~量)震(文)陣(文)稱(文,chen4,相~)皺(白)症(zheng4)
  ts ən 6: 澄(白,cheng2)重(白,zhong4)陣(白)
  tsʰ ən 1: 舂伸(白)稱(cheng1,~呼)
  tsʰ ən 3: 懲寵
  tʰ ən 3: 統震(白)
  tʰ ən 5: 稱(白,chen4)
  x ən 2: 虹(文)縫(feng2,~補)宏
  x ən 3: 很諷哄(hong3)
  x ən 5: 奉(文)
  x ən 6: 奉(白)縫(feng4,~隙)
  z ən 1: 扔
  z ən 2: 仍(文,~舊)
  z ən 5: 認(文)賃
  z ən 6: 認(白)
  ŋ ən 5: 甕硬(文)
  ŋ ən 6: 硬(白,~)
  ian 2: 螢(白)
  l ian 2: 量(liang2,~米)
  l ian 5: 亮(文)量(文,liang4,度~)
  l ian 6: 亮(白,月~)量(白,liang4)
  t ian 1: 黏(白)粘(白,zhan1)
  tɕ ian 1: 江剛
  tɕ ian 2: 強(qiang2)
  tɕ ian 3: 強(qiang3)講(文)
  tɕ ian 5: 降(jiang4)匠(文)
  tɕ ian 6: 強(jiang4,倔~,~大,勉~)匠(白)
  tʰ ian 3: 挺(白)
  ɕ ian 1: 緗
  ɕ ian 2: 降(xiang2,投~)
  ɕ ian 5: 像(文)
  ɕ ian 6: 像(白)
  uan 1: 豌(白)汪
  uan 2: 黃(白,~瓜)皇(白)簧(白)蝗(白)玩(又,~賞,遊~,開~笑,~)忘
  uan 3: 晚(文,三十~上,~飯)
  uan 5: 萬(文)望(文)旺(文)忘(又,~)
  uan 6: 萬(白)望(白)旺(白)
  k uan 2: 狂
  k uan 5: 逛
  kʰ uan 1: 傾(白)
  kʰ uan 5: 況
  uən 5: 問(文,~)
  uən 6: 問(白)
  kʰ uən 1: 昆
  kʰ uən 3: 綑
  m uən 2: 蚊(白)
  tɕ yan 1: 樁
  tɕ yan 2: 床(~,一~被子)
  tɕ yan 5: 狀(文)壯賺(zhuan4)
  tɕ yan 6: 撞狀(白)
  ɕ yan 1: 雙霜閂
  ɕ yan 3: 爽(直~)

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  a 1: 啊錒
  f a 2: 踝
  f a 5: 琺髪
  f a 7: 劃(hua2)
  k a 1: 伽(ga1)咖(ga1)
  k a 2: 噶
  k a 3: 尕
  k a 7: 鉿(ha1)
  kʰ a 7: 咔咖(ka1)
  l a 1: 啦垃
  l a 3: 哪娜(na4)
  l a 5: 蜡那
  l a 7: 吶蠟
  m a 1: 嬤孖
  p a 2: 扒鈀
  p a 3: 靶
  p a 5: 把(ba4)
  p a 7: 跋
  pʰ a 7: 帕鈸
  s a 1: 撒(sa1)
  s a 5: 卅
  s a 7: 剎
  ts a 2: 茬
  ts a 3: 咋
  ts a 7: 軋(ya4)
  tsʰ a 5: 差(cha4)
  tʰ a 1: 佗她
  tʰ a 3: 鰨
  tʰ a 5: 闥
  x a 1: 哈
  ɕ a 1: 裟鯊
  ɕ a 2: 啥
  i 1: 萁
  i 2: 沂
  i 3: 尾(yi3)
  i 5: 佾嶧弈杙熠翊翌蜴軼鎰
  l i 1: 哩(li1)
  l i 5: 櫟櫪礫莉葎藶酈鱺
  m i 2: 瀰
  m i 3: 羋
  p i 1: 蜱邳鰏
  p i 3: 吡
  p i 5: 嗶皕苾鉍
  pʰ i 1: 坯
  pʰ i 7: 辟(pi4)辟(bi4)
  t i 1: 銻(ti1)
  tɕ i 1: 幾(ji1)畿
  tɕ i 2: 畸薺(qi2)
  tɕ i 3: 几(ji1)杞紀綺
  tɕ i 5: 纪
  tɕ i 7: 戟桔
  tɕʰ i 1: 棲蹊(qi1)
  tɕʰ i 7: 槭沏輯迄
  ȵ i 1: 妮
  ȵ i 3: 妳
  ȵ i 5: 暱
  ȵ i 7: 屹
  ɕ i 1: 汐谿鼷
  ɕ i 3: 徙璽禧
  ɕ i 5: 係
  ɕ i 7: 戌隙
  o 5: 堊戊閼鱷
  o 7: 遏
  k o 2: 鎘(ge2)頜
  k o 7: 疙虢
  kʰ o 5: 恪蛞
  l o 1: 囉
  l o 2: 逻邏
  l o 5: 犖
  l o 7: 訥
  m o 2: 麼麽
  m o 3: 拇
  m o 5: 鏌靺
  m o 7: 貘
  p o 7: 脖膊舶
  pʰ o 7: 釙(po1)
  ts o 2: 酇(cuo2)
  ts o 3: 佐鍺
  ts o 5: 祚
  ts o 7: 著(zhao1)
  tsʰ o 2: 痤
  tsʰ o 5: 厝挫措
  tsʰ o 7: 焯茁
  tʰ o 5: 柝
  x o 3: 夥
  x o 7: 呵惑藿訶
  ŋ o 7: 鄂
  ɕ o 7: 槊蒴
  u 1: 塢汙
  u 3: 忤捂
  u 6: 婺
  f u 1: 糊(hu1)
  f u 2: 涪紱莩蜉郛餬(hu2)黻
  f u 3: 釜
  f u 5: 笏糊(hu4)馥鸌
  f u 7: 槲
  k u 3: 榖
  kʰ u 5: 嚳
  l u 1: 嚕(lu1)
  l u 2: 轤
  l u 3: 弩鑥
  l u 5: 潞蕗
  p u 2: 濮
  p u 3: 堡(bu3)
  p u 7: 蔔鉑
  pʰ u 3: 圃
  pʰ u 5: 瀑
  pʰ u 7: 朴璞
  s u 1: 殳甦
  s u 5: 傃僳愫溯澍腧
  ts u 1: 邾
  tsʰ u 5: 酢
  tʰ u 3: 釷
  tʰ u 5: 堍
  z u 2: 薷蠕銣
  y 2: 孺
  y 5: 堉嶼彧愈煜燏癒閾鷸
  y 7: 尉(yu4)
  s y 5: 墅
  tɕ y 1: 狙苴茱銖
  tɕ y 3: 咀沮
  tɕ y 5: 俱
  tɕ y 7: 鋦
  tɕʰ y 1: 祛
  ȵ y 3: 釹
  ɕ y 1: 樞洙胥
  ɕ y 7: 卹頊
  k õ 3: 莞(guan3)
  l õ 2: 攣
  p õ 3: 闆
  t õ 3: 疃
  ts õ 5: 撰攥纂饌
  x õ 5: 瘓
  ɤ 3: 珥
  k ɤ 2: 膈骼
  kʰ ɤ 5: 剋
  kʰ ɤ 7: 咳(ke2)喀
  l ɤ 5: 叻簕
  l ɤ 7: 懾
  m ɤ 5: 貊
  pʰ ɤ 7: 泊
  s ɤ 5: 銫
  t ɤ 5: 螣
  t ɤ 7: 凸笮
  ts ɤ 2: 幘
  ts ɤ 7: 褶
  tsʰ ɤ 5: 彻
  tsʰ ɤ 7: 徹澈轍
  tʰ ɤ 5: 鋱
  x ɤ 7: 曷紇(he2)
  p ɤ̃ 5: 拚
  pʰ ɤ̃ 1: 怦抨砰
  ts ɤ̃ 2: 澶
  s ɿ 5: 栻螫
  t ɿ 7: 秩
  ts ɿ 2: 弛
  ts ɿ 3: 祇(zhi3)祉
  ts ɿ 5: 啻幟晊桎熾蛭陟騭
  ts ɿ 7: 埴擲殖
  tsʰ ɿ 1: 疵
  tsʰ ɿ 2: 茨
  f ai 1: 嗨
  k ai 2: 鮭
  k ai 5: 丐
  p ai 2: 徘
  p ai 7: 掰
  s ai 7: 色(shai3)
  t ai 1: 呆
  t ai 3: 傣逮(dai3)
  ts ai 1: 甾
  ts ai 3: 仔(zai3)
  tʰ ai 2: 邰
  x ai 2: 还(hai2)
  ŋ ai 2: 捱(ai1)
  ŋ ai 3: 藹
  ŋ ai 5: 刈隘
  k au 3: 鎬(gao3)
  kʰ au 1: 跤
  m au 3: 姥
  m au 5: 懋袤
  pʰ au 1: 枹
  s au 5: 召
  t au 1: 叨(dao1)
  ts au 5: 噪
  tʰ au 2: 洮
  z au 2: 嬈蕘
  ŋ au 1: 凹
  ŋ au 3: 拗(ao3)
  ŋ au 5: 坳
  ɕ au 1: 蛸
  ei 1: 隈
  f ei 1: 詼鯡(fei1)
  f ei 3: 翡誨誹
  f ei 7: 嘿
  l ei 3: 侶
  m ei 1: 咪
  m ei 2: 没靡(mi2)
  m ei 5: 泌(mi4)
  p ei 3: 俾
  p ei 5: 沸陛
  pʰ ei 1: 丕啡
  pʰ ei 3: 否(pi3)
  s ei 2: 誰(shei2)
  ts ei 7: 鰂
  tsʰ ei 1: 摧
  tsʰ ei 5: 粹
  tɕʰ ei 5: 喙
  ia 1: 呀
  k ia 1: 袈
  l ia 3: 倆(lia3)
  tɕ ia 1: 傢
  tɕ ia 2: 戛
  tɕ ia 3: 鉀
  tɕ ia 7: 蛺頰
  tɕʰ ia 1: 葜
  tɕʰ ia 3: 卡(qia3)
  tɕʰ ia 7: 洽
  ie 1: 倻耶(ye1)
  ie 2: 椰爺
  ie 3: 冶
  ie 5: 曳鄴
  k ie 7: 頡(jie2)
  m ie 1: 乜咩
  pʰ ie 3: 撇(pie3)
  tɕʰ ie 5: 愜
  tɕʰ ie 7: 睫
  ȵ ie 5: 囓鎳
  ɕ ie 5: 偰澥邂
  ɕ ie 7: 血(xie3)
  io 5: 龠
  ts io 7: 灼
  tɕ io 2: 傕珏
  tɕʰ io 5: 愨确
  tɕʰ io 7: 榷
  ȵ io 7: 箬
  iẽ 3: 兗
  iẽ 5: 讞
  l iẽ 5: 鏈
  m iẽ 3: 靦(mian3)黽(min3)
  p iẽ 3: 蝙
  pʰ iẽ 1: 片(pian1)
  t iẽ 2: 滇鈿(dian4)
  t iẽ 3: 腆
  t iẽ 5: 唸
  tɕ iẽ 1: 菅间(jian1)
  tɕ iẽ 2: 痊
  tɕ iẽ 3: 撿
  tɕ iẽ 5: 犍(jian1)
  tɕʰ iẽ 2: 荃詮銓
  tɕʰ iẽ 3: 譴
  ȵ iẽ 1: 妍
  ȵ iẽ 2: 儼
  ȵ iẽ 3: 輾(nian3)
  ȵ iẽ 5: 廿贗
  ɕ iẽ 1: 萱
  ɕ iẽ 2: 漩絃
  ɕ iẽ 5: 寰絢
  ua 7: 猾
  k ua 1: 胍
  ɕ ya 7: 涮
  ye 5: 樾
  tɕ ye 7: 倔崛
  ɕ ye 3: 鱈
  yẽ 1: 鳶
  yẽ 2: 媛蚺
  yẽ 3: 冉
  tɕ yẽ 1: 娟鐫
  tɕʰ yẽ 3: 揣(chuai3)
  ɕ yẽ 2: 炫
  k əu 5: 詬
  kʰ əu 5: 蔻釦
  l əu 2: 臚
  l əu 5: 菉
  m əu 5: 牟(mu4)鉬
  s əu 1: 抒紓艘
  s əu 3: 糬
  ts əu 1: 諏
  ts əu 3: 渚詛
  ts əu 5: 唑翥
  tsʰ əu 2: 芻
  tsʰ əu 5: 搐柷矗触蹴
  tsʰ əu 7: 怵猝觸齣
  x əu 5: 侯(hou4)阜
  z əu 2: 鞣
  z əu 7: 慾
  ŋ əu 1: 毆
  l iau 3: 釕
  l iau 5: 廖瞭(liao4)
  m iau 1: 喵猫
  m iau 2: 繆(mou2)
  p iau 1: 鏢驃(biao1)
  p iau 7: 杓
  pʰ iau 5: 嘌
  tsʰ iau 1: 橇
  tsʰ iau 2: 翹(qiao2)
  tɕ iau 1: 僥
  tɕʰ iau 3: 湫
  tɕʰ iau 7: 殼(qiao4)
  tʰ iau 3: 挑(tiao3)
  ɕ iau 1: 梟驍鴞
  iəu 1: 唷攸
  l iəu 1: 遛
  l iəu 2: 餾(liu2)
  t iəu 1: 丢
  ts iəu 2: 巰
  ɕ iəu 5: 勖臭(xiu4)
  uai 3: 崴
  k uai 7: 摑
  kʰ uai 3: 蒯
  ts uai 1: 拽(zhuai1)
  uei 3: 萎(wei3)
  k uei 2: 揆攜
  k uei 5: 瑰癸
  kʰ uei 1: 蝰
  kʰ uei 2: 睽
  kʰ uei 3: 傀(kui3)
  ɕ yai 3: 甩
  ɕ yai 7: 蟀
  yei 5: 睿芮
  tɕ yei 1: 椎(zhui1)隹
  tɕ yei 5: 饋
  tɕʰ yei 2: 椎(chui2)
  f an 1: 夯
  f an 2: 釩(fan2)鍠
  f an 3: 幌罕舫蔊
  k an 1: 幹(gan1)杆(gan1)豇間(jian1)
  k an 3: 杆(gan3)
  k an 5: 間(jian4)
  l an 2: 鑭(lan2)
  l an 3: 纜
  m an 2: 埋(man2)氓饅
  m an 3: 蟎
  p an 1: 浜
  p an 2: 傍徬
  p an 3: 坂膀阪
  p an 5: 磅(bang4)鎊
  pʰ an 5: 泮
  s an 1: 柵(shan1)釤(shan1)
  t an 1: 擔(dan1)
  t an 2: 澹
  t an 3: 担(dan1)撣
  t an 5: 擔(dan4)檔
  ts an 2: 嚐
  ts an 3: 攢(zan3)昶
  ts an 5: 湛
  tsʰ an 2: 潺
  tsʰ an 3: 産
  tɕ an 5: 綻袒
  x an 1: 酣
  x an 2: 浛珩
  x an 5: 峴腺
  ŋ an 5: 盎胺黯
  in 1: 蔭(yin1)
  in 2: 熒瑩縈顒
  in 3: 潁
  l in 2: 啉檸遴
  m in 3: 暝
  tɕ in 1: 鯨
  tɕ in 2: 岑穹邛
  tɕ in 3: 憬瑾璟阱
  tɕ in 5: 脛
  tɕʰ in 1: 芎
  tɕʰ in 3: 苘
  z in 2: 您
  ȵ in 5: 寧(ning4)
  ɕ in 1: 莘
  ɕ in 5: 倖蕈
  yn 2: 滎
  yn 5: 尉(wei4)惲蘊
  tɕ yn 3: 炯
  tɕ yn 5: 峻浚畯竣
  ɕ yn 2: 恂洵蕁(xun2)鱘
  ɕ yn 5: 汛
  ən 2: 嗯
  f ən 1: 哼汾
  f ən 6: 分(fen4)
  k ən 3: 龔
  l ən 5: 傉
  m ən 1: 悶(men1)
  m ən 2: 矇(meng2)
  p ən 5: 蚌(beng4)
  pʰ ən 2: 澎
  s ən 1: 鬆
  s ən 2: 甚(shen2)荀詢
  s ən 3: 瀋隼
  s ən 5: 殉瞬
  t ən 1: 椹邨
  t ən 5: 侗燉
  ts ən 1: 崢癥
  ts ən 2: 宸晟諶
  ts ən 3: 怎
  ts ən 5: 甑
  tsʰ ən 1: 沖
  tsʰ ən 3: 慫
  x ən 2: 翃
  x ən 3: 狠
  x ən 5: 鬨(hong4)
  z ən 2: 榕熔
  z ən 3: 冗
  z ən 5: 飪
  ɕ ən 1: 珅砷鰺
  ian 1: 鞅
  tɕ ian 5: 絳
  tɕʰ ian 5: 蹌(qiang4)
  ɕ ian 3: 餉
  ɕ ian 5: 乂
  k uan 3: 獷
  kʰ uan 5: 况
  uən 3: 紊
  k uən 1: 崑
  kʰ uən 1: 鯤
  t uən 1: 噸
  t uən 3: 躉
  ts yan 1: 装
  ts yan 2: 幢
  tɕ yan 1: 裝
  tɕʰ yan 1: 氚
  ɕ yan 1: 孀栓
