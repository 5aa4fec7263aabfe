# Drafted by `tts dialect learn` from 365.csv.
version: 1
name: meixian
extends: mandarin

# Mandarin's readings only tell words apart here. Its neutral tones, erhua and sandhi are not used.
stages:
  g2p: {colloquial: null, syllables: citation}
erhua: null

tones:
  inherit: false
  1: {name: 阴平, contour: 44}
  2: {name: 阳平, contour: 11}
  3: {name: 上, contour: 31}
  4: {name: 去声, contour: 52}
  7: {name: 阴入, contour: 1}
  8: {name: 阳入, contour: 5}

# A table of characters shows no sandhi. Write its rules here, or give --words.
sandhi: []

finals:
  inherit: false
  a: {ipa: a, label: a, classes: open low simple}
  i: {ipa: i, label: i, classes: medial-i high simple}
  n: {ipa: n, label: n, classes: syllabic}
  u: {ipa: u, label: u, classes: medial-u high simple}
  ŋ: {ipa: ŋ, label: ng, classes: syllabic}
  ɔ: {ipa: ɔ, label: O, classes: open mid simple}
  ɛ: {ipa: ɛ, label: E, classes: open mid simple}
  ɿ: {ipa: ɿ, label: ii, classes: open high simple apical}
  ai: {ipa: ai, label: ai, classes: open low coda-i}
  au: {ipa: au, label: au, classes: open low coda-u}
  ia: {ipa: ia, label: ia, classes: medial-i low}
  iu: {ipa: iu, label: iu, classes: medial-i high coda-u}
  iɔ: {ipa: iɔ, label: iO, classes: medial-i mid}
  iɛ: {ipa: iɛ, label: iE, classes: medial-i mid}
  ua: {ipa: ua, label: ua, classes: medial-u low}
  ui: {ipa: ui, label: ui, classes: medial-u high coda-i}
  uɔ: {ipa: uɔ, label: uO, classes: medial-u mid}
  ɔi: {ipa: ɔi, label: Oi, classes: open mid coda-i}
  ɛi: {ipa: ɛi, label: Ei, classes: open mid coda-i}
  ɛu: {ipa: ɛu, label: Eu, classes: open mid coda-u}
  iai: {ipa: iai, label: iai, classes: medial-i low coda-i}
  iau: {ipa: iau, label: iau, classes: medial-i low coda-u}
  uai: {ipa: uai, label: uai, classes: medial-u low coda-i}
  am: {ipa: am, label: am, classes: open low coda-m}
  an: {ipa: an, label: an, classes: open low coda-n}
  aŋ: {ipa: aŋ, label: ang, classes: open low coda-ng}
  im: {ipa: im, label: im, classes: medial-i high coda-m}
  in: {ipa: in, label: in, classes: medial-i high coda-n}
  un: {ipa: un, label: un, classes: medial-u high coda-n}
  uŋ: {ipa: uŋ, label: ung, classes: medial-u high coda-ng}
  ɔn: {ipa: ɔn, label: On, classes: open mid coda-n}
  ɔŋ: {ipa: ɔŋ, label: Ong, classes: open mid coda-ng}
  əm: {ipa: əm, label: exm, classes: open mid coda-m}
  ən: {ipa: ən, label: exn, classes: open mid coda-n}
  ɛm: {ipa: ɛm, label: Em, classes: open mid coda-m}
  ɛn: {ipa: ɛn, label: En, classes: open mid coda-n}
  iam: {ipa: iam, label: iam, classes: medial-i low coda-m}
  ian: {ipa: ian, label: ian, classes: medial-i low coda-n}
  iaŋ: {ipa: iaŋ, label: iang, classes: medial-i low coda-ng}
  iun: {ipa: iun, label: iun, classes: medial-i high coda-n}
  iuŋ: {ipa: iuŋ, label: iung, classes: medial-i high coda-ng}
  iɔn: {ipa: iɔn, label: iOn, classes: medial-i mid coda-n}
  iɔŋ: {ipa: iɔŋ, label: iOng, classes: medial-i mid coda-ng}
  iɛn: {ipa: iɛn, label: iEn, classes: medial-i mid coda-n}
  uan: {ipa: uan, label: uan, classes: medial-u low coda-n}
  uaŋ: {ipa: uaŋ, label: uang, classes: medial-u low coda-ng}
  uɔn: {ipa: uɔn, label: uOn, classes: medial-u mid coda-n}
  uɔŋ: {ipa: uɔŋ, label: uOng, classes: medial-u mid coda-ng}
  uɛn: {ipa: uɛn, label: uEn, classes: medial-u mid coda-n}
  amɛm: {ipa: amɛm, label: amEm, classes: open low coda-m}
  ak: {ipa: ak, label: ak, classes: open low checked coda-k}
  ap: {ipa: ap, label: ap, classes: open low checked coda-p}
  at: {ipa: at, label: at, classes: open low checked coda-t}
  ip: {ipa: ip, label: ip, classes: medial-i high checked coda-p}
  it: {ipa: it, label: it, classes: medial-i high checked coda-t}
  uk: {ipa: uk, label: uk, classes: medial-u high checked coda-k}
  ut: {ipa: ut, label: ut, classes: medial-u high checked coda-t}
  ɔk: {ipa: ɔk, label: Ok, classes: open mid checked coda-k}
  ɔt: {ipa: ɔt, label: Ot, classes: open mid checked coda-t}
  əp: {ipa: əp, label: exp, classes: open mid checked coda-p}
  ət: {ipa: ət, label: ext, classes: open mid checked coda-t}
  ɛp: {ipa: ɛp, label: Ep, classes: open mid checked coda-p}
  ɛt: {ipa: ɛt, label: Et, classes: open mid checked coda-t}
  iak: {ipa: iak, label: iak, classes: medial-i low checked coda-k}
  iap: {ipa: iap, label: iap, classes: medial-i low checked coda-p}
  iat: {ipa: iat, label: iat, classes: medial-i low checked coda-t}
  iuk: {ipa: iuk, label: iuk, classes: medial-i high checked coda-k}
  iut: {ipa: iut, label: iut, classes: medial-i high checked coda-t}
  iɔk: {ipa: iɔk, label: iOk, classes: medial-i mid checked coda-k}
  iɛt: {ipa: iɛt, label: iEt, classes: medial-i mid checked coda-t}
  uat: {ipa: uat, label: uat, classes: medial-u low checked coda-t}
  uɔk: {ipa: uɔk, label: uOk, classes: medial-u mid checked coda-k}
  uɛt: {ipa: uɛt, label: uEt, classes: medial-u mid checked coda-t}

initials:
  inherit: false
  f: {ipa: f, label: f, classes: fricative labial labiodental}
  h: {ipa: h, label: h, classes: fricative glottal}
  j: {ipa: j, label: j, classes: glide voiced}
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
  tʰ: {ipa: tʰ, label: th, classes: stop alveolar aspirated}
  v: {ipa: v, label: v, classes: fricative labial labiodental voiced}
  ŋ: {ipa: ŋ, label: ng2, classes: nasal velar voiced}
  ȵ: {ipa: ȵ, label: nj, classes: nasal palatal voiced}

