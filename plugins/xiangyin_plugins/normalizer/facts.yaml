# What the normalizer knows of Chinese usage.

units: {
  km: 千米, m: 米, dm: 分米, cm: 厘米, mm: 毫米, μm: 微米, um: 微米, nm: 纳米, KM: 千米, Km: 千米, CM: 厘米,
  ft: 英尺, mi: 英里, ha: 公顷, kg: 千克, KG: 千克, Kg: 千克, g: 克, mg: 毫克, μg: 微克, ug: 微克,
  ng: 纳克, t: 吨, lb: 磅, lbs: 磅, oz: 盎司, L: 升, l: 升, mL: 毫升, ml: 毫升, ML: 毫升, dL: 分升,
  dl: 分升, μL: 微升, cc: 毫升, h: 小时, hr: 小时, min: 分钟, s: 秒, sec: 秒, ms: 毫秒, μs: 微秒, ns: 纳秒,
  d: 天, Hz: 赫兹, kHz: 千赫兹, KHz: 千赫兹, MHz: 兆赫兹, GHz: 吉赫兹, V: 伏, kV: 千伏, mV: 毫伏, mA: 毫安,
  mAh: 毫安时, Ah: 安时, W: 瓦, kW: 千瓦, KW: 千瓦, kw: 千瓦, MW: 兆瓦, GW: 吉瓦, mW: 毫瓦, Wh: 瓦时,
  kWh: 千瓦时, Ω: 欧姆, kΩ: 千欧姆, MΩ: 兆欧姆, μF: 微法拉, nF: 纳法拉, pF: 皮法拉, mH: 毫亨, J: 焦耳,
  kJ: 千焦, cal: 卡, kcal: 千卡, eV: 电子伏特, keV: 千电子伏特, MeV: 兆电子伏特, GeV: 吉电子伏特, N: 牛,
  kN: 千牛, N·m: 牛米, Pa: 帕, hPa: 百帕, kPa: 千帕, MPa: 兆帕, GPa: 吉帕, mmHg: 毫米汞柱, dB: 分贝,
  mol: 摩尔, mmol: 毫摩尔, μmol: 微摩尔, umol: 微摩尔, nmol: 纳摩尔, pmol: 皮摩尔, IU: 国际单位, rpm: 转每分钟,
  mph: 英里每小时, fps: 帧每秒, Mbps: 兆比特每秒, Gbps: 吉比特每秒, kbps: 千比特每秒, px: 像素,
  s²: 二次方秒, s2: 二次方秒, bit: 比特, bpm: 次每分钟, kVA: 千伏安, lm: 流明,
  ℃: 摄氏度, °C: 摄氏度, ℉: 华氏度, °F: 华氏度, °: 度, ′: 分, ″: 秒, ㎡: 平方米, ㎥: 立方米, ㎞: 千米,
  ㎝: 厘米, ㎜: 毫米, ㎏: 千克, ㎎: 毫克, ㎖: 毫升,
}
# These are spelled, and the number before them is said as a number.
spelled-units: KB MB GB TB PB kb Kb Mb Gb kB bits Byte byte dpi DPI ppi ppm bps
lengths: km m dm cm mm μm nm ft
powers: {'2': 平方, ²: 平方, '3': 立方, ³: 立方}
parts: {'%': 百分之, ‰: 千分之, ‱: 万分之}

currencies: {
  ¥: 元, ￥: 元, $: 美元, €: 欧元, £: 英镑, ￡: 英镑, ₩: 韩元, ₽: 卢布, ₹: 卢比, ฿: 泰铢, US$: 美元,
  HK$: 港元, NT$: 新台币, A$: 澳元, C$: 加元, S$: 新加坡元, JP¥: 日元, RMB: 人民币, CNY: 人民币, USD: 美元,
  EUR: 欧元, GBP: 英镑, JPY: 日元, HKD: 港元, TWD: 新台币, KRW: 韩元, AUD: 澳元, CAD: 加元, CHF: 瑞士法郎,
}

