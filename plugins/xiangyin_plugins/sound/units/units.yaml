# The weights of the cost 3-5-16, from section 4.1 of the thesis. A language file overrides them
# with `selector: {use: viterbi, weights: {pitch: 12}}`.
weights:
  target: 0.5  # against the joins; the thesis gives no value
  context: 4
  pitch: 8
  duration: 6
  energy: 4
  join: 18
  inside-word: 0.5
  coarticulation: 4
  oddness: 12  # ours: a syllable unlike the voice's others of its kind is likely a bad cut
  ending: 8  # ours: a recording's last syllable trails off, and so joins badly to a next
  other-tone: 4  # ours: against an inventory's odd recording, its other tones compete at this cost
  # Ours too, of a syllable against its target:
  contour: 4  # for each semitone between the two tones' shapes
  shortness: 12  # for the logarithm of the stretching that its onset and its rime need
  neighbours: 6  # for the traces of old neighbours that are unlike the new ones
  doubt: 10  # for how easily its initial and its final are taken for others
  # And of a unit's edge:
  spectrum: 3  # for each dB between the spectra on the two sides of a join
  pitch-step: 2  # for each semitone between them, where the voice runs on
  spill: 1.5  # for each dB of sound that it had where there is now silence
  left-phone: 0.154
  right-phone: 0.149
  left-tone: 0.254
  right-tone: 0.229
  place: 0.214

# What words are made of (2.2).
prefixes: 老小阿第初非反超副总前后大新不无可多半全
suffixes: 人者家员性化们子头儿学式度率力法党派系界部局处署院厅馆场站厂所室区市县省国族语品物器机车费业型感观论
surnames: 王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗高郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢姚沈钟姜崔谭陆范汪廖石金韦贾夏付方邹熊白孟秦邱侯江尹薛闫段雷龙黎史陶贺毛郝顾龚邵万钱严武戴莫孔向汤洪赖庄萧
place-values: 十百千万亿

# Sentences on which a voice's normalisers are estimated, as in 4.1.1.
trial: >-
  今天早上下了一场小雨，路上的行人都打着伞。请把这份材料送到三楼的办公室。他们计划明年春天去南方旅行。
  这家商店的水果又新鲜又便宜。你知道火车站怎么走吗？科学家发现了一种新的治疗方法。孩子们在操场上踢足球，
  老师站在旁边看着。我想买两本关于历史的书。经济发展很快，人民的生活水平不断提高。会议将在下午四点半结束。
