# How words lean on their neighbours, by Jieba's tags and by the words themselves.
leans-left: {tags: u ul uj uv uz ug ud y k, words: 的 地 得 了 着 过 们 吗 呢 吧 啊 呀 啦 么 性 化 者}
prefers-left: {tags: f q, words: 上 下 里 中 内 外 后 前 时 到 在 于 给 成 为 出 来 去 起 人}

# Nudges, in log odds, to the chance of a phrase boundary before a word and after one.
before: {c: 2, p: 1.5, d: 1, v: 0.5, f: -3, q: -3}
after: {f: 1.5, t: 1, uj: -0.5, p: -2, d: -2, m: -2, c: -0.5}
longest-phrase: 7  # syllables; the thesis gives about seven for a breath group
