"""``tts voice train``: from a corpus to a parametric voice. It needs the extra ``train``."""