# The rules say the characters that the lists below leave out. A later one overrides an earlier.
# The mc- keys are classes of Middle Chinese, and the old- keys are parts of the Mandarin reading.
conversion:
  - {then: {initial: s}}  # the commonest initial
  - {if: {mc-place: 晓 泥 见}, then: {initial: k}}  # 個國家該
  - {if: {mc-place: 影 日}, then: {initial: zero}}  # 一有於以
  - {if: {mc-initial: 来}, then: {initial: l}}  # 了來利拉
  - {if: {mc-place: 端}, then: {initial: tʰ}}  # 他大地天
  - {if: {mc-place: 晓}, then: {initial: h}}  # 下學後縣
  - {if: {mc-place: 帮 非}, then: {initial: pʰ}}  # 部被平普
  - {if: {mc-initial: 微 明}, then: {initial: m}}  # 名美民馬
  - {if: {mc-initial: 溪 群}, then: {initial: kʰ}}  # 科區可口
  - {if: {mc-initial: 庄 澄 知 章 精}, then: {initial: ts}}  # 中種子州
  - {if: {mc-initial: 帮 非}, then: {initial: p}}  # 不本變北
  - {if: {mc-initial: 疑 端}, then: {initial: t}}  # 的多到德
  - {if: {mc-place: 非}, then: {initial: f}}  # 法發方分
  - {if: {mc-initial: 从 初 崇 彻 昌 清 澄}, then: {initial: tsʰ}}  # 在出車自
  - {if: {mc-place: 晓, mc-rounding: 合}, then: {initial: f}}  # 和會化花
  - {if: {mc-initial: 泥 疑}, then: {initial: n}}  # 你能南內
  - {if: {mc-initial: 疑}, then: {initial: ŋ}}  # 我外瓦樂
  - {if: {mc-initial: 疑, mc-division: 3 4}, then: {initial: ȵ}}  # 業語原義
  - {if: {mc-initial: 影 微, mc-rounding: 合}, then: {initial: v}}  # 物文無委
  - {if: {mc-place: 影, mc-rhyme-group: 宕 止, mc-rounding: 合}, then: {initial: v}}  # 為位維
  - {if: {mc-initial: 晓, mc-division: 3 4}, then: {initial: h}}  # 兄血訓胸
  - {if: {mc-initial: 微, mc-rounding: 开}, then: {initial: m}}  # 網亡忘网
  - {if: {mc-initial: 晓, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: f}}  # 徽揮輝燬
  - {if: {mc-place: 晓, mc-rhyme-group: 山, mc-division: 4}, then: {initial: h}}  # 縣玄懸穴
  - {if: {mc-initial: 日 泥, mc-rhyme-group: 咸 山 效, mc-division: 3 4}, then: {initial: ȵ}}  # 年熱念軟
  - {if: {mc-initial: 从, mc-rhyme-group: 宕, mc-division: 3}, then: {initial: s}}  # 牆匠墻廧
  - {if: {mc-place: 影, mc-rhyme-group: 臻 通, mc-division: 3}, then: {initial: zero}}  # 擁鬱郁雍
  - {if: {mc-initial: 并, mc-tone: 上, mc-division: 4}, then: {initial: p}}  # 並辮陛髀
  - {if: {mc-initial: 见, mc-tone: 去, mc-rhyme-group: 蟹, mc-division: 1}, then: {initial: kʰ}}  # 概會鈣檜
  - {if: {mc-initial: 崇, mc-rhyme-group: 止}, then: {initial: s}}  # 事士仕俟
  - {if: {mc-initial: 并, mc-rhyme-group: 蟹, mc-division: 3}, then: {initial: p}}  # 幣弊斃敝
  - {if: {mc-initial: 邪, mc-tone: 平, mc-rhyme-group: 止, mc-rounding: 开}, then: {initial: tsʰ}}  # 詞辭祠辝
  - {if: {mc-initial: 疑, mc-rhyme-group: 山, mc-division: 2}, then: {initial: ȵ}}  # 眼顏雁贗
  - {if: {mc-initial: 影, mc-rhyme-group: 江}, then: {initial: v}}  # 握渥喔噢
  - {if: {mc-initial: 疑, mc-rhyme-group: 止, mc-rounding: 合}, then: {initial: ŋ}}  # 危魏偽巍
  - {if: {mc-initial: 日, mc-tone: 入, mc-rounding: 开}, then: {initial: ȵ}}  # 日入弱廿
  - {if: {mc-initial: 微, mc-tone: 入, mc-rhyme-group: 山}, then: {initial: m}}  # 襪韈韤
  - {if: {mc-initial: 匣, mc-tone: 入, mc-division: 2, mc-rounding: 合}, then: {initial: v}}  # 劃滑猾
  - {then: {final: i}}  # the commonest final
  - {if: {mc-rhyme-group: 效 流}, then: {final: au}}  # 到道教高
  - {if: {mc-rhyme-group: 咸 山}, then: {final: ian}}  # 年縣天現
  - {if: {mc-rhyme-group: 宕 江}, then: {final: ɔŋ}}  # 上湯方長
  - {if: {mc-rhyme-group: 通 遇, mc-rounding: 合}, then: {final: u}}  # 部主圖路
  - {if: {mc-rhyme-group: 梗 通}, then: {final: uŋ}}  # 中種動公
  - {if: {mc-rhyme-group: 假 果}, then: {final: a}}  # 他下家亞
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合}, then: {final: un}}  # 本文分門
  - {if: {mc-rhyme-group: 果}, then: {final: ɔ}}  # 我科和多
  - {if: {mc-rhyme-group: 咸 深}, then: {final: am}}  # 南三站參
  - {if: {mc-rhyme-group: 流, mc-division: 3}, then: {final: iu}}  # 有球由就
  - {if: {mc-rhyme: 侯}, then: {final: ɛu}}  # 後口頭候
  - {if: {mc-rhyme: 删 寒 山}, then: {final: an}}  # 山蘭產還
  - {if: {mc-rhyme-group: 江 通, mc-tone: 入}, then: {final: uk}}  # 屬目福族
  - {if: {mc-rhyme: 宵 萧}, then: {final: iau}}  # 了要小表
  - {if: {mc-rhyme-group: 曾 梗}, then: {final: in}}  # 經明定性
  - {if: {mc-rhyme-group: 臻, mc-rounding: 开}, then: {final: in}}  # 人民進新
  - {if: {mc-rhyme-group: 山, mc-tone: 入}, then: {final: iat}}  # 列鐵結別
  - {if: {mc-rhyme-group: 蟹, mc-division: 1 2, mc-rounding: 开}, then: {final: ai}}  # 在大太帶
  - {if: {mc-rhyme-group: 咸, mc-tone: 入}, then: {final: ap}}  # 法合納塔
  - {if: {mc-rhyme-group: 梗 止 臻 蟹, mc-rounding: 开, mc-place: 庄 知 章}, then: {final: ɿ}}  # 是市時之
  - {if: {mc-rhyme-group: 宕 梗 江, mc-tone: 入}, then: {final: ɔk}}  # 學著各角
  - {if: {mc-rhyme-group: 曾 梗 臻, mc-tone: 入}, then: {final: it}}  # 的一特日
  - {if: {mc-rhyme-group: 深}, then: {final: im}}  # 任心金林
  - {if: {mc-rhyme-group: 止, mc-rounding: 开, mc-place: 精}, then: {final: ɿ}}  # 斯子自此
  - {if: {mc-rhyme-group: 咸, mc-division: 3 4, mc-rounding: 开}, then: {final: iam}}  # 點念店驗
  - {if: {mc-rhyme: 阳, mc-place: 影 日 晓 泥 精 见}, then: {final: iɔŋ}}  # 想兩相將
  - {if: {mc-rhyme: 支 泰 灰 祭 脂 齐, mc-rounding: 合}, then: {final: ui}}  # 最對內水
  - {if: {mc-rhyme: 痕 登 耕}, then: {final: ɛn}}  # 能很曾等
  - {if: {mc-rhyme-group: 臻, mc-rounding: 合, mc-tone: 入}, then: {final: ut}}  # 不物出沒
  - {if: {mc-rhyme: 庚, mc-division: 2}, then: {final: aŋ}}  # 行冷橫坑
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-place: 帮 晓}, then: {final: i}}  # 會回每貝
  - {if: {mc-rhyme-group: 流 遇, mc-place: 知 章}, then: {final: u}}  # 州書首手
  - {if: {mc-rhyme-group: 曾 梗 臻, mc-rounding: 开, mc-place: 知 章}, then: {final: ən}}  # 成鎮政身
  - {if: {mc-rhyme-group: 咸, mc-division: 3 4, mc-rounding: 开, mc-tone: 入}, then: {final: iap}}  # 業葉接協
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 日 晓 精 见}, then: {final: iuŋ}}  # 用共從容
  - {if: {mc-rhyme-group: 深, mc-tone: 入}, then: {final: ip}}  # 及立入給
  - {if: {mc-rhyme: 虞, mc-place: 影 晓 精 见}, then: {final: i}}  # 區需取具
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 开, mc-place: 见}, then: {final: ian}}  # 間眼簡顏
  - {if: {mc-rhyme: 庚 登 耕, mc-tone: 入}, then: {final: ɛt}}  # 德克得北
  - {if: {mc-rhyme-group: 山, mc-place: 知 章 非}, then: {final: an}}  # 戰反晚展
  - {if: {mc-rhyme: 删 寒 山, mc-tone: 入}, then: {final: at}}  # 達活八察
  - {if: {mc-rhyme: 寒, mc-place: 影 晓 见}, then: {final: ɔn}}  # 看安歡漢
  - {if: {mc-rhyme-group: 蟹, mc-division: 2}, then: {final: ai}}  # 壞懷柴淮
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-initial: 见}, then: {final: iai}}  # 界解街介
  - {if: {mc-rhyme: 寒, mc-rounding: 合, mc-place: 见}, then: {final: uɔn}}  # 管官館觀
  - {if: {mc-rhyme-group: 效, mc-place: 知 章}, then: {final: au}}  # 朝少照超
  - {if: {mc-rhyme-group: 臻, mc-division: 3, mc-rounding: 合, mc-place: 影 日 晓 见}, then: {final: iun}}  # 軍運群雲
  - {if: {mc-rhyme: 阳, mc-tone: 入}, then: {final: iɔk}}  # 約藥略腳
  - {if: {mc-rhyme-group: 假, mc-place: 精}, then: {final: ia}}  # 些寫謝且
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-rounding: 开, mc-place: 晓 见}, then: {final: ɔi}}  # 該開海改
  - {if: {mc-rhyme-group: 深, mc-place: 庄 知 章}, then: {final: əm}}  # 深甚針審
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-place: 泥 知 章 端 精}, then: {final: ɔn}}  # 傳專團川
  - {if: {mc-rhyme-group: 止, mc-place: 影}, then: {final: i}}  # 為位維
  - {if: {mc-rhyme-group: 遇, mc-place: 庄}, then: {final: ɿ}}  # 數助初楚
  - {if: {mc-rhyme-group: 蟹, mc-division: 2, mc-rounding: 合, mc-place: 见}, then: {final: uai}}  # 快怪拐乖
  - {if: {mc-rhyme-group: 山, mc-place: 知 章 非, mc-tone: 入}, then: {final: at}}  # 發設伐浙
  - {if: {mc-rhyme-group: 曾 梗, mc-place: 知 章, mc-tone: 入}, then: {final: ət}}  # 式植直職
  - {if: {mc-rhyme-group: 通, mc-division: 3, mc-place: 影 日 晓 泥 精 见, mc-tone: 入}, then: {final: iuk}}  # 足六育曲
  - {if: {mc-rhyme-group: 果, mc-rounding: 合, mc-initial: 见}, then: {final: uɔ}}  # 過果鍋裹
  - {if: {mc-rhyme: 清, mc-tone: 上}, then: {final: iaŋ}}  # 請領井嶺
  - {if: {mc-rhyme-group: 假, mc-initial: 以}, then: {final: ia}}  # 也野夜壄
  - {if: {mc-rhyme-group: 梗, mc-place: 泥, mc-tone: 平}, then: {final: aŋ}}  # 零鈴伶齡
  - {if: {mc-rhyme: 模, mc-place: 精}, then: {final: ɿ}}  # 組蘇祖訴
  - {if: {mc-rhyme-group: 深, mc-place: 章, mc-tone: 入}, then: {final: əp}}  # 十執溼汁
  - {if: {mc-rhyme-group: 梗, mc-initial: 泥 生}, then: {final: ɛn}}  # 生省寧牲
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-place: 精}, then: {final: iɛn}}  # 選宣旋渲
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合, mc-initial: 见}, then: {final: uɔŋ}}  # 廣光逛灮
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-place: 帮 知, mc-tone: 入}, then: {final: ak}}  # 白百伯麥
  - {if: {mc-rhyme-group: 咸, mc-place: 章}, then: {final: am}}  # 陝閃占
  - {if: {mc-rhyme-group: 曾, mc-place: 庄}, then: {final: ɛt}}  # 色測側嗇
  - {if: {mc-rhyme: 先, mc-initial: 来}, then: {final: iɛn}}  # 練蓮煉鍊
  - {if: {mc-rhyme: 臻}, then: {final: ən}}  # 襯鰺砷榛
  - {if: {mc-rhyme-group: 假, mc-rounding: 合, mc-place: 见}, then: {final: ua}}  # 瓜跨寡夸
  - {if: {mc-rhyme-group: 宕, mc-place: 章, mc-tone: 入}, then: {final: ɔk}}  # 綽勺爍酌
  - {if: {mc-rhyme-group: 蟹, mc-division: 1, mc-rounding: 合, mc-place: 见, mc-tone: 去}, then: {final: uai}}  # 塊會凷檜
  - {if: {mc-rhyme: 仙, mc-rounding: 合, mc-tone: 入}, then: {final: iat}}  # 雪絕䨮絶
  - {if: {mc-rhyme-group: 止, mc-rounding: 合, mc-place: 见}, then: {final: ui}}  # 歸貴魏鬼
  - {if: {mc-rhyme-group: 山, mc-division: 2, mc-rounding: 合, mc-initial: 见}, then: {final: uan}}  # 關慣関摜
  - {if: {mc-rhyme-group: 臻, mc-rounding: 开, mc-place: 知 章, mc-tone: 入}, then: {final: ət}}  # 實質室失
  - {if: {mc-rhyme-group: 梗, mc-initial: 澄, mc-tone: 入}, then: {final: ɛt}}  # 澤擇宅㡯
  - {if: {mc-rhyme-group: 山, mc-rounding: 合, mc-place: 泥 端, mc-tone: 入}, then: {final: ɔt}}  # 脫奪劣捋
  - {if: {mc-rhyme: 青, mc-initial: 明}, then: {final: ɛn}}  # 銘冥暝螟
  - {if: {mc-rhyme-group: 宕, mc-rounding: 合, mc-place: 影}, then: {final: ɔŋ}}  # 王往旺枉
  - {if: {mc-rhyme-group: 果, mc-division: 3}, then: {final: iɔ}}  # 茄靴鞾瘸
  - {if: {mc-rhyme-group: 臻, mc-initial: 群}, then: {final: iun}}  # 近僅勤芹
  - {if: {mc-rhyme: 耕, mc-initial: 滂}, then: {final: uŋ}}  # 碰烹抨砰
  - {if: {mc-rhyme: 庚, mc-division: 3, mc-rounding: 合}, then: {final: iun}}  # 永泳詠迥
  - {if: {mc-rhyme-group: 流, mc-place: 庄 非}, then: {final: ɛu}}  # 否浮瘦驟
  - {if: {mc-rhyme: 咍, mc-place: 晓, mc-tone: 平}, then: {final: ai}}  # 孩嗨咍咳
  - {if: {mc-rhyme: 寒, mc-rounding: 开, mc-place: 晓 见, mc-tone: 入}, then: {final: ɔt}}  # 喝葛割渴
  - {if: {mc-rhyme-group: 梗, mc-initial: 疑}, then: {final: iak}}  # 額逆頟
  - {if: {mc-rhyme-group: 咸, mc-place: 章, mc-tone: 入}, then: {final: ap}}  # 涉摺歙襵
  - {if: {mc-rhyme-group: 梗, mc-division: 2, mc-tone: 去}, then: {final: aŋ}}  # 硬鞕䂻牚
  - {if: {mc-rhyme-group: 流, mc-division: 3, mc-place: 帮}, then: {final: iau}}  # 謬彪繆
  - {if: {mc-rhyme: 文, mc-place: 影 见, mc-tone: 入}, then: {final: iut}}  # 屈鬱掘崛
  - {if: {mc-rhyme: 元, mc-rounding: 合, mc-initial: 影, mc-tone: 上}, then: {final: an}}  # 婉苑宛菀
  - {if: {mc-rhyme: 佳, mc-rounding: 合, mc-tone: 去}, then: {final: ua}}  # 掛卦挂
  - {then: {tone: 1}}  # the commonest tone
  - {if: {mc-tone: 入 去}, then: {tone: 4}}  # 個為大地
  - {if: {mc-tone: 平, mc-voicing: 全浊 次浊}, then: {tone: 2}}  # 人和時年
  - {if: {mc-tone: 上}, then: {tone: 3}}  # 了你種子
  - {if: {mc-tone: 入}, then: {tone: 7}}  # 的一國不
  - {if: {mc-tone: 入, mc-voicing: 全浊 次浊}, then: {tone: 8}}  # 屬學物特
  - {if: {mc-tone: 上, mc-voicing: 全浊}, then: {tone: 4}}  # 是在下市
  - {if: {mc-tone: 上, mc-voicing: 次浊, mc-rhyme-group: 果 蟹}, then: {tone: 1}}  # 我每買禮
  - {if: {mc-tone: 上, mc-initial: 明, mc-rhyme-group: 假 止 流}, then: {tone: 1}}  # 美馬母某
  - {if: {mc-tone: 上, mc-voicing: 次浊, mc-rhyme-group: 效, mc-division: 2}, then: {tone: 1}}  # 卯咬齩昴
  - {if: {mc-tone: 上, mc-initial: 定, mc-rhyme-group: 臻}, then: {tone: 3}}  # 盾沌躉囤
  - {if: {mc-tone: 上, mc-voicing: 次浊, mc-rhyme-group: 遇, mc-division: 3}, then: {tone: 1}}  # 與語旅呂
  - {if: {mc-tone: 上, mc-initial: 微 来}, then: {tone: 3}}  # 武舞縷儛
  - {if: {mc-tone: 上, mc-initial: 以, mc-rhyme-group: 宕 止 臻}, then: {tone: 1}}  # 以養允尹
  - {if: {mc-tone: 上, mc-initial: 澄 知 群, mc-rhyme-group: 遇}, then: {tone: 1}}  # 巨柱距拒
  - {if: {mc-tone: 入, mc-initial: 微, mc-rhyme-group: 山}, then: {tone: 7}}  # 襪韈韤