symbols: {
  +: 加, ×: 乘, ÷: 除以, '=': 等于, ≠: 不等于, ≈: 约等于, <: 小于, '>': 大于, ≤: 小于等于, ≥: 大于等于,
  <=: 小于等于, '>=': 大于等于, '!=': 不等于, ==: 等于, ≦: 小于等于, ≧: 大于等于, ±: 正负, √: 根号, ∞: 无穷大,
  '&': 和, '@': 艾特, '%': 百分号, ℃: 摄氏度, ℉: 华氏度, °: 度, ㎡: 平方米, ²: 的平方, ³: 的立方, ∑: 求和,
  ∠: 角, ∵: 因为, ∴: 所以, ∈: 属于, ⊥: 垂直于, №: 编号, §: 第, α: 阿尔法, β: 贝塔, γ: 伽马, δ: 德尔塔,
  Δ: 德尔塔, ε: 艾普西隆, η: 伊塔, θ: 西塔, λ: 兰姆达, μ: 缪, π: 派, ρ: 柔, σ: 西格玛, Σ: 西格玛, τ: 陶,
  φ: 斐, Φ: 斐, ω: 欧米伽, Ω: 欧米伽,
}
address: {.: 点, /: 斜杠, ':': 冒号, '-': 杠, _: 下划线, '@': 艾特, '?': 问号, '=': 等于, '&': 和, '#': 井号, +: 加}

# Words after which a number counts something, so that 2 is 两.
measures: 个 位 名 人 只 条 头 匹 本 张 把 件 块 片 根 支 枝 颗 粒 棵 株 朵 台 部 辆 架 艘 座 栋 幢 间 家 所 套
  双 对 副 份 篇 首 封 种 类 样 项 笔 批 次 回 趟 遍 场 顿 轮 局 盘 步 倍 成 天 周 年 岁 小时 分钟 秒 分 点 晚
  夜 星期 季度 代 辈 米 厘米 毫米 公里 千米 公分 里 尺 寸 英 平 立方 亩 公顷 克 千克 公斤 斤 吨 升 毫 杯 瓶 碗 盒
  箱 袋 包 桶 罐 勺 元 毛 角 美元 欧元 日元 港 万 亿 千 度 摄氏度 门 节 道 题 句 段 行 页 字 例 起 处 户 口 枚 票
  款 组 队 群 串 层楼 声 下 圈 站 集 幅 盏 扇 面 艘 胜 负 球 金 银 铜 国 地 省 市 大 者 边 侧 端 手 伏 瓦 多 余
  來 個 隻 條 張 塊 輛 間 雙 種 歲 點 萬 億 噸 週 小時 分鐘
# Words that begin like a measure word, but after which a number names something.
names: 年级 年級 号 號 月 楼 樓 班 级 級 路 季度 代目 分之 次方 次元 大学 大促 人转 手房 手车 点零

# Words before a number that make it a code, said digit by digit.
codes: 号码 号 码 编号 尾号 卡号 账号 帐号 单号 工号 学号 证号 型号 邮编 代码 车牌 牌照 房间 房号 身份证 护照 航班
  车次 序列 密码 口令 账户 帐户 號碼 號 碼 QQ ID
phones: 电话 手机 拨打 拨 致电 热线 座机 传真 分机 报警 联系 呼叫 客服 電話 手機 撥打
# Numbers that are names, unless they count something.
known: 110 119 120 122 114 911 985 211 996 315 520 618 360 747 737 787 12306 12315 12345 10086 10010

# Words after a day that has become a name (3·15), before a length of time, and near watts.
events: 事件 晚会 运动 事变 惨案 地震 大地震 事故 讲话 案 专案 消费者 特大 恐怖
durations: 用时 耗时 成绩 时长 历时 片长 纪录 记录 跑出
power: 功率 瓦 充 灯 电 耗 输出
provinces: 京津沪渝冀豫云辽黑湘皖鲁新苏浙赣鄂桂甘晋蒙陕吉闽贵粤青藏川宁琼

# Before a hyphen, these name a model: 歼-15 is not minus fifteen.
models: 歼 运 轰 直 教 强 苏 图 安 卡 米 米格 伊尔 东风 红旗 鹰击 霹雳 巨浪 空警 波音 碳 铀 碘 钴 铯 氦 殲
