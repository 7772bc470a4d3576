// One calculation sheet. It knows no engineering.
#import "style.typ": *

#let colours = (pass: rgb("#17703f"), refer: rgb("#8a5200"), fail: rgb("#b3261e"))

#let lowered(formula) = {
  show regex("_\\w+"): index => sub(typographic: false, index.text.slice(1))
  show regex("\\b[fc][1-5z]\\b"): name => name.text.first() + sub(typographic: false, name.text.slice(1))
  // A long product breaks between its factors, never within a number.
  formula.replace("·", "·" + sym.zws)
}

#let bar(share, used, colour) = if share != none {
  box(width: 42pt, height: 4pt, fill: rule, baseline: -1pt, align(left, rect(width: calc.min(share, 1) * 100%, height: 4pt, fill: colour)))
  box(width: 34pt, align(right, used))
}

#let facts(pairs) = grid(
  columns: (1fr, 1fr),
  column-gutter: 18pt,
  ..pairs.map(((label, value)) => block(
    inset: (y: 3.5pt),
    stroke: (bottom: 0.4pt + rule),
    grid(columns: (auto, 1fr), gutter: 8pt, text(muted, label), align(right, value)),
  )),
)

#let verdict(data, code) = text(colours.at(code), strong(data.verdicts.at(code)))

#let opening(data, lead, note) = {
  heading(level: 2)[#lead #data.designation #h(1fr) #if data.checks != () { verdict(data, data.verdict) }]
  grid(
    columns: data.headline.map(_ => 1fr),
    gutter: 4pt,
    fill: wash,
    inset: 6pt,
    align: bottom,
    ..data.headline.map(((label, value)) => [#text(8pt, muted, label) \ #text(11pt, strong(value))]),
  )
  note
  for warning in data.warnings { block(spacing: 6pt, text(8.5pt, muted, warning)) }
}

#let panels(data, listed) = for (title, pairs) in ((data.words.parts, data.parts), ..listed).filter(panel => panel.at(1) != ()) {
  heading(level: 3, title)
  facts(pairs)
}

// Shrunk as far as it must be to fit what is left of the page.
#let one-page(body) = block(height: 1fr, width: 100%, layout(room => {
  let at(share) = block(width: room.width / share, breakable: false, body)
  let share = 1
  while share > 0.4 and measure(at(share)).height * share > room.height { share -= 0.04 }
  place(scale(share * 100%, origin: top + left, box(width: room.width / share, height: room.height / share, at(share))))
}))

// What a buyer files: the figures and the verdicts, without the working.
#let data-sheet(data, lead: none, note: none) = one-page({
  opening(data, lead, note)
  set text(8.5pt)
  panels(data, data.brief_panels)
  for (title, checks) in data.checks {
    heading(level: 3, if data.checks.len() > 1 [#data.words.shares: #title] else { data.words.shares })
    facts(checks.map(c => (c.label, [#c.used #h(4pt) #verdict(data, c.verdict)])))
    for c in checks.filter(c => c.verdict != "pass") { notice[#strong(c.label): #c.message] }
  }
  for (title, svg) in data.figures.slice(0, calc.min(1, data.figures.len())) {
    heading(level: 3, title)
    align(center, image(bytes(svg), format: "svg", height: 55mm, width: 100%, fit: "contain", alt: title))
  }
})

#let sheet(data, lead: none, note: none) = {
  opening(data, lead, note)
  set text(8.5pt)
  for (title, checks) in data.checks {
    heading(level: 3, if data.checks.len() > 1 [#data.words.checks: #title] else { data.words.checks })
    table(
      columns: (110pt, 1fr, 86pt, 66pt),
      align: (left, left, right, right),
      ..checks.map(c => (strong(c.label), c.message, bar(c.utilisation, c.used, colours.at(c.verdict)), verdict(data, c.verdict))).flatten(),
    )
  }
  // A quote that an earlier version issued has no such list.
  let assumptions = data.at("assumptions", default: ())
  if assumptions != () {
    heading(level: 3, data.words.assumptions)
    list(..assumptions.map(((message, decisive)) => if decisive { strong(message) } else { message }))
  }
  panels(data, data.panels)
  for (title, svg) in data.figures {
    heading(level: 3, title)
    align(center, image(bytes(svg), format: "svg", width: 72%, alt: title))
  }
  for each in data.tables {
    heading(level: 3, each.title)
    table(columns: each.headings.map(_ => 1fr), table.header(..each.headings.map(strong)), ..each.rows.join().map(cell => cell.at(0)))
  }
  set text(8pt)
  for (title, steps) in data.steps {
    heading(level: 3)[#data.words.steps: #title]
    table(
      columns: (128pt, 1fr, auto, 92pt),
      align: (left, left, right, left),
      inset: (x: 4pt, y: 3pt),
      ..steps.map(step => (
        step.label,
        [#lowered(step.symbol)#if step.formula != "" [ \= #lowered(step.formula) #text(muted)[\= #lowered(step.substituted)]]],
        strong(step.result),
        text(7pt, muted, (step.source, ..step.origins).join(", ")),
      )).flatten(),
    )
  }
  text(muted, data.words.revision)
  if data.unchecked != "" { notice(data.unchecked) }
}
