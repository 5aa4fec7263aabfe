"""The ``targets`` predictor, which plans any language from its Chao contours."""
