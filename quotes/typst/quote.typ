#import "/selection/typst/sheet.typ": *
#let data = json(bytes(sys.inputs.data))
#let (seller, customer) = data.parties
#show: frame.with(data.title, data.language, [#seller.name · #data.title])
#set page(background: if data.draft != "" { rotate(-35deg, text(44pt, rgb("#eceff2"), strong(data.draft))) })

#grid(
  columns: (1fr, auto),
  align: horizon,
  text(22pt, blue, strong(data.title)),
  if data.logo != () {
    let logo = image.with(bytes(data.logo), alt: seller.name)
    context if measure(logo(height: 16mm)).width > 55mm { logo(width: 55mm) } else { logo(height: 16mm) }
  },
)
#line(length: 100%, stroke: 1.2pt + blue)
#grid(columns: (1fr, 1fr), gutter: 18pt, ..data.parties.map(party => {
  set par(leading: 0.55em)
  (text(8pt, muted, upper(party.role)), text(11.5pt, strong(party.name)), ..party.details).join(linebreak())
}))
#v(4pt)
#grid(
  columns: data.facts.map(_ => 1fr),
  fill: wash,
  inset: 7pt,
  ..data.facts.map(((label, value)) => [#text(8pt, muted, label) \ #strong(value)]),
)
#if data.subject != "" { heading(level: 2, data.subject) }
#if data.remarks != "" { par(data.remarks) }

#{
  set table.cell(breakable: false)
  table(
    columns: (auto, 1fr, auto, auto, auto, auto),
    align: (right, left, right, right, right, right),
    inset: (x: 5pt, y: 5pt),
    table.header(..data.headings.map(heading => table.cell(fill: blue, text(white, strong(heading))))),
    ..data.lines.map(line => (
      if line.lead == "" { () } else { ([], table.cell(colspan: 5, fill: wash, text(blue, strong(line.lead)))) },
      if line.number == none [] else [#line.number.],
      ..(
        [#if line.tag != "" [#strong(line.tag) · ]#line.description#if line.details != "" [\ #text(8pt, muted, line.details)]],
        line.quantity,
        line.unit_price,
        line.discount,
        if line.aside [(#line.net)] else { line.net },
      ).map(cell => if line.aside { table.cell(fill: wash, cell) } else { cell }),
    )).flatten(),
  )
}
#block(breakable: false, width: 100%, {
  show table.cell.where(y: data.totals.len() - 1): set text(11pt, weight: "bold")
  if data.totals != () { align(right, table(columns: 2, align: right, inset: (left: 18pt, right: 5pt, y: 5pt), ..data.totals.flatten())) }
  data.notices.map(notice).join()
})
// A quote that an earlier version issued has no basis.
#let basis = data.at("basis", default: none)
#if basis != none {
  heading(level: 3, basis.title)
  set text(8.5pt)
  block(sticky: true, basis.lead)
  list(..basis.entries.map(((drives, assumed)) => [#strong(drives): #assumed]))
}
#if data.terms.at(1) != "" {
  heading(level: 3, data.terms.at(0))
  block(sticky: data.draft == "", text(8.5pt, data.terms.at(1)))
}
#if data.draft == "" {
  let (sentence, ..blanks) = data.acceptance
  block(above: 30pt, breakable: false, grid(
    columns: (auto, 1fr, 1.5fr),
    gutter: 20pt,
    sentence,
    ..blanks.map(label => pad(top: 9pt, block(width: 100%, stroke: (top: 0.5pt + muted), inset: (top: 3pt), text(8pt, muted, label)))),
  ))
}

#for (index, entry) in data.annex.enumerate() {
  pagebreak()
  if index == 0 { heading(data.annex_title) }
  let lead = text(blue, entry.mark) + h(6pt) + if entry.tag != "" [#entry.tag · ]
  (if data.annex_in_full { sheet } else { data-sheet })(entry.sheet, lead: lead, note: if entry.note != "" { notice(entry.note) })
}
#for attached in data.attachments {
  for drawn in data.pages.at(str(attached.id), default: ()) {
    pagebreak()
    heading(level: 2, text(blue, attached.marks) + h(6pt) + attached.title)
    block(height: 1fr, image(bytes(drawn), format: "svg", width: 100%, height: 100%, fit: "contain", alt: attached.title))
  }
}
