# The readings (Y_C) of the senses of common polyphones; model-labelled.

# HowNet's part of speech for the segmenter's tags, by their first letter. This is
# Table A-1 of the thesis, restated for Jieba's tags.
tags: {
  n: N, t: N, s: N, f: N, j: N, m: NUM, q: CLAS, b: ADJ, a: ADJ, z: ADJ, r: PRON, v: V, d: ADV,
  p: PREP, c: CONJ, u: STRU, y: STRU, o: ECHO, e: ECHO, h: PREFIX, k: SUFFIX,
}

# Kinds of neighbour, so that what the context model learns beside one holds beside the rest.
neighbours:
  transcription: 尔斯克德特拉利里尼亚罗维姆夫卡伊瓦纳奥莱雷科布塔普洛巴萨兹弗诺蒂迪曼贝鲁莫杰埃吉娅妮丝茨什·
  place: 县镇乡村市省州区郡府街路巷港湾河江湖山岭站桥寺庙
  taxon: 科属目纲亚螺蛛鸟鱼蛙蛾蝶草藤兰菊蕨
  numeral: 零一二两三四五六七八九十百千万几半每0123456789
  pronoun: 我你您他她它咱们谁
  degree: 很太最挺更较真极越
  state: 秦汉魏蜀吴晋隋唐宋辽金元清楚齐赵韩
  mark: ，。！？；：、,.!?;:^

# Characters whose reading as a surname is not their usual one, and the words that follow a surname.
surnames: 曾zeng1 单shan4 解xie4 查zha1 区ou1 仇qiu2 朴piao2 任ren2 华hua4 盖ge3 乐yue4 缪miao4 纪ji3 覃qin2
  翟zhai2 燕yan1 应ying1 宁ning4 卜bu3 葛ge3 种chong2 召shao4 薄bo2 阚kan4 员yun4 折she2 过guo1 那na1 哈ha3 柏bai3
titles: 先生 女士 小姐 老师 医生 大夫 律师 主任 校长 局长 书记 老板 师傅 阿姨 叔叔 同学 同志 队长 处长 科长 院长 博士
  警官 教练 记者 会计 秘书 部长 市长 县长 大爷 奶奶 大姐 大哥 太太 夫人 董事长 厂长 护士 法官 经理 教授 主席 总监 导演 将军

# Characters that verse and classical prose hardly use.
modern: 的是们这吗呢吧啊个很把被就都你您他她它么啦哪怎给

