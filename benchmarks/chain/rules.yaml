# One dowel through a central plate, loaded along the grain: the chain that peers.py times.
source: en1995-1-1
verified: unverified
for: single_dowel
rules:
  chain.embedment:
    title: {en: Embedment strength, de: Lochleibungsfestigkeit}
    cite: 8.5.1.1, eq. (8.32)
    valid: d <= 30 [mm]
    gives: f_h_k
    unit: N/mm^2
    formula: 0.082 * (1 - 0.01 * d) * rho_k
    empirical: {d: mm, rho_k: kg/m^3}

  chain.yield-moment:
    title: {en: Yield moment, de: Fließmoment}
    cite: 8.5.1.1, eq. (8.30)
    gives: M_y_Rk
    unit: Nmm
    formula: 0.3 * f_u_k * d^2.6
    empirical: {f_u_k: N/mm^2, d: mm}

  chain.johansen:
    title: {en: Capacity of a shear plane, de: Tragfähigkeit einer Scherfuge}
    cite: 8.2.3, eq. (8.11)
    gives: F_v_Rk
    unit: kN
    let:
      embed: f_h_k * t * d
    formula: min(embed, embed * (sqrt(2 + 4 * M_y_Rk / (embed * t)) - 1), 2.3 * sqrt(M_y_Rk * f_h_k * d))

  chain.utilisation:
    title: {en: Dowel in shear, de: Stabdübel auf Abscheren}
    cite: 2.4.3
    demand: F_Ed
    resistance: 2 * 0.8 / 1.3 * F_v_Rk