# Recorded readings. In brackets: 文 literary, 白 colloquial, 又 a lesser reading; the Mandarin
# reading that this one answers to; and words that have it, a bare ~ being the character by itself.
homophones:
  a 1: 阿(白,a1,~姑,~哥,~姊,~爸,~公,~婆,~鵲,~姨,~姆,老~婆,~嫂,~伯,~舅,~叔)亞
  f a 4: 畫話(文)
  h a 1: 下(又,山~,~晝頭,脇~,~堂,竈~)
  k a 1: 佳
  kʰ a 1: 卡(qia3,ka3)
  m a 1: 媽
  m a 2: 嫲
  n a 1: 拿
  pʰ a 4: 罷帕(又,宜桌~,面~)
  s a 1: 社
  s a 3: 耍
  t a 3: 打(da3)
  ts a 1: 抓
  ts a 4: 窄乍
  tsʰ a 1: 釵岔
  tsʰ a 2: 搽
  tʰ a 1: 他它
  v a 4: 話(白,~)
  ŋ a 3: 瓦
  i 1: 乳依
  i 2: 儒
  i 3: 依(白)已(文)雨
  i 4: 愉億榆
  i 8: 逸
  f i 1: 飛(文)非(文)匪
  f i 4: 賄彙(文)慧惠彗悔(後~,~氣)
  h i 1: 稽
  h i 4: 棄氣(悔~,天~)繫(文,xi4)汽(又,~車,~油)
  j i 1: 衣(又,灠~)
  j i 2: 姨(又,阿~,~丈)
  j i 3: 已(又,~經)乳(又,豆腐~)雨(又,落~,~)
  j i 4: 意(又,中~)
  k i 1: 支(白)枝(白)
  k i 2: 佢
  k i 4: 已(白)季(文)
  kʰ i 1: 技妓企(白)駒
  kʰ i 3: 瞿忌懼
  kʰ i 4: 氣(又,小~)
  l i 1: 里(白)鯉理呂禮旅
  l i 2: 裏(文,~面)
  l i 3: 里(文,城肚~)
  l i 4: 脷
  m i 1: 尾(wei3)
  m i 2: 微桅(白)謎
  m i 3: 米
  n i 1: 蟻(白)
  n i 2: 泥(文,ni2)
  n i 3: 彌你(文)
  n i 4: 誼
  p i 1: 飛(白)非(白)
  p i 3: 臂
  p i 4: 篦
  pʰ i 1: 疲被(bei4,~子,~迫)
  pʰ i 2: 肥
  pʰ i 3: 鄙譬
  s i 3: 死似(shi4)
  s i 4: 四肆(放~)
  t i 1: 知(白,~得)裏(白)低(又,~背)
  ts i 3: 姊擠
  ts i 4: 劑
  tsʰ i 2: 徐齊(文)
  tsʰ i 3: 娶
  tʰ i 2: 堤啼(文)蹄(文)
  tʰ i 4: 弟
  v i 1: 委(wei1,wei3)
  v i 3: 緯慰諱
  v i 4: 衛
  ȵ i 1: 你(~兜人,~,~個)
  ȵ i 3: 耳女(又,~)
  ȵ i 4: 蟻(文)禦二
  n 2: 吳唔(又,~系,~光行,~使,~,~曾,~愛)
  n 3: 女五伍午
  f u 1: 互
  f u 2: 扶(文)符(文)
  f u 3: 苦(白)輔
  f u 4: 婦(文,寡~,~人家)
  k u 1: 估
  kʰ u 1: 婦(白)辜
  kʰ u 3: 苦(文)
  l u 1: 魯滷
  l u 2: 驢
  m u 1: 母
  m u 3: 舞(白)
  p u 1: 埠哺(又,今~日)
  p u 3: 斧(~頭)
  pʰ u 1: 簿
  pʰ u 2: 扶(白,~)符(白)脯
  pʰ u 3: 譜捕
  s u 1: 書(文,~,~桌)
  s u 2: 儲薯仇
  s u 3: 數(shu3)
  ts u 1: 書(白)
  ts u 4: 著(zhu4)
  tsʰ u 1: 拄
  tsʰ u 2: 酬
  tsʰ u 3: 鼠
  tsʰ u 4: 獸售
  v u 2: 無(文)
  v u 3: 舞(文)
  v u 4: 芋
  ŋ u 2: 娛
  ŋ 2: 梧你(白)魚(又,鯉~,鯽~,一條~,黃~)
  ŋ 3: 五(又,~加基,~月節)
  ɔ 1: 阿(文,a1)屙
  f ɔ 3: 伙
  kʰ ɔ 3: 棵
  kʰ ɔ 4: 顆
  m ɔ 1: 摸(~)
  m ɔ 2: 無(白,~)
  m ɔ 4: 墓(又,祭~)
  p ɔ 1: 褒
  s ɔ 3: 所
  ts ɔ 4: 竈(又,~下)
  tsʰ ɔ 1: 搓(文,~)坐(白)
  tsʰ ɔ 4: 坐(文)
  tʰ ɔ 1: 舵拖
  tʰ ɔ 3: 討(又,~厭)
  v ɔ 2: 禾
  v ɔ 4: 鑊(又,~鐐)
  ŋ ɔ 1: 我(文)
  h ɛ 4: 系(又,唔~,還~)
  k ɛ 1: 繫(白,ji4)雞(又,結~,~棲,~卵,~春,田~,~媛,~嫲,一只~,~公)
  k ɛ 3: 解(白,jie3)
  k ɛ 4: 個
  kʰ ɛ 1: 溪
  kʰ ɛ 4: 契
  m ɛ 1: 姆(又,舅~,叔~,伯~,阿~)
  n ɛ 2: 泥(又,陽~,~)
  n ɛ 4: 艾(白,yi4)
  s ɛ 3: 洗(又,~身,~)
  s ɛ 4: 世(白)婿細(又,~船,~叔,~佬哥,~人,~姑,~,做~)
  tsʰ ɛ 2: 齊(又,~家)
  tsʰ ɛ 4: 滯
  s ɿ 1: 市(白)
  s ɿ 4: 市(文)似(si4)試(文)數(shu4)世(文)
  ts ɿ 1: 支(文)枝(文,荔~)知(文,~道)
  tsʰ ɿ 1: 稚
  tsʰ ɿ 3: 始刺(文,ci4)
  tsʰ ɿ 4: 翅寺飼試(白)刺(ci4)矢
  h ai 3: 蟹
  k ai 4: 介(又,今~)
  l ai 1: 拉
  l ai 2: 黎犁
  m ai 3: 邁
  n ai 2: 泥(白,ni2)
  n ai 4: 捺哪(又,~個,~片)
  pʰ ai 4: 粺
  s ai 1: 篩
  s ai 4: 帥
  t ai 1: 低
  t ai 3: 底歹
  tsʰ ai 1: 搓(白)
  tsʰ ai 2: 柴(文,~,火~)
  tsʰ ai 3: 睬
  tsʰ ai 4: 在(文)
  tʰ ai 1: 弟(白,老~)
  tʰ ai 2: 啼(白)蹄(白)
  ŋ ai 2: 我(白)
  ŋ ai 4: 艾(文,ai4,~)
  h au 1: 耗
  h au 4: 酵
  k au 3: 校(jiao4,~對)較
  k au 4: 校(jiao4,xiao4,學~)
  l au 1: 撈(文)褸
  l au 2: 撈(白,~)澇
  m au 1: 毛
  n au 1: 惱(白)
  n au 2: 撓
  n au 3: 惱(文)
  n au 4: 閙
  p au 1: 鮑
  pʰ au 1: 泡(pao1)跑
  pʰ au 2: 刨
  pʰ au 4: 泡(pao4)
  s au 1: 稍
  ts au 1: 燥(白)
  tsʰ au 2: 吵(白)
  tsʰ au 4: 燥(文)躁
  tʰ au 1: 掏
  tʰ au 4: 套
  ia 1: 也
  s ia 2: 斜(文,~)
  t ia 1: 爹
  ts ia 4: 藉(jie4)
  tsʰ ia 2: 斜(白)
  tsʰ ia 4: 謝
  ȵ ia 1: 惹(文)
  ȵ ia 3: 惹(白)
  iu 1: 有友(白)
  iu 3: 友(文)
  iu 4: 誘
  h iu 1: 丘
  j iu 2: 油(又,打~,洋~,汽~,豬~,豉~)郵(又,~局,~票)
  j iu 4: 右(又,~手)
  k iu 1: 糾
  k iu 4: 灸
  kʰ iu 1: 舅臼
  l iu 1: 溜(liu1)
  l iu 4: 溜(liu4)
  t iu 1: 丟
  ts iu 1: 揪
  ts iu 3: 肘
  ts iu 4: 皺
  tsʰ iu 4: 袖啾
  ȵ iu 3: 紐扭(白)
  k iɛ 1: 雞
  kʰ ua 1: 跨垮
  n ua 4: 媛(又,雞~)
  k ui 4: 季(白)
  kʰ ui 2: 奎魁
  kʰ ui 3: 毀跪愧潰
  l ui 1: 累(lei3,積~)屢
  l ui 3: 蕊
  l ui 4: 累(lei4,連~)彙(白)
  s ui 4: 歲(文)
  t ui 4: 隊(文)
  ts ui 4: 墜隊(白)
  tʰ ui 1: 頹
  tʰ ui 3: 兌蛻
  ŋ ui 2: 桅(文)
  ŋ ui 3: 僞
  ɔi 1: 哀嬪(又,後~)
  ɔi 4: 愛(~)
  f ɔi 1: 灰(紅毛~,塵~,石~)恢
  h ɔi 1: 開(白)
  k ɔi 4: 蓋
  kʰ ɔi 1: 開(文,~)
  kʰ ɔi 3: 楷慨概
  l ɔi 2: 來
  m ɔi 2: 黴枚梅媒煤
  m ɔi 4: 妹愛(又,唔~)
  p ɔi 4: 背(bei4,~負,~脊,~後,低~,外~,駝~,上~,下~)
  pʰ ɔi 4: 背(又,bei4,~誦)
  s ɔi 1: 衰(~)鰓腮
  s ɔi 4: 睡稅賽
  ts ɔi 3: 咀(又,湯~,斟~,~)
  ts ɔi 4: 載(又,zai4,~重,滿~)
  tsʰ ɔi 1: 吹炊在(白)
  tsʰ ɔi 4: 菜
  tʰ ɔi 1: 梯(又,樓~,~)胎
  tʰ ɔi 2: 臺(tai2)苔抬
  tʰ ɔi 4: 代袋貸
  ŋ ɔi 4: 外
  s ɛi 3: 洗(~刷)
  s ɛi 4: 細歲(白)
  tsʰ ɛi 2: 齊(白)
  f ɛu 2: 浮(文)
  h ɛu 3: 口(白)
  k ɛu 4: 夠吼
  kʰ ɛu 3: 口(文,一~水)
  kʰ ɛu 4: 叩
  l ɛu 3: 摟縷
  m ɛu 2: 謀
  m ɛu 3: 牡
  n ɛu 3: 扭(文)
  pʰ ɛu 2: 浮(白)
  s ɛu 1: 餿
  s ɛu 2: 愁
  t ɛu 4: 門(又,豬~)
  tsʰ ɛu 3: 驟
  k iai 3: 解(文,jie3,~開)
  iau 3: 擾
  h iau 1: 靴(又,~)
  j iau 4: 翹(白,qiao4)
  kʰ iau 2: 茄(又,番~)
  kʰ iau 4: 翹(文,qiao4)
  l iau 2: 療
  m iau 3: 謬
  m iau 4: 貓
  pʰ iau 1: 標彪
  pʰ iau 3: 剖
  t iau 1: 鳥(白)
  ts iau 2: 樵
  tsʰ iau 1: 鍬
  tsʰ iau 2: 柴(白)瞧
  ȵ iau 1: 鳥(文)
  ȵ iau 4: 貓(又,~頭鷹)
  ŋ uai 4: 外(又,~甥,~背)
  f am 4: 患幻宦
  h am 4: 喊(~)餡
  k am 4: 艦
  kʰ am 1: 勘
  l am 3: 攬(文,~)
  l am 4: 攬
  n am 3: 攬(白)
  s am 2: 蟬
  ts am 1: 沾
  tsʰ am 1: 參(can1,~加)滲
  tsʰ am 3: 慚
  tsʰ am 4: 杉
  tʰ am 1: 淡(~)
  tʰ am 4: 探
  ŋ am 1: 啱
  f an 2: 還(文,huan2,hai2,歸~)
  h an 2: 還(白,huan2,~系)
  kʰ an 1: 刊
  l an 1: 懶(~)灠
  l an 2: 鸞
  m an 1: 晚(白)滿
  m an 4: 蔓(man4)曼
  p an 3: 叛粄
  pʰ an 4: 絆瓣(文)
  s an 4: 搧
  t an 1: 坍
  ts an 1: 顫(zhan4,chan4)
  tsʰ an 2: 泉
  tʰ an 3: 毯
  tʰ an 4: 蛋
  v an 1: 挽(白)晚
  v an 2: 完
  v an 3: 豌晚(文)挽(文)惋
  ŋ an 2: 頑
  ŋ an 4: 岸玩(~賞,遊~同音)
  ȵ an 1: 研
  aŋ 1: 罌(又,一~酒)
  aŋ 2: 營贏
  h aŋ 1: 坑硎
  k aŋ 1: 更(geng1)耕(~田)經(白)
  l aŋ 1: 冷(白,~,發~)
  l aŋ 3: 冷(文)
  l aŋ 4: 另
  m aŋ 1: 猛
  p aŋ 1: 邦繃(白,beng1)挷
  pʰ aŋ 2: 龐
  pʰ aŋ 4: 胖
  s aŋ 1: 生(白,家~,~,後~)牲(白)聲
  s aŋ 2: 城
  t aŋ 1: 釘(ding1,鐵~)
  t aŋ 3: 頂(白,一~蚊帳)
  t aŋ 4: 訂
  ts aŋ 1: 爭(白)正(zheng1,~月)
  ts aŋ 3: 整(白)
  ts aŋ 4: 正(白,zheng4)
  tsʰ aŋ 2: 成(白)程(白)
  tsʰ aŋ 4: 鄭撐
  tʰ aŋ 1: 聽(~見,~)廳(白,客~)
  tʰ aŋ 2: 庭(白)
  v aŋ 1: 轟
  v aŋ 2: 橫(~直,蠻~,~)
  im 4: 刃賃
  j im 1: 陰(又,~天)
  j im 3: 飮
  kʰ im 1: 襟
  kʰ im 4: 搇
  ts im 1: 斟(又,~咀)
  tsʰ im 2: 尋
  in 1: 鶯櫻鸚扔
  in 2: 贏(文)營(文)
  in 3: 引穎孕
  j in 1: 櫻(又,~桃)鷹(又,貓頭~)
  j in 2: 蠅(又,烏~)仁(又,樹~,樹~圈)
  j in 4: 應(又,~該)
  k in 1: 肩(白)經(文,已~)
  k in 3: 竟
  k in 4: 競
  kʰ in 1: 輕(文)
  l in 2: 憐靈稜(leng2)
  l in 4: 令(文,ling4)
  m in 2: 眠明(文)
  m in 4: 命(文)
  p in 1: 殯
  p in 3: 稟
  pʰ in 2: 平(文)瓶(文)
  pʰ in 3: 品聘
  s in 3: 迅
  s in 4: 性(文)
  t in 3: 頂(文,~針)
  ts in 1: 精(文)
  ts in 3: 晉
  tsʰ in 1: 清(文)淸
  tsʰ in 2: 晴(文)
  tsʰ in 4: 靜淨(文)
  tʰ in 1: 廳(文)
  tʰ in 2: 庭(文)
  tʰ in 3: 挺(文)艇(文)
  tʰ in 4: 聽(又,~從,~晡日)
  ȵ in 2: 人凝(文)
  ȵ in 4: 認
  f un 1: 分(文,fen1,~開)
  f un 2: 渾(~身)
  f un 3: 粉(文,面~,~,~條)奮
  kʰ un 1: 昆
  kʰ un 3: 綑
  m un 1: 蚊
  m un 3: 悶(men4)
  m un 4: 問
  p un 1: 分(白,fen1,~)
  p un 4: 笨糞類(又,~缸)
  pʰ un 3: 粉(白)
  s un 2: 繩
  t un 3: 頓豚
  tʰ un 1: 吞
  v un 2: 渾(白)
  f uŋ 1: 諷
  f uŋ 2: 縫(feng2,裁~)
  f uŋ 3: 哄(hong3)
  l uŋ 1: 籠(long3)聾
  l uŋ 2: 籠(long2)
  n uŋ 2: 濃(文)
  p uŋ 4: 棒
  pʰ uŋ 2: 馮(feng2)
  pʰ uŋ 3: 捧(~)
  pʰ uŋ 4: 縫(feng4,~隙)碰
  s uŋ 1: 雙
  t uŋ 4: 中(白,zhong4)
  ts uŋ 1: 中(文,zhong1,~間,~心)舂
  ts uŋ 4: 中(文,zhong4,射~)
  tsʰ uŋ 1: 衷重(白,zhong4,~)窗
  tsʰ uŋ 2: 重(chong2,~複)
  tsʰ uŋ 4: 重(文,zhong4,輕~,~量)
  tʰ uŋ 1: 動(白)
  tʰ uŋ 3: 統
  tʰ uŋ 4: 動(文)
  ɔn 1: 鞍
  f ɔn 4: 換(文)
  h ɔn 1: 旱
  k ɔn 3: 桿(gan3)
  kʰ ɔn 1: 寬
  n ɔn 1: 暖(白,~水壺)
  n ɔn 3: 暖(文)
  s ɔn 4: 算
  t ɔn 4: 斷(決~,門~,~)
  ts ɔn 4: 轉(又,zhuan3,~動)
  tsʰ ɔn 1: 餐閂
  tʰ ɔn 1: 斷(白,~暗)
  tʰ ɔn 3: 斷(文)
  tʰ ɔn 4: 斷(文,又,折~,~絕)鍛
  v ɔn 3: 腕碗
  v ɔn 4: 換(白)
  f ɔŋ 1: 慌謊
  f ɔŋ 2: 房(文,~梁,~間)妨
  f ɔŋ 3: 晃(huang3,~眼,搖~同音)訪
  f ɔŋ 4: 放(文)
  h ɔŋ 1: 糠
  k ɔŋ 4: 鋼(~筆,~)
  kʰ ɔŋ 1: 糠(又,皮~,~)
  kʰ ɔŋ 2: 狂
  kʰ ɔŋ 3: 況曠
  kʰ ɔŋ 4: 囥
  l ɔŋ 2: 郞
  l ɔŋ 4: 朗
  m ɔŋ 1: 芒(白)
  m ɔŋ 2: 芒(文)忘(文)
  m ɔŋ 4: 望(白)忘(白,添~)
  pʰ ɔŋ 1: 蚌(bang4)
  s ɔŋ 1: 喪(sang1,~事)上(白,~堂)
  s ɔŋ 3: 償喪(sang4,~失)
  s ɔŋ 4: 上(文,~山,~面,~晝頭,~先,~擺,頭~,~背)
  t ɔŋ 3: 擋
  ts ɔŋ 1: 髒
  ts ɔŋ 4: 仗(又,打~)
  tsʰ ɔŋ 1: 丈(白,姊~,~人佬,~人婆,姨~)倡(提~)
  tsʰ ɔŋ 3: 創(chuang4,~傷,~造)暢
  tsʰ ɔŋ 4: 丈(文)闖臟(zang4)
  tʰ ɔŋ 3: 蕩
  v ɔŋ 1: 往
  v ɔŋ 2: 黃簧
  v ɔŋ 4: 望(文)旺(文)忘
  s əm 3: 慎(白)
  tsʰ əm 1: 深
  f ən 2: 渾(文,~濁)
  s ən 1: 星乘(cheng2)牲生(~病)
  s ən 2: 成(文)
  s ən 4: 乘(sheng4)
  ts ən 1: 偵疹診
  ts ən 3: 懲整(文)震振鎮
  ts ən 4: 正(文,zheng4,公~,~)症(zheng4)
  tsʰ ən 2: 程(文)麈成
  s ɛm 1: 森參(shen1,人~)蔘(又,shen1,can1,人~)
  h ɛn 1: 很
  h ɛn 2: 衡
  h ɛn 3: 肯(白)
  h ɛn 4: 杏
  k ɛn 1: 經(又,~講)
  k ɛn 3: 梗(文)
  k ɛn 4: 更(geng4,~改,打~,~加,~)
  kʰ ɛn 2: 凝(白)
  kʰ ɛn 3: 頃肯(文)
  m ɛn 1: 勉(白)
  m ɛn 2: 閩盟
  m ɛn 3: 敏勉(文)
  m ɛn 4: 孟
  p ɛn 1: 冰
  pʰ ɛn 1: 繃(文,beng1)
  s ɛn 1: 生(文,一幫~理)牲(文)猩
  t ɛn 1: 丁
  t ɛn 3: 頂(又,大目狗~)戥
  ts ɛn 1: 爭(文)曾(zeng1,~孫)睜僧
  ts ɛn 4: 增贈
  tsʰ ɛn 2: 曾(文,ceng2,~經,唔~)
  tsʰ ɛn 4: 襯(又,~衫)
  tʰ ɛn 1: 偷(又,~走)
  ŋ ɛn 2: 凝
  h iam 2: 蟬(又,~)
  k iam 3: 鹼
  kʰ iam 2: 嵌
  kʰ iam 4: 儉(文)
  l iam 1: 斂(白)
  l iam 4: 斂(文)歛
  s iam 2: 纖潛
  ts iam 3: 蘸
  tsʰ iam 2: 殲
  tsʰ iam 4: 暫
  tʰ iam 3: 舔
  ȵ iam 1: 拈
  ȵ iam 4: 染(又,~)
  ian 1: 援冤淵
  ian 2: 丸(白)然燃
  ian 4: 怨晏硯
  h ian 3: 憲螺(又,蟲~)
  k ian 1: 肩(文)絹間(jian1,一~屋,房~)
  k ian 3: 間(jian4)澗梘
  k ian 4: 劍
  kʰ ian 1: 圈(quan1)
  kʰ ian 3: 倦
  m ian 1: 免勉
  m ian 4: 麵(又,~條)
  p ian 1: 辮
  p ian 3: 貶
  pʰ ian 1: 遍編
  pʰ ian 3: 片(pian4)
  tsʰ ian 2: 全
  tʰ ian 4: 墊
  ȵ ian 3: 碾輦
  iaŋ 2: 贏(白,~)營(白)
  iaŋ 3: 影(電~)映(~相)
  iaŋ 4: 映(白)
  k iaŋ 1: 驚
  k iaŋ 4: 鏡
  kʰ iaŋ 1: 輕(白,~)
  kʰ iaŋ 4: 儉(白)
  l iaŋ 1: 領(白,衫~)嶺(白)
  l iaŋ 3: 領(文)嶺(文)
  l iaŋ 4: 令(白,ling4)
  m iaŋ 2: 明(白,~年)名
  m iaŋ 4: 命(白)
  p iaŋ 3: 丙
  p iaŋ 4: 柄
  pʰ iaŋ 2: 平(白,~)坪瓶(白)
  pʰ iaŋ 4: 病
  s iaŋ 1: 腥
  s iaŋ 3: 醒
  s iaŋ 4: 性(白)姓
  ts iaŋ 1: 精(白,~)
  tsʰ iaŋ 1: 清(白)青靑
  tsʰ iaŋ 2: 晴(白,~天)
  tsʰ iaŋ 4: 淨(白,~)
  tʰ iaŋ 3: 挺(白)艇(白)
  ȵ iaŋ 2: 迎
  iun 1: 暈(yun1)
  iun 3: 隱咏泳
  iun 4: 熨
  h iun 1: 欣
  k iun 1: 筋(又,頸~)
  k iun 3: 謹僅
  kʰ iun 1: 菌(jun1)近(白)
  kʰ iun 2: 瓊
  kʰ iun 4: 近(文)
  ȵ iun 1: 忍
  ȵ iun 2: 銀淫
  ȵ iun 4: 韌
  iuŋ 2: 榮龍(又,~眼)
  h iuŋ 1: 兄
  h iuŋ 2: 雄熊
  l iuŋ 2: 龍
  ts iuŋ 1: 縱(又,~橫)綜
  ts iuŋ 3: 聳縱(放~)
  tsʰ iuŋ 2: 松(~樹)
  ȵ iuŋ 2: 濃(白)
  tsʰ iɔn 3: 篡
  ȵ iɔn 1: 軟
  iɔŋ 4: 讓(文)旺(白)嚷(rang3)
  k iɔŋ 1: 羌
  l iɔŋ 1: 兩(幾~)
  l iɔŋ 2: 輛
  m iɔŋ 3: 網
  p iɔŋ 4: 放(白,~)
  pʰ iɔŋ 2: 房(白)
  s iɔŋ 1: 緗
  s iɔŋ 4: 像(文,~不~)
  tsʰ iɔŋ 4: 像(白)
  ȵ iɔŋ 1: 仰
  ȵ iɔŋ 2: 娘
  ȵ iɔŋ 4: 讓(白)釀
  l iɛn 1: 臉
  l iɛn 2: 聯
  l iɛn 4: 戀
  pʰ iɛn 2: 便(又,pian2,~宜)
  pʰ iɛn 3: 瓣(白)
  pʰ iɛn 4: 便(又,bian4,方~)
  s iɛn 1: 鮮(xian1)仙(又,~)先(又,上~,事~,頭~)
  s iɛn 3: 羨
  s iɛn 4: 線(又,~)
  ts iɛn 4: 薦
  tsʰ iɛn 4: 踐
  tʰ iɛn 2: 曾(白,ceng2)塡
  kʰ uan 3: 款
  k uaŋ 3: 梗(白)
  kʰ uaŋ 3: 礦
  k uɔn 3: 館
  k uɔŋ 4: 逛
  k uɛn 3: 耿
  h amɛm 1: 喊(白)
  h amɛm 4: 喊(文)
  h ak 7: 客(白)嚇(he4,xia4)
  k ak 7: 格(白)隔
  kʰ ak 7: 客(又,~廳)
  l ak 8: 曆
  m ak 7: 脉乜(又,~個)
  p ak 7: 八(又,~月節)
  s ak 8: 石
  ts ak 7: 隻(一~雞,單~哥)
  tsʰ ak 7: 冊尺赤拆
  tsʰ ak 8: 閘
  tʰ ak 8: 笛
  v ak 8: 劃(hua4)
  h ap 8: 合(文)
  k ap 7: 合(白)喼
  kʰ ap 8: 磕
  s ap 7: 圾(又,垃~)
  ts ap 7: 札紮
  tʰ ap 8: 踏
  f at 7: 闊(~)
  f at 8: 活乏
  h at 8: 哈(又,~啾)
  m at 7: 抹
  pʰ at 7: 潑
  s at 8: 蝕(白)
  tsʰ at 7: 獺擦
  kʰ ip 7: 級吸
  s ip 8: 夕集
  j it 7: 一(又,~向,~直,~罌酒,~轉花,~簇草,~串葡萄,~扇門,~張刀,~頭牛,~口水,年初~,~雙鞋,~幫生理,~番被,~條橋,~輛車,~只雞,~基煙,~身衫袴,~條魚,~頂蚊帳,~間屋,~枚針,~個人,~條船,~件事情,~頭樹,~餐飯,~下)
  k it 7: 橘
  l it 8: 律
  n it 8: 溺
  p it 7: 迫(白,po4)碧
  pʰ it 7: 避闢
  s it 7: 恤瑟惜(文)錫(文)
  s it 8: 席(文)籍
  ts it 7: 責
  tsʰ it 7: 膝
  tʰ it 8: 特
  ȵ it 7: 日
  f uk 7: 複(文)覆(文)
  f uk 8: 伏(文)
  l uk 7: 祿
  m uk 7: 木目
  p uk 7: 複(白)
  pʰ uk 7: 覆(白)
  pʰ uk 8: 伏(白)
  t uk 7: 啄(白)
  ts uk 7: 蜀
  tsʰ uk 7: 束促
  tsʰ uk 8: 濁
  f ut 7: 窟(白)
  p ut 7: 不
  tʰ ut 7: 禿突
  h ɔk 7: 殼(ke2)
  m ɔk 4: 募
  m ɔk 7: 膜幕
  pʰ ɔk 7: 拍
  s ɔk 7: 塑綽
  t ɔk 7: 啄(文)
  ts ɔk 7: 著(zhuo2,穿~)燭(又,蠟~)
  tsʰ ɔk 8: 著(又,zhuo2,睡~,定~)
  tʰ ɔk 8: 擇(白)
  v ɔk 7: 沃穫
  h ɔt 7: 渴(~)豁轄
  l ɔt 7: 劣
  s ɔt 7: 刷說(小~)
  ts ɔt 7: 撮(白)
  tsʰ ɔt 7: 撮(文)
  tʰ ɔt 7: 托
  s ət 8: 蝕(文)
  ts ət 7: 只(zhi1,zhi3,~有)
  tsʰ ət 7: 喫
  tsʰ ət 8: 値
  l ɛp 7: 粒笠
  s ɛp 7: 澀
  f ɛt 8: 獲
  h ɛt 7: 核(又,~桃)
  k ɛt 7: 結(白)格(文)
  kʰ ɛt 7: 乞客(文)
  m ɛt 7: 覓
  m ɛt 8: 蜜密滅陌
  p ɛt 7: 迫(po4)
  s ɛt 7: 蝨
  tsʰ ɛt 7: 廁(~所)鍘
  tsʰ ɛt 8: 擇(文)
  tʰ ɛt 7: 踢
  v ɛt 7: 域
  kʰ iak 7: 劇
  l iak 8: 嚦
  p iak 7: 壁
  s iak 7: 鵲惜(白)錫(白,~)
  tsʰ iak 8: 席(白,~)
  ȵ iak 7: 額
  iap 7: 醃頁
  h iap 7: 脇
  h iap 8: 狹脅
  k iap 8: 夾
  kʰ iap 7: 歉
  t iap 7: 貼(白)
  tsʰ iap 7: 竊
  tʰ iap 7: 貼(文)
  tʰ iap 8: 碟
  ȵ iap 7: 捏聶
  ȵ iap 8: 攝
  iat 7: 乙
  k iat 7: 結(文,~雞,巴~,~冰,~舌)
  p iat 7: 虌
  t iat 7: 跌
  iuk 7: 育郁
  kʰ iuk 7: 菊
  l iuk 7: 六
  s iuk 7: 寂
  tsʰ iuk 7: 刺(白,ci4)
  ȵ iuk 7: 肉
  kʰ iut 7: 掘窟(文)
  iɔk 7: 躍鑰
  iɔk 8: 若
  k iɔk 7: 鐝
  pʰ iɔk 7: 縛
  ts iɔk 7: 嚼
  ȵ iɔk 7: 虐瘧
  pʰ iɛt 8: 別(又,離~,區~,~個,~人)蔔(又,蘿~)
  s iɛt 7: 屑
  t iɛt 7: 跌(又,~)
  tsʰ iɛt 7: 切(又,一~,~)
  tʰ iɛt 7: 鉄
  k uat 7: 括刮
  k uɔk 7: 郭廓
  k uɛt 7: 國

