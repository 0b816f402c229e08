"""The built-in claims: one package to a paper, and one module to a chapter or section.

docs/claims.md sets out the standard by which they are judged. `ledger` registers a statement with its check, which
yields `cases`, and `weighing` turns those into a verdict. `subjects` rebuilds the algebraic arrays, `lists` reads the
catalogue's classes, and `measures` measures both.
"""
