# Messages and notes of rules/mechanics/.
language: de
phrases:
  one fastener cannot carry a moment: ein einzelnes Verbindungsmittel kann kein Moment übertragen
  one fastener is a hinge; use at least two, set apart:
    ein einzelnes Verbindungsmittel ist ein Gelenk; mindestens zwei mit Abstand anordnen
  Every force is zero, so only the detailing was checked.:
    Alle Kräfte sind null, daher wurden nur die Konstruktionsregeln geprüft.
  Folded into 0° to 90°, whatever the signs of the forces and the angle of the grain.:
    Auf 0° bis 90° zurückgeführt, unabhängig von den Vorzeichen der Kräfte und vom Faserwinkel.
  Tension loads the end of a member along x. A design does not say which way another member ends, so that end counts as loaded.:
    Zug beansprucht das Hirnholzende eines Bauteils in x-Richtung. Die Eingabe sagt nicht, auf welcher Seite ein anderes Bauteil endet, daher gilt dessen Ende als beansprucht.
  a round hole takes `d` alone, and a rectangular one `a`, `h_d` and `r`:
    ein runder Durchbruch hat nur `d`, ein rechteckiger `a`, `h_d` und `r`
  the hole lies outside its member; {h_hole} deep at e = {e}, it breaks through the edge of a section {member.h} deep:
    der Durchbruch liegt außerhalb seines Bauteils; mit {h_hole} Höhe bei e = {e} durchbricht er den Rand eines {member.h} hohen Querschnitts
  the hole lies outside its member; {l_hole} long at x = {x}, it passes an end of a member {member.length} long:
    der Durchbruch liegt außerhalb seines Bauteils; mit {l_hole} Länge bei x = {x} ragt er über ein Ende des {member.length} langen Bauteils hinaus
  it overlaps or touches another hole; move them apart, or give them as one:
    er überschneidet oder berührt einen anderen Durchbruch; beide auseinanderrücken oder als einen eingeben
  Each is a rectangle with rounded corners, and a round hole is all corner.:
    Jeder Durchbruch ist ein Rechteck mit ausgerundeten Ecken, und ein runder besteht nur aus Ausrundung.
  use a shallower hole, or move it to less shear:
    einen niedrigeren Durchbruch wählen oder ihn in einen Bereich kleinerer Querkraft verschieben
  With the factor for the peak at the hole's edge, which is published for LVL, shear would be at {peak}.:
    Mit dem für Furnierschichtholz veröffentlichten Beiwert für die Spannungsspitze am Durchbruchsrand betrüge die Ausnutzung auf Schub {peak}.
  use a shallower hole, or move it to the axis:
    einen niedrigeren Durchbruch wählen oder ihn zur Stabachse verschieben
  About the net section's own centroid. Beside a rectangular hole each chord bends too, under its share of V.:
    Um den Schwerpunkt des Nettoquerschnitts. Neben einem rechteckigen Durchbruch erhält jeder Gurt zusätzlich Biegung aus seinem Anteil an V.
  the rules for holes cover V and M alone: die Regeln für Durchbrüche erfassen nur V und M
  Supports, point loads and the member's end near the hole, fire, and any reinforcement. V and M are taken at the hole's worse edge.:
    Auflager, Einzellasten und das Bauteilende nahe am Durchbruch, der Brandfall und etwaige Verstärkungen. V und M gelten am ungünstigeren Durchbruchsrand.
  less than 1.3 diameters of timber is left between the hole and the end:
    zwischen Durchbruch und Trägerende bleibt weniger Holz als das 1,3-Fache des Durchmessers
  Danzer's eq. 6 spreads the force over 1.3 d, which must be there.:
    Danzers Gl. 6 verteilt die Kraft auf 1,3 d, die vorhanden sein müssen.
  The hole is less than h from an end or h/2 from a support, which the formulas take no account of.:
    Der Durchbruch liegt näher als h an einem Ende oder näher als h/2 an einem Auflager, was die Gleichungen nicht berücksichtigen.
  the screws leave no timber: neben den Schrauben bleibt kein Holz
  "{A} of timber is left for {load.N} and {M_e}; use both sides, or a larger section":
    für {load.N} und {M_e} bleiben {A} Holz; beidseitig anschließen oder einen größeren Querschnitt wählen
  Each row removes the screw's diameter to the depth of its thread. Any offset of the force bends the section.:
    Jede Reihe schwächt um den Schraubendurchmesser, bis zur Tiefe des Gewindes. Jede Ausmitte der Kraft erzeugt Biegung im Querschnitt.
  use thicker covers: dickere Laschen wählen
  Compression is given the same reduced strength.:
    Für Druck wird dieselbe abgeminderte Festigkeit angesetzt.
  From two sides the block goes through the member. From one, it is as deep as the threads.:
    Bei beidseitigem Anschluss geht der Block durch das Bauteil, bei einseitigem ist er so tief wie die Gewinde.
  set the rows further apart, or lengthen the end distance:
    den Abstand der Reihen oder den Hirnholzabstand vergrößern
  The net section of the member, under its own forces too.:
    Der Nettoquerschnitt des Bauteils, auch unter dessen eigenen Schnittgrößen.
  y_tension is {y_tension}; these threads need it from {lowest} to {highest}, and on the header:
    y_tension beträgt {y_tension}; bei diesen Gewindelängen muss der Wert zwischen {lowest} und {highest} und innerhalb des Hauptträgers liegen
  y_compression is {y_compression}; these threads need it from {lowest} to {highest}:
    y_compression beträgt {y_compression}; bei diesen Gewindelängen muss der Wert zwischen {lowest} und {highest} liegen
  a thread that ends more than 0.3 h above the joist's lower edge lets the joist split below it:
    endet das Gewinde mehr als 0,3 h über der Unterkante des Nebenträgers, kann dieser darunter aufreißen
  In the tests the screw entered from the underside. The 0.3 h mirrors the German annex's 0.7 h for connections across the grain.:
    In den Versuchen wurde die Schraube von unten eingedreht. Die 0,3 h entsprechen den 0,7 h des deutschen Anhangs für Queranschlüsse.
  the header's width: die Breite des Hauptträgers
  the joist's width: die Breite des Nebenträgers
  the distance from the thread's centre to the end:
    der Abstand des Gewindeschwerpunkts vom Hirnholzende
  use a longer or thinner screw, or give the a3_ax_min of its approval:
    eine längere oder dünnere Schraube wählen oder a3_ax_min aus ihrer Zulassung angeben
  the distance from the thread's centre to the header's face:
    der Abstand des Gewindeschwerpunkts von der Seitenfläche des Hauptträgers
  the header's size along the screw: die Abmessung des Hauptträgers in Schraubenrichtung
  the screw must reach 0.2 h into a softwood header:
    die Schraube muss 0,2 h tief in einen Hauptträger aus Nadelholz reichen
  the screw reaches only {a} of the header's depth; set it higher, or use a longer one:
    die Schraube erfasst nur das {a}-Fache der Höhe des Hauptträgers; sie höher ansetzen oder eine längere wählen
  Applied by analogy, with the text's t_ef. Above 0.7 h the German annex asks for no check.:
    Sinngemäß angewendet, mit t_ef nach dem Text. Über 0,7 h fordert der deutsche Anhang keinen Nachweis.
  the joist model is encoded for solid timber and glulam:
    das Modell für Nebenträger ist für Vollholz und Brettschichtholz erfasst
  Shear and tension across the grain at the joist's end, and the distances to the header's end and to other joists.:
    Schub und Querzug am Ende des Nebenträgers sowie die Abstände zum Ende des Hauptträgers und zu anderen Nebenträgern.
  "The steel parts to EN 1993: bearing, net section, block tearing, buckling and edge distances of the plates, and the fasteners in shear. Give a plate its `width` and `e1` to have it checked.":
    "Die Stahlteile nach EN 1993: Lochleibung, Nettoquerschnitt, Blockversagen, Beulen und Randabstände der Bleche sowie Abscheren der Verbindungsmittel. Ein Blech wird nachgewiesen, wenn `width` und `e1` angegeben sind."
  The plates beyond the pattern, their buckling and their welds, and the fasteners' own steel in shear.:
    Die Bleche außerhalb des Anschlussbilds, ihr Beulen und ihre Schweißnähte sowie der Stahl der Verbindungsmittel auf Abscheren.
  The members themselves and their stability, where they have no `loads` of their own.:
    Die Bauteile selbst und ihre Stabilität, sofern sie keine eigenen `loads` haben.
  The CLT panel away from the joint, unless it is among the `floors`.:
    Die Brettsperrholzplatte außerhalb des Anschlusses, sofern sie nicht unter `floors` steht.
  Fire, since the joint names no `fire` resistance.:
    Der Brandfall, da für den Anschluss kein Feuerwiderstand (`fire`) angegeben ist.
  The net section of a continuous member under its own forces. Only the joint's forces were applied to it.:
    Der Nettoquerschnitt eines durchlaufenden Bauteils unter dessen eigenen Schnittgrößen. Angesetzt wurden nur die Anschlusskräfte.
  Bending and twisting of the members from the eccentric shear plane of this one-sided joint, beyond the reduced tensile strength.:
    Biegung und Torsion der Bauteile aus der ausmittigen Scherfuge dieses einseitigen Anschlusses, über die abgeminderte Zugfestigkeit hinaus.
  Nothing holds the outer plates on the dowels, and the capacity assumes that they stay. Use fitted bolts, or add bolts.:
    Nichts hält die Außenbleche auf den Stabdübeln, die Tragfähigkeit setzt das aber voraus. Passbolzen verwenden oder zusätzliche Bolzen anordnen.
  the edge of LVL needs the values of its approval:
    für die Schmalfläche von Furnierschichtholz sind die Werte der Zulassung erforderlich
  The LVL's own declaration, which may ask for wider spacings. The fasteners are taken to pass through its wide face, not its edge.:
    Die Leistungserklärung des Furnierschichtholzes, die größere Abstände fordern kann. Die Verbindungsmittel sitzen annahmegemäß in der Deckfläche, nicht in der Schmalfläche.
  no rule covers V_y, M_T or M_z. Verify them elsewhere, or say up to which `negligible_force` and `negligible_moment` they may be left aside:
    keine Regel erfasst V_y, M_T oder M_z. Sie sind gesondert nachzuweisen, oder es ist mit `negligible_force` und `negligible_moment` anzugeben, bis zu welcher Größe sie vernachlässigt werden dürfen
  Forces out of the plane, up to {max(load.V_out, over=cases)} of V_y and {max(load.M_out, over=cases)} of M_T or M_z.:
    Schnittgrößen aus der Ebene, bis zu {max(load.V_out, over=cases)} für V_y und {max(load.M_out, over=cases)} für M_T oder M_z.
  "use screws or rods with `thread: full`":
    "Schrauben oder Gewindestangen mit `thread: full` wählen"
  they need a1 = {fastener.a1_ax_min}, a2 = {fastener.a2_ax_min}, a3 = {fastener.a3_ax_min}, a4 = {fastener.a4_ax_min} and a depth of {fastener.t_ax_min}:
    erforderlich sind a1 = {fastener.a1_ax_min}; a2 = {fastener.a2_ax_min}; a3 = {fastener.a3_ax_min}; a4 = {fastener.a4_ax_min} und eine Höhe von {fastener.t_ax_min}
  they need a width of {needed} and a depth of {l_ef}:
    erforderlich sind eine Breite von {needed} und eine Höhe von {l_ef}
  The 1.5 d is that of approved screws. Others keep the 4 d of the LVL Handbook.:
    Die 1,5 d gelten für zugelassene Schrauben. Für andere bleibt es bei den 4 d des LVL Handbook.
  the depth of the thread: die Einbindetiefe des Gewindes
  the depth h: die Höhe h
  that timber's size across the rows: die Abmessung dieses Holzes quer zu den Reihen
  a thread that ends inside the timber on the heads' side can split it too; check that timber as a `screw-group` of its own:
    ein Gewinde, das im kopfseitigen Holz endet, kann auch dieses aufspalten; dieses Holz als eigene `screw-group` nachweisen
  the least of them: der kleinste dieser Abstände
  they are in mm, not in diameters: sie sind in mm anzugeben, nicht in Durchmessern
  this kind of joint needs the fastener type screw or rod:
    diese Art von Anschluss erfordert als Verbindungsmittel `screw` oder `rod`
  The steel part under the heads, to EN 1993. It must be stiff enough to load the screws evenly.:
    Das Stahlteil unter den Köpfen, nach EN 1993. Es muss steif genug sein, um die Schrauben gleichmäßig zu belasten.
  The thickness and end distance of the timber under the heads, and its splitting and block shear.:
    Dicke und Hirnholzabstand des Holzes unter den Köpfen sowie Querzug und Blockscheren darin.
  Only a member that lies along x and ends at the joint is known to be in compression.:
    Nur von einem Bauteil, das in x-Richtung liegt und am Anschluss endet, ist bekannt, dass es gedrückt wird.
  The forces that a moment puts on half of the pattern. At an oblique grain this is an upper bound.:
    Die Kräfte, die ein Moment in einer Hälfte des Anschlussbilds erzeugt. Bei schräger Faser ist dies eine obere Schranke.
  All three parts are added, whatever their signs.:
    Alle drei Anteile werden ohne Rücksicht auf die Vorzeichen addiert.
  the stack must be two layers or an odd number, and all timber or timber and steel in turn:
    der Aufbau muss zwei oder eine ungerade Anzahl von Lagen haben, entweder nur aus Holz oder abwechselnd aus Holz und Stahl
  With inner planes, each plane takes force in proportion to its capacity.:
    Mit inneren Scherfugen erhält jede Scherfuge die Kraft im Verhältnis ihrer Tragfähigkeit.
  the pattern is {l_90} wide, and a4 = {a4} is the distance to the nearer edge:
    das Anschlussbild ist {l_90} breit, und a4 = {a4} ist der Abstand zum näheren Rand
  Layers as thick as their member, or with another timber between them, are separate pieces. Others are one slotted piece.:
    Lagen, die so dick sind wie ihr Bauteil oder zwischen denen ein anderes Holz liegt, sind getrennte Teile. Die übrigen bilden ein geschlitztes Teil.
  a3 runs to the centre of the thread, and half of a slanted thread lies beyond that.:
    a3 reicht bis zum Schwerpunkt des Gewindes, und ein geneigtes Gewinde ragt zur Hälfte darüber hinaus.
