# The rows of the thesis's table. The points and the equal weights are Treenail's reading of it:
# the author gives marks, and no score. What is `computed` comes from the sized joint.
source: oster-2010
cite: chapter 7
verified: primary
scale: {"++": 2, "+": 1, "+/-": 0, "-": -1}
# The values of a sized joint that stand for its stiffness and its failure mode.
reads: {stiffness: K_ser, ductile: yields_first}
# What a truss asks of a joint that is replaced, and the key of `require` that asks it of the new one.
carries_over: {fire: fire, must_yield: ductile}
criteria:
  steel_parts:
    title: {en: Shape of the steel parts, de: Form der Stahlteile}
  design_rules:
    title: {en: Rules for the capacity, de: Berechnung der Tragfähigkeit}
  effective_number:
    title: {en: Rules for the effective number, de: Wirksame Anzahl der Verbindungsmittel}
  ductility:
    title: {en: Ductility, de: Duktilität}
    computed: 1 if yields else 0
    computed_as: "Whether the sized joint yields before it breaks: {yields}."
  stiffness:
    title: {en: Stiffness, de: Steifigkeit}
    computed: least_slip / slip
    computed_as: The sized joint slips {slip} under the design force, any initial slip included.
  slip_service:
    title: {en: Rules for the slip modulus in service, de: Verschiebungsmodul unter Gebrauchslast}
  slip_ultimate:
    title: {en: Rules for the slip modulus at failure, de: Verschiebungsmodul unter Traglast}
  fire:
    title: {en: Behaviour in fire, de: Brandverhalten}
    when: require.fire != none
  installation:
    title: {en: Effort of setting the fasteners, de: Aufwand für das Einbringen}
  tension:
    title: {en: Efficiency in tension, de: Zuganschluss}
    when: brief.action == tension
  shear:
    title: {en: Suitability for shear, de: Querkraftanschluss}
    when: brief.action in [shear, joist]
  efficiency:
    title: {en: Share of the member's strength that the system can reach, de: Erreichbarer Anteil der Stabtragfähigkeit}
    when: brief.action in [tension, compression]
    marked: false
    computed: brief.eta_N / least_used
    computed_as: Its strongest size reaches {min(1, brief.eta_N / least_used)} of the member's strength.
  economy:
    title: {en: Economy, de: Wirtschaftlichkeit}
    marked: false
    computed: min(brief.systems.cost, where=given(brief.systems.cost)) / cost
    computed_as: It costs {cost / min(brief.systems.cost, where=given(brief.systems.cost))} times as much as the cheapest option.
