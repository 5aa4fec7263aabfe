# How the positions of the 《广韵》 are named and grouped here: as in the 《方言调查字表》.

initials: {常: 禅, 孃: 泥, 羣: 群, 俟: 崇}

# Labials became labiodentals in the third division of these rhymes, but 明 stayed in the last two.
labiodentals: {帮: 非, 滂: 敷, 并: 奉, 明: 微}
labiodental-rhymes: 钟 微 虞 废 文 元 阳 凡 东 尤
keep-m: 东 尤

places:
  帮: 帮 滂 并 明
  非: 非 敷 奉 微
  端: 端 透 定
  泥: 泥 来
  精: 精 清 从 心 邪
  知: 知 彻 澄
  庄: 庄 初 崇 生
  章: 章 昌 船 书 禅
  日: 日
  见: 见 溪 群 疑
  晓: 晓 匣
  影: 影 云 以

# Rhymes that count as rounded where the 《广韵》 makes no contrast, as after labials.
rounded: 东 冬 钟 虞 模 灰 魂 文 寒 歌 微 废 元 凡

# Characters that took the place of an older one, whose position they have.
older-forms: {吃: 喫, 她: 他, 它: 他, 你: 伱, 您: 恁, 们: 門, 們: 門, 哪: 那, 著: 着, 着: 著}

# Weak readings whose full form is not simply the character's commonest one.
citations: {着zhe5: zhuo2, 著zhe5: zhuo2, 么me5: mo2, 麼me5: mo2, 们men5: men2, 們men5: men2}
