# The symbols that models are trained on. Each is one code point, and its id is its place here.
# Trained voices depend on every line of this file: nothing in it may change or move.
version: 1

symbols:
  # 0 to 160 have the ids that Piper gives them, so that its checkpoints can be fine-tuned.
  - "_^$ !'(),-.:;?"
  - abcdefhijklmnopqrstuvwxyz
  - æçðøħŋœǀǁǂǃ
  - ɐɑɒɓɔɕɖɗɘəɚɛɜɞɟɠɡɢɣɤɥɦɧɨɪɫɬɭɮɯɰɱɲɳɴɵɶɸɹɺɻɽɾ
  - ʀʁʂʃʄʈʉʊʋʌʍʎʏʐʑʒʔʕʘʙʛʜʝʟʡʢ
  - ʲˈˌːˑ˞βθχᵻⱱ
  - "0123456789"
  - "\u0327\u0303\u032a\u032f\u0329ʰˤε↓#\"↑\u033a\u033bgʦX\u031d\u030aɝʷ"
  # The table's own mark, the break after a phrase, and the levels of full and of neutral tones.
  - §/˩˨˧˦˥꜌꜋꜊꜉꜈
  # The letters of Chinese dialectology.
  - ɿʅʮʯȶȡȵȴᴀᴇ
  # The rest of the IPA's modifiers, and the small letters of weak sounds.
  - ʱˠˀʼⁿᵐᵑˡᵊⁱᵘʸᶣᶻᵝ
  # The rest of its diacritics.
  - "\u0325\u032c\u0324\u0330\u033c\u0339\u031c\u031f\u0320\u0308\u033d\u031e\u0318\u0319\u031a\u0306\u0334"

# Symbols that never stand for a sound. In a phone's IPA they count as unknown letters.
signs: "_^$ !'(),-.:;?ˈˌ0123456789↓#\"↑X§/˩˨˧˦˥꜌꜋꜊꜉꜈"

# Other ways to write a sound. Ties and spaces are left out.
spellings: {
  g: ɡ, ʦ: ts, ʣ: dz, ʧ: tʃ, ʤ: dʒ, ʨ: tɕ, ʥ: dʑ, ꭧ: tʂ, ꭦ: dʐ, ɷ: ʊ, ɩ: ɪ, A: ᴀ, E: ᴇ, I: ɪ, Y: ʏ,
  Ɂ: ʔ, "?": ʔ, "'": ʰ, ‘: ʰ, ’: ʰ, ʻ: ʰ, ʽ: ʰ, ′: ʰ, ":": ː, ǝ: ə, ә: ə, ε: ɛ, α: ɑ, γ: ɣ, η: ŋ, φ: ɸ,
  "\u030d": "\u0329", "\u0361": "", "\u035c": "", " ": "",
}
