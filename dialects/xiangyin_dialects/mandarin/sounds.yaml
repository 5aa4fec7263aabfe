# How the sounds of the IPA are made from Mandarin's phones.
