"""Calculation reports: one document of blocks, set as HTML or as PDF."""
