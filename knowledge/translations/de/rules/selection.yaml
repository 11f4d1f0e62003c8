# Messages and notes of rules/selection/.
language: de
phrases:
  The force is {brief.eta_N} of the member's tensile strength. Block shear usually limits such joints to about 0.6.:
    Die Kraft beträgt das {brief.eta_N}-Fache der Zugtragfähigkeit des Stabes. Blockscheren begrenzt solche Anschlüsse meist auf etwa 0,6.
  The joint is sized to yield first, which is no seismic design. The code's slip modulus at failure is poor, so model its load and slip with care.:
    Der Anschluss ist so bemessen, dass er zuerst fließt; das ist keine Erdbebenbemessung. Der Verschiebungsmodul der Norm für den Bruchzustand ist ungenau, daher das Last-Verschiebungs-Verhalten sorgfältig modellieren.
  The force can reverse, but no load case says by how much. Add that case, or it is not sized for.:
    Die Kraft kann ihre Richtung wechseln, doch kein Lastfall nennt ihre Größe. Diesen Lastfall ergänzen, sonst wird nicht dafür bemessen.
  Fully threaded screws across the grain keep the timber from splitting before the fasteners yield.:
    Vollgewindeschrauben quer zur Faser verhindern, dass das Holz aufspaltet, bevor die Verbindungsmittel fließen.
  Set the fasteners in the shop, and make the splice on site from steel to steel.:
    Die Verbindungsmittel im Werk einbauen und den Montagestoß als Stahl-Stahl-Verbindung ausführen.
  This joint needs accurate parts, and can take up little in building tolerances.:
    Dieser Anschluss braucht maßgenaue Teile und kann Bautoleranzen kaum ausgleichen.
  The holes in steel and timber have to meet exactly. Self-drilling dowels and screws avoid that.:
    Die Löcher in Stahl und Holz müssen genau fluchten. Bei selbstbohrenden Stabdübeln und Schrauben entfällt das.
  Tension or compression along the member; shear at a beam's end; a load hung from a beam; or a joist on a header.:
    Zug oder Druck in Stabrichtung; Querkraft am Trägerende; eine an einem Träger aufgehängte Last; oder ein Nebenträger an einem Hauptträger.
  The greatest design force along the member, negative for compression.:
    Die größte Bemessungskraft in Stabrichtung, Druck negativ.
  The support reaction, or the hung load.: Die Auflagerkraft oder die angehängte Last.
  Self-weight is permanent, storage long, imposed load medium, and snow at low altitude or wind short.:
    Eigenlast ist ständig, Lagergut lang, Nutzlast mittel, Schnee in niedrigen Lagen und Wind kurz.
  Such as GL24h or C24.: Zum Beispiel GL24h oder C24.
  The width b, through which dowels would pass.: Die Breite b, durch die Stabdübel verlaufen würden.
  The depth h.: Die Höhe h.
  The tensile strength of LVL falls with its length.:
    Die Zugfestigkeit von Furnierschichtholz nimmt mit der Länge ab.
  1 is indoors and heated, 2 is under a roof, 3 is in the weather.:
    1 ist innen und beheizt, 2 ist überdacht, 3 ist frei bewittert.
  Give a positive N, or change the action.: Ein positives N angeben oder die Beanspruchung ändern.
  Compression is a negative N.: Druck ist ein negatives N.
  Give the support reaction as V.: Die Auflagerkraft als V angeben.
  Give the hung load as either of them.: Die angehängte Last als eine der beiden Kräfte angeben.
  Remove one of the two.: Eine der beiden Angaben entfernen.
  Remove the answer, or the load case.: Die Antwort oder den Lastfall entfernen.
  It is not made for the action `{brief.action}`.:
    Das System ist nicht für die Beanspruchung „{brief.action}“ vorgesehen.
  A ductile joint is needed, and fasteners loaded along their axis fail in a brittle way.:
    Gefordert ist ein duktiler Anschluss, und axial beanspruchte Verbindungsmittel versagen spröde.
  The force can change its direction, and a plate cannot push on the heads of its screws.:
    Die Kraft kann ihre Richtung wechseln, und ein Blech kann nicht auf die Köpfe seiner Schrauben drücken.
  "{require.fire} is required, and no simplified fire rule shows it for this system.":
    Gefordert ist {require.fire}, und keine vereinfachte Brandschutzregel weist das für dieses System nach.
  The code's rules for joints in fire reach 60 minutes, and {require.fire} is required.:
    Die Regeln der Norm für Verbindungen im Brandfall reichen bis 60 Minuten, gefordert ist {require.fire}.
  The plates must be out of sight, and this system has them on the outside.:
    Die Bleche müssen verdeckt sein, und bei diesem System liegen sie außen.
  The joint must bear at once, and fasteners in drilled holes first slip through their clearance.:
    Der Anschluss muss sofort tragen, und Verbindungsmittel in Bohrlöchern verschieben sich zunächst um ihr Lochspiel.
  The joint is made on site, and gluing needs the controlled conditions of a shop.:
    Der Anschluss wird auf der Baustelle hergestellt, und Kleben erfordert kontrollierte Werksbedingungen.
  Glued-in rods are for glulam in service classes 1 and 2.:
    Eingeklebte Stangen sind für Brettschichtholz in den Nutzungsklassen 1 und 2 vorgesehen.
  Its sizes are laid out for beams and ties, not for CLT panels.:
    Die Ausführungen sind für Träger und Zugstäbe ausgelegt, nicht für Brettsperrholzplatten.
  The force is {brief.eta_N} times the strength of the whole member. No joint can mend that.:
    Die Kraft beträgt das {brief.eta_N}-Fache der Tragfähigkeit des ganzen Stabes. Kein Anschluss kann das beheben.
  The thesis gives its dowelled joints 0.5 mm of initial slip.:
    Die Arbeit setzt für ihre Stabdübelanschlüsse einen Anfangsschlupf von 0,5 mm an.
  the action is tension, but no load case has a positive N:
    die Beanspruchung ist Zug, aber kein Lastfall hat ein positives N
  the action is compression, but no load case has a negative N:
    die Beanspruchung ist Druck, aber kein Lastfall hat ein negatives N
  the action is {action}, but no load case has a V:
    die Beanspruchung ist „{action}“, aber kein Lastfall hat ein V
  a hanger has one force, but a load case has both N and V:
    eine Aufhängung hat nur eine Kraft, aber ein Lastfall hat N und V
  "`earthquake: true` needs a ductile joint, but the brief says `ductile: false`":
    "`earthquake: true` erfordert einen duktilen Anschluss, aber die Aufgabenstellung nennt `ductile: false`"
  "the load cases change their sign, but the brief says `reversal: false`":
    "die Lastfälle wechseln ihr Vorzeichen, aber die Aufgabenstellung nennt `reversal: false`"
