"""Dimensioned drawings and charts of reviewed items, as SVG."""
