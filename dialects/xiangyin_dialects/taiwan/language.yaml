# Taiwan Mandarin: other standard readings, little erhua, and fewer neutral tones.
version: 1
title: Taiwan Mandarin (臺灣華語)
tags: [zh-TW, cmn-TW, zh-Hant]
extends: mandarin
sources:
  - McBopomofo's word list (MIT), for readings that differ from the mainland's
  - The readings are model-selected from it, since an input method also lists ones that are not standard

tones: {2: 324, 3: 21}

stages:
  g2p:
    colloquial:
      use: lists
      erhua: false
      neutral: false
      # A character and its mainland reading, then the reading here.
      changes:
        期qi1qi2 息xi1xi2 惜xi1xi2 昔xi1xi2 熄xi1xi2 锡xi1xi2 夕xi1xi4 汐xi1xi4 击ji1ji2 微wei1wei2
        薇wei1wei2 危wei1wei2 突tu1tu2 凸tu1tu2 叔shu1shu2 淑shu1shu2 帆fan1fan2 藩fan1fan2 夹jia1jia2
        堤di1ti2 跌die1die2 椰ye1ye2 妮ni1ni2 究jiu1jiu4 播bo1bo4 综zong1zong4 菌jun1jun4 拥yong1yong3
        剖pou1pou3 蜗wo1gua1 吨dun1dun4 识shi2shi4 穴xue2xue4 俄e2e4 携xie2xi1 伐fa2fa1 淆xiao2yao2
        亚ya4ya3 档dang4dang3 发fa4fa3 血xue4xie3 质zhi4zhi2 筑zhu4zhu2 寂ji4ji2 掷zhi4zhi2 缚fu4fu2
        褐he4he2 驯xun4xun2 迹ji4ji1 绩ji4ji1 暂zan4zhan4 液ye4yi4 赐ci4si4 骤zhou4zou4 酵jiao4xiao4
        酪lao4luo4 嵌qian4qian1 贮zhu4zhu3 企qi3qi4 伪wei3wei4 辱ru3ru4 储chu3chu2 蹈dao3dao4
        讽feng3feng4 曙shu3shu4 朴pu3pu2 垃la1le4 圾ji1se4 颤chan4zhan4 膜mo2mo4 熟shu2shou2
      # The same, where the character is a word by itself.
      alone: 和he2han4

lexicon:
  垃圾: le4 se4
  法国: fa4 guo2
  法國: fa4 guo2
  包括: bao1 gua1
  说服: shui4 fu2
  說服: shui4 fu2
  品行: pin3 xing4
  角色: jiao3 se4
  曝光: pu4 guang1

sandhi:
  - inherit
  - {name: 上声 stays low, if: {tone: 3}, then: {contour: 21}}
  - {name: weak syllable, if: {tone: 5}, then: {contour: 2}}
