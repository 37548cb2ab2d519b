// Draws what typeset.py's `scene_content` gives: the shapes as SVG, with the labels set over them.
// All text arrives as data, so none of it is ever read as markup.

#let text-fonts = ("New Computer Modern", "New Computer Modern Math", "Libertinus Serif")
#let maths-font = "New Computer Modern Math"

#let maths(content) = text(font: maths-font, weight: 400, content)

#let span(data) = {
  set text(fill: rgb(data.colour)) if "colour" in data
  let base = if "kind" in data { maths(data.text) } else { data.text }
  if "kind" in data and "½" in data.text {
    base = data.text.split("½").map(maths).join(box(math.equation(math.frac([1], [2]))))
  }
  if data.at("hat", default: false) { base = math.equation(math.hat(base)) }
  let scripts = (:)
  if "sub" in data {
    // TeX sets a subscript higher when nothing stands above it.
    let is_alone = "sup" not in data and "primes" not in data
    scripts.br = if is_alone { move(dy: -0.1em, math.equation(math.script(data.sub))) } else { data.sub }
  }
  if "sup" in data { scripts.t = data.sup }
  if "primes" in data { scripts.tr = math.primes(data.primes) }
  let attached(to) = box(math.equation(math.attach(to, ..scripts)))
  if scripts.len() == 0 { base } else if "kind" in data { attached(base) } else {
    base + attached(box(height: 0.45em))
  }
}

#let rich(spans) = {
  show math.equation: set text(weight: 400)
  set text(ligatures: false) // Two hyphens in a name are not a dash.
  spans.map(span).join()
}

#let scene(data) = box(width: data.width * 1pt, height: data.height * 1pt, {
  place(top + left, image(bytes(data.svg), format: "svg", width: 100%, height: 100%))
  set text(font: text-fonts, top-edge: "baseline", bottom-edge: "baseline")
  for label in data.labels {
    let line = text(size: label.size * 1pt, fill: rgb(label.colour), rich(label.spans))
    // A tall strut fixes the baseline, which scripts would otherwise push down.
    let centred = box(width: 4000pt, align(center, box(height: 200pt) + line))
    place(top + left, dx: label.x * 1pt - 2000pt, dy: label.y * 1pt - 200pt, centred)
  }
})
