kinds:
  single_dowel:
    facts:
      d: {title: {en: Diameter, de: Durchmesser}, unit: mm}
      t: {title: {en: Thickness of a side member, de: Dicke eines Seitenholzes}, unit: mm}
      rho_k: {title: {en: Density, de: Rohdichte}, unit: kg/m^3}
      f_u_k: {title: {en: Tensile strength, de: Zugfestigkeit}, unit: N/mm^2}
      F_Ed: {title: {en: Design force, de: Bemessungskraft}, unit: kN}
