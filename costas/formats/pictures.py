"""Arrays as pictures in a notebook."""

from collections.abc import Sequence
from html import escape

MOST_GRID_LINES = 40
"""Past this order, the lines of the grid would hide the dots."""


def figure_html(permutation: Sequence[int], caption: str) -> str:
    """Return a small dot grid with a line of text under it. It takes the colour of the notebook's text."""
    n = len(permutation)
    lines = "".join(f"M{k} 0v{n}M0 {k}h{n}" for k in (range(n + 1) if n <= MOST_GRID_LINES else (0, n)))
    dots = "".join(f"M{x}.5 {y - 1}.5h0" for x, y in enumerate(permutation))
    return (
        '<figure style="display:inline-block;margin:6px;width:180px;vertical-align:top">'
        f'<svg viewBox="0 0 {n} {n}" width="180" height="180" role="img" aria-label="An array of order {n}" '
        'stroke="currentColor" stroke-linecap="round">'
        f'<path d="{lines}" opacity=".25" stroke-width="{n / 180:.3g}"/>'
        f'<path d="{dots}" stroke-width="{max(0.7, n / 90):.3g}"/></svg>'
        # MathJax would otherwise typeset whatever stands between two dollar signs.
        '<figcaption class="tex2jax_ignore mathjax_ignore" style="font-size:smaller;overflow-wrap:anywhere">'
        f"{escape(caption).replace('$', '<span>$</span>')}</figcaption></figure>"
    )
