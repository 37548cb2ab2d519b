// One scene, on a page of its own size. With no date, the same figure is always the same file.

#set document(
  title: if data.title != "" { data.title },
  keywords: if data.metadata != "" { data.metadata } else { () },
  date: none,
)
#set page(
  width: data.scene.width * 1pt,
  height: data.scene.height * 1pt,
  margin: 0pt,
  fill: if data.paper != none { rgb(data.paper) },
)
#place(top + left, scene(data.scene))
