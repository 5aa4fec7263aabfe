"""``python -m xiangyin`` is ``tts``."""

from xiangyin._cli.main import main

if __name__ == "__main__":
    main()
