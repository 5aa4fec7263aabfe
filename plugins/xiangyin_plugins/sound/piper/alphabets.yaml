# How a voice's symbols are found.

# espeak-ng's way of writing English, from our IPA. Its voices `en-us` and `en` differ.
espeak:
  # The English phonemes of words inside Chinese come as ARPAbet, whose weak vowels have a 0.
  weak: {AH: ə, ER: ɚ}
  shared: {pʰ: p, tʰ: t, kʰ: k, lˠ: l, u: uː, i: iː, ɔ: ɔː, ɝ: ɜː}
  american: {ɑ: ɑː}
  british: {ɑ: ɒ, æ: a, oʊ: əʊ, ɚ: ə, ɾ: t}
  # A British voice drops an r that closes a syllable, and these vowels change before it.
  british-before-r: {ɑ: ɑː, ɛ: eə, eɪ: eə, ɪ: iə, i: iə, ʊ: ʊə, u: ʊə, oʊ: ɔː, aɪ: aɪə, aʊ: aʊə}

# What stands in for a sign that one of our own voices never met; the first that it knows is taken.
signs: {"?": ". ,", "!": ". ,", ",": "/ .", ".": "! ? ,", ˌ: ˈ}

# Said once when a voice is loaded, to calibrate it: common sounds, and sibilants after vowels.
probes:
  tones: >-
    tʰa˥˥ ɕiɛn˥˥ mai˨˩ san˥˥pən˨˩ ʂu˥˥, iou˥˩ lai˧˥ kʊŋ˥˥sɿ˥˥ ɕiou˥˥ɕi˧˥,
    tɕin˥˥tʰiɛn˥˥ pu˥˩ xuei˧˥ tɕia˥˥ tʂʰʅ˥˥ fan˥˩.
  stress: >-
    ðə mˈɔɹnɪŋ lˈɛsən wəz lˈɔŋ, bət wi sˈɔ ðə ˈoʊʃən baɪ sˈɛvən,
    ənd tʰˈʊk ə kʰwˈɪk tʰɹˈɪp əkʰɹˈɔs ðə bɹˈɪdʒ.
  espeak: >-
    ðə mˈɔːnɪŋ lˈɛsən wəz lˈɔŋ, bʌt wiː sˈɔː ðə nˈeɪʃən baɪ sˈɛvən,
    ənd tˈʊk ə kwˈɪk tɹˈɪp əkɹˈɔs ðə bɹˈɪdʒ.
