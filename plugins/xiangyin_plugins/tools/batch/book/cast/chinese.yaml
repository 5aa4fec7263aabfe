# How Chinese stories say who speaks. In simplified characters, with spaces between the words. Model-labelled.

# Verbs of speaking, and of thinking in words.
verbs: >-
  说 道 问 答 喊 叫 嚷 吼 骂 曰 云 讲 念 唱 劝 喝道 呼 想 回答 答应 应声 回应 开口 插嘴 插话 接口 接话 补充 解释 提醒
  吩咐 嘱咐 叮嘱 命令 告诉 安慰 招呼 嘀咕 嘟囔 嘟哝 咕哝 喃喃 自语 低语 耳语 呢喃 抱怨 埋怨 感叹 感慨 叹息 反驳 争辩
  辩解 抗议 央求 哀求 恳求 请求 催促 打断 提议 建议 宣布 表示 承认 强调 重复 呵斥 训斥 斥责 责备 咆哮 吆喝 打趣 调侃
  介绍 报告 汇报 回复 附和 寻思 思忖 暗忖 嘲讽 警告 纠正 坚持 出声 声音 嗓音 语气
# Verbs only at the end of a clause, as Cantonese has 話.
final-verbs: 话 应 喝 称 言
# Words that hold one of those verbs, and are none.
not-verbs: >-
  知道 难道 味道 街道 道路 道理 通道 走道 过道 小道 大道 一道 小说 传说 虽说 据说 听说 说明书 问题 学问 疑问 答案 想法
  理想 没想到 想起 想到 念头 纪念 呼吸 白云 乌云 云彩 没说 不说 没有说 没回答 没有回答 不答
# Verbs of speaking that may stand straight before a quotation without a colon.
direct: 说 道 问 答 喊 嚷 吼 骂 曰 喊着 叫着 说着 大叫 高呼 一声 一句 说了声 说了句 喊了声 问了句
# With these a quotation is writing, a saying or a name, which the narrator reads.
citing: >-
  写着 写道 写的是 写下 写了 上写 上书 书曰 诗曰 词曰 诗云 有云 刻着 印着 绣着 贴着 标着 写有 刻有 印有 显示 题为 名为
  名叫 叫做 叫作 称为 称作 称之为 所谓 题目是 标题是 题目 标题 书名 名字是 俗话说 俗语说 常言道 老话说 古人云 古人说
  俗话说得好 常言说得好 个字 个大字 一行字 一行小字 比如 例如
# And so it is after a clause that begins with one of these.
writings: 后人有诗 有诗 有词 其诗 其词 其歌 其略 其书 书略 书上 书中 信上 信中 信里 纸上 纸条上 牌子上 报上 报纸上 屏幕上
# A quotation made of these alone is a noise.
noises: 砰嘭轰隆啪咚咔嚓哗啦叮当铃噗嗤哐咣啷嗖唰吱嘎滴嗒哒嘀咯噔扑通噼呯嗡咻笃铛锵

# Who hears is not who speaks; who is heard is.
hearing: 听 闻 听见 听到 听得 听着 传来 响起 只见
# Only the speaker can be the subject of these in the next paragraph.
finishing: 说完 说罢 说着 言罢 说这话 话音 话毕 话落 的声音
# Before the one who is spoken to.
addressing: 对 对着 向 朝 朝着 冲 冲着 跟 同 问 告诉 看着 望着 盯着 看向 望向 转向 吩咐 安慰 谓 答

# What may stand before a clause's subject.
openers: >-
  于是 但是 可是 然而 不过 而 但 可 却说 且说 话说 只因 谁知 不料 没想到 结果 这时 这时候 此时 此刻 那时 这里 那边 当下 忽然 突然 忽 只见 只听 只听得 忽听
  忽听得 却听 就听 便听 听见 听到 听得 传来 响起 接着 然后 随后 随即 最后 终于 后来 半晌 良久 倒是 还是 原来 因为 所以 如今
  现在 一旁 旁边 一旁的 旁边的 身后的 身边的 对面的 那个 这个 那位 这位 一个 一位 一名 那 这
# How the words after a subject may begin, besides the verbs above.
predicates: >-
  笑 叹 哭 怒 惊 又 也 便 就 却 才 只 都 还 再 则 遂 乃 亦 即 忙 正 已 曾 不 没 对 向 朝 冲 跟 把 被 在 从 用 给 见 看 望 盯
  听 点 摇 抬 低 皱 转 站 坐 走 跑 拿 放 拍 指 伸 拉 推 摆 挥 愣 瞪 瞥 咬 叹气 一 很 有些 有点 大声 大笑 大叫 大喊 大喝 大怒
  大惊 大喜 小声 高声 轻声 沉声 柔声 厉声 朗声 连声 齐声 失声 颤声 冷声 悄声 冷笑 冷哼 冷冷 微笑 微微 苦笑 淡淡 轻轻 缓缓 慢慢
  徐徐 悄悄 连忙 急忙 赶紧 赶忙 急 立刻 立即 马上 忽然 突然 终于 继续 接着 随口 随即 忍不住 心里 心中 心想 暗 沉默 沉吟 犹豫 回头
  回过 反问 追问 哈哈 呵呵 嘿嘿 哼 似乎 仿佛 好像 显然 依然 仍然 仍 这才 顿 闻言 因 的 和 与 是 脸 眼 高兴 生气 得意 认真 着急
  好奇 疑惑 惊讶 无奈 平静 严肃 温和 小心 紧张 兴奋 激动 奏 谏 告 叱 谓