# Each reading has its parts of speech, then words. Those that contain the character are examples
# (E_C); the others stand for the company that the sense keeps. The usual reading comes first.
characters:
  行: {xing2: V ADJ 行走 进行 旅行 可以 办法 这样, hang2: N CLAS 银行 行业 行列 文字 代码 段落 表格 一排 眼泪 诗 字 列}
  长: {chang2: ADJ 长度 漫长 长短 绳子 距离 时间 米 公里 宽 短 尾巴 队伍, zhang3: V 生长 校长 长辈 孩子 植物 草 树 叶子 漂亮 胖 高 大 牙 肉 见识}
  重: {zhong4: ADJ N 重量 沉重 重要 公斤 吨 轻 行李 病 伤, chong2: ADV CLAS 重复 重新 双重 再次 一遍 做 写}
  还: {hai2: ADV 还是 还有, huan2: V 归还 偿还 还击 钱 债 借 欠 书 贷款 图书馆 人情}
  得: {de5: STRU 觉得 值得, de2: V 得到 获得 奖 冠军 分数 病 第一, dei3: AUX 总得 非得 必须 赶紧 明天 马上}
  地: {di4: N 土地 地方, de5: STRU 慢慢地}
  的: {de5: STRU, di4: N 目的, di2: ADV 的确, di1: 的士 打的}
  了: {le5: STRU, liao3: V 了解 了结 受不了}
  着: {zhe5: STRU 接着, zhao2: V 着急 睡着 着火 火 睡, zhuo2: 着陆 着装 着手, zhao1: 着数 高着}
  为: {wei2: V 成为 认为 称 作为 改, wei4: PREP 为了 因为 服务 提供 准备 高兴 担心 着想 祖国 人民}
  都: {dou1: ADV 全都, du1: N 首都 都市}
  只: {zhi3: ADV 只有 只是, zhi1: CLAS 船只 只身 鸟 猫 狗 羊 手 鞋 眼睛 股票}
  种: {zhong3: N CLAS 种子 种类, zhong4: V 种植 耕种 树 花 菜 庄稼 小麦 地 田 农民}
  好: {hao3: ADJ ADV 美好 好处, hao4: V 爱好 好奇 嗜好 喝酒 赌博 面子}
  干: {gan4: V 干部 干活 树干 工作 事情 什么, gan1: ADJ 干燥 饼干 干涉 衣服 水 晒 擦 湿 嘴唇 杯}
  调: {diao4: N V 声调 调查 调动 部门 单位 北京 干部 曲子, tiao2: V 调整 调节 协调 温度 音量 闹钟 颜色 酒 亮度 低 高}
  数: {shu4: N NUM 数量 数字, shu3: V 数落 数不清 钱 星星 清楚 一遍 羊, shuo4: 数见不鲜}
  系: {xi4: N 关系 系统 大学 中文, ji4: V 系上 系紧 鞋带 领带 扣子 围巾 绳子 安全带 腰带 围裙}
  觉: {jue2: V 感觉 觉得, jiao4: N 睡觉 午觉 睡 醒}
  乐: {le4: ADJ V 快乐 乐观 笑, yue4: N 音乐 乐器 乐队 演奏 曲子}
  教: {jiao4: N 教育 宗教, jiao1: V 教书 教给 老师 学生 英语 数学 孩子 怎么}
  发: {fa1: V CLAS 发生 发展, fa4: N 头发 理发 白发}
  当: {dang1: V PREP 当时 担当, dang4: 上当 恰当 当铺 当作}
  倒: {dao3: V 倒下 摔倒 倒闭 树 墙 地上, dao4: ADV 倒退 倒影 倒是 水 茶 酒 垃圾 杯}
  背: {bei4: N V 背后 背诵 课文 单词 诗, bei1: V 背包 背负 书包 孩子 行李 债 黑锅}
  传: {chuan2: V 传播 传统, zhuan4: N 传记 自传}
  转: {zhuan3: V 转变 转移 左 右 账 学, zhuan4: V CLAS 转动 转盘 转悠 圈 轮子 地球 陀螺 风扇}
  差: {cha4: ADJ V 差不多 差劲 成绩 质量 分钟, cha1: N 差别 误差, chai1: 出差 差事, ci1: 参差}
  弹: {dan4: N 子弹 炸弹, tan2: V 弹性 弹奏 钢琴 吉他 曲子 球}
  藏: {cang2: V 隐藏 收藏 秘密 躲, zang4: N 西藏 宝藏 藏族}
  朝: {chao2: PREP N 朝代 朝向, zhao1: 朝阳 朝气 今朝}
  称: {cheng1: V 称呼 名称, chen4: 对称 称心 称职}
  盛: {sheng4: ADJ 盛大 茂盛, cheng2: V 盛饭 盛器 饭 汤 碗 水 粥}
  冲: {chong1: V 冲击 冲洗, chong4: PREP ADJ 冲劲 冲压 笑 味道 脾气}
  处: {chu4: N CLAS 到处 好处, chu3: V 处理 相处 处罚 朋友 对象}
  担: {dan1: V 担心 承担, dan4: N CLAS 担子 扁担 重担}
  分: {fen1: V CLAS 分开 分钟, fen4: 成分 过分 水分}
  缝: {feng4: N 缝隙 裂缝 门 墙, feng2: V 缝纫 缝合 衣服 扣子 针 伤口}
  更: {geng4: ADV 更加, geng1: V N 更改 更新 三更}
  供: {gong1: V 供应 提供, gong4: 口供 供奉 供品 佛 神}
  冠: {guan4: V 冠军 夺冠, guan1: N 皇冠 树冠 衣冠}
  假: {jia3: ADJ 虚假 假如 真, jia4: N 假期 放假 请 放 休 天}
  间: {jian1: N CLAS 时间 房间, jian4: V 间隔 间接 间谍}
  将: {jiang1: ADV PREP 将来 将军, jiang4: N 将领 大将 武将}
  降: {jiang4: V 下降 降落, xiang2: 投降 降服 敌人}
  角: {jiao3: N CLAS 角度 角落, jue2: 角色 主角 角逐}
  尽: {jin4: V 尽力 尽头, jin3: ADV 尽管 尽快 尽量}
  卷: {juan3: V 卷曲 卷起 袖子 纸 风, juan4: N CLAS 试卷 卷宗 书 全集}
  空: {kong1: ADJ 天空 空气, kong4: N 空闲 空白 空隙 有 抽 没}
  累: {lei4: ADJ 劳累 工作 休息 辛苦, lei3: V 积累 累计 连累, lei2: 累赘}
  量: {liang4: N 数量 力量, liang2: V 测量 衡量 体温 身高 血压 尺子 尺寸}
  露: {lu4: N 露水 暴露, lou4: V 露面 露馅 一手 头 脸}
  落: {luo4: V 降落 落后, la4: 丢三落四 钥匙 手机 忘 家里, lao4: 落枕}
  没: {mei2: ADV V 没有, mo4: 淹没 沉没 没收}
  难: {nan2: ADJ 困难 难过, nan4: N 灾难 难民 遇难}
  宁: {ning2: ADJ 安宁 宁静, ning4: ADV 宁可 宁愿}
  铺: {pu1: V 铺设 铺垫 床 路 地毯, pu4: N 店铺 床铺}
  强: {qiang2: ADJ 强大, qiang3: ADV 勉强 强迫, jiang4: 倔强}
  切: {qie1: V 切割 切除 菜 刀 肉 西瓜, qie4: ADJ 亲切 一切 迫切}
  曲: {qu3: N CLAS 歌曲 曲子, qu1: ADJ 弯曲 曲线}
  散: {san4: V 分散 散步 会 人群 雾, san3: ADJ 松散 散文}
  扇: {shan4: N CLAS 扇子 风扇 门 窗, shan1: V 扇动 扇风 耳光 翅膀}
  少: {shao3: ADJ 减少 多少, shao4: 少年 少将}
  舍: {she3: V 舍弃 舍得, she4: N 宿舍 校舍}
  省: {sheng3: N V 省份 节省, xing3: 反省 省悟}
  挑: {tiao1: V 挑选 挑剔 水 担子, tiao3: 挑战 挑衅 挑拨}
  吐: {tu3: V 吐痰 谈吐 舌头, tu4: 呕吐 吐血 恶心 晕车 醉}
  相: {xiang1: ADV 互相 相同, xiang4: N 照相 首相 相貌}
  兴: {xing1: V 兴起 兴旺, xing4: N 高兴 兴趣}
  要: {yao4: V AUX 需要 重要, yao1: 要求 要挟}
  应: {ying1: AUX 应该 应当, ying4: V 反应 适应 回应 邀请 一声}
  载: {zai4: V 装载 载重 乘客 货物, zai3: N CLAS 记载 刊载 千载}
  脏: {zang1: ADJ 肮脏 脏话 衣服 手 洗, zang4: N 心脏 内脏}
  扎: {zha1: V 扎根 扎实 针 刺, za1: 包扎 辫子 头发, zha2: 挣扎}
  炸: {zha4: V 爆炸 炸弹, zha2: 油炸 炸酱 油 鸡 鱼 薯条 油条}
  涨: {zhang3: V 上涨 涨价, zhang4: 涨红 脸 头}
  折: {zhe2: V 折叠 打折, she2: 折本 腿 骨头, zhe1: 折腾}
  中: {zhong1: N 中间 中国, zhong4: V 中奖 击中 中毒 奖 彩票 子弹 计 毒}
  钻: {zuan1: V 钻研 钻探 洞 被窝, zuan4: N 钻石 电钻}
  曾: {ceng2: ADV 曾经 不曾, zeng1: N 曾孙 曾祖 先生 女士 老师 姓 教授 小姐}
  单: {dan1: ADJ N 简单 名单, shan4: 单县 先生 女士 老师 姓, chan2: 单于}
  解: {jie3: V 解决 解开, jie4: 押解, xie4: 浑身解数 先生 女士 姓}
  仇: {chou2: N 仇恨 报仇, qiu2: 先生 女士 老师 姓}
  会: {hui4: AUX N 会议 学会, kuai4: 会计 财会}
  便: {bian4: ADV 方便 随便, pian2: 便宜}
  薄: {bao2: ADJ 薄饼 薄片 纸 衣服 厚 被子, bo2: 薄弱 单薄 刻薄, bo4: 薄荷}
  喝: {he1: V 喝水, he4: 喝彩 喝令 大声 一声}
  划: {hua4: V 计划 划分, hua2: 划船 划算 划破 船 桨 刀 火柴}
  晃: {huang4: V 摇晃 晃动, huang3: 晃眼 一晃}
  结: {jie2: V N 结束 团结, jie1: 结实 结巴 果子 果实}
  禁: {jin4: V 禁止, jin1: 不禁 禁受 禁不住}
  看: {kan4: V 看见, kan1: 看守 看护 门 孩子}
  闷: {men4: ADJ 烦闷 沉闷, men1: 闷热 天气 屋子}
  蒙: {meng2: V 启蒙 蒙受, meng3: N 蒙古, meng1: 蒙骗}
  磨: {mo2: V 磨损 折磨 刀, mo4: N 石磨 磨坊 面 豆腐}
  抹: {mo3: V 涂抹 抹杀, ma1: 抹布 桌子, mo4: 抹墙}
  漂: {piao1: V 漂流 漂浮, piao3: 漂白 漂洗, piao4: 漂亮}
  塞: {sai1: V 塞子 塞车, se4: 堵塞 阻塞, sai4: N 要塞 边塞}
  撒: {sa1: V 撒谎 撒娇 网 手, sa3: 撒播 撒落 种子 盐 胡椒}
  率: {lv4: N 效率 比率, shuai4: V 率领 坦率 军队 代表团 部队}
  校: {xiao4: N 学校, jiao4: V 校对 校正}
  血: {xue4: N 血液 血压, xie3: 血淋淋}
  咽: {yan4: V 吞咽 咽气 口水, yan1: N 咽喉 咽炎, ye4: 哽咽}
  晕: {yun1: ADJ 头晕 晕倒, yun4: 晕车 光晕}
  挣: {zheng4: V 挣钱 挣脱, zheng1: 挣扎}
  钉: {ding1: N 钉子 螺钉, ding4: V 钉扣子 墙 木板}
  哄: {hong3: V 哄骗 孩子, hong1: 哄笑 哄抢, hong4: 起哄}
  挨: {ai1: V PREP 挨近 挨个, ai2: 挨打 挨饿 骂 批评 打}
  待: {dai4: V 等待 对待, dai1: 待会儿 家里 一会儿 几天 这儿}
  圈: {quan1: N CLAS 圆圈, juan4: 猪圈 羊圈}
  恶: {e4: ADJ 凶恶 恶劣, wu4: V 厌恶 可恶, e3: 恶心}
  斗: {dou4: V 战斗 斗争, dou3: N CLAS 北斗 漏斗 米}
  奔: {ben1: V 奔跑, ben4: 投奔 奔头}
  场: {chang3: N CLAS 市场 比赛, chang2: 场院 雨 雪}

