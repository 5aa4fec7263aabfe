# What a report says, in English and in Chinese. The names in braces are the fields of its entries.

changes:
  tone:
    - "tone {tone} is {written}, not {declared} ({count} syllables)"
    - 第 {tone} 调由 {declared} 改为 {written}（{count} 个音节）
  rule: ["{name} ({count} syllables)", "{name}（{count} 个音节）"]
  reading: ["{word} is read {heard} (said {count}×)", "“{word}”读作 {heard}（{count} 次）"]
  range:
    - the range is {value} semitones ({count} syllables)
    - 调域为 {value} 个半音（{count} 个音节）
  tempo: ["the tempo is {value} ({count} syllables)", "语速为 {value}（{count} 个音节）"]

# The parts of a rule's name.
rule:
  tone: ["tone {tone}", "第 {tone} 调"]
  base: ["tone {base}, which the language makes {tone},", "原规则变作第 {tone} 调的第 {base} 调"]
  contour: ["tone {tone}, where the language has {contour},", "原规则读 {contour} 的第 {tone} 调"]
  both: ["tone {base}, where the language has {contour},", "原规则读 {contour} 的第 {base} 调"]
  word: ["{char} in {word}", "“{word}”的“{char}”"]
  next: [" before tone {neighbours}", "在第 {neighbours} 调前"]
  previous: [" after tone {neighbours}", "在第 {neighbours} 调后"]
  any: [" before another syllable", "在其他音节前"]
  new-tone: [" is tone {new_tone}", "读第 {new_tone} 调"]
  new-contour: [" is {new_contour}", "读 {new_contour}"]
  unchanged: [" does not change", "不变调"]
  in-word: [" within a word", "（词内）"]
  in-prosodic-word: [" within a prosodic word", "（韵律词内）"]
  in-phrase: [" within a phrase", "（短语内）"]
  in-intonation-phrase: ["", ""]
  or: [" or ", "、"]

warnings:
  contradicted:
    - "tone {tone} is declared as {declared}, but the recordings have {measured} ({count} syllables)"
    - 第 {tone} 调原记为 {declared}，但录音是 {measured}（{count} 个音节）
  poor-fit:
    - "the tones explain little of the pitch (r = {value}): check the language and the texts"
    - 声调与录音的音高很不吻合（r = {value}），请核对所选语言和文本

advice:
  too-little:
    - "{count} syllables are too few to change anything: record at least {needed}, such as the tone script"
    - 只有 {count} 个音节，不足以作任何修改。请至少录 {needed} 个，例如录完声调字表
  record-tone:
    - "tone {tone} is heard only {count} times in its own form: record more words that end in it"
    - 第 {tone} 调的本调只出现 {count} 次，请多录一些以它结尾的词
  record-pairs:
    - "to show their sandhi, record more words with these tones: {pairs}"
    - 要测出连读变调，请多录这些声调组合的词：{pairs}
  record-sentences:
    - "words said alone show little of the tempo and of sandhi between words: record some sentences too"
    - 单念的词难以反映语速和词与词之间的变调，请再录一些句子
  record-again:
    - "check the texts of the recordings that were left out ({count}), or record them again"
    - 有 {count} 条录音未能使用，请核对文本或重录
  several-voices:
    - "there are {count} voices, so the result is their average: tune to one speaker for a closer fit"
    - 录音中有 {count} 个人的声音，结果是他们的平均。只用一位发音人会更准
  creak:
    - "{count} syllables are creaky, and count as lowest there: a little more voice measures low tones better"
    - 有 {count} 个音节带嘎裂声，该处按最低音高计。发音稍响一些，低调会测得更准

left_out:
  unusable: ["cannot be used: {detail}", "无法使用：{detail}"]
  mismatch: [does not match its text, 与文本不符]
  other-language: [is partly in another language, 夹有其他语言]
  no-pitch: [has no pitch to measure, 测不到音高]

words:
  tone:
    - "{char} sounds like tone {heard_tone} ({heard}), not {expected}"
    - “{char}”听来是第 {heard_tone} 调（{heard}），不是 {expected}
  sound: ["{char} does not sound like [{ipa}]", "“{char}”听来不像 [{ipa}]"]
  reading: ["said as {heard}, not {expected}", "读作 {heard}，不是 {expected}"]

page:
  title: ["Tuning {language}", "{language} 的调校报告"]
  summary:
    - "{syllables} syllables from {used} of {recordings} recordings. The planned pitch follows them with r = {before} before, and {after} after."
    - 共 {recordings} 条录音，用了 {used} 条、{syllables} 个音节。合成音高与录音的相关系数，调校前为 {before}，调校后为 {after}。
  warnings: [Warnings, 警告]
  changes: [Changes, 修改]
  unchanged: [Nothing was changed., 未作任何修改。]
  advice: [What to record next, 接下来录什么]
  tones: [Tones, 声调]
  legend:
    - "Dashed: declared. Solid: measured, with the middle half of the syllables shaded. The scale is Chao's, on the speaker's range, without intonation and the pull of neighbours."
    - 虚线为原记调值，实线为实测，阴影是居中的一半音节。五度标调，按发音人的调域，已扣除语调和相邻音节的影响。
  tone: ["Tone {tone} {name}", "第 {tone} 调 {name}"]
  own: [its own form, 本调]
  alone: [alone, 单念]
  final: [at the end, 末字]
  before: ["before {other}", "第 {other} 调前"]
  after: ["after {other}", "第 {other} 调后"]
  words: [Words that were probably said another way, 可能另有读法的词]
  left_out: [Recordings left out, 未使用的录音]
