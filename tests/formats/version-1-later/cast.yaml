format: xiangyin-cast
version: 1
narrator: {rate: 1.1}
default: yue-tan xian
characters:
  张德福: {voice: embedded, dialect: lanzhou, pitch: -5, rate: 0.9, gender: male, aliases: [老张]}
lines:
  再见: 老张