# These can be said to speak, and are nobody.
things: >-
  声音 心里 嘴里 口里 口中 嘴上 信上 信里 书上 报上 上面 下面 里面 外面 门外 背后 身后 电话 俗话 老话 话 语气 目光 眼睛 眼泪
  脸色 脸上 时候 意思 实话 样子 结果 口气 手指 眉头 嘴角 嘴唇 笑容 眼神 神色 表情 脑袋 身子 身体 脚步 双手 肩膀 手机 空气
  房间 屋子 灯光 阳光 事情 东西 口吻 语调 嗓子 嗓门
# With these, the one who spoke last goes on.
silence: 吭声 不答 没有回答 没回答 没说话 没有说话 不说话 没接话 没出声 没有出声 不语 不作声 没作声 没理 不理

pronouns:
  male: 他
  female: 她
  any: 佢 伊 它 对方 那人 来人 后者
first-person: 我
# Somebody who is not named. The first stands for them all.
somebody: 有人 有的 的人 一人 有个人 一个人 某人 个声音 的声音 另一个 众人 大家 人们
# These hold a pronoun, and are none that can be followed.
not-pronouns: 他们 她们 它们 我们 佢哋 我哋 其他 吉他 他人 自我 他乡

# Words for people, which may follow a name: 王老师, 祥林嫂.
people:
  male: >-
    先生 父亲 爸爸 爸 爹 爹爹 爷爷 爷 祖父 外公 姥爷 公公 哥哥 哥 弟弟 兄 叔叔 叔 伯伯 伯父 伯 舅舅 姑父 姨父 儿子 孙子 丈夫
    老公 男人 男子 男孩 男孩子 男生 汉子 大汉 壮汉 老汉 老头 老头子 老头儿 老者 老翁 少年 小伙子 小伙 少爷 老爷 公 员外 太爷 公子 王爷
    王子 国王 皇帝 皇上 和尚 道士 道人 书生 秀才 将军 师兄 师弟 师傅 掌柜 伙计 小二 店小二 农夫 渔夫 车夫 太监 大王 老豆 阿公
  female: >-
    女士 小姐 太太 夫人 母亲 妈妈 妈 娘 奶奶 祖母 外婆 姥姥 婆婆 婆 姐姐 姐 妹妹 妹 嫂子 嫂 婶婶 婶子 婶 阿姨 姨 姑姑 姑妈
    舅妈 伯母 女儿 孙女 妻子 老婆 媳妇 女人 女子 女孩 女孩子 女生 姑娘 少女 妇人 少妇 老妇 老太 老太婆 丫头 丫鬟 公主 王后
    皇后 太后 女王 娘娘 师姐 师妹 师娘 老板娘 护士 尼姑 嬷嬷 阿嬷
  any: >-
    老师 医生 大夫 教授 校长 主任 经理 老板 局长 队长 村长 班长 连长 团长 科长 处长 厂长 县长 市长 院长 船长 书记 司机 警察
    警官 律师 记者 秘书 管家 店员 服务员 售货员 学生 同学 孩子 小孩 老人 年轻人 青年 中年人 陌生人 客人 主人 仆人 病人 工人
    会计 助理 班主任 护士长 工程师 导演 教练 厨师 保安 房东 胖子 瘦子 商人 猎人 邻居 朋友 同事 士兵 师父 师尊 真人 大师 方丈 帮主 教主 宗主 前辈 长老 掌门 大人 博士
# A noun that ends with one of these is a person.
agents: 人 员 长 师 者 警 官 娃 童 僧 徒 匠 夫 医 兵 客 帝 妃
# What makes a name of a surname, or of a word for people.
prefixes: 老 小 阿 大 二 三 四 五 六 七 八 九
surnames: >-
  王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩冯邓曹彭曾肖萧田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范
  金石廖贾夏韦傅方白邹孟熊秦邱江尹薛闫阎段雷侯龙史陶黎贺顾毛郝龚邵万钱严覃武戴莫孔汤康易乔赖文施洪辛柯庄温季鲁葛伍俞聂章岳
  翟殷詹申欧耿关兰焦左柳甘祝包宁尚符舒阮纪梅童凌毕单裴霍涂苗谷盛曲翁冉骆蓝路游靳柴蒙鲍华喻祁蒲房滕屈饶牟艾穆卓古吉缪简项
  褚娄窦戚岑景费卜冷晏席卫米柏宗瞿桂佟臧闵苟邬卞姬仇栾隋刁沙荣巫寇桑郎甄虞敖巩佘池麦邝楚洛慕云墨沐燕花宫齐倪庞颜樊邢安牛
double-surnames: 欧阳 司马 上官 诸葛 东方 慕容 令狐 皇甫 尉迟 公孙 夏侯 南宫 西门 独孤 长孙 宇文 司徒 轩辕 端木 纳兰
# Characters that show a given name's gender.
given:
  male: 强刚军伟勇杰涛斌峰锋鹏磊辉健彪虎龙国建志雄豪浩栋柱山海福贵德武毅凯坤昊翔飞川松铁根哲亮明民生东远航
  female: 芳娟丽娜婷敏静燕艳霞玲梅兰莉萍红秀英慧雪琳倩颖莹蓉薇婉娥凤翠花芬珍芝媛妮娇婵瑶琴淑黛钗菲蕾茜姗珊柔月莲桃香妍玛丝娅
