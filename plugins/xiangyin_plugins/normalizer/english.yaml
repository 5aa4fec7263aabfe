# Latin letters and English words, with a Mandarin accent.

letters: {
  A: ei1, B: bi4, C: sei1, D: di4, E: yi4, F: ai2 fu5, G: ji4, H: ei2 chi5, I: ai4, J: zhei4, K: kei4,
  L: ai2 lou5, M: ai2 mu5, N: en1, O: ou1, P: pi4, Q: ke5 you1, R: a4 er5, S: ai2 si5, T: ti4, U: you1,
  V: wei1, W: da2 bu5 liu5, X: ai2 ke5 si5, Y: wai4, Z: zei4,
}

# Spelled, although they look like words.
spelled: ai api ceo cpu diy dna gpu id ip it iq mba nba ufo usb usa url vip wto ui ios

# Common words whose spelling misleads.
words: {
  a: e5, the: ze5, to: tu1, of: ao1 fu5, and: an1 de5, is: yi1 zi5, are: a4, you: you1, we: wei1, me: mi1,
  he: hei1, she: xi1, be: bi1, do: du1, one: wan1, two: tu1, who: hu1, what: wo1 te5, have: hai1 fu5,
  love: la1 fu5, come: ka1 mu5, some: sa1 mu5, give: gei1 fu5, live: lai1 fu5, good: gu1 de5, my: mai1,
  hello: ha1 lou2, hi: hai1, bye: bai1, ok: ou1 kei4, okay: ou1 kei4, yes: ye1 si5, 'no': nou4,
  thank: san1 ke5, thanks: san1 ke5 si5, sorry: sao1 rui5, please: pu5 li1 si5, world: wo1 er5 de5,
  word: wo1 de5, work: wo1 ke5, apple: ai1 pou5, app: ai1 pu5, google: gu1 gou5, wifi: wai1 fai4,
  wi: wai1, fi: fai4, iphone: ai4 feng4, ipad: ai4 pai4 de5, android: an1 zhuo1 yi5 de5,
  windows: wen1 dou1 si5, linux: li1 na4 ke5 si5, python: pai1 sen5, java: zha1 wa5, email: yi1 mei4 er5,
  office: ao1 fei5 si5, excel: yi1 ke5 sai4 er5, bluetooth: bu5 lu1 tu4 si5, youtube: you1 tu4 bu5,
  facebook: fei1 si5 bu4 ke5, microsoft: mai1 ke5 rou5 sao4 fu5 te5, wechat: wei1 qie4 te5, pro: pu5 rou4,
  mini: mi1 ni5, online: ang1 lai4 en5, video: wei1 di5 ou5, music: miu1 zei5 ke5, baby: bei1 bi5,
  china: chai1 na5, chinese: chai2 ni4 si5, english: ying1 ge5 li5 shi5, computer: kang3 piu1 te5,
  com: kang4, net: nai4 te5, org: ao4 ge5, vs: wei1 ai2 si5, nasa: na1 sa4, covid: kou1 wei4 de5,
}

# Other words: each pattern, in order, rewrites the spelling as sounds. Capitals are vowels.
spelling: [
  [tion|sion, xEn], [ture$, qE], [^kn, n], [^wr, r], [mb$, m], [igh, I], [gh, ''],
  [ph, f], [ck, kk], [t?ch, q], [sh, x], [th, s], [wh, w], [qu(?=a|e|i|o), kw],
  ['c(?=[eiy])', s], [c, k], [dge, jj], [ge$, je], [ng(?!e), N],
  [ee|ea|ie, Y], [oo|ue|ew|ui, U], [ai|ay|ei|ey, A], [oa|ow$, O], [ou|ow|au|aw, W], [oi|oy, WY],
  ['a(?=[b-df-hj-np-tv-z]es?$)', A], ['[iy](?=[b-df-hj-np-tv-z]es?$)', I],
  ['o(?=[b-df-hj-np-tv-z]es?$)', O], ['u(?=[b-df-hj-np-tv-z]es?$)', U], ['e(?=[b-df-hj-np-tv-z]es?$)', Y],
  ['(?<=[^aeiouA-Z])le$', O], ['(?<=..)e(?=s?$)', ''], ['ar(?![aeiouyA-Z])', H], ['or(?![aeiouyA-Z])', W],
  ['[eiu]r(?![aeiouyA-Z])', E], ['o$', O], ['u$', U], ['(?<=[^aeiouA-Z])y|i', Y], [a, H], [e, C], [o, W],
  ['u(?=[a-z][A-Z])', U], [u, H], ['([a-z])\1', '\1'],
]
# The finals that may stand for each vowel, best first: alone, and then before n and before ng.
vowels: {
  A: [ei ai ie, en in an, eng ing], C: [ai ei ie, en an in, eng ing], E: [e o ei ie, en in, eng ing],
  H: [a ia ai, an ian, ang iang], I: [ai a ia, an ian, ang iang], O: [ou o iu uo, ong eng iong, ong eng iong],
  U: [u iu ou, un en, ong eng], W: [ao o iao, ang iang, ang iang], Y: [i ei ui, in en, ing eng],
}
# The initials that may stand for each consonant, and then its syllable when no vowel follows.
consonants: {
  b: [b, bu], d: [d, de], f: [f, fu], g: [g, ge], h: [h, ''], j: [j zh, ji], k: [k, ke], l: [l, er],
  m: [m, mu], n: [n, en], N: [g, en], p: [p, pu], q: [q ch, qi], r: [r l, er], s: [s x, si], t: [t, te],
  v: [w, fu], w: [w, wu], x: [x sh, shi], y: [y, yi], z: [z j, zi],
}
