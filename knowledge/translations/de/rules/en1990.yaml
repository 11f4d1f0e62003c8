# Messages and notes of rules/en1990/.
language: de
phrases:
  only persistent and transient situations are combined:
    kombiniert werden nur ständige und vorübergehende Bemessungssituationen
  A combination takes the k_mod of its shortest action.:
    Für eine Kombination gilt das k_mod ihrer kürzesten Einwirkung.
