# Stress and mood in Mandarin.

# Word stress, after section 4.4 of the thesis. Most compounds stress their last syllable, whether
# verb and object, subject and predicate, complement, or modifier and head. These stress the first.
simple-words: 玻璃 葡萄 蝴蝶 蜘蛛 咖啡 沙发 逻辑 吩咐 犹豫 徘徊 仿佛 参差 朦胧 灿烂 从容 骆驼 蟋蟀 蜻蜓 玫瑰 琵琶 慷慨
  尴尬 恍惚 伶俐 忐忑 荒唐 唠叨 萝卜 茉莉 垃圾 蚂蚁 鸳鸯 凤凰 珊瑚 玛瑙 坦克 雷达 幽默
suffixes: 子 头 儿 们 者 家 员 性 化 式 度 然 巴
prefixes: 老 小 阿 第 初 可 非
# These stress the first as verbs, and the last as nouns (Table 4-1).
verb-or-noun: 报告 出口 访问 记录 练习 计划 工作 研究 发展 建设 组织 调查 设计 领导 代表 管理 教育 生活 学习 表演

# Phrase stress.
pronouns: 谁 什么 哪 哪里 哪儿 哪个 怎么 怎样 怎么样 为什么 多少 几 这么 那么 这样 那样 任何 所有

# Mood. A command begins with one of these words, perhaps after the person addressed.
addressed: 你 您 你们 大家 各位 咱们 我们 都
commands: 请 请勿 别 不要 不许 不准 禁止 严禁 快 快点 赶快 赶紧 麻烦 务必 给我 让我们 记得 站住 住手 小心 注意
not-commands: 请问 请教 请求 请客 别人 别的 别墅 别名 别称 快乐 快递 快速 快要 快餐 快车 注意力 小心翼翼
questions: 吗 嗎

# How they sound: factors on the pitch range and the length, then semitones and dB to add.
stress: {0: [1, 1, 0, 0], 1: [1, 0.99, 0, -0.2], 2: [1.03, 1.01, 0, 0.2]}
accent: [1.08, 1.04, 0.3, 0.6]  # the stressed syllable of a stressed word in a stressed phrase
emphasis: {-1: [0.6, 0.88, -0.7, -3], 1: [1.25, 1.15, 0.8, 2], 2: [1.5, 1.3, 1.5, 3.5]}
moods:  # over the whole sentence, and then reached at its end
  q: {all: [1, 0.98, 0.7, 0], end: [0.85, 1.08, 3.5, 2]}
  i: {all: [1.1, 0.93, 0.3, 1.5], end: [1.1, 0.88, -1.2, 0.5]}
  e: {all: [1.25, 1, 1.2, 1.5], end: [1.15, 1.15, 0, 1]}
