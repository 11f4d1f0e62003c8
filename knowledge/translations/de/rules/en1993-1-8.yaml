# Messages and notes of rules/en1993-1-8/.
language: de
phrases:
  the holes do not fit within the plate: die Löcher passen nicht in das Blech
  use a thicker or wider plate: ein dickeres oder breiteres Blech wählen
  Elastic, at the last fasteners. Every moment and stress is added, whatever its sign. In tension alone this is the code's check.:
    Elastisch, an den letzten Verbindungsmitteln. Alle Momente und Spannungen werden ohne Rücksicht auf das Vorzeichen addiert. Bei reinem Zug ist dies der Nachweis der Norm.
  use a thicker plate, or a larger pattern:
    ein dickeres Blech oder ein größeres Anschlussbild wählen
  Along x the block between the outer rows tears out, or the strips beside them, or a corner. Across x a corner does, or the block between the outer columns. With V or M the tension faces count half, and both directions are added.:
    In x-Richtung reißt der Block zwischen den äußeren Reihen aus, oder die Streifen daneben, oder eine Ecke. Quer dazu ist es eine Ecke oder der Block zwischen den äußeren Spalten. Mit V oder M zählen die Zugflächen zur Hälfte, und beide Richtungen werden addiert.
  the strengths of structural steel hold up to a thickness of 40 mm:
    die Festigkeiten von Baustahl gelten bis zu einer Dicke von 40 mm
  use a thicker or stronger pin: einen dickeren oder festeren Bolzen wählen
  use a thicker or stronger pin, or narrower gaps:
    einen dickeren oder festeren Bolzen oder kleinere Spaltmaße wählen
  use thicker plates or a thicker pin: dickere Bleche oder einen dickeren Bolzen wählen
  The steel round the holes of the eye and the fork, the further checks of a replaceable pin, fatigue and fire.:
    Der Stahl um die Löcher von Augenstab und Gabel, die weiteren Nachweise eines austauschbaren Bolzens, Ermüdung und Brand.
  Without `hole`, the widest that EN 1995-1-1 allows.:
    Ohne `hole` gilt das größte Loch, das EN 1995-1-1 zulässt.
  e1 is {e1} and e2 is {e2}, of at most {e2_centred}; they need {edge}, a1 needs {along} and a2 needs {across}:
    e1 beträgt {e1} und e2 beträgt {e2} von höchstens {e2_centred}; erforderlich sind je {edge}, für a1 {along} und für a2 {across}
  A hole with more than 2 mm of play, or 1 mm up to d = 14 mm, counts as oversize.:
    Ein Loch mit mehr als 2 mm Lochspiel, bis d = 14 mm mit mehr als 1 mm, gilt als übergroß.
  Every fastener takes the factors of the worst placed. A fastener with no f_u_k is a screw, and stronger than the plate.:
    Für jedes Verbindungsmittel gelten die Beiwerte des am ungünstigsten liegenden. Ein Verbindungsmittel ohne f_u_k ist eine Schraube und fester als das Blech.
  the holes are too close to an edge or to each other:
    die Löcher liegen zu nah am Rand oder aneinander
  use a thicker plate, or larger distances in it:
    ein dickeres Blech oder größere Abstände im Blech wählen
  The two directions are combined, where the code allows each alone.:
    Die beiden Richtungen werden überlagert, obwohl die Norm getrennte Nachweise erlaubt.
  "`e2` is checked only together with `e1` and `width`":
    "`e2` wird nur zusammen mit `e1` und `width` nachgewiesen"
  welds are covered up to S460: Schweißnähte sind bis S460 erfasst
  The weld's `steel` is the weaker of the parts that it joins.:
    "`steel` der Naht ist der Stahl des schwächeren der verbundenen Teile."
  use a thicker weld, or more of it in runs of up to 150 a:
    eine dickere Naht oder mehr Nahtlänge in Abschnitten bis 150 a wählen
  it needs a throat of 3 mm and a length of {shortest}:
    erforderlich sind eine Nahtdicke von 3 mm und eine Länge von {shortest}
  Any moment on the weld, whose runs are taken to share the force evenly; the parts beside it; fatigue and fire.:
    Momente in der Naht, deren Abschnitte die Kraft annahmegemäß gleichmäßig aufnehmen; die angrenzenden Teile; Ermüdung und Brand.
