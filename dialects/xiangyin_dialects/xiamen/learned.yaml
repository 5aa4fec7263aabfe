# Drafted by `tts dialect learn` from 222.csv.
version: 1
name: xiamen
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 阴平, contour: 55}
  2: {name: 上声, contour: 53}
  3: {name: 阴去, contour: 21}
  4: {name: 阴入, contour: 32}
  5: {name: 阳平, contour: 35}
  7: {name: 阳去, contour: 22}
  8: {name: 阳入, contour: 5}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  e: {ipa: e, label: e, classes: open mid simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  m: {ipa: m, label: m, classes: syllabic}
  o: {ipa: o, label: o, classes: open mid simple}
  u: {ipa: u, label: u, classes: medial-u high simple}
  ã: {ipa: ã, label: aN, classes: open low simple nasalized}
  ĩ: {ipa: ĩ, label: iN, classes: medial-i high simple nasalized}
  ŋ: {ipa: ŋ, label: ng, classes: syllabic}
  ɔ: {ipa: ɔ, label: O, classes: open mid simple}
  ɔ̃: {ipa: ɔ̃, label: ON, classes: open mid simple nasalized}
  ẽ: {ipa: ẽ, label: eN, classes: open mid simple nasalized}
  ai: {ipa: ai, label: ai, classes: open low coda-i}
  au: {ipa: au, label: au, classes: open low coda-u}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  io: {ipa: io, label: io, classes: medial-i mid}
  iu: {ipa: iu, label: iu, classes: medial-i high coda-u}
  mʔ: {ipa: mʔ, label: mQ, classes: syllabic checked}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  ue: {ipa: ue, label: ue, classes: medial-u mid}
  ui: {ipa: ui, label: ui, classes: medial-u high coda-i}
  ãĩ: {ipa: ãĩ, label: aNiN, classes: open low nasalized coda-i}
  ãũ: {ipa: ãũ, label: aNuN, classes: open low nasalized coda-u}
  ĩã: {ipa: ĩã, label: iNaN, classes: medial-i low nasalized}
  ĩũ: {ipa: ĩũ, label: iNuN, classes: medial-i high nasalized coda-u}
  ũã: {ipa: ũã, label: uNaN, classes: medial-u low nasalized}
  ũĩ: {ipa: ũĩ, label: uNiN, classes: medial-u high nasalized coda-i}
  ũẽ: {ipa: ũẽ, label: uNeN, classes: medial-u mid nasalized}
  iau: {ipa: iau, label: iau, classes: medial-i low coda-u}
  uai: {ipa: uai, label: uai, classes: medial-u low coda-i}
  ĩãũ: {ipa: ĩãũ, label: iNaNuN, classes: medial-i low nasalized coda-u}
  ũãĩ: {ipa: ũãĩ, label: uNaNiN, classes: medial-u low nasalized coda-i}
  am: {ipa: am, label: am, classes: open low coda-m}
  an: {ipa: an, label: an, classes: open low coda-n}
  aŋ: {ipa: aŋ, label: ang, classes: open low coda-ng}
  im: {ipa: im, label: im, classes: medial-i high coda-m}
  in: {ipa: in, label: in, classes: medial-i high coda-n}
  un: {ipa: un, label: un, classes: medial-u high coda-n}
  ɔŋ: {ipa: ɔŋ, label: Ong, classes: open mid coda-ng}
  ɪŋ: {ipa: ɪŋ, label: Ing, classes: medial-i high coda-ng}
  iam: {ipa: iam, label: iam, classes: medial-i low coda-m}
  ian: {ipa: ian, label: ian, classes: medial-i low coda-n}
  iaŋ: {ipa: iaŋ, label: iang, classes: medial-i low coda-ng}
  iɔŋ: {ipa: iɔŋ, label: iOng, classes: medial-i mid coda-ng}
  uan: {ipa: uan, label: uan, classes: medial-u low coda-n}
  ak: {ipa: ak, label: ak, classes: open low checked coda-k}
  ap: {ipa: ap, label: ap, classes: open low checked coda-p}
  at: {ipa: at, label: at, classes: open low checked coda-t}
  aʔ: {ipa: aʔ, label: aQ, classes: open low checked}
  eʔ: {ipa: eʔ, label: eQ, classes: open mid checked}
  ip: {ipa: ip, label: ip, classes: medial-i high checked coda-p}
  it: {ipa: it, label: it, classes: medial-i high checked coda-t}
  iʔ: {ipa: iʔ, label: iQ, classes: medial-i high checked}
  oʔ: {ipa: oʔ, label: oQ, classes: open mid checked}
  ut: {ipa: ut, label: ut, classes: medial-u high checked coda-t}
  uʔ: {ipa: uʔ, label: uQ, classes: medial-u high checked}
  ĩʔ: {ipa: ĩʔ, label: iNQ, classes: medial-i high nasalized checked}
  ɔk: {ipa: ɔk, label: Ok, classes: open mid checked coda-k}
  ɔ̃ʔ: {ipa: ɔ̃ʔ, label: ONQ, classes: open mid nasalized checked}
  ɪk: {ipa: ɪk, label: Ik, classes: medial-i high checked coda-k}
  ẽʔ: {ipa: ẽʔ, label: eNQ, classes: open mid nasalized checked}
  auʔ: {ipa: auʔ, label: auQ, classes: open low checked}
  iap: {ipa: iap, label: iap, classes: medial-i low checked coda-p}
  iat: {ipa: iat, label: iat, classes: medial-i low checked coda-t}
  iaʔ: {ipa: iaʔ, label: iaQ, classes: medial-i low checked}
  ioʔ: {ipa: ioʔ, label: ioQ, classes: medial-i mid checked}
  iɔk: {ipa: iɔk, label: iOk, classes: medial-i mid checked coda-k}
  uat: {ipa: uat, label: uat, classes: medial-u low checked coda-t}
  uaʔ: {ipa: uaʔ, label: uaQ, classes: medial-u low checked}
  ueʔ: {ipa: ueʔ, label: ueQ, classes: medial-u mid checked}
  uiʔ: {ipa: uiʔ, label: uiQ, classes: medial-u high checked}
  ĩãʔ: {ipa: ĩãʔ, label: iNaNQ, classes: medial-i low nasalized checked}

initials:
  inherit: false
  b: {ipa: b, label: b, classes: stop labial voiced unaspirated}
  g: {ipa: g, label: g, classes: stop velar voiced unaspirated}
  h: {ipa: h, label: h, classes: fricative glottal}
  k: {ipa: k, label: k, classes: stop velar unaspirated}
  kʰ: {ipa: kʰ, label: kh, classes: stop velar aspirated}
  l: {ipa: l, label: l, classes: lateral alveolar voiced}
  m: {ipa: m, label: m2, classes: nasal labial voiced}
  n: {ipa: n, label: n, classes: nasal alveolar voiced}
  p: {ipa: p, label: p, classes: stop labial unaspirated}
  pʰ: {ipa: pʰ, label: ph, classes: stop labial aspirated}
  s: {ipa: s, label: s, classes: fricative dental}
  t: {ipa: t, label: t, classes: stop alveolar unaspirated}
  ts: {ipa: ts, label: ts, classes: affricate dental unaspirated}
  tsʰ: {ipa: tsʰ, label: tsh, classes: affricate dental aspirated}
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  ŋ: {ipa: ŋ, label: ng2, classes: nasal velar voiced}

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: k}}  # the commonest initial
  - {if: {mc-place: 影 晓}, then: {initial: zero}}  # 一為有於
  - {if: {mc-place: 庄 日 泥 章}, then: {initial: l}}  # 人了年來
  - {if: {mc-place: 晓 非}, then: {initial: h}}  # 下和學會
  - {if: {mc-place: 知 端}, then: {initial: t}}  # 的中大地
  - {if: {mc-place: 帮}, then: {initial: p}}  # 本部變北
  - {if: {mc-place: 庄 章 精}, then: {initial: s}}  # 是屬時上
  - {if: {mc-initial: 溪}, then: {initial: kʰ}}  # 科區可口
  - {if: {mc-initial: 微 明}, then: {initial: b}}  # 物名美民
  - {if: {mc-initial: 从 崇 庄 章 精}, then: {initial: ts}}  # 在種子州
  - {if: {mc-initial: 疑}, then: {initial: g}}  # 業語外原
  - {if: {mc-initial: 初 彻 昌 清}, then: {initial: tsʰ}}  # 出車此次
  - {if: {mc-initial: 彻 透}, then: {initial: tʰ}}  # 他天湯體
  - {if: {mc-initial: 滂}, then: {initial: pʰ}}  # 普品派片
  - {if: {mc-initial: 疑, mc-rhyme-group: 流 遇, mc-division: 1}, then: {initial: ŋ}}  # 五午誤偶
  - {if: {mc-initial: 明, mc-rhyme-group: 假 果 蟹}, then: {initial: m}}  # 每買梅麻
  - {if: {mc-initial: 定, mc-tone: 平, mc-rhyme-group: 咸 蟹, mc-division: 1}, then: {initial: tʰ}}  # 苔潭譚頹
  - {if: {mc-initial: 明, mc-division: 4}, then: {initial: b}}  # 米迷謎嘧
  - {if: {mc-initial: 崇, mc-tone: 平, mc-rounding: 开}, then: {initial: tsʰ}}  # 查床柴愁
  - {if: {mc-place: 知, mc-rhyme-group: 咸}, then: {initial: ts}}  # 站沾𧸖湛
  - {if: {mc-initial: 知, mc-rhyme-group: 假 曾}, then: {initial: ts}}  # 徵症炸征
  - {if: {mc-initial: 群, mc-tone: 平, mc-rhyme-group: 咸 宕 深}, then: {initial: kʰ}}  # 強琴狂禽
  - {if: {mc-initial: 崇, mc-rhyme-group: 止}, then: {initial: s}}  # 事士仕俟
  - {if: {mc-initial: 从, mc-rhyme-group: 宕, mc-division: 3}, then: {initial: tsʰ}}  # 牆匠薔墻
  - {if: {mc-initial: 明, mc-rhyme-group: 效, mc-division: 1}, then: {initial: m}}  # 毛冒帽髦
  - {if: {mc-initial: 澄, mc-tone: 平, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: tʰ}}  # 槌鎚錘椎
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 山 曾 梗}, then: {final: ɪŋ}}  # 生成名能
  - {if: {mc-rhyme-group: 效 流 遇}, then: {final: u}}  # 於區主與
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 合}, then: {final: uan}}  # 員關原還
  - {if: {mc-rhyme-group: 臻}, then: {final: un}}  # 本很文分
  - {if: {mc-rhyme-group: 效}, then: {final: iau}}  # 了要小表
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 开}, then: {final: ian}}  # 年天現變
  - {if: {mc-rhyme-group: 宕 江 通}, then: {final: ɔŋ}}  # 湯動公東
  - {if: {mc-rhyme: 侯 尤 模}, then: {final: ɔ}}  # 部後口圖
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iu}}  # 有州球由
  - {if: {mc-rhyme: 歌 豪}, then: {final: o}}  # 個科和多
  - {if: {mc-rhyme-group: 宕 曾 梗 臻, mc-tone: 入}, then: {final: ɪk}}  # 的德克特
  - {if: {mc-rhyme-group: 止 蟹, mc-rounding: 合}, then: {final: ui}}  # 為位對
  - {if: {mc-rhyme-group: 蟹, mc-rounding: 开}, then: {final: ai}}  # 在大來該
  - {if: {mc-rhyme: 阳, mc-rounding: 开}, then: {final: iɔŋ}}  # 上長常想
  - {if: {mc-rhyme-group: 假}, then: {final: a}}  # 家亞加巴
  - {if: {mc-rhyme-group: 咸, mc-rounding: 开}, then: {final: am}}  # 南三站參
  - {if: {mc-rhyme-group: 深 臻, mc-division: 3, mc-rounding: 开}, then: {final: in}}  # 人鎮民進
  - {if: {mc-rhyme: 删 寒 山, mc-rounding: 开}, then: {final: an}}  # 山間蘭看
  - {if: {mc-rhyme-group: 深}, then: {final: im}}  # 任心金林
  - {if: {mc-rhyme: 祭 齐, mc-rounding: 开}, then: {final: e}}  # 西第體世
  - {if: {mc-rhyme-group: 咸, mc-division: 3 4, mc-rounding: 开}, then: {final: iam}}  # 點念店驗
  - {if: {mc-rhyme-group: 宕 通, mc-division: 3, mc-tone: 入}, then: {final: iɔk}}  # 屬著足六
  - {if: {mc-rhyme-group: 山 臻, mc-tone: 入}, then: {final: iat}}  # 列設鐵結
  - {if: {mc-rhyme-group: 咸 山, mc-rounding: 合, mc-tone: 入}, then: {final: uat}}  # 法說活月
  - {if: {mc-rhyme: 肴}, then: {final: au}}  # 教校交包
  - {if: {mc-rhyme-group: 假 果, mc-division: 3}, then: {final: ia}}  # 也車些者
  - {if: {mc-rhyme-group: 咸 深, mc-rounding: 开, mc-tone: 入}, then: {final: iap}}  # 業葉接協
  - {if: {mc-rhyme: 东 冬 唐 江, mc-tone: 入}, then: {final: ɔk}}  # 目福族各
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-tone: 入}, then: {final: ut}}  # 不物出沒
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 庄 精}, then: {final: u}}  # 斯子事自
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-tone: 上 去 平}, then: {final: iɔŋ}}  # 中種用共
  - {if: {mc-rhyme-group: 臻, mc-rounding: 开, mc-tone: 入}, then: {final: it}}  # 一日實吉
  - {if: {mc-rhyme-group: 深, mc-tone: 入}, then: {final: ip}}  # 十及立入
  - {if: {mc-rhyme-group: 咸, mc-division: 1 2, mc-tone: 入}, then: {final: ap}}  # 合甲雜壓
  - {if: {mc-rhyme-group: 假, mc-rounding: 合}, then: {final: ua}}  # 化花華瓦
  - {if: {mc-rhyme-group: 宕 通, mc-place: 庄 非}, then: {final: ɔŋ}}  # 方放房風
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-tone: 入}, then: {final: iɔk}}  # 六育築陸
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 3, mc-rounding: 合}, then: {final: ue}}  # 會最內外
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合}, then: {final: uai}}  # 快壞懷怪
  - {if: {mc-rhyme: 删 寒 山, mc-rounding: 开, mc-tone: 入}, then: {final: at}}  # 達轄察殺
  - {if: {mc-rhyme-group: 通, mc-place: 帮 非, mc-tone: 入}, then: {final: ɔk}}  # 目福服復
  - {if: {mc-rhyme-group: 遇, mc-place: 庄}, then: {final: ɔ}}  # 數助初楚
  - {if: {mc-rhyme-group: 江, mc-place: 晓 见, mc-tone: 入}, then: {final: ak}}  # 學角樂覺
  - {if: {mc-rhyme: 灰, mc-initial: 明}, then: {final: ũĩ}}  # 每梅妹媒
  - {if: {mc-rhyme-group: 江, mc-tone: 上}, then: {final: aŋ}}  # 港項講棒
  - {if: {mc-rhyme: 灰, mc-initial: 来 清 端 见 透}, then: {final: ui}}  # 對雷推堆
  - {if: {mc-rhyme-group: 蟹, mc-rounding: 开, mc-initial: 泥}, then: {final: ãĩ}}  # 奈乃耐柰
  - {if: {mc-rhyme: 先, mc-rounding: 合, mc-place: 影 晓}, then: {final: ian}}  # 縣玄懸淵
  - {if: {mc-rhyme-group: 止, mc-initial: 微}, then: {final: i}}  # 未尾微味
  - {if: {mc-rhyme: 齐, mc-place: 帮}, then: {final: i}}  # 米閉嘧冪
  - {if: {mc-rhyme-group: 臻, mc-place: 见, mc-tone: 平}, then: {final: un}}  # 銀勤芹巾
  - {if: {mc-rhyme-group: 果, mc-initial: 明}, then: {final: ɔ̃}}  # 摩魔磨茉
  - {if: {mc-rhyme: 唐, mc-initial: 疑, mc-tone: 入}, then: {final: ak}}  # 顎萼鄂噩
  - {if: {mc-rhyme: 齐, mc-initial: 端}, then: {final: i}}  # 底抵牴蒂
  - {if: {mc-rhyme-group: 咸, mc-division: 1, mc-place: 泥, mc-tone: 入}, then: {final: aʔ}}  # 納蜡㩉䗶
  - {if: {mc-rhyme: 侯 模, mc-initial: 疑}, then: {final: ɔ̃}}  # 五午誤偶
  - {if: {mc-rhyme-group: 曾, mc-place: 知 章, mc-tone: 入}, then: {final: it}}  # 植直職食
  - {if: {mc-rhyme-group: 曾, mc-initial: 书, mc-tone: 入}, then: {final: ɪk}}  # 式識飾拭
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: ua}}  # 畫掛卦挂
  - {if: {mc-rhyme: 齐, mc-initial: 泥}, then: {final: ĩ}}  # 泥埿鈮
  - {if: {mc-rhyme-group: 山, mc-initial: 以}, then: {final: ian}}  # 沿緣鉛兗
  - {then: {tone: 1}}  # the commonest tone
  - {if: {mc-tone: 上 去}, then: {tone: 2}}  # 我了有你
  - {if: {mc-tone: 入 去}, then: {tone: 3}}  # 個要到亞
  - {if: {mc-tone: 平, mc-voicing: 全浊 次浊}, then: {tone: 5}}  # 人和時年
  - {if: {mc-tone: 入}, then: {tone: 4}}  # 的一國不
  - {if: {mc-tone: 上 去, mc-voicing: 全浊 次浊}, then: {tone: 7}}  # 是在為大
  - {if: {mc-tone: 上, mc-voicing: 次浊}, then: {tone: 2}}  # 我了有你
  - {if: {mc-tone: 入, mc-voicing: 全浊 次浊}, then: {tone: 8}}  # 屬學物拉

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  a 1: 阿(白,a1,~姑,~妗,~嬸,~姆,~兄,~姊,~爸,~姨,~母,老~婆,~伯,~舅,~叔)亞(白)
  a 2: 啞(文,ya3)也子(又,老夥~,柚~,索~,臭柿~)仔(又,拄~,粟鸟~,包~,桌~)
  a 3: 亞(文)
  a 5: 何(白)
  b a 2: 仔(又,辄~久,拄~好,柑~得)
  b a 5: 貓(白)
  b a 8: 覓(白,~鴞)
  g a 5: 牙(文)芽(文)
  h a 1: 呵(又,~耳)
  h a 3: 孝(白)
  h a 5: 蝦(文)霞(文)
  h a 7: 夏(文,春~)
  k a 1: 佳乾(白,gan1)交(白)膠(白)家(文,~己)加(文,~令)
  k a 2: 絞(白)攪假(文,jia3,真~)咬
  k a 3: 教(白,jiao4,~)校(白,jiao4)酵(白)較(白,~)嫁(文)架(文)價(文)假(文,jia4)計漖
  k a 7: 咬(白,~)
  kʰ a 1: 喀(又,拍~啾)
  kʰ a 2: 巧(白)卡(qia3)
  kʰ a 3: 敲(白)
  l a 2: 拿
  l a 5: 拉
  l a 7: 鬧(白)蠟(又,~燭)
  l a 8: 拉(文,~)
  m a 2: 媽(又,安~,~妈,妈~)馬(~铃藷)
  n a 2: 仔(又,丈夫囝~,面~,明~载)
  n a 7: 但(又,干~)
  p a 2: 飽(白)把(白,ba3)
  p a 3: 豹(白)
  p a 5: 爬(文)爸(阿~)
  p a 7: 罷爸(又,~爸,爸~)
  pʰ a 2: 拍(又,~寒熱,~算,~咀鼓)
  pʰ a 3: 怕
  pʰ a 7: 泡(白,pao4)
  s a 1: 沙(文)紗(文)
  s a 2: 灑(文)
  s a 5: 傻
  t a 1: 焦(白)
  t a 3: 罩(白,蠓~,~,一領蠓~)
  t a 5: 茶(文)
  t a 7: 奈(白)大(白,又,da4,~官)丈(又,~夫囝仔)
  ts a 1: 渣(文)
  ts a 2: 早(白,~起,~,~顿)
  ts a 3: 詐(文)榨(文)
  ts a 8: 昨(白)
  tsʰ a 1: 叉(文)差(cha1,~錯,~)岔
  tsʰ a 2: 炒(白)吵(白)
  tsʰ a 5: 柴(白,棺~,~草,~頭,~屐)樵(白)
  tʰ a 1: 他(文)它
  ŋ a 2: 雅
  e 1: 鍋(白,~)
  e 2: 啞(白,ya3,~狗)
  e 5: 個(又,一~人,~,迄~,倒一~)
  e 7: 禍(白)會(白,hui4)
    下(又,~,~晡,果~控,鄉~,~晝,~昏,做一~,~骹,~面,~底,二九~昏,~昼顿,~昏顿)夜(又,~昏)
  b e 2: 美(白)尾(白,wei3,~頁,一~魚,~)馬(又,~母,~公,~薺,~齿豆)碼(又,~頭)
  b e 3: 麥(又,~穗)
  b e 5: 迷謎
  b e 7: 妹(白,又,~婿,小~)未(又,~)
  g e 1: 箇
  g e 5: 牙(白)芽(白)
  g e 7: 藝(文)訝(又,無~)
  g e 8: 月(又,五~節)
  h e 1: 灰(白,番~,~)泥(又,紅毛~)
  h e 2: 賄(白)火(~金姑,~螢,手電~,~擦,番~,~船,~爐,~夫)伙(又,老~子)
  h e 3: 貨(白)
  h e 5: 回(白)和(白,he2)蝦(白,~)霞(白)
  h e 7: 夏(白)下
  k e 1: 雞(文)奎街(文)家(白,大~,冤~,~私,少人~)加(白)
  k e 2: 果(白,~子)假(白,jia3)
  k e 3: 計(文)嫁(白,~翁)架(白)價(白)
  k e 7: 低(白)
  kʰ e 1: 稽(文)溪(文)科(白)顆(白)
  kʰ e 3: 契(文)課(白)
  kʰ e 5: 葵(白)瘸(又,~骹)
  l e 5: 梨(文)螺(白,露~)
  l e 7: 荔(文)
  m e 2: 馬(白)
  p e 1: 飛(白)
  p e 2: 把(文,ba3)
  p e 5: 爬(白)
  p e 7: 父(白,fu4,老~)倍(白)佩(白)背(白,bei4)扒(又,~癢)
  pʰ e 3: 配(白,物~)
  pʰ e 5: 皮(白,~箱,~)
  pʰ e 7: 被(白,bei4,一領~,~)
  s e 1: 西(文)犀(文)紗(白)
  s e 2: 洗(文,~刷)
  s e 3: 灑(白)細(文)稅(白)誓(文)世(文)勢(文)賽(白)
  s e 5: 垂(白)褯(又,頷~)
  s e 7: 誓
  t e 1: 低(文)
  t e 2: 短(白,~,~褲)
  t e 3: 帝塊(白)戴(白)带(又,即~)
  t e 5: 蹄(文)題(文)茶(白,~)啼
  t e 7: 弟(文)地(文,起性~,使性~)遞(文)兌(白)代(白)袋(白)
  ts e 1: 齋(白)災(白)渣(白)
  ts e 2: 姐(白)擠
  ts e 3: 債(白)詐(白)榨(白)
  ts e 5: 齊(文,暗哺~)臍(文)
  ts e 7: 坐(白)睡(白)座(白)
  tsʰ e 1: 吹(白,風~)炊(白)妻(文)淒(文)差(白,cha1)叉(白)
  tsʰ e 2: 髓(白)
  tsʰ e 3: 廁(~所)切(一~)脆(白,~)
  tʰ e 1: 梯(文)胎(白)
  tʰ e 2: 體(文)
  tʰ e 3: 替(文)剃(文)退(白,~色)
  tʰ e 5: 堤啼(文)提
  i 1: 衣(文,yi1,大~)
  i 2: 倚(文)
  i 5: 維(文)遺(yi2)惟
  i 7: 易(文)
  b i 2: 美(文)尾(文,yi3,wei3)
  b i 5: 眉(文)微(文)
  g i 2: 蟻(文)
  g i 5: 誼
  h i 1: 墟(白)
  h i 3: 肺(白)
  h i 5: 魚(白,鯉~,鯽~,一尾~,紅雞~)
  h i 7: 耳(白,臭~人,呵~)
  k i 1: 支(白,一~刀,一~薰,一~針)枝(白,薰~)肢(白)機(文)幾(ji1)
  k i 2: 己(文)幾(文,ji3)
  k i 3: 寄(文)計(白)
  k i 7: 己(白,家~)忌(文)
  kʰ i 2: 企(文)齒(白,马~豆)
  kʰ i 3: 去(白,死~)氣(文,淸~,天~,清~)汽(~油)
  kʰ i 5: 騎(文)
  kʰ i 7: 忌(白,五骹~)柿
  l i 2: 裏(文)鯉(文,~魚)你(白,~)耳
  l i 7: 利(文)字(白,寫~桌)
  m i 5: 眉霉
  n i 1: 呢(又,咹~)
  p i 3: 篦
  p i 7: 被(bei4,~迫)
  pʰ i 2: 鄙否(pi3)
  pʰ i 3: 屁(文)
  pʰ i 5: 皮(文,刁~)疲
  pʰ i 7: 被(文,bei4,~子)鼻(白,~埪)
  s i 1: 私(白,家~)司(白)絲西(白,~瓜)撕(白)
  s i 2: 死(白,~,~去)
  s i 3: 四(白,怯~)試(文)勢(白)
  s i 5: 辭(白)
  s i 7: 是(文,~,伓~)序(白)寺
  t i 1: 豬(白,~哥,~肝,~舌,~母,~)
  t i 2: 底(文,~位,~人)
  t i 3: 戴(白,又,~)
  t i 5: 持(白)
  t i 7: 弟(白,小~)地(白)治(文)
  ts i 1: 支(文)枝(文,荔~)肢(文)
  ts i 2: 紙(文)紫指(文)姊子(白,栗~,日~,果~)鯽(又,~魚)
  ts i 3: 質(又,人~)
  ts i 7: 是(白)
  tsʰ i 1: 痴淒(白)鰓(白)
  tsʰ i 2: 齒(文)
  tsʰ i 3: 刺(文,ci4)翅試(白,~)剌(又,~瓜)
  tsʰ i 5: 持(文)徐(白)
  tsʰ i 7: 市飼(白,~)
  tʰ i 2: 鉄
  tʰ i 3: 剃(白)
  tʰ i 5: 啼(白)苔(白)
  m 2: 姆(又,阿~,丈~)
  m 7: 伓
  h m 5: 媒(白)
  o 1: 阿(文,a1)
  o 2: 棵
  o 3: 懊(文)
  o 5: 河(白)荷(白,he2)
  b o 5: 無(白,~,~訝)
  b o 7: 帽(白)磨(又,mo4,石~)
  g o 5: 熬(文)鵝(文,~)
  h o 2: 好(白,hao3,堵~,~,~看,~天,拄仔~,拄~)伙
  h o 3: 貨(文)
  h o 5: 何(文)河(文)荷(文,he2,~花)和(文,he2,~氣)
  h o 7: 禍(文)號(文,hao4,~碼)和(huo4)
  k o 1: 歌(文)鍋(文)髙
  k o 2: 果(文,~下控)
  k o 3: 過(文,~逾,~失,~謙)划(hua4)
  k o 7: 號(白,hao4)
  kʰ o 1: 科(文)顆(文)
  kʰ o 2: 可(文,~憐)
  kʰ o 3: 課(文,落~,上~)
  l o 2: 老(文,~昨日,~後日,底~)腦(文)惱(文,煩~)
  l o 5: 牢(文)籮(文)螺(文)
  l o 8: 烙(白)
  m o 5: 磨(mo2)
  m o 7: 磨(mo4)
  p o 3: 簸(文)
  p o 7: 暴(白,bao4)
  pʰ o 3: 破(文)
  pʰ o 7: 部(白)抱(白,~)
  s o 1: 燒(白)搓(白,~)蓑(文)搜(白)索(又,~子)
  s o 2: 所掃(sao3)
  s o 3: 燥掃(文,sao4,糞~)躁(白)
  t o 2: 桌(又,~布)底(又,~老,~平)
  t o 3: 舵(文)到(文)
  t o 7: 稻(文)墮(文)惰(文)
  ts o 1: 糟(文)
  ts o 2: 早(文)
  ts o 3: 竈(文)
  ts o 7: 坐(文)座(文)
  tsʰ o 1: 操(文,~作)搓(文)草(文)
  tsʰ o 2: 楚(白,淸~)草
  tsʰ o 3: 操(節~)躁(文)錯(白,~誤,交~)
  tʰ o 1: 拖(文)
  tʰ o 3: 套
  tʰ o 5: 桃(櫻~,~花,核~)掏挑(又,七~)
  u 1: 汚
  u 2: 雨(文)
  u 5: 于
  u 7: 有(白)
  b u 2: 母(白,牛~,狗~,雞~,馬~,阿~,老~,豬~,後~,大部~,鸡~,拳头~,~亲)
  b u 5: 無(文)
  g u 5: 魚(文)牛(白,~公,~母,一只~)
  g u 7: 禦
  h u 1: 墟(文)麩(又,~)夫(文,姊~,火~)許(文)
  h u 2: 斧(文)輔腐(文)許
  h u 3: 傅(文)
  h u 5: 扶(文,~)浮(文)
  h u 7: 父(文,fu4,~亲)腐(白)婦(文,寡~)
  k u 1: 龜(白,qiu1,~)黽(又,風~)
  k u 2: 久(白,熱~,辄仔~,淡薄~)韭(又,~菜)
  k u 3: 灸(白)
  k u 7: 舅(白,阿~)舊(白,~底,~時,~年)
  kʰ u 1: 拘駒丘(白)
  kʰ u 3: 去(文)
  kʰ u 5: 瞿
  kʰ u 7: 臼(白)
  l u 2: 屢
  l u 5: 如(文)愉榆濾
  l u 7: 呂裕喻
  p u 5: 葡(又,一摜~萄,~萄)
  p u 7: 婦(白,新~)
  pʰ u 5: 浮(白)
  s u 1: 師(文,厨~)獅(文)私(文)司(文)書(文)舒(文,~服)撕(文)
  s u 2: 死(文)史(文)使(文,~用,大~,設~)駛(文)黍(文)
  s u 3: 四(文,~)
  s u 5: 辭(文)徐(文)似(shi4)
  s u 7: 似(文,si4)祀(文)序(文)樹飼(文)事(文)
  t u 1: 豬(文)株(白,~者)堆(白)
  t u 2: 拄(白,~,~仔,~则,~仔好,~好)嘟(又,均~)堵(又,~好)
  t u 3: 著(zhu4)注(白)
  ts u 1: 書(白)株(文)珠(文)
  ts u 2: 子(文)拄(文)
  ts u 3: 注(文)蛀(文)駐
  ts u 5: 薯螆
  ts u 7: 柱(文)字(文)住(文)就(白)
  tsʰ u 1: 舒(白)差(ci1)
  tsʰ u 2: 鼠處(chu3)取(文)娶(文)
  tsʰ u 5: 徐
  tʰ u 2: 儲
  ã 7: 餡(又,~)
  b ã 2: 馬(文)
  h ã 5: 銜(白)
  k ã 1: 柑(白)
  k ã 2: 橄(又,~欖)
  m ã 2: 媽(又,外~)
  m ã 5: 麻(~子,~布文讀,~布白讀,~木文讀,~木白讀)媽
  m ã 7: 罵(文)
  n ã 2: 欖(又,橄~)那(又,今~日,明~日)
  n ã 5: 林(白)藍(白)籃(白)
  n ã 7: 如(白)若(白)
  pʰ ã 3: 怕(文)
  s ã 1: 三(白,~)衫(白,~褲,外~,一輸~袴,內~,底~,羊毛~)
  t ã 1: 擔(白,dan1,~,扁~)
  t ã 2: 打(白,da3)膽(白)
  t ã 3: 擔(白,dan4)
  t ã 5: 談(白)
  t ã 7: 淡(白)錯
  ts ã 2: 斬(白)
  ts ã 3: 蘸(白)
  tʰ ã 1: 他
  ĩ 3: 燕(白,yan4)嚥(白,yan4)
  ĩ 5: 丸(白)圓(白)
  ĩ 7: 易(文,又,容~)院(白)
  b ĩ 5: 芒(白)
  h ĩ 5: 眩(又,頭~)
  h ĩ 7: 硯(白,~)
  k ĩ 1: 庚(白)羹(白)經(白,已~)鹼(白)
  k ĩ 2: 梗(白)
  k ĩ 3: 見(白,jian4)
  kʰ ĩ 1: 坑(白)
  kʰ ĩ 5: 鉗(白)
  l ĩ 2: 你
  l ĩ 5: 尼奶泥(ni2)
  l ĩ 7: 泥(ni4)
  m ĩ 2: 猛(白,緊~)
  m ĩ 5: 綿(白)棉(白,~花)盲(白,靑~)冥(白)暝(又,二九~)
  m ĩ 7: 麵(白,~粉,~)
  n ĩ 1: 拈(白)
  n ĩ 2: 耳(文)染(白)你(文)
  n ĩ 5: 呢(~絨)泥(文,ni2,~)年(白,舊~,明~,後~,今~)連(白)鐮(白)鎌(白)簾(白)
  p ĩ 1: 邊(白,連~,~頭)鞭(白)編(白)繃(白,beng1)
  p ĩ 2: 扁(白)
  p ĩ 3: 變(白)柄(白)
  p ĩ 5: 棚(白,磚~)平(又,~,天~,底~)爿
  p ĩ 7: 辮(白)病(白,破~,看~)
  pʰ ĩ 1: 篇(白)偏(白)
  pʰ ĩ 3: 片(白,pian4)
  pʰ ĩ 5: 彭(白)
  pʰ ĩ 7: 鼻(白,又,~)
  s ĩ 1: 生(白,~,落~,一幫~理,後~,雙~,先~,后~)牲(白,精~)星(白)
  s ĩ 2: 閃(白)
  s ĩ 3: 扇(白,shan4,一~門,~)姓(白)
  s ĩ 5: 鹽(白)
  t ĩ 1: 甜(白,~)
  t ĩ 5: 纏(白)
  t ĩ 7: 鄭(白)
  ts ĩ 1: 氈(白)爭(白)精(白,又,~牲)晶(白)
  ts ĩ 2: 井(又,深~,~)
  ts ĩ 3: 箭(白)
  ts ĩ 5: 錢(白)晴(白,天~)檐(白)前(又,頭~)
  ts ĩ 7: 靜(白)
  tsʰ ĩ 1: 鮮(白,xian1)清(白,又,~气)青(白)腥(白)親(白,qin1)星(又,~)靑淸(又,~楚)
  tsʰ ĩ 2: 醒(白)
  tʰ ĩ 1: 天(白,烏陰~,好~,~晴,~氣)添(白)
  ŋ ĩ 7: 硬(又,~額,~)
  ŋ 1: 央(白,中~)秧(白)
  ŋ 3: 向(又,~)
  ŋ 5: 黃(白,姑~)
  ŋ 7: 暈(白,yun4)
  h ŋ 1: 昏(又,夜~,下~,二九下~,下~顿)坊(白,fang1)荒(白)
  h ŋ 5: 園(白)
  h ŋ 7: 遠(白)
  k ŋ 1: 缸(白,~)光(白)
  k ŋ 2: 卷(白,juan3,~)捲(白,juan3)廣(白)
  k ŋ 3: 鋼(又,~)券(白)貫(白)卷(白,juan4)
  kʰ ŋ 1: 康(白)糠(白,~)
  kʰ ŋ 3: 勸(白,~)曠(白)囥
  m ŋ 2: 晚(白)
  m ŋ 5: 門(白,一扇~)茅(白)毛(白,又,紅~泥,頭~,羊~衫)
  m ŋ 7: 問(白,~)
  n ŋ 2: 軟(白,~)
  n ŋ 5: 郎(白)
  n ŋ 7: 卵(白,雞~)兩(又,~,~里)釀(白)浪(白)
  p ŋ 1: 楓(白)方(白)幫(白)
  p ŋ 2: 榜(白)
  p ŋ 7: 飯(白,~,一當~)
  pʰ ŋ 3: 販(白)
  s ŋ 1: 孫(白)酸(白)霜(白,結~,凍~,~,~糕,~條)桑(白)喪(白,sang1)
  s ŋ 2: 損(白)爽(白)
  s ŋ 3: 算(白,~盤)蒜(白)
  s ŋ 5: 旋(白)
  t ŋ 1: 中(白,zhong1)當(白,dang1)
  t ŋ 2: 轉(白,zhuan3)
  t ŋ 3: 頓(白,早~,下昼~,下昏~)當(又,dang4,一~飯)
  t ŋ 5: 長(白,chang2,~)唐(白)堂(白,學~)塘(白,池~)
  t ŋ 7: 撞(白)蕩(白)
  ts ŋ 1: 莊(白)裝(白,~)贓(白)磚(白,~棚)
  ts ŋ 2: 指(又,~甲)掌(又,~甲,手~头仔)
  ts ŋ 3: 鑽(白,zuan4)
  ts ŋ 5: 從(白)全(白)
  ts ŋ 7: 狀(白)藏(白,zang4)
  tsʰ ŋ 1: 村(白)穿(白)川(白)瘡(白)倉(白,骹~)
  tsʰ ŋ 3: 創(白,chuang4)寸(白)串(白)
  tsʰ ŋ 5: 床(白,眠~)
  tʰ ŋ 1: 湯(白,tang1,~,~匙)
  tʰ ŋ 3: 燙(又,~)
  tʰ ŋ 5: 團(白)糖(白,~)
  tʰ ŋ 7: 杖(白)
  ɔ 1: 歐(文)
  ɔ 5: 胡(白)壺(白)湖(白,~)
  b ɔ 2: 母(文)
  b ɔ 5: 模(白,mo2)謀
  b ɔ 7: 墓(文)幕
  g ɔ 5: 吳
  g ɔ 7: 五(白,~骹忌,~月節,八月十~,~月节,~)午(白)
  h ɔ 1: 呼(文)
  h ɔ 2: 否(fou3)吼(文)
  h ɔ 5: 胡(文)壺(文)湖(文)糊(文,hu2)侯(文,hou2)猴(文)喉(文)
  h ɔ 7: 雨(白,沃~,淋~,落~,~)厚(文)後(文,~悔)候(文)
  k ɔ 1: 枯鉤(文)溝(文)
  k ɔ 2: 狗(文)
  k ɔ 3: 夠
  k ɔ 5: 糊(白,hu2,~)粘(zhan1)
  kʰ ɔ 1: 呼(白)許(白)
  kʰ ɔ 2: 口(文)
  kʰ ɔ 3: 扣(文)叩(文)
  l ɔ 2: 摟滷(文)鹵(文)
  l ɔ 5: 樓(文)
  l ɔ 7: 滷(白)鹵(白)漏(文)
  p ɔ 1: 夫(白,丈~囝仔)
  p ɔ 2: 斧(白,~頭)
  p ɔ 3: 傅(白)
  p ɔ 5: 袍(白)脯埠
  p ɔ 7: 部(文,大~母)
  pʰ ɔ 2: 譜
  pʰ ɔ 5: 扶(白)
  pʰ ɔ 7: 簿
  s ɔ 1: 疏(文)梳(文)酥(文)搜(文)餿
  s ɔ 2: 所(又,厕~)數(shu3)
  s ɔ 3: 數(文,shu4)瘦
  t ɔ 2: 斗(文,dou3)
  t ɔ 3: 鬥(文)
  t ɔ 5: 塗(文)投(文)
  t ɔ 7: 豆(文)
  ts ɔ 1: 鄒
  ts ɔ 2: 走(文)
  ts ɔ 3: 皺(文)奏(文)
  ts ɔ 7: 驟
  tsʰ ɔ 1: 初(文,~)
  tsʰ ɔ 2: 楚(文)
  tʰ ɔ 1: 偷(文)
  tʰ ɔ 2: 土(文,~豆,~匪)吐(tu3)
  tʰ ɔ 3: 吐(tu4)透(文)兎
  tʰ ɔ 5: 塗(白,垻~,~炭,~粉,~)頭(文)土(白)
  ŋ ɔ 2: 午(端~节)
  h ɔ̃ 2: 好(文,hao3,~壞)
  h ɔ̃ 3: 好(hao4,喜~)
  h ɔ̃ 7: 耗
  m ɔ̃ 5: 模(文,mo2)毛(白)磨(文,mo2,~刀)摸
  m ɔ̃ 7: 帽(文)冒貿
  ŋ ɔ̃ 2: 五(文)午(文)我(文)藕(文)偶(文,配~,~然)
  ẽ 1: 嬰(白)
  b ẽ 5: 明(白,又,~年)
  m ẽ 7: 妹(白)罵(白,相~,~)
  ai 2: 矮(文)
  b ai 5: 眉(白)埋(文,mai2,~)
  g ai 7: 艾(文,ai4)
  h ai 5: 鞋(文)
  h ai 7: 蟹(文)
  k ai 1: 揩
  k ai 2: 解(文,jie3,~開)改(文)
  k ai 3: 蓋(文,~,~上)界(文)芥(文)
  kʰ ai 1: 開(文)
  l ai 5: 梨(白)樓(又,~梯)
  l ai 7: 裏(白,~面,厝~)利(白,~)內(白,~行,城~,~面,~衫)
  p ai 7: 稗(文)粺
  pʰ ai 3: 沛(文)
  s ai 1: 師(白)篩(文)獅(白,~)犀(白)鰓(文)摔
  s ai 2: 史(白)使(白,~性地)駛(白)屎(又,漏~,~礐間)
  s ai 3: 賽(文)塞(sai4)婿(又,妹~)
  s ai 7: 似(白,si4)
  t ai 2: 歹
  t ai 3: 舵(白)帶(文)戴(文)
  t ai 5: 埋(白,mai2)臺(tai2)
  t ai 7: 鯉(白)在(白)事(白)大(da4,~小,~家,~約)代(文)袋(文)貸
  ts ai 1: 齋(文)災(文)知(又,~影,~)
  ts ai 2: 怎(又,~样)
  ts ai 3: 債(文)
  ts ai 5: 臍(白)
  ts ai 7: 在(文,~行)載(又,zai4,滿~)
  tsʰ ai 1: 釵(文)差(文,chai1)
  tsʰ ai 2: 睬
  tsʰ ai 3: 蔡(文)
  tsʰ ai 5: 柴(文)裁(又,~)
  tsʰ ai 7: 祀(白)
  tʰ ai 1: 篩(白)苔(文)胎(文)
  tʰ ai 3: 泰(文)
  tʰ ai 5: 治(白)刣
  tʰ ai 7: 待
  au 1: 歐(白)漚
  au 3: 懊(白)
  au 5: 喉(白)
  au 7: 後(又,~面,~壁,~母,~日,~年,老~日)
  h au 2: 吼(白,~)
  h au 3: 孝(文)
  h au 5: 侯(白,hou2)號(hao2)
  h au 7: 後(白,~生)校(xiao4,學~)候(白)
  k au 1: 交(文)膠(文)鉤(白)溝(白)勾
  k au 2: 絞(文)攪(白)九(白,二~下昏,~)狗(白,~蟻,~公,啞~)咬(文)
  k au 3: 教(文,jiao4,~書,~育)校(文,jiao4,~對)酵(文)較(文)到(白)
  k au 5: 猴(白,~)
  k au 7: 厚(白,~)
  kʰ au 1: 敲(文)
  kʰ au 2: 口(白,外~)
  kʰ au 3: 扣(白)叩(白)哭(白)
  l au 2: 老(白,~實)
  l au 3: 落(又,~腹)
  l au 5: 劉(白)留(白)流(白,~淞,~疡)樓(白,~徛)撓
  l au 7: 鬧(文)漏(白,~屎)老(又,~父,~鷹,~母,~,~大人,~夥子,~阿婆,~嬸婆)閙
  p au 2: 飽(文)
  p au 3: 豹(文,~)
  p au 5: 袍(文)
  pʰ au 2: 跑
  pʰ au 3: 泡(文,pao4)
  pʰ au 5: 刨
  pʰ au 7: 抱(文)
  s au 1: 酥(白)
  s au 3: 掃(白,sao4,~帚,~)漱
  t au 1: 兜
  t au 2: 斗(白,dou3)
  t au 3: 罩(文)晝(白,下~,日~,下~顿)鬥(白)
  t au 5: 投(白,緣~)
  t au 7: 豆(白,~乳,土~,~油,马齿~)
  ts au 1: 糟(白)
  ts au 2: 走(白,偷~,~路,~腹,~)
  ts au 3: 竈(白,~骹)奏(白)
  ts au 5: 巢
  tsʰ au 1: 操(白)草(白)
  tsʰ au 2: 炒(文)吵(文)草(又,一欉~,柴~)
  tsʰ au 3: 臭(白,chou4,~耳人,~人呆,~,~柿子)湊鈔
  tʰ au 1: 滔偷(白,~走)
  tʰ au 2: 敨
  tʰ au 3: 透(白)
  tʰ au 5: 頭(白,斧~,琉璃~,~額,~前,~眩,~毛,~殼,~先,骹~汚,貓~鷹,碼~,枕~,菜~,邊~,饅~,石~,日~,頂~,柴~,拳~母,手掌~仔,~额,~壳,顶~,馒~)
  ia 2: 也(文)
  ia 7: 也(白)
  g ia 5: 鵝(白)牙(又,~蚣)
  h ia 7: 蟻(白,狗~)瓦(白)
  k ia 3: 寄(白)
  k ia 7: 徛(又,楼~)
  kʰ ia 5: 騎(白)
  kʰ ia 8: 企(白,~)
  l ia 1: 遮(白)
  s ia 5: 蛇(文)斜(文)
  s ia 7: 謝(文)射(文)
  t ia 1: 爹
  ts ia 1: 遮(文)
  ts ia 2: 姐(文)
  ts ia 3: 藉(jie4)
  ts ia 7: 謝(白)
  tsʰ ia 3: 倩(又,~的)
  tsʰ ia 5: 斜(白,~)
  io 1: 腰(白)邀(白)
  io 5: 窯(白)搖(白)
  b io 5: 描(白)
  b io 7: 廟(白)
  k io 3: 叫(白,~)
  k io 5: 橋(白,~,一踐~)茄(qie2,~子,~)
  k io 7: 轎(白)
  kʰ io 3: 竅(白)
  l io 7: 尿(白)
  p io 1: 標(白)
  p io 2: 表(白)
  pʰ io 3: 漂(白,piao4)票(又,郵~)
  pʰ io 5: 瓢(白)萍(白)
  s io 1: 蕭(白)霄(白)相(又,~駡,~拍)燒(又,發~,~,~熱)
  s io 2: 小(白,~可,~叔,~姑,~心,~弟,~妹)
  t io 3: 釣(白)著(又,寒~)
  t io 5: 條(白)潮(白)
  t io 7: 掉(白)趙(白)
  ts io 1: 蕉(白,迎~,弓~)椒(白,番~)招(白)
  ts io 2: 少(白,shao3)
  ts io 3: 照(白)
  tsʰ io 7: 耀(白)
  tʰ io 1: 挑(白,tiao1)
  iu 1: 悠
  iu 2: 有(文)
  iu 7: 样(又,怎~)
  g iu 5: 牛(文)
  k iu 2: 久(文)九(文,重~)灸
  k iu 3: 灸(文)糾
  k iu 7: 舅(文)臼(文)舊(文)
  kʰ iu 1: 丘(文)
  l iu 1: 抽(白)溜(liu1)
  l iu 3: 溜(liu4)
  l iu 5: 劉(文)留(文)流(文)
  s iu 1: 羞(文)
  s iu 2: 首(文)手(文)守(文)
  s iu 3: 袖宿(xiu4,星~)
  s iu 5: 仇
  t iu 1: 丟
  t iu 3: 晝(文)
  t iu 5: 稠(文)
  t iu 7: 稻(白,~)住(白)
  ts iu 1: 珠(白)揪睭
  ts iu 2: 守(白)
  ts iu 3: 蛀(白)
  ts iu 7: 就(文)
  tsʰ iu 1: 羞(白)
  tsʰ iu 2: 取(白)首(白)手(白,~骨,~電火,~束,倒~,正~,~掌头仔,~指,倒~爿,左~,右~)
  tsʰ iu 3: 臭(文,chou4)
  tsʰ iu 7: 樹(白,一欉~,~柅,~柅圈)
  tʰ iu 1: 抽(文)
  h mʔ 8: 默(白)
  ua 2: 倚(白)瓦(文)
  ua 7: 畫(白)
  b ua 5: 磨(白,mo2)
  g ua 2: 我(白,~)
  g ua 7: 外(白,~行,~衫,~公,~媽,~甥,~面,~口)
  h ua 1: 花(文)
  h ua 3: 化(文)
  h ua 5: 划(hua2)
  h ua 7: 畫(文)話(文)
  k ua 1: 乖(白)歌(白)瓜(文)
  k ua 3: 過(白)蓋(白)掛(文,~心)芥(白)
  kʰ ua 2: 可(白,小~)
  l ua 5: 籮(白)
  l ua 7: 賴(白,又,雞~)若(又,~)
  p ua 3: 簸(白)
  pʰ ua 3: 破(白,~,~病)
  s ua 1: 沙(白)
  s ua 2: 耍
  s ua 3: 世(白)
  t ua 3: 帶(白)
  t ua 7: 大(白,da4,~,~伯,~衣,~範,番~麥,老~人,~舌,~部母)
  ts ua 1: 抓
  ts ua 2: 紙(白,批~,~)
  ts ua 5: 蛇(白,~)
  ts ua 7: 誓(白)踐(又,一~橋,~)詛(又,咒~)
  tsʰ ua 3: 蔡(白)
  tsʰ ua 7: 娶(白,~人)
  tʰ ua 1: 拖(白,~,鞋~,淺~)
  tʰ ua 3: 泰(白)
  tʰ ua 5: 拖
  ue 2: 矮(白,~)
  ue 5: 鞋(白,一雙~,~,~拖)
  ue 7: 易(白)話(白)
  b ue 2: 買
  b ue 5: 枚(白)梅(白)煤(白)
  b ue 7: 買(白)賣(白)末(又,~記得)
  g ue 7: 藝(白)外(文)
  h ue 1: 灰(文)恢(文)花(白,杏~,一蕊~,桂~,棉~,蓮~,桃~,梅~)
  h ue 2: 賄(文)
  h ue 3: 歲(白)化(白)
  h ue 5: 回(文)
  h ue 7: 蟹(白)彙(文)會(文,hui4)繪(文)
  k ue 1: 雞(白,閹~,~卵,水~,~母,~賴,一只~,~角,~公,紅~魚)街(白,~路)瓜(白,剌~,金~,西~,冬~,南~)
  k ue 2: 解(白,jie3)改(白)
  k ue 3: 繪(白)會(kuai4)怪(白)界(白)
  kʰ ue 1: 稽(白)溪(白)恢(白)
  kʰ ue 3: 契(白)快(白)
  l ue 7: 銳內(文)
  p ue 2: 倍
  p ue 3: 貝
  p ue 7: 倍(文)佩(文)背(bei4,~誦)
  pʰ ue 1: 批
  pʰ ue 3: 沛(白)配(文)
  pʰ ue 7: 稗(白)
  s ue 1: 衰(~)疏(白)梳(白)蓑蔬(又,菜~)
  s ue 2: 黍(白,番~)洗(白,~咀,~身,~)
  s ue 3: 帥細(白,~)歲(文)稅(文)
  t ue 2: 底(白,舊~,下~,~衫)
  t ue 5: 蹄(白,~)題(白)兌
  t ue 7: 遞(白)兌(文)
  ts ue 3: 贅(白)做(又,~客,~一下,~工)
  ts ue 5: 齊(白,整~)
  tsʰ ue 1: 初(白,正月~一)妻(白)
  tʰ ue 1: 釵(白)推(白)
  tʰ ue 2: 體(白)
  tʰ ue 3: 替(白,~)蛻(文)退(文)
  ui 1: 衣(白,yi1)
  ui 2: 緯
  ui 5: 桅
  ui 7: 繪
  b ui 1: 微(白)
  h ui 1: 飛(文)
  h ui 3: 肺(文)
  h ui 5: 肥(文)
  h ui 7: 彗
  k ui 1: 龜(文,gui1)機(白)
  k ui 2: 幾(白,ji3)
  k ui 3: 掛(白)
  k ui 5: 葵(文,向日~)懷(白)
  kʰ ui 1: 開(白,~車,~)
  kʰ ui 2: 軌
  kʰ ui 3: 愧氣(白)潰
  l ui 7: 彙(白)
  p ui 5: 肥(白,~)
  pʰ ui 3: 屁(白)
  s ui 1: 蓑(白)
  s ui 2: 髓(文)水(文,~雞,~,風~)
  s ui 3: 睡(文)
  s ui 5: 垂(文)
  s ui 7: 睡
  t ui 1: 堆(文)
  t ui 7: 墮(白)隊
  ts ui 2: 水(白,~殼,滾~,露~,~餃,一咀~,泅~,~筆)嘴
  ts ui 3: 贅(文)
  ts ui 7: 誰(又,shui2,~)
  tsʰ ui 1: 吹(文)炊(文)
  tsʰ ui 3: 脆(文)碎咀(又,洗~,一~水,~,拍~鼓,~舌)
  tʰ ui 1: 梯(白,樓~,~)推(文)
  tʰ ui 3: 蛻(白)
  m ãĩ 7: 買(文)賣(文)邁
  n ãĩ 2: 乃
  n ãĩ 5: 蓮(白)
  n ãĩ 7: 荔(白,~枝)奈(文)賴(文)耐
  p ãĩ 2: 擺(又,~骹)
  t ãĩ 3: 店(白)
  ts ãĩ 2: 指(白,手~)
  m ãũ 5: 貓(文)茅(文)毛(文)
  n ãũ 2: 腦(白)惱(白)
  ŋ ãũ 2: 偶(白)
  ŋ ãũ 5: 淆熬(白)
  ŋ ãũ 7: 藕(白)
  ĩã 1: 英(白)纓(白)
  ĩã 2: 影(白,電~,知~)
  ĩã 5: 盈(白)贏(白,~)營(白)螢(白,火~)
  h ĩã 1: 兄(白,阿~,咹~)
  h ĩã 2: 顯(白)晃(白,huang3)
  h ĩã 5: 燃(白)
  h ĩã 7: 艾(白,ai4)
  k ĩã 1: 驚(白,~)京(白)今(又,~那日)
  k ĩã 3: 鏡(白)
  k ĩã 5: 行(白,xing2,~)
  k ĩã 7: 件(白,物~)健(白)
  kʰ ĩã 1: 輕(白)
  kʰ ĩã 3: 慶(白)
  l ĩã 5: 娘(白)
  m ĩã 5: 名(白)
  m ĩã 7: 命(白)
  n ĩã 2: 領(白,~,一~被,一~蠓罩,~巾)嶺(白)
  p ĩã 1: 兵(白)
  p ĩã 2: 丙(白)餅(白)
  p ĩã 3: 併(白)
  p ĩã 5: 平(白)
  pʰ ĩã 5: 坪(白)
  s ĩã 1: 聲(白)
  s ĩã 2: 啥(又,~人)
  s ĩã 3: 聖(白)
  s ĩã 5: 城(白,~內)
  t ĩã 2: 鼎(白,~)
  t ĩã 5: 呈(白)庭(白)
  t ĩã 7: 定(白,~著)
  ts ĩã 1: 精(白)正(白,zheng1,~月初一)
  ts ĩã 2: 整(白)
  ts ĩã 3: 正(白,zheng4,~手,~,~爿)
  ts ĩã 5: 情(白)成(白,又,~)誠(白)
  ts ĩã 7: 淨(白)
  tsʰ ĩã 1: 清(白)
  tsʰ ĩã 2: 請(白)
  tsʰ ĩã 5: 成(白)
  tʰ ĩã 1: 聽(白,~)廳(白,~)
  tʰ ĩã 3: 痛(白)
  tʰ ĩã 5: 程(白)
  ŋ ĩã 5: 迎(白)
  ĩũ 2: 養(白)
  ĩũ 5: 溶(白)陽(白)楊(白)揚(白)羊(白,~,~毛衫)洋(白)融(又,~雪)
  h ĩũ 1: 鄉(又,~下)
  h ĩũ 2: 響(白)
  k ĩũ 1: 薑(白,番~)荊(白)
  kʰ ĩũ 1: 姜(白)
  n ĩũ 5: 良(白)梁(白)糧(白)量(白,liang2)娘(白,又,月~)
  n ĩũ 7: 量(白,liang4)讓(白)
  s ĩũ 1: 傷(白,~)箱(又,皮~)
  s ĩũ 2: 賞(白)
  s ĩũ 3: 相(白,xiang4)
  s ĩũ 5: 常(白)
  s ĩũ 7: 想(白,數~,~)尚(白)上(白)
  t ĩũ 1: 張(白)
  t ĩũ 2: 長(白,zhang3)
  t ĩũ 3: 帳(白)脹(白)
  t ĩũ 5: 場(白,chang2)
  t ĩũ 7: 丈(白,~人,~姆,~)
  ts ĩũ 1: 章(白)樟(白)漿(白,飮~)蟑(又,~螆)
  ts ĩũ 2: 蔣(白)
  ts ĩũ 3: 醬(白)
  ts ĩũ 7: 癢(白,~,扒~)上(白,又,~課)
  tsʰ ĩũ 2: 廠(白)
  tsʰ ĩũ 3: 唱(白)啾
  tsʰ ĩũ 5: 牆(白,~)
  tsʰ ĩũ 7: 像(白)象(白)橡(白)匠(白)
  ũã 1: 安(白)
  ũã 2: 腕(白)
  ũã 3: 案(白)晏(白,~)
  ũã 7: 換(白)
  h ũã 1: 歡(白,~喜)
  h ũã 7: 援(白)旱(白)焊(白)岸(白)
  k ũã 1: 乾(白,又,gan1,欄~)竿(白)肝(白,豬~)官(白,大~)冠(白,guan1)杆(白,gan1)棺(又,~柴)
  k ũã 3: 觀(白,guan4)
  k ũã 5: 寒(白,~著,~,拍~熱,~着)
  k ũã 7: 汗(白,han4)摜(又,一~葡萄,~)
  kʰ ũã 1: 寬(白)
  kʰ ũã 2: 款(白)
  kʰ ũã 3: 看(白,kan4,好~,~,~病)
  l ũã 7: 賴(白)
  m ũã 2: 滿(白,~)
  m ũã 5: 瞞(白)
  m ũã 7: 漫(白)
  n ũã 5: 攔(白)欄(白)
  n ũã 7: 懶(白)爛(白)灠
  p ũã 1: 扮(白)搬(又,~)般
  p ũã 3: 半(白)
  p ũã 5: 盤(又,算~,~)
  p ũã 7: 拌(白)絆(白)
  pʰ ũã 1: 潘(白)
  pʰ ũã 3: 判(白)
  pʰ ũã 7: 伴(白,~)
  s ũã 1: 刪(白)山(白)
  s ũã 2: 產(白)傘(~)
  s ũã 3: 傘(白)散(白,san4)線(白,~)
  t ũã 1: 單(白)端(白)
  t ũã 3: 旦(白)
  t ũã 5: 壇(白)檀(白)彈(白,tan2,~)
  t ũã 7: 惰(白)
  ts ũã 1: 煎(白)
  ts ũã 2: 盞(白)
  ts ũã 5: 泉(白)
  ts ũã 7: 賤(白)
  tsʰ ũã 2: 鏟(白)癬(白)
  tsʰ ũã 3: 閂
  tʰ ũã 1: 灘(白)攤(白)
  tʰ ũã 3: 炭(白,塗~)
  m ũĩ 5: 枚(文)梅(文,~花)媒(文)煤(文,~)
  m ũĩ 7: 妹(文)
  ts ũĩ 2: 指(又,組~)
  iau 1: 腰(文)邀(文)
  iau 5: 窯(文)搖(文)
  iau 7: 耀(文)
  b iau 5: 描(文)錨
  b iau 7: 廟(文)
  k iau 1: 茄(jia1)
  k iau 2: 攪(文)搞
  k iau 3: 叫(文)
  k iau 5: 橋(文)
  k iau 7: 轎(文)
  kʰ iau 2: 巧(文)
  kʰ iau 3: 竅(文)
  l iau 2: 爪(文,zhao3)找鳥九(又,二~暝)
  l iau 3: 皺(白)
  l iau 5: 療
  l iau 7: 尿(文)屎
  m iau 5: 貓
  p iau 1: 標
  p iau 2: 表(文)
  pʰ iau 1: 標(文)漂(文,piao1,~浮)
  pʰ iau 3: 漂(文,piao4,~白)
  pʰ iau 5: 瓢(文)
  s iau 1: 蕭(文)霄(文)燒(文)梢稍
  s iau 2: 小(文)少(文,shao3,多~)
  s iau 3: 數(白,shu4,~想)少(shao4,~年,~人家)
  t iau 3: 釣(文)
  t iau 5: 條(文,霜~,粉~)潮(文)牢(白)稠(白)
  t iau 7: 掉(文)趙(文)
  ts iau 1: 焦(文)蕉(文)椒(文)招(文)鳥(白,客~,粟~仔)澆
  ts iau 3: 照(文)
  ts iau 5: 樵(文)
  tsʰ iau 1: 超(文)鍬
  tsʰ iau 3: 笑(文)
  tsʰ iau 5: 樵瞧
  tʰ iau 1: 挑(文,tiao1,~擔,~戰)刁(又,~皮,~故意,~意故)超(白)
  tʰ iau 7: 柱(白,~)
  h uai 5: 懷(文)
  k uai 1: 乖(文,~)
  k uai 3: 怪(文,~,奇~)
  kʰ uai 3: 快(文,~便)塊(文)
  n ĩãũ 1: 貓(白,又,~,~頭鷹,~面,~鼠)鳥(文)
  n ĩãũ 2: 爪(白,zhao3)
  h ũãĩ 5: 橫(白,~直,~,~目)莖(白)
  k ũãĩ 1: 關(白,~)
  k ũãĩ 2: 稈(白)
  k ũãĩ 3: 慣(白)
  k ũãĩ 5: 懸(白,~)
  k ũãĩ 7: 縣(白)
  am 1: 腌(又,~臜)
  am 2: 飲(白)飮
  am 7: 頷(又,~褯,~管,~颈)
  h am 2: 喊(文)
  h am 3: 泛(白)
  h am 5: 含(文)鹹(文)銜(文)
  h am 7: 餡
  k am 1: 柑(文,~仔得)監(白,jian1)
  k am 2: 監(文,jian1,~獄)敢(文)
  k am 3: 監(文,jian4)
  k am 5: 含(白)銜(又,~)
  l am 5: 淋(白,~雨)藍(文)籃(文)
  s am 1: 三(文)衫(文)
  t am 1: 擔(文,dan1)
  t am 2: 膽(文)
  t am 3: 擔(文,dan4)
  t am 5: 談(文)
  t am 7: 淡(文,~薄久)
  ts am 1: 臜
  ts am 2: 斬(文)
  ts am 3: 蘸(文)佔(zhan4)
  ts am 7: 站(車~)
  tsʰ am 1: 參(can1,~加)
  tsʰ am 5: 蠶慚
  tʰ am 1: 坍
  tʰ am 3: 探
  an 1: 安(文,~公,~妈)鞍
  an 2: 咹
  an 3: 案(文)晏(文)
  an 7: 限(白)
  b an 2: 挽(白)
  b an 5: 閩
  b an 7: 曼蔓(man4)萬幔漫(文)
  g an 2: 眼(文,龍~)
  g an 7: 岸(文)諺
  h an 1: 番(又,~薯)
  h an 2: 喊(白)
  h an 5: 寒(文)
  h an 7: 旱(文)焊(文)限(文)汗(文,han4)
  k an 1: 乾(文,gan1,~燥)竿(文)肝(文)閒(文)杆(文,gan1)間(文,jian1)
  k an 2: 稈(文)揀(文)敢(白)桿(gan3)繭狗(又,~母)
  k an 3: 閒間(jian4)
  kʰ an 1: 牽(白)
  kʰ an 3: 看(文,kan4,~守,~見)
  l an 2: 懶(文)
  l an 5: 鱗(又,~)攔(文)欄(文,~幹)零(白)
  l an 7: 爛(文)
  p an 1: 扳(文)
  p an 5: 便(白,pian2)瓶(白,電~)
  p an 7: 範(白,大~)扮(文)
  pʰ an 1: 扳
  s an 1: 刪(文)山(文)
  s an 2: 散(san3)產(文)
  s an 3: 散(san4)傘(文)
  t an 1: 單(文,~身漢)釘(白,ding1)
  t an 2: 等(白)
  t an 3: 旦(文)
  t an 5: 陳(白,~雷,雷~)壇(文)檀(文)彈(文,tan2,~雷)亭(白)
  t an 7: 彈(dan4)蛋組(又,~指)
  ts an 1: 曾(白,zeng1)
  ts an 2: 盞(文)賺(zhuan4)
  ts an 3: 棧(白)
  ts an 5: 層(白)
  ts an 7: 贈(白)
  tsʰ an 2: 鏟(文)
  tsʰ an 3: 襯(白)
  tsʰ an 5: 殘(文)田(白,做~)
  tʰ an 1: 灘(文)攤(文)
  tʰ an 2: 毯
  tʰ an 3: 趁(白)炭(文)
  aŋ 1: 翁(白,~,嫁~)
  aŋ 3: 甕(白)算(又,拍~)
  aŋ 5: 洪(白)紅(白,~毛泥,~雞魚)
  b aŋ 2: 蟒(白)蠓(又,~罩,一領~罩)
  b aŋ 5: 茫(白)忙(白,~)
  b aŋ 7: 網(白)夢(白)望(白)
  h aŋ 1: 豐(白)烘(白)
  h aŋ 2: 哄(白,hong3)
  h aŋ 5: 降(xiang2,投~)航行(hang2,銀~,在~,內~,外~)杭
  h aŋ 7: 巷
  k aŋ 1: 公(白,牛~,狗~,雞~,馬~)功(白)工(白,做~)江崗(白,gang1)剛(白)綱(白)蚣(又,牙~)
  k aŋ 2: 講(文)
  k aŋ 3: 降(jiang4,~落)
  k aŋ 7: 共(白,~)
  kʰ aŋ 1: 空(白,kong1,~)埪
  kʰ aŋ 2: 孔(白)
  kʰ aŋ 3: 控(白,果下~)空(白,kong4)抗炕
  l aŋ 2: 籠(白,long3)攏(白)
  l aŋ 5: 聾(白)農(白)膿(白)人(白,臭耳~,丈~,娶~,老大~,一個~,~,啥~,底~)
  l aŋ 7: 弄(白,nong4)
  p aŋ 1: 封(白)邦幫(文,一~生理)崩(白)
  p aŋ 3: 放(白,~)
  p aŋ 5: 馮(白,feng2)縫(白,feng2)房(白,~間,~间,厨~)
  pʰ aŋ 1: 峯(白)蜂(白,~)芳(白)
  pʰ aŋ 2: 紡(白)
  pʰ aŋ 3: 胖(白)
  pʰ aŋ 5: 篷(白)龐帆(白)捧(白)
  pʰ aŋ 7: 縫(白,feng4)
  s aŋ 1: 鬆(白)
  s aŋ 3: 送(白)宋(白)
  t aŋ 1: 東(白)冬(白,~瓜)
  t aŋ 2: 董(白)黨(白)
  t aŋ 3: 凍(白,~霜)棟(白)
  t aŋ 5: 同(白,tong2)童(白)銅(白,~)筒(白,烟~)
  t aŋ 7: 動(白)重(白,zhong4,~)
  ts aŋ 1: 鬃(白)綜(白)
  ts aŋ 2: 總(白)
  ts aŋ 5: 叢(白)欉
  tsʰ aŋ 1: 葱(白,~)
  tʰ aŋ 1: 通(白)窗(又,~)嗵
  tʰ aŋ 2: 桶(白)統(白)
  tʰ aŋ 5: 桐(白)蟲(白,蟮~)
  im 1: 陰(文,烏~天)淹(白)
  im 2: 飲(文,~水)
  g im 2: 錦(白)
  h im 1: 欣
  h im 5: 雄(白)熊(白)
  k im 2: 錦(文)
  k im 7: 妗(又,阿~)
  kʰ im 1: 襟
  l im 2: 忍(文)韌(文)
  l im 5: 林(文)淋(文)臨(文)
  l im 7: 刃
  s im 1: 參(文,shen1,人~)什(又,~物)
  s im 2: 沈
  s im 3: 滲(文)
  s im 5: 尋(文)
  t im 5: 沉(文)
  ts im 1: 針(文)
  ts im 2: 嬸
  tsʰ im 1: 深參(cen1)
  in 1: 姻(文)
  in 3: 應(白,ying4)
  b in 5: 眠(白,~床)明(白,~那日,~仔载)
  b in 7: 面(白,後~,內~,外~,貓~,頂~,~巾,~布,下~,~仔,里~)
  g in 5: 凝(白)
  k in 1: 今(又,~年)
  k in 2: 僅囝
  k in 3: 絹(白)
  kʰ in 1: 輕(白,又,~)
  l in 2: 恁
  l in 5: 人(文,~力車,臭~呆)憐(白,可~)
  p in 2: 扁(白,又,~擔)稟
  p in 5: 屏(白,ping2)憑(白)
  pʰ in 2: 品
  s in 1: 申(文)伸(文)身(文,單~漢,洗~)
  s in 3: 性(又,起~地)
  s in 5: 承(白)蠅(白,戶~)
  s in 7: 腎(文)剩(白)
  t in 1: 麈
  t in 2: 振(白)
  t in 5: 陳(文)塵(文,點~)藤(白)
  t in 7: 陣(文)
  ts in 1: 升(白)
  ts in 2: 震振(文)
  ts in 3: 振
  ts in 5: 繩(白)
  tsʰ in 1: 親(qin1,~切,父~,母~)
  tsʰ in 2: 淺(白)
  tsʰ in 3: 襯(文)秤(白,~)淸
  tʰ in 3: 趁(文)
  tʰ in 5: 停(白)
  un 1: 殷冤(白)
  un 2: 隱蚓(又,杜~)
  un 5: 雲(文)
  b un 2: 蚊(白)
  b un 5: 蚊(文)門(文)
  b un 7: 問(文)
  h un 1: 分(文,fen1,~開)
  h un 2: 憤很
  h un 3: 衅(挑~)釁(又,挑~)糞(文)楦(白)
  h un 5: 雲(白)渾(~身)
  h un 7: 渾(文)暈(文,yun4)
  k un 1: 勳
  k un 2: 管(白,頷~)颈(又,颔~)
  k un 5: 拳(白,~头母)菌(jun1)
  k un 7: 近暈(yun1)
  kʰ un 1: 昆
  kʰ un 2: 綑
  kʰ un 5: 勤芹裙
  l un 2: 忍(白)碾(白)
  l un 7: 韌(白)
  p un 1: 分(白,fen1)
  p un 3: 糞(白,~掃)
  pʰ un 5: 盆
  s un 1: 孫(文,~)
  s un 2: 損(文)
  t un 1: 鈍(白)
  t un 2: 盾(矛~)
  t un 3: 頓(文)
  t un 5: 唇
  t un 7: 鈍(文)墊(文)
  ts un 3: 皺
  ts un 5: 蟬(白)船(白,一只~,火~,電~)
  ts un 7: 陣(白)
  tsʰ un 1: 申(白)伸(白)椿(文)村(文)
  tsʰ un 2: 蠢(文)
  tsʰ un 3: 寸(文)
  tʰ un 1: 椿(白)
  tʰ un 2: 蠢(白)
  tʰ un 5: 塵(白)
  ɔŋ 1: 翁(文)
  ɔŋ 2: 往(文)
  ɔŋ 3: 甕(文)
  ɔŋ 5: 溶(文)
  b ɔŋ 2: 網(文)蟒(文)
  b ɔŋ 5: 芒(文)忘茫(文)忙(文)盲(文)
  b ɔŋ 7: 夢(文)墓(白,~)望(文)
  h ɔŋ 1: 楓(文)豐(文)烘(文)封(文,~)峯(文)蜂(文)方(文,~)坊(文,fang1)芳(文)荒(文)慌
  h ɔŋ 2: 汞紡(文)晃(文,huang3)哄(文,hong3,~騙)訪諷
  h ɔŋ 3: 放(文)
  h ɔŋ 5: 馮(文,feng2)洪(文)紅(文)虹(文)縫(文,feng2,~補)妨黃(文)宏弘
  h ɔŋ 7: 縫(文,feng4,~隙)哄(hong4)
  k ɔŋ 1: 公(文,咹~,外~,雷~響,雷~,安~)功(文)工(文)缸(文)崗(文,gang3,山~,~位)剛(文)綱(文)光(文)
  k ɔŋ 2: 講(白,~,~暢)廣(文)孔
  k ɔŋ 3: 逛
  kʰ ɔŋ 1: 空(文,kong1,~虛)筐(文)框(文)康(文)糠(文)
  kʰ ɔŋ 2: 孔(文)
  kʰ ɔŋ 3: 控(文)空(文,kong4,~缺)曠(文)
  l ɔŋ 2: 籠(文,long3,~罩)攏(文,~,~總)隴
  l ɔŋ 5: 籠(文,long2)聾(文)農(文)膿(文)濃郎(文)
  l ɔŋ 7: 弄(文,nong4)浪(文)
  p ɔŋ 2: 榜(文)
  p ɔŋ 5: 房(文)
  pʰ ɔŋ 2: 捧(文,~)
  pʰ ɔŋ 3: 胖(文)碰
  pʰ ɔŋ 5: 蓬篷(文)
  s ɔŋ 1: 鬆(文)雙(文)霜(文)桑(文)喪(文,sang1,~事)參(白,shen1)
  s ɔŋ 2: 聳爽(文)
  s ɔŋ 3: 送(文)宋(文)喪(sang4,~失)
  t ɔŋ 1: 東(文)冬(文)當(文,dang1,應~)
  t ɔŋ 2: 董(文)黨(文)擋
  t ɔŋ 3: 凍(文)棟(文)當(文,dang4,上~)
  t ɔŋ 5: 同(文,tong2)童(文)銅(文)桐(文)筒(文)唐(文)堂(文)塘(文)疼
  t ɔŋ 7: 撞(文)動(文)蕩(文)
  ts ɔŋ 1: 鬃(文)蹤樁莊(文)裝(文)贓(文)綜(文)創(chuang1)髒
  ts ɔŋ 2: 總(文,攏~)
  ts ɔŋ 5: 叢(文)藏(cang2,隱~)
  ts ɔŋ 7: 狀(文)藏(文,zang4,寶~)臟(zang4)
  tsʰ ɔŋ 1: 葱(文)瘡(文)倉(文)
  tsʰ ɔŋ 3: 創(chuang4,~傷,~造)
  tsʰ ɔŋ 5: 床(文)
  tsʰ ɔŋ 7: 闖
  tʰ ɔŋ 1: 通(文,~通,通~)湯(文,tang1)
  tʰ ɔŋ 2: 桶(文)統(文)
  tʰ ɔŋ 3: 痛(文)
  tʰ ɔŋ 5: 糖(文)唐堂塘
  ɪŋ 1: 英(文)轟(白)嬰(文)纓(文)應(ying1)
  ɪŋ 2: 往(白)影(文)
  ɪŋ 3: 應(ying4,~當,響~,~該)泳
  ɪŋ 5: 盈(文)贏(文)營(文)螢(文)蠅(文)
  ɪŋ 7: 用(白)
  b ɪŋ 2: 猛(文)
  b ɪŋ 5: 明(文)名(文)冥(文)
  b ɪŋ 7: 命(文)
  g ɪŋ 2: 研(白)眼(白)
  g ɪŋ 5: 迎(文,~蕉)凝(文)
  h ɪŋ 1: 兄(文)
  h ɪŋ 5: 還(白,hai2)橫(文,~豎,蠻~)行(文,xing2,~為)環
  k ɪŋ 1: 弓(白,~蕉)宮(白)閒(白)肩庚(文)羹(文)驚(文)京(文)荊(文)經(文)
    間(白,jian1,一~厝,房~,厝~,屎礐~)
  k ɪŋ 2: 揀(白,~選)繭(白)梗(文)鹼
  k ɪŋ 3: 莖(文)鏡(文)勁(jing4)
  k ɪŋ 7: 頸勁(jin4)
  kʰ ɪŋ 1: 筐(白)框(白)坑(文)輕(文)
  kʰ ɪŋ 3: 慶(文)
  kʰ ɪŋ 5: 窮(白)瓊(白)
  kʰ ɪŋ 7: 虹(白,~)
  l ɪŋ 2: 領(文)嶺(文)
  l ɪŋ 5: 龍(白)蓮(文)零(文)
  l ɪŋ 7: 嶺
  p ɪŋ 1: 兵(文)繃(文,beng1)崩(文)
  p ɪŋ 2: 反(白)丙(文)餅(文)
  p ɪŋ 3: 柄(文)併(文)
  p ɪŋ 5: 棚(文)平(文)瓶(文)屏(文,ping2,~風)憑(文)
  p ɪŋ 7: 並(文)病(文)
  pʰ ɪŋ 5: 彭(文)膨評坪(文)萍(文)
  pʰ ɪŋ 7: 並(白)
  s ɪŋ 1: 先(白,預~,頭~)生(文)牲(文)聲(文)星(文)腥(文)升(文)
  s ɪŋ 2: 醒(文)
  s ɪŋ 3: 聖(文)姓(文)扇(shan4)
  s ɪŋ 5: 成(文)城(文)誠(文)盛(又,sheng4,~滿)承(文)繩(文)
  s ɪŋ 7: 剩(文)
  t ɪŋ 1: 釘(文,ding1,鐵~)
  t ɪŋ 2: 鼎(文)等(文)
  t ɪŋ 3: 中(白,zhong4,~意)釘(ding4,~住)
  t ɪŋ 5: 重(白,chong2)呈(文)庭(文)亭(文)藤(文)停
  t ɪŋ 7: 鄭(文)定(文)瞪
  ts ɪŋ 1: 盅(白)鍾(白)鐘(白)舂(白)爭(文)精(文)晶(文)貞偵正(文,zheng1,~月)僧曾(文,zeng1,~孫)
  ts ɪŋ 2: 種(白,zhong3)整(文,~齊)
  ts ɪŋ 3: 眾(白)種(白,zhong4)正(文,zheng4,公~)症(zheng4)
  ts ɪŋ 5: 前(白)情(文)晴(文)層(文)曾(ceng2,~經)
  ts ɪŋ 7: 靜(文)淨(文)贈(文)
  tsʰ ɪŋ 1: 千(白)清(文)青(文)親(文,qin1,~家)
  tsʰ ɪŋ 2: 請(文)
  tsʰ ɪŋ 3: 秤(文)襯
  tʰ ɪŋ 1: 聽(文,~見)廳(文)
  tʰ ɪŋ 2: 寵(白)挺艇
  tʰ ɪŋ 3: 聽(~從)撐
  tʰ ɪŋ 5: 程(文)停(文)騰謄
  iam 1: 陰(白)淹(文)
  iam 5: 鹽(文)檐(文)
  g iam 5: 閻
  k iam 2: 鹼(文)減
  k iam 5: 鹹(白,~)
  k iam 7: 劍
  kʰ iam 2: 歉
  kʰ iam 5: 鉗(文)
  kʰ iam 7: 儉
  l iam 1: 拈(文)
  l iam 2: 染(文,~)歛
  l iam 5: 臨(白)鐮(文)鎌(文)簾(文)粘(白,nian2)拈簷
  p iam 7: 辮(文)
  s iam 2: 閃(文)
  s iam 3: 滲(白)
  s iam 5: 尋(白)
  t iam 3: 店(文,~)
  t iam 5: 沉(白)甜(文)
  ts iam 1: 針(白,~,一支~)
  ts iam 3: 棧(文)
  ts iam 7: 暫
  tsʰ iam 1: 纖殲
  tʰ iam 1: 添(文)
  ian 1: 姻(白)
  ian 3: 燕(文,yan4,~子)嚥(文,yan4,吞~)
  ian 5: 延(文)
  ian 7: 院(文)
  b ian 5: 眠(文)綿(文)棉(文)
  b ian 7: 麵(文)面(文)
  g ian 2: 研(文)
  g ian 7: 硯(文)
  h ian 2: 顯(文)響(又,雷公~)
  h ian 5: 懸(文)
  h ian 7: 縣(文)
  k ian 2: 繭(文)
  k ian 3: 見(文,jian4)
  k ian 7: 件(文)健(文)
  kʰ ian 1: 牽(文)
  kʰ ian 2: 犬
  kʰ ian 5: 乾(qian2,~坤)虔
  l ian 2: 臉碾(文)攆
  l ian 5: 憐(文)年(文,少~)燃(文)連(文,~邊)蓮(~花)人(又,少~家)
  p ian 1: 扳(白)邊(文)鞭(文)編(文)
  p ian 2: 扁(文,~食)貶
  p ian 3: 變(文)
  p ian 5: 便(文,pian2,~宜)
  p ian 7: 便(bian4,方~,快~)
  pʰ ian 1: 篇(文)偏(文)編
  pʰ ian 3: 片(文,pian4)遍(文,又,~)
  s ian 1: 身(白)先(文,~生)鮮(文,xian1,新~)搧
  s ian 2: 癬(文)
  s ian 3: 線(文)扇(文,shan4)
  s ian 5: 蟬(文)
  s ian 7: 腎(白)羨(文)蟮
  t ian 1: 舔
  t ian 5: 田(文)纏(文)
  t ian 7: 墊(白)
  ts ian 1: 煎(文)氈(文)
  ts ian 3: 箭(文)
  ts ian 5: 前(文)錢(文)
  ts ian 7: 賤(文)棧
  tsʰ ian 1: 千(文,~秋)
  tsʰ ian 2: 淺(文,~,~拖)
  tsʰ ian 5: 延(白)
  tʰ ian 1: 天(文,~平)
  tʰ ian 5: 塡
  h iaŋ 3: 向(白)
  l iaŋ 5: 涼(白)
  s iaŋ 1: 雙(白,一~鞋,~生)
  t iaŋ 5: 腸(白)
  ts iaŋ 2: 槳(白)掌(白)
  ts iaŋ 3: 將(白,jiang4)
  iɔŋ 1: 央(文)秧(文)
  iɔŋ 2: 養(文)癢(文)
  iɔŋ 5: 陽(文,重~,太~)楊(文)揚(文)羊(文)洋(文)
  iɔŋ 7: 用(文)
  h iɔŋ 1: 轟(文)
  h iɔŋ 2: 響(文)
  h iɔŋ 3: 向(文,~日葵)
  h iɔŋ 5: 雄(文)熊(文)蓉融鎔
  k iɔŋ 1: 弓(文)宮(文)薑(文)
  k iɔŋ 5: 窮(文)瓊(文)
  k iɔŋ 7: 強(jiang4,倔~文讀,倔~白讀,~大文讀,~大白讀,勉~讀法)共(文)
  kʰ iɔŋ 1: 姜(文)
  kʰ iɔŋ 5: 強(qiang2)
  l iɔŋ 2: 釀(文)
  l iɔŋ 5: 龍(文,~眼)良(文)梁(文)糧(文)涼(文)量(文,liang2,~米)娘(文)
  l iɔŋ 7: 量(文,liang4,度~)讓(文)
  s iɔŋ 1: 傷(文)緗
  s iɔŋ 2: 想(文)賞(文)爽(又,~直)
  s iɔŋ 3: 相(文,xiang4,~貌,~信,~,攝~)
  s iɔŋ 5: 松(文)常(文,眞~)疡(又,流~)
  s iɔŋ 7: 像(文)象(文)橡(文)上(文,蓋~)尚(文)
  t iɔŋ 1: 中(文,zhong1,當~,~央,~秋,~秋节)張(文)樟章
  t iɔŋ 2: 長(文,zhang3,生~)寵
  t iɔŋ 3: 中(文,又,zhong1,射~)帳(文)脹(文)
  t iɔŋ 5: 重(文,chong2,~複,~陽,~九)長(文,chang2,~短)腸(文)場(文,chang2,chang3)
  t iɔŋ 7: 重(文,zhong4,~量,~値)丈(文)杖(文)
  ts iɔŋ 1: 盅(文)鍾(文)鐘(文)舂(文)章(文,徽~)樟(文)將(jiang1,~來,~)漿(文)
  ts iɔŋ 2: 種(文,zhong3,~類)槳(文)蔣(文)掌(文)
  ts iɔŋ 3: 眾(文)種(文,zhong4,~植)醬(文)將(文,jiang4,大~)帳脹賬
  ts iɔŋ 5: 松(白)從(文,服~)
  tsʰ iɔŋ 1: 舂
  tsʰ iɔŋ 2: 廠(文)
  tsʰ iɔŋ 3: 縱(又,~橫,放~)唱(文)
  tsʰ iɔŋ 5: 牆(文)從
  tsʰ iɔŋ 7: 匠(文)
  tʰ iɔŋ 1: 衷
  tʰ iɔŋ 2: 寵(文)
  tʰ iɔŋ 5: 蟲(文)
  uan 1: 冤(文,~家)
  uan 2: 豌頑(白)遠(文)惋腕(文)玩(白)
  uan 5: 園(文)援(文)完丸(文)圓(文)
  b uan 2: 晚(文)挽(文)滿(文)
  b uan 5: 瞞(文)
  g uan 2: 頑(文)玩(文,~賞,遊~同音)
  g uan 5: 頑
  h uan 1: 歡(文)
  h uan 2: 反(文,~悔,~)
  h uan 3: 販(文)楦(文)泛(文)
  h uan 5: 還(文,huan2,hai2)環(文)帆(文)
  h uan 7: 範(文)飯(文)換(文)販
  k uan 1: 官(文)觀(guan1,參~)冠(文,guan1,衣~)關(文)光
  k uan 2: 管(文)卷(文,juan3,~曲)捲(文,juan3,~曲)館飯(又,菜~)
  k uan 3: 券(文)貫(文)冠(guan4,~軍)觀(文,guan4,寺~)慣(文)絹(文)卷(文,juan4,書~)
  k uan 5: 拳(文)
  kʰ uan 1: 寬(文)
  kʰ uan 2: 款(文,~,別~)
  kʰ uan 3: 勸(文)
  kʰ uan 5: 環(白)圈(quan1)拳
  l uan 2: 卵(文)軟(文)
  p uan 1: 搬
  p uan 3: 半(文)
  p uan 7: 拌(文)絆(文)
  pʰ uan 1: 潘(文)
  pʰ uan 3: 判(文)
  pʰ uan 7: 伴(文)拌
  s uan 1: 酸(文)
  s uan 3: 算(文)蒜(文,~)楦
  s uan 5: 旋(文,~轉,~風)船(文)
  s uan 7: 羨(白)
  t uan 1: 端(文,~午节)
  t uan 2: 短(文)
  t uan 3: 斷(決~)
  t uan 5: 傳(文,chuan2,~達)
  t uan 7: 斷(文,~絕)篆(文)傳(zhuan4,~記)
  ts uan 1: 磚(文)
  ts uan 2: 轉(文,zhuan3,~變,~動)
  ts uan 3: 鑽(文,zuan4,~洞,~子)
  ts uan 5: 全(文)泉(文)
  tsʰ uan 1: 村穿(文)川(文)
  tsʰ uan 3: 串(文)
  tʰ uan 3: 篆(白)
  tʰ uan 5: 團(文)傳(白,chuan2)
  ak 4: 澆(白)沃(白,~雨,~)握(白)
  b ak 8: 木(白,~虱)目(白,~,橫~)墨(白)
  g ak 8: 獄(白)
  h ak 8: 學(文)礐(又,~厠,屎~間)
  k ak 4: 覺(jue2,睡~,感~)
  kʰ ak 4: 麴(白)殼(ke2,批~,頭~,头~)
  l ak 8: 六(白)落(白,~)
  p ak 4: 腹(白,走~,落~)剝(白,~)駁(白)識(白,shi2)北(白)
  p ak 8: 縛(白)
  pʰ ak 4: 覆(白)
  t ak 8: 獨(白)逐(白)毒(白)濁(白)
  ts ak 8: 族(白)
  tsʰ ak 8: 鑿(白)
  tʰ ak 4: 剔(白)
  tʰ ak 8: 讀(白)
  ap 4: 鴨(文)壓(文)押(文)
  ap 8: 盒(文)匣(文)閘
  h ap 8: 合(文)
  k ap 4: 甲(文)
  k ap 8: 及(又,~)合(又,~藥)
  kʰ ap 4: 恰(文)
  l ap 4: 垃(又,~圾)
  l ap 8: 納(白)
  s ap 4: 圾(又,垃~)雪(又,~文)
  t ap 4: 答(白)搭(文)
  t ap 8: 踏(文)
  ts ap 8: 十(白,八月~五,~,二~,二~一)
  tsʰ ap 4: 插(文)
  tʰ ap 4: 塔(白)
  b at 8: 密(白)目(又,~睭)
  h at 4: 喝(文,~采)
  h at 8: 乏(白)
  k at 4: 葛(文,洞~)割(文)結(白,~)
  kʰ at 4: 渴(文)刻(白)克(白)
  l at 4: 捺(文)
  l at 8: 栗(白,~子)紮(文)力(白,骨~)辣(文)
  p at 4: 八(白,~哥,~)
  p at 8: 別(又,~項,~款)
  s at 4: 蝨(白,木~)殺(文)色(白,se4)
  t at 8: 值(白)笛(白)値
  ts at 4: 扎(文)
  ts at 8: 實(白)
  tsʰ at 4: 漆(白,~)擦(~,火~)
  tsʰ at 8: 賊(白)搽
  tʰ at 4: 獺(文)踢(白)
  tʰ at 5: 頭(又,鋤~)
  aʔ 4: 抑(白)鴨(白,~)押(白)
  aʔ 8: 盒(白,~)匣(白)
  b aʔ 4: 艤
  h aʔ 8: 脅(白)
  k aʔ 4: 夾(白)甲(白,指~,掌~)
  k aʔ 8: 合(白,~意,~)
  kʰ aʔ 4: 恰(白,~)
  l aʔ 1: 拉(白)
  l aʔ 8: 曆(白)納(文)臘(白)蠟(白)獵(白)
  pʰ aʔ 4: 拍(白,~,相~,~喀啾)
  t aʔ 4: 答(文)搭(白,~油)
  t aʔ 8: 踏(白,骹~車,~)
  ts aʔ 4: 扎(白)
  ts aʔ 8: 鍘
  tsʰ aʔ 4: 插(白)卡(ka3)
  tʰ aʔ 4: 獺(白)塔(文)
  eʔ 4: 壓(白)
  b eʔ 4: 蔔(又,~挃)
  b eʔ 8: 襪(白,~)麥(白,番大~,~)
  g eʔ 8: 月(白,~,~娘,正~初一,八~十五,五~节)
  h eʔ 4: 嚇(白,he4,xia4)
  k eʔ 4: 郭(白)格(白)隔(白,~壁)
  kʰ eʔ 4: 客(白,~鳥,做~)
  l eʔ 8: 勒(白)
  p eʔ 4: 伯(白,大~,阿~)迫(白,po4)百(白)柏(白)
  p eʔ 8: 白(白)
  pʰ eʔ 8: 泡(又,起~)
  s eʔ 4: 雪(白,融~,~)說(白)
  t eʔ 4: 啄(白)
  t eʔ 8: 奪(白)
  ts eʔ 8: 絕(白)
  tsʰ eʔ 4: 策(白)冊(白,~)厠(又,礐~)
  tʰ eʔ 4: 徹(白)宅(白)
  h ip 4: 攝(又,~相)
  kʰ ip 4: 吸
  l ip 8: 立(文)粒(文)笠(文)
  s ip 8: 十(文)
  it 4: 一(文,~直,~,正月初~,二十~)憶(白)
  b it 8: 密(文)
  h it 4: 迄(又,~个)
  k it 4: 吉(文)
  kʰ it 4: 乞(文,~,~食)
  p it 8: 鼻(文)
  s it 4: 息(白,作~)熄(白)式(白)
  s it 8: 實(文,老~)食(文,shi2,扁~)蝕(文)植翼(白,~股)
  t it 4: 得(白,柑仔~)
  t it 8: 值(文)
  ts it 4: 即(又,~带)
  ts it 8: 一(白,~幹酒,~蕊花,~欉草,~摜葡萄,~扇門,~支刀,~只牛,~咀水,~雙鞋,~幫生理,~領被,~踐橋,~頂車,~只雞,~支薰,~輸衫袴,~尾魚,~領蠓罩,~間厝,~支針,~個人,~只船,~欉樹,~當飯,做~下,倒~个)
  tsʰ it 4: 漆(文)
  b iʔ 8: 物(又,甚~)
  kʰ iʔ 4: 乞(白)缺(白)
  l iʔ 8: 裂(白)
  s iʔ 4: 薛(白)
  s iʔ 8: 蝕(白)
  t iʔ 4: 滴(白)
  t iʔ 8: 挃(又,伓~,蔔~)
  ts iʔ 4: 折(白,zhe2,~)接(白)摺(白)
  ts iʔ 8: 舌(白,豬~,大~,咀~)
  tʰ iʔ 4: 鐵(白)鉄(又,~錘,~)
  oʔ 4: 約(白)惡(又,e4,~)
  oʔ 8: 學(白,~,~堂)
  h oʔ 8: 鶴(白)
  k oʔ 4: 豁(白)各(白,~,~再)閣(白)廓(白)
  l oʔ 8: 落(文,~課,失~,~雨,倒~)絡(白)洛(白)駱(白)
  p oʔ 4: 博(白)
  p oʔ 8: 薄(白,~,淡~久)
  pʰ oʔ 4: 樸(白)
  s oʔ 4: 索(白)
  t oʔ 4: 桌(白,寫字~,~,~仔)
  t oʔ 8: 著(白,zhuo2,~,伓~)擇(白)
  ts oʔ 4: 作(白,zuo1,~息)做(又,~田)
  ts oʔ 8: 射(白)昨(白,又,~日,老~日)
  ut 4: 熨
  ut 5: 梅
  b ut 8: 物(文)
  h ut 8: 佛(文)核(又,~,~桃)
  k ut 4: 猾(又,狡~)
  k ut 8: 滑(白)
  l ut 8: 率(lv4)
  p ut 4: 不
  p ut 8: 佛(白)
  s ut 4: 率(shuai4)屑(白)
  t ut 8: 突(文)
  tʰ ut 4: 禿
  tʰ ut 8: 突(白)
  k uʔ 4: 割(白)
  p uʔ 4: 發(文)
  m ĩʔ 8: 物(白,~配,~件,什~)
  n ĩʔ 8: 捏(白,~)
  ɔk 4: 沃(文)握(文)
  b ɔk 8: 木(文)目(文)膜(文)漠(文)
  h ɔk 4: 腹(文)覆(文)
  h ɔk 8: 鶴(文)
  k ɔk 4: 各(文)閣(文)郭(文)國
  kʰ ɔk 4: 哭(文)豁(文)廓(文)殼(又,水~)
  l ɔk 8: 絡(文)烙(文)洛(文)駱(文)落(又,~生)
  p ɔk 4: 剝(文)駁(文)北(文)
  p ɔk 7: 爆
  p ɔk 8: 暴(文,pu4)縛(文)薄(文)
  pʰ ɔk 4: 樸(文)博(文)
  s ɔk 4: 束索(文,繩~)
  t ɔk 4: 桌(文)啄(文)
  t ɔk 8: 獨(文)毒(文)
  ts ɔk 4: 作(文,zuo1,zuo4)
  ts ɔk 8: 族(文)濁(文)昨(文)鑿
  tsʰ ɔk 8: 鑿(文)戳
  tʰ ɔk 8: 讀(文)
  m ɔ̃ʔ 8: 膜(白)漠(白)
  ɪk 4: 益(文)憶(文)抑(文)
  ɪk 8: 浴(白)逸(文)藥(文)亦(文)液(文)役(文)疫(文)翼(文)
  b ɪk 8: 麥(文)脉(文)覓(文)墨(文)默(文)
  g ɪk 8: 玉(白)額(文)
  h ɪk 4: 嚇(文,he4)
  h ɪk 8: 肉(白)穫劃(文,hua4)域
  k ɪk 4: 菊(白)格(文)隔(文)
  k ɪk 8: 局(白,郵~)劇(白)
  kʰ ɪk 4: 曲(白)客(文)刻(文)克(文)
  l ɪk 8: 錄(白)綠(白)栗(文)曆(文)力(文,人~車)勒(文)
  p ɪk 4: 伯(文)迫(文,po4)百(文)柏(文)壁(文)
  p ɪk 8: 白(文)
  pʰ ɪk 4: 拍(文)闢璧碧
  s ɪk 4: 宿(白,su4)悉室瑟蝨(文)索(~取)惜(文)錫(文)息(文)熄(文)識(文,shi2)式(文)色(文,se4,退~)
    塞(文,sai1)
  s ɪk 8: 熟(白)石(文)席(文)夕(文)
  t ɪk 4: 竹(白)摘(文)滴(文)得(文,末記~)
  t ɪk 8: 軸(白,zhou2)擇(文)笛(文)
  ts ɪk 4: 叔(白,小~,阿~)燭(白,蠟~)脊(文)隻(文,一~)即(文)則(文)
  ts ɪk 8: 賊(文)
  tsʰ ɪk 4: 觸(白)促(白)粟(白,~,~鸟仔)膝策(文)冊(文)尺(文)赤(文)側拆
  tʰ ɪk 4: 處(白,chu4)畜(白,chu4)宅(文)剔(文)踢(文)
  tʰ ɪk 8: 宅
  b ẽʔ 8: 脉(白)
  k auʔ 4: 覺(白,jue2)
  p auʔ 4: 暴(文,bao4)
  pʰ auʔ 8: 雹(~)
  iap 8: 頁(文)葉(文)
  h iap 8: 狹(文)脅(文)
  k iap 4: 夾(文)
  l iap 4: 攝聶
  l iap 8: 捏(文)立(白)粒(白)臘(文)蠟(文)獵(文)
  s iap 4: 澀
  t iap 8: 碟
  ts iap 4: 汁接(文)摺(文)
  ts iap 8: 捷(白)
  tsʰ iap 4: 竊
  tʰ iap 8: 疊(文,又,~)
  iat 8: 逸(白)悅閱(文)
  h iat 4: 歇(文)血(文,xue4)
  h iat 8: 穴
  k iat 4: 吉(白)橘結(文,~霜)
  kʰ iat 4: 揭(文)
  l iat 8: 裂(文)熱(文,閙~,拍寒~,發~,~)
  p iat 4: 虌
  s iat 4: 屑(文)薛(文)泄(文)蟋(又,~蟀)
  s iat 8: 舌(文)折(文,she2,損~)
  t iat 4: 跌
  ts iat 4: 節(文,中秋~)折(文,zhe2,~斷)
  ts iat 8: 捷(文)
  tsʰ iat 4: 切(文,~開)
  tʰ iat 4: 鐵(文)徹(文)
  iaʔ 4: 益(白)
  iaʔ 8: 頁(白,尾~)亦(白)役(白)疫(白)
  g iaʔ 8: 額(白,硬~)
  h iaʔ 8: 額(又,頭~,头~)
  k iaʔ 4: 揭(白)
  k iaʔ 8: 屐(又,柴~)
  l iaʔ 8: 掠(白,~)
  p iaʔ 4: 壁(白,後~,隔~)
  s iaʔ 4: 削(白)錫(白,~)
  s iaʔ 8: 勺(白)夕(白)
  t iaʔ 4: 摘(白,~)
  ts iaʔ 4: 雀(白)脊(白)隻(白,一~牛,一~雞,一~船,~)即(白)則(白,拄~)者(又,株~)
  ts iaʔ 8: 食(白,shi2,~,乞~)
  tsʰ iaʔ 3: 刺(白,ci4)
  tsʰ iaʔ 4: 赤(白,~)
  ioʔ 8: 藥(白,合~)鑰(白)葉(白)
  h ioʔ 4: 歇(白,~睏)
  h ioʔ 8: 鴞(又,覓~)
  k ioʔ 4: 腳(白)
  l ioʔ 8: 略(白,~略,略~)弱(白)
  s ioʔ 4: 惜(白)
  s ioʔ 8: 俗(白)液(白)
  t ioʔ 8: 著(又,zhuo2,定~)
  ts ioʔ 4: 借(~用)
  ts ioʔ 8: 石(白,~頭)
  tsʰ ioʔ 4: 尺(白,~)
  tsʰ ioʔ 8: 席(白)
  iɔk 4: 約(文,大~)
  iɔk 8: 浴(文)鑰(文)
  g iɔk 8: 玉(文)獄(文)
  h iɔk 4: 郁畜(xu4)
  k iɔk 4: 菊(文)腳(文)
  k iɔk 8: 局(文)劇(文)
  kʰ iɔk 4: 麴(文)曲(文)
  kʰ iɔk 8: 劇
  l iɔk 8: 六(文,~)肉(文)錄(文)綠(文)略(文)掠(文)若(文)弱(文)
  s iɔk 4: 叔(文)宿(文,su4)粟(文)削(文)
  s iɔk 8: 熟(文)俗(文,~)
  t iɔk 4: 竹(文)
  t iɔk 8: 逐(文)軸(文,zhou2)著(zhuo2,衣~,~手)
  ts iɔk 4: 燭(文)
  ts iɔk 8: 勺(文)嚼
  tsʰ iɔk 4: 觸(文)促(文)捉雀(文)
  tʰ iɔk 4: 處(文,chu4)畜(文,chu4)
  uat 4: 挖
  uat 8: 閱(白)
  b uat 8: 襪(文)末(文)沫(文)
  g uat 8: 月(文)
  h uat 4: 發(白)
  h uat 8: 伐(白)活(文)滑(文)乏(文)
  k uat 4: 括(文)刮(文)
  kʰ uat 4: 闊(文)缺(文)
  p uat 4: 撥(文)
  p uat 8: 拔(文)
  pʰ uat 4: 潑
  s uat 4: 刷(文)雪(文)說(文)
  t uat 8: 奪(文)
  ts uat 8: 絕(文)
  tʰ uat 4: 脫(文,~)
  ŋ uat 8: 月
  uaʔ 8: 活(白,~)
  b uaʔ 8: 末(白,~)沫(白)抹
  h uaʔ 4: 喝(白)
  h uaʔ 8: 伐(文,~)
  k uaʔ 4: 葛(白)括(白)刮(白)割(又,~)
  kʰ uaʔ 4: 渴(白)闊(白,~)
  l uaʔ 8: 紮(白)熱(白,~久,燒~)辣(白)
  p uaʔ 4: 撥(白)簸(又,~箕)
  pʰ uaʔ 4: 潑(又,~)
  s uaʔ 4: 殺(白,~)刷(白)
  tsʰ uaʔ 4: 泄(白)差(cha4)
  tʰ uaʔ 4: 脫(白)
  ueʔ 8: 狹(白,~)
  l ueʔ 8: 笠(白)
  p ueʔ 4: 八(文,~月十五)
  s ueʔ 4: 塞(白,sai1)
  ts ueʔ 4: 節(白,五月~,端午~)
  ts ueʔ 8: 截(又,~)
  tsʰ ueʔ 4: 切(白)
  uiʔ 8: 劃(白,hua4)
  h uiʔ 4: 血(白,xue4)
  p uiʔ 8: 拔(白,~)

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  a 1: 啊錒
  g a 1: 呀
  h a 1: 哮
  k a 1: 伽(ga1)傢咖(ga1)鮫
  k a 2: 尕鉸
  k a 3: 觉(jiao4)
  k a 5: 戛
  k a 7: 嘎
  kʰ a 1: 跤
  l a 2: 哪娜(na4)那
  m a 1: 嬤孖
  p a 2: 靶
  p a 5: 扒鈀
  p a 7: 把(ba4)
  s a 1: 撒(sa1)
  s a 5: 啥
  t a 1: 佗
  ts a 2: 咋
  ts a 5: 楂炸(zha2)
  tsʰ a 3: 詫
  tʰ a 3: 闥
  g e 1: 个
  g e 5: 峨
  g e 7: 刈毅軛
  h e 7: 係
  k e 1: 仡咯圪擱牁羈袈
  k e 4: 疙
  kʰ e 1: 稞
  kʰ e 3: 剋
  l e 5: 麗(li2)
  l e 7: 鱺
  p e 7: 陛
  s e 2: 徙
  t e 2: 鍺
  t e 3: 締
  ts e 5: 薺(qi2)
  tsʰ e 1: 棲
  tʰ e 3: 鋱
  i 1: 繄萁
  b i 3: 泌(mi4)
  b i 5: 媚靡(mi2)黴
  g i 1: 妮
  g i 5: 輗鈮(ni2)
  g i 7: 羿
  h i 1: 醯鼷
  h i 5: 媳
  k i 1: 畿
  k i 2: 杞紀
  k i 3: 暨薊
  k i 5: 沂畸
  k i 7: 纪
  kʰ i 2: 棨
  kʰ i 3: 貰
  kʰ i 5: 时
  kʰ i 7: 昰諡
  l i 1: 哩(li1)
  l i 2: 妳澧珥蠡(li3)鋰鱧
  l i 3: 餌
  l i 7: 俐傈儷壢櫟莉
  m i 1: 咪
  m i 5: 嵋没湄獼郿醚鶥麋麼
  p i 1: 蜱邳
  p i 2: 吡
  p i 3: 濞
  s i 3: 栻駟
  s i 5: 時
  s i 7: 噬
  t i 3: 緻
  t i 5: 嘀弛
  t i 7: 娣棣碲蒂
  ts i 1: 溮甾蓍鳾
  ts i 2: 仔(zai3)祇(zhi3)祉籽
  ts i 3: 啻幟弒晊桎漬蛭騭
  ts i 5: 跖蹠
  tsʰ i 5: 綦茬
  tʰ i 1: 銻(ti1)鷉
  tʰ i 3: 屜敕
  tʰ i 5: 緹
  h o 2: 夥
  k o 1: 鎬(gao3)
  k o 3: 個
  kʰ o 1: 坷
  l o 5: 逻邏
  s o 3: 哨
  t o 1: 叨(dao1)
  t o 3: 燾
  ts o 2: 佐
  ts o 3: 噪
  tsʰ o 3: 挫
  tʰ o 5: 坨洮淘砣鴕
  u 1: 於
  u 7: 煜癒
  h u 2: 釜
  h u 5: 涪紱莩蜉郛黻
  h u 7: 閾阜
  k u 2: 沮
  k u 5: 琚
  k u 7: 俱
  kʰ u 1: 樞
  kʰ u 5: 衢
  kʰ u 7: 澍
  l u 5: 俞孺氯逾
  l u 7: 愈
  s u 1: 殳
  s u 2: 曙署
  s u 7: 伺(ci4)侍
  t u 1: 攄
  t u 2: 佇
  ts u 1: 抒洙紓茱邾銖
  ts u 2: 糬
  ts u 3: 腧註
  tsʰ u 1: 疵雛
  tsʰ u 3: 厝戍
  tsʰ u 5: 璩磲芻鼩
  tʰ u 2: 杵
  h ã 7: 峴腺
  b ĩ 2: 蜢
  m ĩ 2: 瀰
  kʰ ŋ 3: 恪
  s ŋ 3: 巽
  ɔ 1: 塢毆汙
  ɔ 7: 芋鸌
  h ɔ 1: 糊(hu1)
  h ɔ 5: 衚餬(hu2)鬍
  h ɔ 7: 侯(hou4)糊(hu4)
  kʰ ɔ 3: 蔻釦
  l ɔ 1: 嚕(lu1)
  l ɔ 5: 弩
  m ɔ 5: 謨
  p ɔ 2: 堡(bu3)
  p ɔ 5: 埔(bu4)埗
  pʰ ɔ 2: 圃
  pʰ ɔ 5: 菩
  ts ɔ 2: 詛
  tʰ ɔ 5: 涂
  ŋ ɔ 2: 忤捂
  ŋ ɔ 5: 唔鼯
  h ɔ̃ 5: 嚎
  h ɔ̃ 7: 昊灝皓
  m ɔ̃ 5: 髦麽
  m ɔ̃ 7: 袤
  ai 1: 捱(ai1)
  ai 2: 藹
  h ai 5: 还(hai2)
  kʰ ai 3: 溉
  p ai 5: 徘
  s ai 2: 璽
  t ai 1: 呆
  t ai 2: 傣逮(dai3)
  t ai 5: 台(tai2)
  tʰ ai 5: 檯(tai2)薹邰颱(tai2)
  au 1: 凹甌鷗
  h au 3: 鱟
  k au 1: 篝
  k au 2: 垢
  k au 3: 搆覺(jiao4)
  k au 7: 詬
  l au 3: 露(lou4)
  pʰ au 1: 枹
  pʰ au 5: 咆
  s au 2: 藪
  s au 3: 嗽
  t au 5: 骰
  ia 1: 倻耶(ye1)
  g ia 3: 艾(yi4)
  k ia 1: 迦
  kʰ ia 1: 奇(ji1)
  m ia 1: 乜
  ts ia 1: 畲
  ts ia 3: 厙
  tsʰ ia 1: 奢
  t io 7: 銚(diao4)
  iu 1: 唷攸
  iu 2: 宥
  iu 5: 酋
  k iu 3: 咎
  kʰ iu 5: 虯
  l iu 1: 遛
  s iu 1: 蒐
  s iu 3: 臭(xiu4)
  t iu 1: 丢
  t iu 3: 冑
  ts iu 3: 狩
  ts iu 7: 咒胄
  tsʰ iu 5: 巰
  g ua 5: 哦
  l ua 7: 瀨
  ue 7: 解(xie4)
  g ue 5: 霓
  h ue 1: 詼
  h ue 2: 誨
  h ue 5: 迴
  k ue 3: 解(jie4)
  k ue 5: 鮭
  l ue 7: 睿
  p ue 1: 背(bei1)
  ts ue 5: 儕
  ui 1: 隈
  ui 2: 萎(wei3)韋
  h ui 1: 琿(hui1)鯡(fei1)
  h ui 2: 翡誹
  h ui 3: 狒翽費
  h ui 5: 徊洄
  h ui 7: 滙费
  k ui 2: 傀(kui3)
  k ui 3: 瑰
  k ui 5: 揆
  kʰ ui 5: 睽
  p ui 3: 沸
  p ui 7: 吠
  pʰ ui 3: 啡
  t ui 5: 捶
  tsʰ ui 1: 摧
  tsʰ ui 3: 喙粹
  tʰ ui 1: 椎(zhui1)
  ŋ ãũ 2: 耦
  ŋ ãũ 5: 餚
  ĩã 3: 映
  ĩã 5: 嬴
  ũã 1: 桉氨菴鵪
  ũã 7: 黯
  b ũã 2: 蟎
  m ũã 5: 鰻
  p ũã 2: 坂闆阪
  p ũã 5: 磐蹣
  pʰ ũã 3: 泮
  s ũã 3: 栓汕
  t ũã 7: 憚
  tsʰ ũã 2: 産
  m ũĩ 7: 魅
  iau 1: 鴞
  b iau 1: 喵猫
  b iau 2: 昴鉚
  b iau 5: 犛蝥
  b iau 7: 懋
  k iau 1: 睪(gao1)
  k iau 3: 鋯
  kʰ iau 5: 翹(qiao2)
  l iau 2: 釕
  l iau 7: 廖瞭(liao4)
  p iau 1: 鏢驃(biao1)
  p iau 2: 錶
  p iau 5: 狍
  pʰ iau 2: 漂(piao3)
  pʰ iau 3: 嘌
  s iau 1: 蛸
  t iau 5: 嘲
  ts iau 2: 皎肇
  tsʰ iau 1: 悄(qiao1)橇
  tsʰ iau 3: 殼(qiao4)
  tʰ iau 2: 挑(tiao3)
  h uai 5: 踝
  k uai 1: 拽(zhuai1)
  kʰ uai 2: 蒯
  g am 5: 巖
  h am 1: 酣
  h am 5: 浛邯
  l am 2: 纜
  s am 1: 釤(shan1)
  t am 5: 澹
  tʰ am 1: 癱
  an 2: 銨
  an 3: 胺閼闇
  an 5: 嗯
  b an 5: 饅
  g an 7: 彥
  h an 2: 蜆(xian3)
  h an 5: 鼾
  k an 1: 幹(gan1)
  k an 2: 杆(gan3)筧
  l an 5: 鑭(lan2)
  s an 1: 柵(shan1)
  t an 2: 担(dan1)撣
  t an 7: 氮疍
  ts an 2: 攢(zan3)
  tʰ an 5: 罈
  tʰ an 7: 袒
  b aŋ 5: 尨牻
  k aŋ 1: 豇
  kʰ aŋ 3: 愨确
  l aŋ 5: 儂
  p aŋ 1: 枋梆浜
  h im 1: 忻
  k im 3: 亙
  kʰ im 5: 岑
  l im 5: 啉
  l im 7: 紉飪
  s im 5: 甚(shen2)
  ts im 1: 楨
  ts im 2: 怎瀋
  tsʰ im 1: 郴
  tsʰ im 5: 嗪芩
  in 3: 軼
  in 7: 媵
  g in 5: 垠鄞
  k in 2: 瑾
  l in 5: 遴
  s in 5: 娠
  s in 7: 蕈
  t in 1: 禎
  ts in 3: 瑱
  tsʰ in 1: 呻
  un 1: 醞
  un 3: 蘊
  un 7: 惲
  b un 1: 悶(men1)
  b un 2: 紊
  h un 1: 汾
  h un 2: 狠
  k un 1: 崑
  k un 3: 浚靳
  pʰ un 5: 湓
  s un 2: 甩
  s un 5: 恂荀詢
  t un 2: 躉
  t un 3: 燉
  t un 7: 楯
  ts un 3: 峻
  tsʰ un 1: 邨
  tʰ un 1: 噸
  tʰ un 5: 臀魨
  b ɔŋ 2: 蒙(meng3)
  b ɔŋ 5: 氓矇(meng2)
  b ɔŋ 7: 梦
  h ɔŋ 2: 幌舫
  h ɔŋ 3: 晃(huang4)
  h ɔŋ 5: 珩鍠
  h ɔŋ 7: 鬨(hong4)
  k ɔŋ 1: 觥
  k ɔŋ 2: 炯
  k ɔŋ 3: 桄贛
  kʰ ɔŋ 3: 嚳
  p ɔŋ 2: 膀
  p ɔŋ 3: 鎊
  p ɔŋ 5: 傍徬
  p ɔŋ 7: 磅(bang4)
  s ɔŋ 1: 崧嵩
  t ɔŋ 3: 幢檔
  tsʰ ɔŋ 5: 淙
  tʰ ɔŋ 3: 侗
  tʰ ɔŋ 5: 佟搪潼瑭膛酮
  tʰ ɔŋ 7: 衕(tong4)
  ɪŋ 3: 詠
  ɪŋ 5: 滎熒縈
  b ɪŋ 2: 暝
  l ɪŋ 2: 擰
  l ɪŋ 5: 檸氖
  l ɪŋ 7: 寧(ning4)萘鼐
  p ɪŋ 7: 蚌(beng4)
  pʰ ɪŋ 5: 澎
  s ɪŋ 1: 昇
  s ɪŋ 5: 晟
  t ɪŋ 3: 啶
  ts ɪŋ 1: 崢癥
  ts ɪŋ 2: 阱
  ts ɪŋ 3: 圣
  tsʰ ɪŋ 2: 筅
  tsʰ ɪŋ 5: 勍檠氰
  tʰ ɪŋ 5: 婷澂葶
  g iam 5: 岩
  k iam 2: 撿
  kʰ iam 7: 剡
  l iam 2: 捻
  s iam 5: 暹
  t iam 1: 椹
  ts iam 3: 掞
  tsʰ iam 5: 黔
  tʰ iam 5: 恬
  ian 5: 焉
  b ian 2: 靦(mian3)
  g ian 1: 妍
  g ian 3: 讞
  h ian 5: 炫
  k ian 3: 犍(jian1)
  k ian 7: 寰犍(qian2)
  kʰ ian 2: 譴
  l ian 2: 輾(nian3)
  l ian 7: 廿鏈
  p ian 1: 拚
  pʰ ian 1: 片(pian1)
  pʰ ian 5: 胼
  t ian 2: 腆
  t ian 5: 滇鈿(dian4)
  ts ian 1: 间(jian1)
  iɔŋ 1: 鞅
  h iɔŋ 1: 薨鈁
  h iɔŋ 2: 昉餉
  h iɔŋ 3: 嚮
  h iɔŋ 5: 翃
  k iɔŋ 1: 芎
  k iɔŋ 2: 龔
  k iɔŋ 3: 絳
  kʰ iɔŋ 2: 強(qiang3)
  l iɔŋ 5: 孃樑
  s iɔŋ 1: 乂
  t iɔŋ 2: 昶
  ts iɔŋ 1: 熵
  ts iɔŋ 2: 慫晌
  tsʰ iɔŋ 1: 沖
  tsʰ iɔŋ 3: 蹌(qiang4)
  tʰ iɔŋ 2: 冢
  uan 1: 鳶
  uan 5: 媛櫞
  uan 7: 掾
  b uan 2: 輓
  b uan 5: 埋(man2)
  h uan 3: 氾瘓
  h uan 5: 釩(fan2)
  k uan 1: 娟
  k uan 2: 莞(guan3)
  s uan 1: 痠萱
  s uan 5: 漩
  ts uan 3: 轉(zhuan4)
  ts uan 5: 痊
  ts uan 7: 攥
  tsʰ uan 2: 揣(chuai3)
  tsʰ uan 3: 纂
  tsʰ uan 5: 荃蜷詮醛銓
  tʰ uan 5: 糰
  kʰ ak 4: 榷確
  p ak 8: 杓
  l ap 8: 訥
  t at 8: 靼
  ts at 4: 匝軋(ya4)
  ts at 8: 砸鰂
  tsʰ at 4: 嚓
  h aʔ 8: 洽
  k aʔ 4: 噶胛鉀頡(jie2)
  l aʔ 8: 吶
  p aʔ 8: 菝
  tsʰ aʔ 4: 咔咖(ka1)
  k ip 8: 汲
  ts ip 4: 輯
  g it 4: 屹
  kʰ it 4: 槭迄
  l it 4: 暱
  t it 8: 蟄
  ts it 4: 只(zhi1)
  ts it 8: 侄埴
  t iʔ 8: 鰈
  p oʔ 4: 泊
  ts oʔ 4: 著(zhao1)
  ut 4: 鬱
  b ut 8: 沒
  ts ut 8: 沭
  tʰ ut 8: 凸
  k ɔk 4: 虢
  p ɔk 4: 膊
  p ɔk 8: 脖蔔
  s ɔk 4: 蓿
  ts ɔk 4: 倬
  ts ɔk 8: 擢
  tsʰ ɔk 4: 柷
  tsʰ ɔk 8: 簇
  tʰ ɔk 4: 怵
  tʰ ɔk 8: 矗
  ɪk 4: 溢邑
  ɪk 8: 劃(hua2)
  g ɪk 8: 鱷
  h ɪk 4: 呵訶
  h ɪk 8: 紇(he2)
  kʰ ɪk 4: 咳(ke2)螫
  kʰ ɪk 8: 喀
  l ɪk 4: 礫
  pʰ ɪk 4: 帕辟(pi4)
  t ɪk 4: 笮
  ts ɪk 4: 嘖
  tsʰ ɪk 4: 拭
  tsʰ ɪk 8: 蹴
  tʰ ɪk 4: 飭
  tʰ ɪk 8: 螣
  pʰ auʔ 8: 曝(bao4)
  h iap 8: 峽
  k iap 4: 挾
  l iap 4: 懾
  t iap 8: 迭
  ts iap 4: 歙
  ts iap 8: 婕睫
  iat 8: 曳
  h iat 4: 鱈
  kʰ iat 4: 沏
  m iat 8: 咩
  t iat 8: 秩
  ts iat 4: 櫛褶
  tʰ iat 4: 澈轍
  s iaʔ 8: 汐
  ts iaʔ 4: 炙
  iɔk 8: 彧
  k iɔk 8: 侷鋦
  s iɔk 4: 舄
  s iɔk 8: 浞
  ts iɔk 8: 蠋
  tsʰ iɔk 4: 焯
  tʰ iɔk 4: 茁
  k uat 4: 颳
  p uat 8: 勃
  pʰ uat 4: 釙(po1)
  l uaʔ 8: 啦垃
  p uaʔ 4: 缽
  s uaʔ 4: 剎卅涮
  h ueʔ 8: 硤
