# Lanzhou's words for the standard ones, said with --dialect-words. They are those of the 2004 survey
# that can stand wherever the standard word does. Pinyin is given where Mandarin's would mislead.
dialect-words:
  # Pronouns and adverbs.
  什么: 啥
  这里: 这搭里 zhi4 da5 li5
  这儿: 这搭 zhi4 da5
  那里: 那搭里 nai4 da5 li5
  那儿: 那搭 nai4 da5
  哪里: 哪搭里 na3 da5 li5
  哪儿: 哪搭 na3 da5
  自己: 个家 ge4 jia5
  刚刚: 将将
  刚才: 将将
  # Times and places.
  今天: 今个 jin1 ge5
  明天: 明个 ming2 ge5
  昨天: 昨个 zuo2 ge5
  去年: 年时 nian2 shi5
  除夕: 三十晚夕 san1 shi2 wan3 xi5
  端午节: 端阳 duan1 yang5
  中秋节: 八月十五
  上面: 高头 gao1 tou5
  下面: 下头
  里面: 里头
  外面: 外头
  中间: 当中
  左边: 左首
  右边: 右首
  # People.
  父亲: 爹
  母亲: 妈
  外公: 外爷 wai4 ye5
  外婆: 外奶奶
  舅舅: 阿舅
  男孩: 娃子
  女孩: 女子 nv3 zi5
  老头: 老汉 lao3 han5
  医生: 大夫 dai4 fu5
  厨师: 厨子
  # The body.
  额头: 奔颅 ben1 lu5
  鼻子: 鼻疙瘩 bi2 ge5 da5
  拳头: 棰头 chui2 tou5
  膝盖: 波膝盖子
  # Things, food and nature.
  太阳: 日头 ri4 tou5
  星星: 星宿 xing1 xiu5
  冰雹: 蛋蛋子 dan4 dan5 zi5
  老鼠: 老鼠子 lao3 shu5 zi5
  臭虫: 壁虱
  土豆: 洋芋
  马铃薯: 洋芋
  红薯: 红苕 hong2 shao2
  西红柿: 洋柿子
  番茄: 洋柿子
  卷心菜: 莲花菜
  菠菜: 绿菠菜
  蚕豆: 大豆
  馒头: 馍馍 mo2 mo5
  酱油: 清酱
  晚饭: 黑饭
  厕所: 茅厕 mao2 si5
  窗户: 窗子
