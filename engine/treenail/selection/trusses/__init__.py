"""Connection systems compared on a whole truss."""
