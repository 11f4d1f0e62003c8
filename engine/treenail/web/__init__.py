"""The web app: a JSON API over the public functions, and the pages that use it."""
