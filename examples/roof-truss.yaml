# A Howe truss of 12 m with dowelled joints throughout. It is Treenail's own design.
format: 1
project: Workshop roof
annex: EN
service_class: 1
members:
  chord: {material: GL24h, b: 160, h: 240}
  web: {material: GL24h, b: 160, h: 160}
joints:
  web-end:
    type: lateral
    fastener: &dowel {type: dowel, d: 12, steel: S355}
    clamped: true
    layers: [{member: web, t: 75}, &plate {steel: S355, t: 10}, {member: web, t: 75}]
    pattern: {rows: 2, per_row: 4, a1: 84, a2: 60, a3: 100, a4: 50}
  chord-end:
    type: lateral
    fastener: *dowel
    clamped: true
    layers: &in-chord [{member: chord, t: 75}, *plate, {member: chord, t: 75}]
    pattern: {rows: 3, per_row: 3, a1: 84, a2: 70, a3: 100, a4: 50}
  chord-node:
    type: lateral
    fastener: *dowel
    clamped: true
    layers: *in-chord
    pattern: {rows: 3, per_row: 3, a1: 84, a2: 70, a3: continuous, a4: 50}
load_cases:
  G: {action: permanent}
  snow: {action: variable, duration: short, psi_0: 0.5, psi_2: 0}
trusses:
  truss:
    layout: {type: howe, span: 12 m, depth: 1.5 m, panels: 6}
    braced: top bottom
    bars:
      top: {member: chord}
      bottom: {member: chord}
      verticals: {member: web}
      diagonals: {member: web}
    connections:
      - {ends: verticals diagonals, joint: web-end}
      - {ends: top bottom, joint: chord-end}
      - {plates: top bottom, joint: chord-node}
    loads:
      - {case: G, self_weight: true}
      - {case: G, bars: top, q: 2.5}
      - {case: snow, bars: top, q_plan: 4}
