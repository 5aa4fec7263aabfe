# Tâi-lô (臺灣閩南語羅馬字拼音方案), where it differs from the IPA.

initials:
  kʰ: {spelling: kh}
  pʰ: {spelling: ph}
  tsʰ: {spelling: tsh}
  tʰ: {spelling: th}
  ŋ: {spelling: ng}

finals:
  ã: {spelling: ann}
  ĩ: {spelling: inn}
  ŋ: {spelling: ng}
  ɔ: {spelling: oo}
  ɔ̃: {spelling: onn}
  ẽ: {spelling: enn}
  mʔ: {spelling: mh}
  ãĩ: {spelling: ainn}
  ãũ: {spelling: aunn}
  ĩã: {spelling: iann}
  ĩũ: {spelling: iunn}
  ũã: {spelling: uann}
  ũĩ: {spelling: uinn}
  ũẽ: {spelling: uenn}
  ĩãũ: {spelling: iaunn}
  ũãĩ: {spelling: uainn}
  aŋ: {spelling: ang}
  ɔŋ: {spelling: ong}
  ɪŋ: {spelling: ing}
  iaŋ: {spelling: iang}
  iɔŋ: {spelling: iong}
  aʔ: {spelling: ah}
  eʔ: {spelling: eh}
  iʔ: {spelling: ih}
  oʔ: {spelling: oh}
  uʔ: {spelling: uh}
  ĩʔ: {spelling: innh}
  ɔk: {spelling: ok}
  ɔ̃ʔ: {spelling: onnh}
  ɪk: {spelling: ik}
  ẽʔ: {spelling: ennh}
  auʔ: {spelling: auh}
  iaʔ: {spelling: iah}
  ioʔ: {spelling: ioh}
  iɔk: {spelling: iok}
  uaʔ: {spelling: uah}
  ueʔ: {spelling: ueh}
  uiʔ: {spelling: uih}
  ĩãʔ: {spelling: iannh}
