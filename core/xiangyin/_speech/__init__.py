"""What passes between the stages: the utterance, each stage's protocol, and the results."""