# Characters that the table lacks, where other dialects suggest that the rules are wrong. Move one
# up into the homophones once a speaker has confirmed it.
predicted:
  k a 1: 伽(ga1)咖(ga1)嘎
  k a 2: 噶戛蛺
  k a 3: 价尕
  k a 4: 價
  kʰ a 1: 咔咖(ka1)
  m a 1: 嬤孖
  n a 1: 哪娜(na4)那
  p a 1: 扒
  p a 3: 靶
  p a 4: 把(ba4)
  pʰ a 2: 鈀
  s a 1: 撒(sa1)
  ts a 1: 楂
  ts a 2: 炸(zha2)
  ts a 3: 咋
  tsʰ a 1: 啥奢畲鯊
  tsʰ a 2: 茬
  tsʰ a 4: 厙
  tʰ a 1: 佗她
  tʰ a 4: 鋱闥
  v a 1: 吖啊錒
  v a 4: 氬
  ŋ a 1: 佤呀
  i 1: 爾矣萁迂邇
  i 2: 孺漁
  i 3: 珥餌
  i 4: 佾嶧嶼弈愈杙洱煜熠燏癒翊翌蜴軼逾鎰閼鷸
  f i 1: 詼鯡(fei1)麾
  f i 3: 誹
  f i 4: 蕙
  h i 1: 鼷
  h i 4: 係閾
  k i 1: 沮狙
  k i 3: 杞紀覬
  k i 4: 暨纪
  kʰ i 1: 俱奇(ji1)棨樞畸畿綺
  kʰ i 2: 沂
  kʰ i 4: 炬鉅颶
  l i 1: 哩(li1)履蠡(li3)鱺
  l i 4: 櫟櫪莉葎藶
  m i 1: 咪尾(yi3)
  m i 2: 媚没薇靡(mi2)
  m i 4: 泌(mi4)
  n i 1: 妮妳
  n i 2: 輗鈮(ni2)
  n i 3: 釔
  n i 4: 暱羿
  p i 1: 俾背(bei1)蜱
  p i 2: 荸
  p i 3: 吡陛
  p i 4: 孛悖沸濞苾蓓
  pʰ i 1: 啡婢邳
  pʰ i 3: 否(pi3)
  pʰ i 4: 吠
  s i 1: 汐
  s i 2: 誰(shei2)
  s i 3: 璽
  ts i 1: 甾薺(ji4)
  ts i 3: 仔(zai3)
  ts i 4: 漬緻
  tsʰ i 1: 棲
  tsʰ i 2: 璩磲薺(qi2)鼩
  tʰ i 1: 銻(ti1)
  tʰ i 4: 碲蒂
  v i 1: 偎漪煒猗瑀繄銥
  v i 3: 萎(wei3)
  ȵ i 3: 敔
  ȵ i 4: 貳
  u 2: 鞣
  f u 1: 扈祜糊(hu1)
  f u 2: 涪莩蜉郛餬(hu2)
  f u 3: 釜
  f u 4: 糊(hu4)
  kʰ u 1: 咕沽菇菰蛄觚酤
  kʰ u 4: 嚳
  l u 1: 嚕(lu1)
  l u 2: 臚
  l u 4: 菉
  m u 1: 姆拇
  m u 2: 巫摹牟(mou2)麽
  m u 4: 戊
  n u 2: 弩
  n u 4: 傉
  p u 1: 埔(bu4)埗
  p u 3: 堡(bu3)
  pʰ u 1: 堡(pu4)
  pʰ u 3: 哺圃
  s u 1: 抒曙殳洙溲甦穌蒐螋褚
  s u 3: 署
  s u 4: 傃僳愫溯
  ts u 1: 茱銖騶
  tsʰ u 1: 杵貯
  tsʰ u 2: 芻
  tsʰ u 4: 厝柷狩祚紵触酢
  tʰ u 1: 肚(du4)
  v u 1: 侮塢汙
  v u 4: 鸌
  ŋ u 3: 忤捂
  ŋ 2: 吾蜈
  f ɔ 2: 菏
  f ɔ 3: 夥
  kʰ ɔ 1: 坷
  l ɔ 2: 瘰逻邏
  n ɔ 1: 儺
  ts ɔ 3: 佐
  tsʰ ɔ 2: 酇(cuo2)
  tsʰ ɔ 4: 挫措
  tʰ ɔ 1: 沱
  v ɔ 1: 噢
  k ɛ 2: 鮭
  kʰ ɛ 1: 谿
  s ɿ 4: 螫
  ts ɿ 1: 祉跖蹠
  ts ɿ 3: 詛
  ts ɿ 4: 啻幟晊桎蛭騭
  tsʰ ɿ 1: 侈疵紓蓍雉雛
  tsʰ ɿ 2: 弛
  tsʰ ɿ 4: 弒栻
  f ai 1: 嗨
  f ai 2: 踝还(hai2)
  f ai 4: 氦
  kʰ ai 1: 鍇
  l ai 1: 鱧
  p ai 1: 掰
  p ai 4: 憊
  pʰ ai 2: 徘
  s ai 2: 儕
  s ai 3: 徙甩色(shai3)
  t ai 1: 呆
  t ai 3: 傣逮(dai3)
  ts ai 1: 拽(zhuai1)
  tʰ ai 2: 檯(tai2)薹邰颱(tai2)
  v ai 1: 捱(ai1)欸
  v ai 4: 璦
  ŋ ai 2: 霓
  ŋ ai 4: 刈
  au 1: 凹
  au 2: 蕘
  au 4: 坳
  h au 1: 昊灝皓
  k au 1: 鎬(gao3)
  kʰ au 3: 犒
  l au 2: 潦(liao2)
  m au 3: 姥
  m au 4: 懋袤
  n au 1: 瑙
  pʰ au 1: 枹
  s au 4: 召
  t au 1: 叨(dao1)
  t au 3: 倒(dao4)
  ts au 1: 沼
  ts au 4: 噪
  tʰ au 1: 燾
  tʰ au 2: 洮
  ia 1: 倻耶(ye1)
  m ia 1: 乜
  s ia 1: 血(xie3)
  iu 1: 唷攸酉
  iu 2: 酋
  k iu 4: 咎
  l iu 1: 遛
  l iu 2: 餾(liu2)
  s iu 4: 臭(xiu4)
  t iu 1: 丢
  ts iu 4: 鷲
  tsʰ iu 2: 巰
  ȵ iu 1: 鈕
  f ui 1: 琿(hui1)
  f ui 2: 徊
  f ui 4: 滙翽
  k ui 4: 瑰
  kʰ ui 2: 揆攜睽蝰
  tsʰ ui 1: 摧椎(zhui1)
  tsʰ ui 4: 喙粹
  ɔi 3: 藹
  ɔi 4: 曖
  k ɔi 4: 丐
  kʰ ɔi 1: 垓
  kʰ ɔi 2: 蘄
  kʰ ɔi 3: 溉鈣
  l ɔi 4: 睞賚
  p ɔi 4: 唄
  tʰ ɔi 1: 台(tai1)
  tʰ ɔi 2: 台(tai2)
  tʰ ɔi 4: 肽酞鈦
  ɛu 1: 毆
  f ɛu 2: 篌
  f ɛu 4: 逅郈鱟
  h ɛu 4: 侯(hou4)
  k ɛu 4: 詬
  kʰ ɛu 4: 蔻釦
  m ɛu 4: 牟(mu4)鉬
  s ɛu 1: 艘
  s ɛu 4: 藪
  t ɛu 1: 都(dou1)
  ts ɛu 1: 諏
  ŋ ɛu 1: 耦
  k iai 3: 玠
  h iau 1: 梟鴞
  l iau 3: 釕
  l iau 4: 廖瞭(liao4)
  m iau 1: 喵猫
  p iau 1: 鏢驃(biao1)
  pʰ iau 3: 漂(piao3)
  pʰ iau 4: 嘌
  s iau 4: 殼(qiao4)
  tsʰ iau 1: 悄(qiao1)橇
  tʰ iau 3: 挑(tiao3)
  ȵ iau 1: 嬈
  kʰ uai 3: 蒯
  am 2: 蚺
  f am 2: 晗浛焓邯釩(fan2)
  f am 4: 頷
  h am 1: 祆酣
  h am 4: 峴腺
  n am 1: 腩
  s am 1: 釤(shan1)
  s am 2: 禪(chan2)
  s am 3: 冼燹闡
  t am 1: 擔(dan1)
  t am 4: 擔(dan4)
  tsʰ am 4: 讖
  tʰ am 2: 澹
  f an 2: 桓
  f an 4: 梵瀚
  kʰ an 3: 侃檻(kan3)
  l an 2: 欒鑭(lan2)
  m an 2: 埋(man2)
  p an 3: 坂阪
  pʰ an 1: 拚
  s an 1: 柵(shan1)
  s an 2: 潺
  t an 1: 癱
  t an 3: 撣
  t an 4: 担(dan1)誕
  ts an 3: 攢(zan3)袒
  ts an 4: 綻饌
  tsʰ an 3: 産
  tsʰ an 4: 湛
  tʰ an 1: 湍
  tʰ an 4: 氮疍
  v an 3: 皖輓
  k aŋ 4: 脛
  kʰ aŋ 1: 吭(keng1)
  kʰ aŋ 4: 罄
  n aŋ 2: 擰
  pʰ aŋ 1: 乒
  pʰ aŋ 2: 鮃
  s aŋ 2: 晟
  s aŋ 4: 圣
  t aŋ 1: 玎盯
  t aŋ 4: 啶
  ts aŋ 1: 掙
  tsʰ aŋ 1: 氫
  tsʰ aŋ 4: 檉
  tʰ aŋ 1: 烴町
  tʰ aŋ 2: 婷葶霆
  im 1: 蔭(yin1)
  im 4: 壬紉荏飪
  l im 2: 啉
  s im 2: 岑
  s im 4: 沁
  tsʰ im 2: 嗪
  ȵ im 4: 稔
  in 2: 滎熒瑩
  kʰ in 1: 鯨
  kʰ in 3: 瑾
  l in 2: 楞翎遴
  p in 4: 臏
  s in 1: 莘
  tsʰ in 4: 蕈靖
  v in 3: 癮
  f un 1: 汾
  k un 1: 崑
  k un 4: 艮
  kʰ un 1: 鯤
  m un 1: 悶(men1)
  s un 2: 荀詢
  t un 1: 噸
  t un 2: 魨
  t un 3: 躉
  t un 4: 燉
  ts un 3: 隼
  tsʰ un 1: 邨
  tʰ un 3: 臀
  v un 1: 醞
  v un 3: 紊
  v un 4: 蘊
  f uŋ 1: 薨
  f uŋ 2: 姮蘅鴴
  h uŋ 4: 鬨(hong4)
  kʰ uŋ 4: 愨确
  m uŋ 2: 矇(meng2)
  m uŋ 3: 蒙(meng3)
  m uŋ 4: 貊
  pʰ uŋ 2: 硼
  pʰ uŋ 4: 蚌(beng4)
  s uŋ 1: 崧嵩鬆
  s uŋ 3: 悚
  ts uŋ 1: 淙
  tsʰ uŋ 1: 噌沖
  tsʰ uŋ 2: 埕鋮
  tsʰ uŋ 3: 冢
  tʰ uŋ 4: 侗
  ɔn 1: 桉氨菴鵪
  ɔn 3: 銨
  ɔn 4: 胺闇黯
  f ɔn 3: 罕蔊
  f ɔn 4: 瘓
  k ɔn 1: 幹(gan1)杆(gan1)
  k ɔn 3: 杆(gan3)
  s ɔn 1: 栓
  ts ɔn 1: 鐫
  ts ɔn 4: 攥
  tsʰ ɔn 3: 揣(chuai3)
  tsʰ ɔn 4: 撰纂
  tʰ ɔn 1: 疃
  v ɔn 2: 嗯
  v ɔn 3: 琬
  v ɔn 4: 樾
  f ɔŋ 1: 夯幌
  f ɔŋ 2: 珩鍠
  f ɔŋ 3: 舫
  h ɔŋ 1: 沆
  kʰ ɔŋ 3: 况獷
  kʰ ɔŋ 4: 恪
  m ɔŋ 2: 氓
  m ɔŋ 4: 鏌
  p ɔŋ 1: 枋浜磅(bang4)鎊
  p ɔŋ 3: 膀謗
  pʰ ɔŋ 2: 傍徬
  t ɔŋ 4: 檔
  ts ɔŋ 1: 裝
  tsʰ ɔŋ 1: 幢牂
  v ɔŋ 3: 惘
  v ɔŋ 4: 盎
  s əm 2: 甚(shen2)
  s əm 3: 瀋
  ts əm 3: 怎
  ts əm 4: 朕
  s ən 4: 聖
  ts ən 1: 椹癥
  ts ən 4: 甑
  tsʰ ən 4: 偁
  f ɛn 2: 恒
  f ɛn 3: 狠
  h ɛn 2: 恆
  k ɛn 1: 涇觥
  kʰ ɛn 4: 剋
  m ɛn 1: 黽(min3)
  m ɛn 3: 皿
  n ɛn 2: 檸
  t ɛn 1: 叮
  ts ɛn 1: 崢
  tʰ ɛn 4: 螣
  ȵ ɛn 4: 寧(ning4)
  iam 1: 琰
  iam 4: 魘
  k iam 3: 撿
  l iam 2: 簾
  s iam 1: 僉
  s iam 2: 暹
  ts iam 1: 詹
  v iam 3: 弇
  ȵ iam 1: 冉
  ȵ iam 2: 儼
  ȵ iam 4: 捻
  ian 1: 衍鳶鴛
  ian 2: 媛
  ian 4: 寰
  h ian 2: 嫻炫
  h ian 4: 蜆(xian3)
  k ian 1: 娟
  k ian 3: 捲(juan3)瞼諫
  kʰ ian 1: 譴
  kʰ ian 3: 圈(juan4)
  kʰ ian 4: 卷(juan4)塹犍(jian1)
  m ian 1: 冕沔
  m ian 3: 靦(mian3)
  p ian 4: 卞弁忭苄
  pʰ ian 1: 片(pian1)
  s ian 2: 漩
  s ian 4: 茜
  t ian 3: 腆
  ts ian 1: 间(jian1)
  tsʰ ian 2: 痊荃蜷詮醛銓
  tsʰ ian 3: 筅
  tʰ ian 1: 滇
  tʰ ian 2: 鈿(dian4)
  v ian 1: 嫣
  v ian 3: 鼴
  ȵ ian 1: 妍阮
  ȵ ian 3: 輾(nian3)
  ȵ ian 4: 廿讞
  iaŋ 1: 縈
  iaŋ 2: 嬴
  k iaŋ 3: 憬璟肼
  p iaŋ 1: 幷(bing1)
  p iaŋ 3: 昺
  ts iaŋ 1: 猄腈菁鼱
  ts iaŋ 3: 阱
  ts iaŋ 4: 靚
  tsʰ iaŋ 1: 蜻
  tsʰ iaŋ 2: 勍檠氰
  iun 1: 殞隕
  iun 4: 尉(wei4)惲浚
  h iun 1: 忻恂
  k iun 4: 靳
  s iun 2: 洵蕁(xun2)鱘
  ts iun 4: 峻畯
  iuŋ 2: 蠑
  iuŋ 4: 冗
  k iuŋ 3: 炯
  kʰ iuŋ 2: 穹
  ts iuŋ 3: 慫
  iɔŋ 1: 鞅
  iɔŋ 4: 壤
  h iɔŋ 3: 餉
  k iɔŋ 4: 絳
  kʰ iɔŋ 1: 強(qiang3)
  kʰ iɔŋ 4: 強(jiang4)
  l iɔŋ 2: 晾踉(liang4)
  m iɔŋ 3: 罔
  n iɔŋ 2: 孃
  s iɔŋ 1: 乂嗆(qiang1)
  s iɔŋ 3: 羥
  s iɔŋ 4: 蹌(qiang4)
  ts iɔŋ 1: 装
  v iɔŋ 3: 氧
  l iɛn 2: 帘漣濂鰱
  l iɛn 3: 璉
  l iɛn 4: 鏈
  s iɛn 1: 萱
  kʰ uɔn 4: 蛞
  l ak 8: 靂
  s ak 8: 碩
  ts ak 7: 炙
  tsʰ ak 7: 擲柵(zha4)
  tʰ ak 7: 笮
  v ak 8: 划(hua4)劃(hua2)
  f ap 7: 褐
  f ap 8: 紇(he2)郃闔
  h ap 7: 洽
  k ap 7: 疙
  l ap 7: 啦垃蜡
  l ap 8: 蠟
  n ap 8: 吶訥
  s ap 7: 剎
  t ap 7: 靼
  ts ap 7: 扎軋(ya4)
  tsʰ ap 7: 歙
  tʰ ap 3: 鰨
  tʰ ap 7: 打(da2)撻
  m at 8: 麼
  pʰ at 7: 釙(po1)
  s at 7: 卅
  ts at 7: 匝褶
  tsʰ at 7: 嚓澈
  tsʰ at 8: 砸
  v at 7: 斡
  tsʰ ip 7: 輯
  it 7: 溢謁
  it 8: 聿
  k it 7: 戟桔
  k it 8: 瘠
  kʰ it 7: 迄隙
  l it 7: 礫
  l it 8: 籙
  p it 7: 弼
  pʰ it 7: 辟(pi4)辟(bi4)
  s it 7: 卹戌
  s it 8: 藉(ji2)
  ts it 7: 仄幘謫
  tʰ it 8: 秩
  ȵ it 7: 屹
  f uk 7: 馥
  l uk 7: 淥
  m uk 7: 沐
  pʰ uk 7: 濮璞
  pʰ uk 8: 蔔
  s uk 7: 淑
  ts uk 7: 茁
  tsʰ uk 7: 浞觸
  tsʰ uk 8: 矗簇蹴
  m ut 8: 沒
  pʰ ut 8: 鉑
  ŋ ut 7: 兀
  f ɔk 8: 涸
  k ɔk 7: 虢鉻
  kʰ ɔk 7: 確
  l ɔk 7: 犖
  p ɔk 7: 膊
  p ɔk 8: 舶
  pʰ ɔk 7: 帕泊珀
  s ɔk 7: 焯
  s ɔk 8: 杓
  t ɔk 7: 涿琢
  t ɔk 8: 度(duo2)
  ts ɔk 7: 著(zhao1)
  tʰ ɔk 7: 託
  v ɔk 7: 噁(e4)堊
  ŋ ɔk 7: 鍔
  ɔt 7: 遏
  f ɔt 8: 鞨
  s ɔt 7: 涮
  ts ɔt 7: 拙
  tʰ ɔt 4: 柝
  tʰ ɔt 7: 籜
  ts ət 7: 摯祇(zhi3)
  tsʰ ət 8: 殖蟄
  f ɛt 7: 呵嘿訶
  f ɛt 8: 劾
  h ɛt 8: 曷
  kʰ ɛt 7: 咳(ke2)愜槭
  kʰ ɛt 8: 喀
  m ɛt 7: 咩
  m ɛt 8: 蔑謐貘
  pʰ ɛt 8: 帛
  ts ɛt 7: 嘖櫛
  s iak 7: 舄
  iap 8: 曳
  h iap 7: 燮
  h iap 8: 峽硤
  k iap 7: 挾
  ts iap 8: 婕睫
  tʰ iap 8: 迭鰈
  ȵ iap 7: 懾鄴鑷
  k iat 7: 頡(jie2)
  kʰ iat 7: 厥
  l iat 8: 捩
  tsʰ iat 7: 沏
  iuk 7: 堉毓
  kʰ iuk 8: 鋦
  s iuk 8: 塾
  ts iuk 7: 竺
  iut 7: 鬱
  kʰ iut 7: 倔
  iɔk 7: 龠
  ts iɔk 7: 灼
  s iɛt 7: 楔褻
  k uat 7: 颳
