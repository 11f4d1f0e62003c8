# Messages and notes of rules/approvals/.
language: de
phrases:
  use more screws, or a longer bearing: mehr Schrauben oder ein längeres Auflager wählen
  The screws count with their effective number, which is less than approvals allow.:
    Die Schrauben werden mit ihrer wirksamen Anzahl angesetzt; das ist weniger, als Zulassungen erlauben.
  the force spreads over {l_ef_2}; use longer screws, and give `l_1`:
    die Kraft verteilt sich auf {l_ef_2}; längere Schrauben wählen und `l_1` angeben
  the contact starts at a = {a} from the end and is {l} by {width}; the screws start at a3 = {screws.pattern.a3} and must lie within it:
    die Kontaktfläche beginnt a = {a} vom Ende und misst {l} mal {width}; die Schrauben beginnen bei a3 = {screws.pattern.a3} und müssen innerhalb der Fläche liegen
  The steel plate on the screws' heads, which must lie flush with the timber.:
    Die Stahlplatte auf den Schraubenköpfen, die bündig mit dem Holz abschließen müssen.
  the approval's reduction below the angle `full_from` is not encoded:
    die Abminderung der Zulassung unterhalb des Winkels `full_from` ist nicht erfasst
  A bar on an elastic foundation, with buckling curve c. Oster 2010, 5.2.2.2 asks for the check and gives no formula.:
    Elastisch gebetteter Stab mit Knicklinie c. Oster 2010, 5.2.2.2 fordert den Nachweis und nennt keine Gleichung.
  only a full thread carries compression: nur ein Vollgewinde überträgt Druck
  Pushing in equals withdrawal (Blaß and Bejtka 2002, 3.6.1). The partial factor for buckling is 1.1 under every annex.:
    Der Widerstand gegen Hineindrücken ist gleich dem gegen Herausziehen (Blaß und Bejtka 2002, 3.6.1). Der Teilsicherheitsbeiwert für Knicken beträgt bei jedem Anhang 1,1.
