# Everyday characters that had the entering tone (入声) in Middle Chinese, by their initial there.
# Mandarin has scattered them over its four tones; each dialect gathers them in its own way.
# After the 《广韵》 (nk2028's edition, CC0), corrected against the dialect surveys. A character with
# pinyin belongs here only in that reading.
classes:
  entering: $entering-voiceless $entering-sonorant $entering-voiced

  entering-voiceless:  # 清
    八捌柏百北逼笔壁必毕璧碧憋鳖瘪剥拨钵伯博搏膊驳檗卜不擦侧册厕测策插察拆焯彻撤澈吃尺敕赤饬出怵
    畜矗触黜戳绰chuo4促猝簇蹙蹴撮嗒搭瘩褡答靼得德的di2的di4滴嫡跌鲽督笃厄垩恶e4遏阏发砝法幅弗拂
    福绂蝠辐黻复腹蝮覆割咯搁疙ge1胳ge1鸽嗝格膈葛阁隔革骼各给ji3谷骨梏刮掴郭国帼虢铪蛤ge2郝喝颌赫
    黑忽笏鹱豁藿霍击激积缉即吉急棘汲级脊戟稷绩迹鲫夹戛荚蛱颊甲胛钾脚角接揭疖劫婕拮洁结羯节锔桔橘
    菊噘撅决厥爵珏蕨觉jue2诀喀瞌磕咳渴克刻客恪哭窟喾酷廓扩括蛞阔漯拍劈霹匹癖僻撇泼珀迫魄噗扑濮璞
    朴七戚槭沏漆乞泣迄掐恰切妾怯惬挈窃郄屈曲缺阙却悫榷确阕雀鹊卅萨塞se4塞sai1啬涩瑟穑色刹杀煞霎
    慑摄歙涉设失湿虱识shi2室式轼适释饰叔淑属束刷蟀说shuo1朔槊烁蒴夙宿su4宿xiu3簌粟肃速缩索塌趿塔
    獭鳎挞榻踏蹋遢闼忑忒剔踢惕帖贴铁秃突托脱橐拓柝箨握斡沃渥屋吸息悉惜昔晰析淅熄皙膝蜥蟋锡舄隙瞎
    吓楔歇蝎胁亵屑泄燮戌勖恤旭蓄削薛雪血谑压押鸭轧咽ye4噎谒一壹揖乙亿忆抑挹益邑郁阈约匝咂则帻责
    仄扎札眨柞摘窄哲谪浙汁织执职跖栉桎蛭质陟骘粥烛竹竺嘱瞩祝筑倬拙捉桌涿卓啄灼茁酌卒足琢作zuo4
    作zuo1只zhi1

  entering-sonorant:  # 次浊
    佰额噩愕腭萼鄂锷颚鳄仡圪镉铬拉邋剌腊蜡辣烙酪肋乐勒力历呖枥栎栗沥溧砾立笠粒苈郦雳列劣烈猎裂鬣
    六录戮渌禄辘陆鹿麓洛珞络荦落雒骆捋律率lv4绿掠略脉麦没mo4密蜜觅灭蔑摸抹墨寞末沫漠茉莫蓦貊貘镆
    陌默幕木沐牧目睦穆苜呐捺纳讷匿昵溺逆捏孽涅聂蘖蹑镊颞诺疟虐热日肉辱入褥弱箬若袜兀勿物顼药钥
    掖ye4业叶液烨腋邺亦佾奕屹峄弈弋役溢熠疫绎翊翌翼蜴译轶逸镒驿域昱欲毓浴煜狱玉聿育蜮鹬曰岳悦月
    樾粤越跃阅龠折

  entering-voiced:  # 全浊
    拔菝跋白薄雹弼杓别亳勃帛渤礴箔脖舶钹铂酢达敌涤狄笛翟荻迪叠喋牒碟蝶谍迭毒渎牍犊独读du2髑
    度duo2夺铎乏伐罚阀伏佛匐服茯菔馥纥鹄鹘貉劾合曷核涸盒阂褐鹤斛槲滑猾划hua2活惑或获及嫉极疾瘠籍
    蒺藉ji2辑集寂截捷杰桀睫碣竭颉局剧倔嚼崛掘橛绝蹶辟泊仆pu2镤瀑洽勺芍舌什shi2十实拾石shi2蚀
    食shi2塾孰熟秫赎蜀术沭述硕俗特凸夕汐习席袭侠匣峡狎狭硖辖黠协挟撷续学穴页杂砸凿啧择泽笮贼铡闸
    砟炸zha2宅蛰辙褶着zhuo2着zhao2着zhao1侄值埴植殖zhi2直掷秩轴逐擢浊浞镯族昨
