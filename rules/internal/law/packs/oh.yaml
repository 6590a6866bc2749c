version: 1
name: Ohio
jurisdiction: OH
entries:
  - kind: required-parts
    citation: OAC 4901:1-6-11(B)
    edition: effective 2024-09-29, read in part
    binds: {services: telephone}
    parts: [title-page, contents]

  - kind: page-elements
    citation: OAC 4901:1-6-11(B)
    edition: effective 2024-09-29, read in part
    binds: {services: telephone}
    elements: [issued, effective]
