# How English stories say who speaks. In lower case, with spaces between the words. Model-labelled.

# Verbs of speaking, and of thinking in words.
verbs: >-
  said says say saying asked asks ask asking replied replies answered answers cried cries shouted shouts whispered
  whispers muttered mutters murmured murmurs exclaimed called calls added adds adding continued continues began
  begins repeated repeats returned rejoined retorted remarked observed inquired enquired demanded declared announced
  insisted protested pleaded begged urged suggested explained agreed admitted confessed interrupted interposed resumed
  pursued persisted responded snapped snarled growled grumbled grunted groaned moaned sighed gasped breathed hissed
  screamed shrieked yelled yells roared bellowed barked sobbed wailed stammered mumbled laughed chuckled giggled
  sneered teased warned ordered commanded offered echoed mused thought thinks wondered told tells spoke sang
  concluded countered corrected promised prompted ventured scoffed drawled whined piped blurted squeaked quoth went
  put noted commented stated argued objected complained lied reminded assured addressed
# With these a quotation is writing or a name, which the narrator reads.
citing: >-
  read reads wrote written inscribed labelled labeled marked titled entitled named headed word words phrase term
  title sign note motto headline proverb
# So it is if one of these says it.
writings: sign board notice label note poster headline screen plaque banner card message
# Besides those in -ed, these show that the word before them is a subject.
past: >-
  was had did could would took sat stood shook gave got ran came made held drew threw rose fell felt knew saw shut
  bit let set swung knelt leant met kept caught hung shot slid
# With these, the one who spoke last goes on.
silence: silent silence nothing
# These begin a new clause, which may have its own subject.
conjunctions: and but when then so yet until till now suddenly finally
# These begin one that is only an aside.
subordinators: while as before after because though although if
determiners: the a an his her my their our its this that one another
# Before the one who is spoken to.
addressing: to at asked told toward towards
# These begin sentences with a capital, and are no names.
not-names: >-
  a about above after again ah all although an and another any anyone as at because before behind both but by chapter
  dear down each even every everybody everyone everything finally for from god good he her here him his how however i
  if in indeed instead it its just later let many maybe me meanwhile more most much my neither never no nobody none nor
  not nothing now of oh on once one only or our out outside over perhaps please she silence since so some somebody
  someone something sometimes soon still such suddenly that the their them then there these they this those though
  through thus to together too two under until up upon us very we well what whatever when where whether which while who
  why with without yes yet you your

pronouns:
  male: he
  female: she
first-person: i
# Somebody who is not named. The first stands for them all.
somebody: someone somebody

# These stand before a name.
titles:
  male: mr sir lord master uncle king prince father brother monsieur count duke colonel captain general admiral major
  female: mrs ms miss lady madam madame aunt auntie queen princess mother sister dame countess duchess granny
  any: dr doctor professor inspector detective sergeant lieutenant officer judge reverend nurse agent constable old
people:
  male: >-
    man boy gentleman father dad daddy papa son brother husband uncle nephew grandfather grandpa king prince lad fellow
    landlord waiter butler priest master lordship
  female: >-
    woman girl lady mother mum mom mummy mommy mama mamma daughter sister wife aunt niece grandmother grandma granny
    queen princess maid landlady waitress widow mistress housekeeper ladyship
  any: >-
    child doctor teacher stranger driver officer captain sergeant inspector detective nurse clerk friend companion partner host guest
    cousin visitor servant soldier guard farmer professor judge neighbour neighbor
# Common first names.
given:
  male: >-
    adam alan albert alex andrew anthony arthur ben benjamin bill bob brian carl charles charlie chris daniel david
    dick edmund edward eric frank fred frederick george harry henry jack jacob jake james jim joe john joseph kevin
    luke marcus mark martin matthew michael mike nick oliver patrick paul peter philip ralph richard robert roger ron
    samuel simon stephen steve ted thomas tim tom tony victor walter will william
  female: >-
    alice amy ann anna anne barbara beth betty carol caroline catherine charlotte claire clara diana dorothy eleanor
    elizabeth ella ellen emily emma eve fanny grace hannah harriet helen isabel isabella jane jenny jessica julia
    kate laura lily linda lisa louisa lucy lydia margaret maria marie martha mary meg molly nancy nora olivia polly
    rachel rebecca rose ruth sally sara sarah sophie susan wendy
