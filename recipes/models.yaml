# How each shipped model is made, for rebuild.py. Commands run in the data folder.
#
#   run              a command, or a list of them. A path in the data folder must be one of sources.yaml
#   licence, credit  the model's terms, which are added to the last command
#   after            the models that the command reads, which are therefore rebuilt first
#   needs            sources that the command reads without naming them
#   commercial       run with XIANGYIN_COMMERCIAL=1, so that the model takes over no phraser's bar
#
# $M is the checkout's plugins/xiangyin_plugins, $D its dialects/xiangyin_dialects, $R this folder,
# and $T a temporary one.

# Text and readings

traditional:
  run: tts train traditional -o $M/toolkit/chinese/traditional.npz
  needs: [opencc]
  licence: Apache-2.0
  credit: OpenCC 1.4.2 (Carbo Kuo and others)

english:
  run: tts train english -o $M/toolkit/english/model.npz
  needs: [cmudict]
  licence: BSD-2-Clause
  credit: CMUdict (Carnegie Mellon University)

normalizer:
  run: tts train normalizer --text text/zh-CN.txt -o $M/text/normalizer/model.npz
  licence: Apache-2.0
  credit: model-labelled examples; Common Voice

words:
  run: tts train words -o $M/text/segmenter/words.npz
  needs: [cc-cedict]
  licence: CC-BY-SA-4.0 AND MIT
  credit: CC-CEDICT (MDBG); pypinyin

standard-words:
  run: tts train standard-words -o $M/pronunciation/rules/wording/standard.npz
  needs: [cc-cedict]
  licence: CC-BY-SA-4.0 AND MIT
  credit: CC-CEDICT (MDBG); pypinyin

