"""Reading recorded voices."""

from xiangyin_plugins.toolkit.voices._recorded import RecordedVoice, phone_id, recorded_voice

__all__ = ["RecordedVoice", "phone_id", "recorded_voice"]
