"""Plane trusses: their model, its solution, and the forces that their bars and joints get."""