# Polyphonic words, likewise. Their readings are joined by hyphens.
words:
  好事:
    hao3-shi4: N 件 做 坏事 帮助 喜事 有利 善事 成双 办 事情 消息 未必 桩
    hao4-shi4: ADJ 之徒 者 多嘴 闲事 打听 爱管 邻居 生性 挑拨 是非 八卦 围观 议论 插手 热闹
  澄清:
    cheng2-qing1: V ADJ 事实 谣言 误会 说明 问题 真相 声明 传闻 立场 记者 报道 观点 湖水
    deng4-qing1: V 水 桶 浑水 泥沙 沉淀 杂质 浑浊 明矾 液体 过滤 井水 河水 缸 溶液 油 汤 喝 污水 泥 果汁 静置
  转向:
    zhuan3-xiang4: V 右侧 左边 头 目光 市场 政策 改变 车辆 方向盘 重点 注意力 汽车 经济 话题 身体 系统
    zhuan4-xiang4: V 迷路 晕 糊涂 分不清 东南西北 迷宫 胡同 树林 森林 陌生 楼 迷糊 山里 地铁站 商场 找不到 辨别
  地道: {di4-dao4: N 挖 地下 洞 战争 入口 钻 隧道 通往, di4-dao5: ADJ 口音 味道 菜 正宗 普通话 英语 小吃 做人}
  大意: {da4-yi4: N 文章 段落 概括 内容 意思 课文, da4-yi5: ADJ 粗心 疏忽 马虎 千万 一时}
  朝阳: {chao2-yang2: N ADJ 区 北京 房间 窗户 市 公园 辽宁, zhao1-yang2: N 升起 清晨 迎着 早晨 一轮 产业 东方 灿烂}
  同行: {tong2-hang2: N 业内 竞争 交流 专家 企业 国外 冤家 评议, tong2-xing2: V 一路 结伴 旅途 朋友 与 旅游 路上 人员 前往}
  长得: {zhang3-de5: V 漂亮 像 高 帅 快, chang2-de5: V 看不到 尽头}
  便宜: {pian2-yi5: ADJ 价格 东西 买 占, bian4-yi2: ADV 行事}
  倒车: {dao4-che1: V 入库 司机 后退 雷达 停车, dao3-che1: V 换乘 地铁 公交 两次 车站}
  精神: {jing1-shen2: N 文明 会议 思想, jing1-shen5: ADJ 小伙子 打起 显得 挺}
  温和: {wen1-he2: ADJ 气候 性格 态度, wen1-huo5: ADJ 粥 汤}
  孙子: {sun1-zi5: N 爷爷 奶奶 儿子 抱, sun1-zi3: N 兵法 军事 春秋 思想}
