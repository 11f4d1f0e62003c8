# Type 1 of the 42.4 m truss of Oster 2010, chapter 6: steel ties, and plates screwed on.
# Sections, moduli, loads and springs are the thesis's. Its panel layout is not in the text:
# docs/trusses.md states what is assumed. The thesis gives no joint details, so there are none.
format: 1
project: Sports hall, truss type 1
annex: EN
service_class: 1
members:                   # the thesis's moduli; the webs are taken to buckle over their length
  top: {material: GL32c, b: 400, h: 444, E_0_mean: 13700, unit_weight: 5}
  bottom: {material: GL28h, b: 400, h: 486, E_0_mean: 12600, unit_weight: 5}
  post: {material: GL24c, b: 200, h: 323, E_0_mean: 11600, unit_weight: 5, l_k_z: 4500, l_ef: 4500}
steel_parts:
  rod48: {type: bar, steel: S460N, section: round, d: 48}
  rod36: {type: bar, steel: S460N, section: round, d: 36}
  rod27: {type: bar, steel: S460N, section: round, d: 27}
  rod20: {type: bar, steel: S460N, section: round, d: 20}
load_cases:
  G: {action: permanent}
  fittings: {action: variable, duration: permanent, psi_0: 1, psi_2: 1}
  imposed: {action: variable, duration: long, psi_0: 1, psi_2: 0.8}
  media: {action: variable, duration: medium, psi_0: 0.7, psi_2: 0.3}
  snow: {action: variable, duration: short, psi_0: 0.5, psi_2: 0}
  wind: {action: variable, duration: short, psi_0: 0.6, psi_2: 0}
trusses:
  truss:
    layout: {type: pratt, span: 42.4 m, depth: 4.5 m, panels: 8, supported: top}
    braced: top B1 B4 B7
    bars:
      top: {member: top}
      bottom: {member: bottom}
      verticals: {member: post}
      D1 D8: {steel_part: rod48, count: 2, tension_only: true}
      D2 D7: {steel_part: rod36, count: 2, tension_only: true}
      D3 D6: {steel_part: rod27, count: 2, tension_only: true}
      D4 D5: {steel_part: rod20, count: 2, tension_only: true}
    connections:
      - {plates: top, offset: 222}                   # screwed onto the face, as in detail C
      - {plates: bottom, offset: 243}
    loads:                 # 6.4 m between trusses, times 1.143 for what the roof elements bring
      - {case: G, self_weight: true}
      - {case: G, bars: top, q: 4.389}               # roof, 0.60 kN/m²
      - {case: fittings, bars: top, q: 1.829}        # services, 0.25 kN/m²
      - {case: fittings, bars: bottom, q: 1.2}       # net and curtain, 0.60 kN/m each
      - {case: fittings, nodes: bottom, F: 13.568}   # ceiling, 0.40 kN/m² on 5.3 m
      - {case: imposed, bars: top bottom, q: 1.92}   # 0.30 kN/m² each
      - {case: media, nodes: bottom, F: 10}
      - {case: snow, bars: top, q: 6.437}            # 0.88 kN/m²
      - {case: wind, bars: top, q: -6.876}           # 0.94 kN/m² of suction
