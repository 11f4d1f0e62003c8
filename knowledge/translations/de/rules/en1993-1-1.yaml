# Messages and notes of rules/en1993-1-1/.
language: de
phrases:
  a round bar has no `t`, and a tube's wall is less than half its diameter:
    ein Rundstab hat kein `t`, und die Wanddicke eines Rohrs ist kleiner als sein halber Durchmesser
  the grades' strengths hold up to a thickness of 40 mm:
    die Festigkeiten der Stahlsorten gelten bis zu einer Dicke von 40 mm
  use a larger section or a stronger steel:
    einen größeren Querschnitt oder einen festeren Stahl wählen
  The bar's ends with their threads or holes, its bending, fatigue and fire.:
    Die Stabenden mit ihren Gewinden oder Löchern, Biegung des Stabes, Ermüdung und Brand.
  a gusset is checked in tension; in compression give it as a flat `bar`:
    ein Knotenblech wird auf Zug nachgewiesen; bei Druck ist es als Flachstahl (`bar`) einzugeben
  use a wider or thicker plate: ein breiteres oder dickeres Blech wählen
  The plate's bending and shear, tearing out at its holes, fatigue and fire.:
    Biegung und Schub des Blechs, Ausreißen an seinen Löchern, Ermüdung und Brand.
  give `l_k` or `N_cr`, and `d` or `width`, but not both:
    "`l_k` oder `N_cr` sowie `d` oder `width` angeben, aber jeweils nicht beides"
  a tube must be of class 3 or better, and takes curve a0 only in S460; a solid section takes curve c:
    ein Rohr muss mindestens Querschnittsklasse 3 erreichen, und Knicklinie a0 gilt nur für S460; für Vollquerschnitte gilt Knicklinie c
  use a larger section, or a shorter bar: einen größeren Querschnitt oder einen kürzeren Stab wählen
