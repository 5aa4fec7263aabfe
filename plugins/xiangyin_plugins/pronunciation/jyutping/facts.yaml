# What ToJyutping needs to be told about standard Chinese.

# Characters that stay as written, though Taiwan's standard would replace them.
kept: 着

# The normalizer's 幺 is Mandarin's habit in strings of digits.
digits: {幺: 一}

# Polyphones whose Mandarin reading tells the Cantonese one. These apply only where ToJyutping has
# given the character's usual reading, and so has found no word that decides.
polyphones: {
  長zhang3: zoeng2, 行hang2: hong4, 重chong2: cung4, 樂yue4: ngok6, 為wei2: wai4, 為wei4: wai6,
  數shu3: sou2, 種zhong4: zung3, 中zhong4: zung3, 好hao4: hou3, 少shao4: siu3, 難nan4: naan6,
  傳zhuan4: zyun6, 調tiao2: tiu4, 調diao4: diu6, 朝zhao1: ziu1, 曾zeng1: zang1, 單shan4: sin6,
  藏zang4: zong6, 彈dan4: daan2, 彈tan2: taan4, 量liang2: loeng4, 量liang4: loeng6, 降xiang2: hong4,
  假jia4: gaa3, 當dang4: dong3, 應ying4: jing3, 興xing4: hing3, 將jiang4: zoeng3, 率shuai4: seot1,
  率lv4: leot2, 省xing3: sing2, 校jiao4: gaau3, 著zhe5: zoek6, 著zhao2: zoek6, 着zhe5: zoek6,
  着zhao2: zoek6, 乾gan1: gon1, 差chai1: caai1, 便pian2: pin4, 吃chi1: hek3,
}