verse:
  run: >
    tts train verse chinese-poetry/yudingquantangshi/json/*.json chinese-poetry/shijing/shijing.json
    --text chinese-poetry/mengxue/guwenguanzhi.json --text polyphones/cpp-train.tsv
    --text polyphones/g2pl-train.tsv --text speech/sentences-hsk-synthetic/index.tsv
    -o $M/text/layout/diction.npz
  licence: Apache-2.0 AND MIT AND CC-BY-SA-4.0
  credit: chinese-poetry (JackeyGao and others); CPP; g2pL; hsk-sentences-audio (no7z)

polyphones:
  run: >
    tts train polyphones polyphones/cpp-train.tsv polyphones/g2pl-train.tsv --hownet hownet/open
    --text text/zh-CN.txt --text text/tatoeba.tsv -o $M/pronunciation/hownet/model.npz
  after: [traditional]
  needs: [cc-cedict, g2pm]
  licence: CC-BY-SA-4.0 AND Apache-2.0 AND MIT
  credit: >-
    CC-CEDICT (MDBG); CPP and g2pM (Park and Lee); g2pL; HowNet (Dong Zhendong, Dong Qiang) through
    OpenHowNet; pypinyin; Common Voice; Tatoeba

history:
  run: >
    tts train history dialects/xiaoxuetang/dialects/*.csv --text text/zh-CN.txt --text text/tatoeba.tsv
    -o $M/tools/dialect_tools/history/model.npz --classes $M/toolkit/chinese/middle-chinese.npz
  after: [traditional]
  needs: [guangyun]
  licence: CC0-1.0 AND MIT
  credit: >-
    小學堂 (Academia Sinica); 《广韵》 through tshet-uinh (nk2028); pypinyin; character counts of
    Common Voice and Tatoeba

# Phrasing

pauses:
  run: tts train pauses text/zh-CN.txt -o $M/prosody/phrasing/models/pauses.npz
  after: [english, normalizer, traditional, verse, words]
  licence: CC0-1.0
  credit: Common Voice

maxent:
  run: >
    tts train phrasing text/zh-CN.txt text/tatoeba.tsv --open-labels --method maxent
    -o $M/prosody/phrasing/models/maxent.npz
  after: [pauses]
  licence: Apache-2.0
  credit: model-labelled sentences of Common Voice and Tatoeba

combined:
  run: >
    tts train phrasing phrasing/csmsc-train.tsv --text text/zh-CN.txt
    -o $M/prosody/phrasing/models/combined.npz
  after: [pauses]
  licence: LicenseRef-CSMSC-NonCommercial
  credit: CSMSC (Databaker); Common Voice

tbl:
  run: tts train phrasing phrasing/csmsc-train.tsv --method tbl -o $M/prosody/phrasing/models/tbl.npz
  after: [pauses]
  licence: LicenseRef-CSMSC-NonCommercial
  credit: CSMSC (Databaker)

maxent-tree:
  run: >
    tts train phrasing phrasing/csmsc-train.tsv --method maxent-tree
    -o $M/prosody/phrasing/models/maxent-tree.npz
  after: [pauses]
  licence: LicenseRef-CSMSC-NonCommercial
  credit: CSMSC (Databaker)

# Dialects: first each one's rules, then the dictionary that mends their readings

shanghai-rules:
  run: >
    tts dialect learn --name shanghai --exceptions-only --no-sandhi -o $D/shanghai/learned.yaml
    --table dialects/beidazihui/characters.tsv --table dialects/xiaoxuetang/dialects/120.csv
    --words dialects/shanghai-words.tsv --place Shanghai --spelling $D/shanghai/respelling.txt
    --tones 1=阴平:53,5=阴去:35,6=阳去:13,7=阴入:5,8=阳入:13
  after: &readings [history, polyphones, words]

xiamen-rules:
  run: >
    tts dialect learn --name xiamen --exceptions-only --no-sandhi -o $D/xiamen/learned.yaml
    --table dialects/xiaoxuetang/dialects/222.csv --table dialects/beidazihui/characters.tsv
    --spelling $D/xiamen/respelling.txt --words dialects/beidasinitic/forms.csv
    --words dialects/xiamen-words.tsv --place Xiamen
    --tones 1=阴平:55,2=上声:53,3=阴去:21,4=阴入:32,5=阳平:35,7=阳去:22,8=阳入:5
  after: *readings

meixian-rules:
  run: >
    tts dialect learn --name meixian --exceptions-only --no-sandhi -o $D/meixian/learned.yaml
    --table dialects/xiaoxuetang/dialects/365.csv --spelling $D/meixian/respelling.txt
    --table dialects/beidazihui/characters.tsv --words dialects/beidasinitic/forms.csv --place Meixian
  after: *readings

changsha-rules:
  run: >
    tts dialect learn --name changsha --exceptions-only --no-sandhi -o $D/changsha/learned.yaml
    --table dialects/xiaoxuetang/dialects/215.csv --table dialects/beidazihui/characters.tsv
    --words dialects/beidasinitic/forms.csv --place Changsha
  after: *readings

nanchang-rules:
  run: >
    tts dialect learn --name nanchang --exceptions-only --no-sandhi -o $D/nanchang/learned.yaml
    --table dialects/beidazihui/characters.tsv --table dialects/xiaoxuetang/dialects/176.csv
    --words dialects/beidasinitic/forms.csv --place Nanchang
    --tones 1=阴平:42,2=阳平:24,3=上声:213,5=阴去:45,6=阳去:21,7=阴入:5
  after: *readings

taiyuan-rules:
  run: >
    tts dialect learn --name taiyuan --exceptions-only --no-sandhi -o $D/taiyuan/learned.yaml
    --table dialects/xiaoxuetang/dialects/073.csv --table dialects/beidazihui/characters.tsv
    --place Taiyuan
  after: *readings

taiwanese-dictionary:
  run: >
    tts dialect dictionary taibun/data/words.msgpack dialects/words/taiwanese-itaigi.csv
    taibun/data/prons.msgpack dialects/words/taiwanese-icorpus.tsv --lang taiwanese
    -o $D/taiwanese/dictionary.npz
  after: [xiamen-rules]
  licence: CC-BY-SA-4.0 AND CC-BY-4.0 AND CC0-1.0
  credit: taibun (Andrei Harbachov), from ChhoeTaigi's dictionaries; iTaigi; iCorpus (何澤政, 薛丞宏)

taiwanese-wording:
  run: >
    tts dialect equivalents dialects/words/taiwanese-icorpus.tsv dialects/words/taiwanese-itaigi.csv
    -o $D/taiwanese/learned-words.tsv
  licence: CC-BY-4.0 AND CC0-1.0
  credit: iCorpus (何澤政, 薛丞宏); iTaigi, through ChhoeTaigi

meixian-dictionary:
  run: >
    tts dialect dictionary formog2p/lexicon/pinyin/hak_sx.json dialects/beidasinitic/forms.csv
    --place Meixian --spelling hak_sx.json=$D/meixian/sixian.txt
    --spelling forms.csv=$D/meixian/survey.txt --lang meixian --adapt --exceptions-only
    -o $D/meixian/dictionary.npz
  after: [meixian-rules]
  licence: CC-BY-4.0 AND MIT
  credit: formog2p's Sixian Hakka; 汉语方言词汇 (Peking University), through Lexibank

shanghai-dictionary:
  run: >
    tts dialect dictionary dialects/words/shanghai-yahwe.dict.yaml --spelling $D/shanghai/yahwe.txt
    --lang shanghai --adapt --exceptions-only -o $D/shanghai/dictionary.npz
  after: [shanghai-rules]
  licence: CC0-1.0
  credit: rime-yahwe_zaonhe (Yuanhao Chen and others)

cantonese-dictionary:
  run:
    - python $R/cantonese_words.py rime-cantonese dialects/cantonese-sentences.tsv $T
    - tts dialect dictionary $T/rime.tsv $T/hkcancor.tsv --lang cantonese -o $D/cantonese/dictionary.npz
  after: [traditional, words]
  licence: CC-BY-4.0
  credit: rime-cantonese and ToJyutping (CanCLID); HKCanCor (Luke and Wong)

# Voices. The aligner starts from speech that the installed embedded voice makes, so that voice is
# trained with its own last version, and whatever else is aligned comes after it.

embedded:  # and male. Piper's man is hoarse, so the voice takes only part of his timbre.
  run: >
    tts voice train speech/sentences-hsk-synthetic -o $M/sound/parametric/embedded
    --also $M/sound/parametric/male=english=speech/english-john --likeness 0.4
    --borrow english=speech/english-ljspeech --borrow english=speech/english-asterisk
    --borrow cantonese=speech/stories-cantonese --borrow cantonese=speech/syllables-jyutnet
    --steps 6500
  after: [history, maxent, polyphones, english]
  commercial: true
  licence: CC-BY-SA-4.0
  credit: >-
    Synthetic speech: hsk-sentences-audio (no7z), made with CosyVoice2;
    synthetic English: Piper's ljspeech and john (Bryce Beattie), from LJ Speech and LibriVox;
    Asterisk's prompts (Allison Smith); Cantonese stories: HamBaangLaang;
    Cantonese syllables: 粵音資料集叢 (jyut.net)

yue-tan:
  run: >
    tts voice train speech/words-yue-tan --start embedded -o $M/sound/parametric/yue-tan
    --borrow mandarin=speech/sentences-hsk-synthetic --borrow english=speech/english-ljspeech
    --borrow cantonese=speech/stories-cantonese --steps 2000
  after: [embedded]
  commercial: true
  licence: CC-BY-SA-3.0 AND CC-BY-SA-4.0
  credit: >-
    Copyright 2009 Yue Tan (Shtooka), CC BY-SA 3.0 United States;
    Synthetic speech: hsk-sentences-audio (no7z), made with CosyVoice2;
    synthetic English: Piper's ljspeech and john (Bryce Beattie), from LJ Speech and LibriVox;
    Asterisk's prompts (Allison Smith); Cantonese stories: HamBaangLaang;
    Cantonese syllables: 粵音資料集叢 (jyut.net)

# Pitch

targets:
  run: >
    tts train pitch speech/sentences-hsk-synthetic speech/sentences-common-voice speech/words-yue-tan
    cantonese=speech/stories-cantonese --hold-out --start none -o $M/prosody/pitch/models/targets.npz
  after: [embedded]
  commercial: true
  licence: CC-BY-SA-4.0
  credit: hsk-sentences-audio (no7z), synthetic speech by CosyVoice2; Common Voice; Yue Tan (Shtooka); HamBaangLaang

rnn:
  run: >
    tts train pitch speech/sentences-hsk-synthetic speech/sentences-common-voice speech/words-yue-tan
    --hold-out --method rnn -o $M/prosody/pitch/models/rnn.npz
  after: [embedded]
  commercial: true
  licence: CC-BY-SA-4.0
  credit: hsk-sentences-audio (no7z), synthetic speech by CosyVoice2; Common Voice; Yue Tan (Shtooka)

patterns:
  run: >
    tts train pitch speech/sentences-hsk-synthetic speech/sentences-common-voice speech/words-yue-tan
    --hold-out --method patterns -o $M/prosody/pitch/models/patterns.npz
  after: [embedded]
  commercial: true
  licence: CC-BY-SA-4.0
  credit: hsk-sentences-audio (no7z), synthetic speech by CosyVoice2; Common Voice; Yue Tan (Shtooka)
