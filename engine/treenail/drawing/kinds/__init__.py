"""The geometry of each kind of item, as its rules understand it."""
