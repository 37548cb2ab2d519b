graph [
  name "Three classes"
  seed 7
  goal "fewest"
  spartite 2
  node [
    id 0
    label "u1"
    class_size 3
    graphics [
      x 0
      y 1
    ]
  ]
  node [
    id 1
    label "D&#246;rfer"
    class_size "1000000000000"
    graphics [
      x 2.5
      y -1
    ]
  ]
  node [
    id 2
    label "NA"
    class_size 0
  ]
  edge [
    source 0
    target 0
  ]
  edge [
    source 0
    target 1
  ]
  edge [
    source 1
    target 2
  ]
]
