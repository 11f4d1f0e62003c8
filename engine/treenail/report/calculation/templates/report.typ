#import "maths.typ": maths

#let report = json(bytes(sys.inputs.document))
#let (grey, rule, red, amber) = ("#56606b", "#c9ced4", "#a31515", "#7a4a00").map(rgb)
#let marks = (
  pass: ("✓", rgb("#1b5e32"), rgb("#e4f1e7")),
  fail: ("✗", red, rgb("#fbe5e3")),
)

// A name without spaces must not run out of its column.
#show regex("[^\s]{28,}"): long => long.text.clusters().join(h(0pt, weak: true) + sym.zws)

#set document(title: (report.title, report.project).filter(one => one != "").join(": "), date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, lang: report.language)
#show math.equation: set text(size: 9.5pt)
#set list(spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (left: 24mm, right: 16mm, top: 25mm, bottom: 20mm),
  header: {
    set text(9pt)
    let letters = report.project.replace(regex("\s+"), " ").clusters()
    let project = strong(if letters.len() > 72 { letters.slice(0, 70).join() + "…" } else { letters.join() })
    grid(columns: (1fr, auto), column-gutter: 2em, align: horizon, project, report.title)
    v(-0.8em)
    line(length: 100%, stroke: 0.5pt)
  },
  footer: context {
    set text(8pt, fill: grey)
    let (now, last) = (counter(page).get().first(), counter(page).final().first())
    report.footer + h(1fr) + report.page.replace("PAGES", str(last)).replace("PAGE", str(now))
  },
)
#set heading(numbering: (..numbers) => if numbers.pos().len() < 3 { numbering("1.1", ..numbers) })
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 3): set text(10pt)

#let badge(part) = {
  let (mark, ink, fill) = marks.at(part.status, default: ("?", amber, rgb("#fbf0d0")))
  let inset = (x: 3pt, y: 2.5pt)
  box(fill: fill, inset: inset, radius: 2pt, text(8.5pt, fill: ink, strong(mark + " " + part.text)))
}

#let span(part) = {
  if part.tone == "strong" { strong(part.text) }
  else if part.tone == "quiet" { text(8.5pt, fill: grey, part.text) }
  else if part.tone == "alert" { text(8.5pt, fill: red, part.text) }
  else if part.tone == "caution" { text(8.5pt, fill: amber, part.text) }
  else { part.text }
}

#let one-line(part) = {
  if part.type == "span" { span(part) }
  else if part.type == "badge" { badge(part) }
  else if part.type == "maths" { maths(part.sides) }
  else {
    let bar = place(rect(width: part.share * 13mm, height: 100%, fill: grey))
    box(width: 13mm, height: 0.6em, fill: rule, bar) + h(0.5em) + part.text
  }
}

#let rows(part) = {
  set text(9pt)
  set par(leading: 0.45em)
  let cell(lines) = table.cell(breakable: lines.len() > 8, stack(spacing: 0.55em, ..lines.map(one-line)))
  let last = part.rows.len() - 1
  table(
    columns: part.widths.map(width => width * 1fr),
    inset: (x: 3pt, y: 4pt),
    stroke: (bottom: 0.4pt + rule, rest: none),
    fill: (_, row) => if part.closing and row == last { rgb("#f1f3f5") },
    ..if part.headings != () { (table.header(..part.headings.map(one => text(hyphenate: true, strong(one)))),) },
    ..part.rows.map(row => row.map(cell)).flatten(),
  )
}

#block(below: 0.7em, text(19pt, strong(report.title)))
#block(below: 1.5em, text(13pt, report.project))

#let chapters = 0
#for part in report.blocks {
  if part.type == "heading" {
    if part.level == 1 {
      if chapters == 1 {
        let long = report.blocks.filter(one => one.at("level", default: 0) == 1).len() > 30
        block(breakable: long, outline(title: text(11pt, report.contents), depth: 1))
      }
      if chapters > 0 { pagebreak(weak: true) }
      chapters += 1
    }
    heading(level: part.level, part.text + if part.badge != none { h(0.8em) + badge(part.badge) })
  }
  else if part.type == "span" { par(span(part)) }
  else if part.type == "bullets" { text(9.5pt, list(..part.texts)) }
  else if part.type == "table" { rows(part) }
  else {
    let picture = image(bytes(part.svg), format: "svg", width: 100%, alt: part.text)
    block(breakable: false, stack(spacing: 0.4em, text(8.5pt, fill: grey, part.text), picture))
  }
}
