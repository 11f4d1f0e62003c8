# Messages and notes of rules/din-en1995-1-1-na/.
language: de
phrases:
  "the layer is pulled on one face and keeps {k_e} of its tensile strength; thicken it, or hold dowelled layers with bolts or screws and say `clamped: true`":
    "die Lage wird einseitig gezogen und behält das {k_e}-Fache ihrer Zugtragfähigkeit; sie dicker wählen oder Lagen mit Stabdübeln durch Bolzen oder Schrauben zusammenhalten und `clamped: true` angeben"
  The bolts or screws that `clamped` promises, at the inner end of the pattern, and their holes.:
    Die mit `clamped` zugesagten Bolzen oder Schrauben am inneren Ende des Anschlussbilds und ihre Löcher.
  it needs at least two fasteners, and four shear planes in all:
    erforderlich sind mindestens zwei Verbindungsmittel und insgesamt vier Scherflächen
  A single dowel at a reduced capacity is not encoded, and fails.:
    Ein einzelner Stabdübel mit abgeminderter Tragfähigkeit ist nicht erfasst und gilt als nicht erfüllt.
  the hole's depth: die Höhe des Durchbruchs
  the hole's length: die Länge des Durchbruchs
  the clear distance to another hole: der lichte Abstand zu einem anderen Durchbruch
  in service class 3 a hole must be reinforced:
    in Nutzungsklasse 3 muss ein Durchbruch verstärkt werden
  The German annex's own check across the grain and its least corner radius, and without `l_A` its distance of h/2 from the support.:
    Der eigene Querzugnachweis des deutschen Anhangs und sein Mindestradius der Ecken, ohne `l_A` auch sein Abstand von h/2 zum Auflager.
  the rule is used for one line of screws across the member, beside a notch on the side of the support with x ≤ 0.4 h and h_ef ≥ 0.5 h:
    die Regel wird für eine Schraubenreihe quer zum Bauteil verwendet, neben einer Ausklinkung auf der Auflagerseite mit x ≤ 0,4 h und h_ef ≥ 0,5 h
  the screws have to hold {F_t90}; use more, or thicker ones:
    die Schrauben müssen {F_t90} aufnehmen; mehr oder dickere Schrauben wählen
  the shorter thread: die kleinere Gewindelänge
  a3, from the notch's corner,: a3, von der Ausklinkungsecke gemessen,
  The 1.5 is Treenail's reading of "as close as the least distance allows".:
    Der Faktor 1,5 ist die Auslegung von Treenail für „so nah, wie der Mindestabstand es zulässt“.
  it needs h_ef ≥ 0.5 h, x ≤ 0.4 h and service class 1 or 2:
    erforderlich sind h_ef ≥ 0,5 h, x ≤ 0,4 h und Nutzungsklasse 1 oder 2
