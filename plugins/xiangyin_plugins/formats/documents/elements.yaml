# What HTML's elements mean for reading aloud.

# Each begins and ends a paragraph.
blocks: address article aside blockquote body caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu ol p pre section
  summary table tbody tfoot thead tr ul
# These have no end tag.
void: area base br col embed hr img input link meta param source track wbr
# Their text is not shown, or is not part of the document's own: menus and controls.
unspoken: audio button canvas datalist iframe nav noembed noframes noscript object rp script select style
  svg template textarea title video annotation annotation-xml think thinking
unspoken-roles: navigation menu menubar search doc-noteref doc-backlink doc-pagebreak noteref pagebreak
# These change only the type, and old pages leave thousands of them open.
typographic: b big font i s small strike tt u
# Their text is read as it stands, with no markup taken out.
literal: code kbd samp var

# A start tag closes the first of these that is open, but looks no farther out than the second.
implied-ends:
  li: [li, ol ul menu]
  dt: [dt dd, dl]
  dd: [dt dd, dl]
  tr: [tr, table]
  td: [td th, tr table]
  th: [td th, tr table]
  rt: [rt rp rb, ruby]
  rp: [rt rp rb, ruby]
  rb: [rt rp rb, ruby]
  body: [title head, html]
