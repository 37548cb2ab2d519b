// A 16:9 page for each of `data.pages`: the stages, the picture, the sentence and a footer.

#let ink(name) = rgb(data.inks.at(name))
#let side = 36pt
#let width = 960pt - 2 * side

#set document(title: data.title, date: none)
#set page(width: 960pt, height: 540pt, margin: 0pt, fill: ink("paper"))
#set text(font: text-fonts, fill: ink("ink"), hyphenate: false)
// Headings are there for the PDF's bookmarks alone.
#show heading: none

#let first-pages = range(data.stages.len()).map(k => data.pages.position(p => p.stage == k))

// As in the player, the line under a stage's name fills as its steps go by.
#let tab(k, slide) = {
  let is-current = k == slide.stage
  let done = if is-current { slide.number / slide.count } else { int(k < slide.stage) }
  let name = text(
    size: 14pt,
    weight: if is-current { "bold" } else { "regular" },
    fill: ink(if is-current { "ink" } else { "muted" }),
    data.stages.at(k),
  )
  let first = first-pages.at(k)
  if first != none { name = link((page: first + 1, x: 0pt, y: 0pt), name) }
  block(width: 100%, height: 20pt, {
    place(top + center, name)
    place(bottom, rect(width: 100%, height: 3pt, fill: ink("faint").lighten(60%)))
    place(bottom, rect(width: done * 100%, height: 3pt, fill: ink("accent")))
  })
}

// The largest type in which the text fits. Lines are kept about equally long.
#let fitted(body, height, largest) = context {
  set par(leading: 0.6em)
  let size = largest
  let set-in(size, width) = block(width: width, text(size: size, body))
  while size > 6pt and measure(set-in(size, width)).height > height { size *= 0.92 }
  let length = measure(text(size: size, body)).width
  let lines = calc.ceil(length / width)
  let even = calc.min(width, length / calc.max(1, lines) + 4 * size)
  if lines > 1 and measure(set-in(size, even)).height > measure(set-in(size, width)).height {
    even = width
  }
  block(width: width, height: height, align(center + horizon, set-in(size, even)))
}

#let between-sides(y, body) = place(top + left, dx: side, dy: y, block(width: width, body))

#for (k, slide) in data.pages.enumerate() {
  page({
    if k in first-pages { place(heading(data.stages.at(slide.stage))) }
    let tabs = range(data.stages.len()).map(k => tab(k, slide))
    between-sides(15pt, grid(columns: (1fr,) * tabs.len(), column-gutter: 5pt, ..tabs))
    place(top + center, dy: 43pt, scene(slide.scene))
    between-sides(if slide.note == "" { 456pt } else { 448pt }, fitted(rich(slide.sentence), 48pt, 22pt))
    between-sides(503pt, text(fill: ink("muted"), fitted(slide.note, 12pt, 12pt)))
    set text(size: 11pt, fill: ink("muted"))
    let place-in-stage = [Step #slide.number of #slide.count]
    between-sides(523pt, grid(
      columns: (1fr, auto),
      data.footer,
      if data.notice == "" { place-in-stage } else [#data.notice #h(1.5em) #place-in-stage],
    ))
  })
}
