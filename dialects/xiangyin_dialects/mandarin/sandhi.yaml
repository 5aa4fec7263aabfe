# Mandarin's tone sandhi.
