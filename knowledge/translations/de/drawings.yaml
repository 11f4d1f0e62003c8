language: de
phrases:
  "{item}, to scale, in mm": "{item}, maßstäblich, Maße in mm"
  Elevation: Ansicht
  Section: Schnitt
  dowel: Stabdübel
  fitted bolt: Passbolzen
  bolt: Bolzen
  screw: Schraube
  threaded rod: Gewindestange
  glued-in rod: eingeklebte Gewindestange
  fastener: Verbindungsmittel
  "Washers: {sizes}": "Unterlegscheiben: {sizes}"
  "Reinforcing screws, {sizes}. Their places are schematic.": "Verstärkungsschrauben, {sizes}. Ihre Lage ist schematisch."
  "The forces act on {member}.": "Die Kräfte wirken auf {member}."
  The forces act on the steel.: Die Kräfte wirken auf den Stahl.
  The dotted outline of the steel is nominal.: Der gepunktete Umriss des Stahls ist schematisch.
  Either edge may be the nearer one.: Der nähere Rand kann auf jeder der beiden Seiten liegen.
  A member at an angle to x may end on either side.: Ein Bauteil im Winkel zu x kann auf jeder der beiden Seiten enden.
  "Not given, and drawn at a nominal size: {names}.": "Nicht angegeben und schematisch gezeichnet: {names}."
  Further distances break a limit; see the checks.: Weitere Maße verletzen einen Grenzwert; siehe Nachweise.
  "Case {case}. The arrows point as the forces act.": "Lastfall {case}. Die Pfeile zeigen die Wirkungsrichtung."
  "Case {case}, not drawn: {forces}": "Lastfall {case}, nicht dargestellt: {forces}"
