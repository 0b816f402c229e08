"""The built-in claims: one package to a paper, and one module to a chapter or section.

docs/claims.md sets out the standard by which they are judged. `ledger` turns a check's cases into a verdict,
`subjects` rebuilds the algebraic arrays, `lists` reads the catalogue's classes, and `measures` measures both.
"""
