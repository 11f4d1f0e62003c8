# The comparison matrix.
language: de
phrases:
  "Whether the sized joint yields before it breaks: {yields}.":
    "Der bemessene Anschluss fließt vor dem Bruch: {yields}."
  The sized joint slips {slip} under the design force, any initial slip included.:
    Der bemessene Anschluss verschiebt sich unter der Bemessungskraft um {slip}, einschließlich eines etwaigen Anfangsschlupfs.
  Its strongest size reaches {min(1, brief.eta_N / least_used)} of the member's strength.:
    Die stärkste Ausführung erreicht das {min(1, brief.eta_N / least_used)}-Fache der Tragfähigkeit des Stabes.
  It costs {cost / min(brief.systems.cost, where=given(brief.systems.cost))} times as much as the cheapest option.:
    Die Kosten betragen das {cost / min(brief.systems.cost, where=given(brief.systems.cost))}-Fache der günstigsten Lösung.
  The steel parts are intricate, and their holes must be placed very accurately.:
    Die Stahlteile sind aufwendig, und ihre Löcher müssen sehr genau sitzen.
  The standards settle the capacity in detail, by Johansen's theory.:
    Die Normen regeln die Tragfähigkeit ausführlich nach der Theorie von Johansen.
  The standard covers it well enough.: Die Norm regelt dies ausreichend.
  The joint can be very ductile.: Der Anschluss kann sehr duktil sein.
  if it is designed for it, with reinforcement against splitting:
    bei entsprechender Auslegung, mit Verstärkung gegen Aufspalten
  The joint can fail in a brittle way.: Der Anschluss kann spröde versagen.
  if it is badly proportioned: bei ungünstigen Abmessungen
  It slips at first, by as much as workmanship and tolerances allow.:
    Es tritt ein Anfangsschlupf auf, je nach Ausführung und Toleranzen.
  The standard's K_ser agrees well with tests.: K_ser nach Norm stimmt gut mit Versuchen überein.
  "The standard's K_u agrees badly with tests: it depends on ductility, and ignores brittle failure.":
    "K_u nach Norm stimmt schlecht mit Versuchen überein: Der Wert hängt von der Duktilität ab und lässt sprödes Versagen außer Acht."
  Larger edge distances are enough.: Größere Randabstände genügen.
  for R30: für R30
  The standard's rules fall short.: Die Regeln der Norm reichen nicht aus.
  for R60: für R60
  Every hole is drilled first, and the steel may need slots milled for it.:
    Jedes Loch wird vorgebohrt, und für den Stahl sind unter Umständen Schlitze zu fräsen.
  Block shear ends it at about 60 % of the member's tensile strength.:
    Blockscheren begrenzt den Anschluss auf etwa 60 % der Zugtragfähigkeit des Stabes.
  It carries high loads, and takes up building tolerances and a little rotation at the support.:
    Der Anschluss überträgt hohe Lasten und nimmt Bautoleranzen sowie geringe Auflagerverdrehungen auf.
  if the beam is checked for the shear that it brings:
    bei Nachweis des Trägers für die eingeleitete Querkraft
  A fastener that is too stiff cannot yield, and the joint breaks without warning.:
    Ein zu steifes Verbindungsmittel kann nicht fließen, und der Anschluss bricht ohne Vorankündigung.
  Loosely fitting holes add slip and load the fasteners unevenly.:
    Löcher mit Spiel vergrößern den Schlupf und belasten die Verbindungsmittel ungleichmäßig.
  An end plate is enough, but it must meet the rods exactly.:
    Eine Stirnplatte genügt, sie muss aber genau zu den Stangen passen.
  Screwed-in rods borrow the rules of screws, and the thesis gives none for glued-in rods.:
    Für eingeschraubte Stangen werden die Regeln für Schrauben übernommen, für eingeklebte nennt die Arbeit keine.
  No better settled than for screws.: Nicht besser geregelt als bei Schrauben.
  Withdrawal is brittle, as for screws.: Das Herausziehen ist spröde, wie bei Schrauben.
  Thread or glue bears without slip.: Gewinde oder Klebfuge tragen ohne Schlupf.
  The rods lie inside the timber, but the thesis names no rule for them.:
    Die Stangen liegen im Holz, doch die Arbeit nennt für sie keine Regel.
  Every rod needs a long hole drilled first.: Für jede Stange ist ein langes Loch vorzubohren.
  Rods can use the section almost fully, if the timber at the joint is free of defects.:
    Stangen können den Querschnitt fast voll ausnutzen, wenn das Holz im Anschluss fehlerfrei ist.
  The thesis shows no such use.: Die Arbeit zeigt keine solche Anwendung.
  The steel parts are simple.: Die Stahlteile sind einfach.
  The standard covers them, with Johansen's theory for lateral load.:
    Die Norm regelt sie, auf Abscheren nach der Theorie von Johansen.
  for design by the standard: bei Bemessung nach Norm
  Each maker's approval has its own formulas.:
    Die Zulassung jedes Herstellers hat eigene Gleichungen.
  for design by an approval: bei Bemessung nach Zulassung
  EN 1995-1-1 has a cautious rule, but its distance from DIN 1052:2004 leaves doubt.:
    EN 1995-1-1 enthält eine vorsichtige Regel, doch ihr Abstand zu DIN 1052:2004 lässt Zweifel.
  There is almost none; the failure is brittle.: Sie fehlt fast ganz; das Versagen ist spröde.
  The joint is stiff, because it bears without slip.:
    Der Anschluss ist steif, weil er ohne Schlupf trägt.
  The standard gives no K_ser.: Die Norm nennt kein K_ser.
  The standard gives no K_u.: Die Norm nennt kein K_u.
  Larger edge distances help, but the standard says too little.:
    Größere Randabstände helfen, doch die Norm sagt dazu zu wenig.
  for R30 and R60: für R30 und R60
  The screws go straight in, with no drilling or other work on the timber.:
    Die Schrauben werden ohne Vorbohren und ohne weitere Bearbeitung des Holzes eingedreht.
  It can reach the member's full tensile strength, so that the net section breaks.:
    Der Anschluss kann die volle Zugtragfähigkeit des Stabes erreichen, sodass der Nettoquerschnitt bricht.
  It carries high shear forces.: Der Anschluss überträgt hohe Querkräfte.
  if the beam is checked for that shear, and the stiff joint for the rotation at the support:
    bei Nachweis des Trägers für diese Querkraft und des steifen Anschlusses für die Auflagerverdrehung
  It needs such accuracy that little can be made up on site.:
    Die nötige Genauigkeit lässt auf der Baustelle kaum einen Ausgleich zu.
  where building tolerances have to be taken up: bei auszugleichenden Bautoleranzen
  A force across screws that are meant to work along their axis costs much of the capacity.:
    Eine Kraft quer zu Schrauben, die axial tragen sollen, kostet einen großen Teil der Tragfähigkeit.
  "Screws that collide damage their threads, and too much torque damages the screw: use a torque-controlled driver.":
    "Schrauben, die sich berühren, beschädigen ihre Gewinde, und ein zu hohes Drehmoment beschädigt die Schraube: einen Schrauber mit Drehmomentsteuerung verwenden."
  A steel part needs countersinks that match the screw heads exactly.:
    Ein Stahlteil braucht Aussenkungen, die genau zu den Schraubenköpfen passen.
