"""Treenail checks timber connections to Eurocode 5 and shows where every number came from.

The names in `__init__.pyi` are the public API. The subpackages are internal.
"""

import lazy_loader

# Each name is imported when it is first used, so that a command loads only what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
