"""A plugin's LaTeX as MathML that is safe to put in a page."""

import html
import re
from typing import Any
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element

from .registry import Installed

_ATTRIBUTES = re.compile(
    r"display(style)?|(math)?variant|stretchy|fence|form|accent|[lr]space|width|linethickness|(min|max)size"
    r"|column\w+|movablelimits|scriptlevel"
)


def mathml(installed: Installed[Any], latex: str) -> str:
    """Convert a plugin's formula to MathML.

    The converter leaves markup and unknown commands in its text. So the text is checked and escaped, and only
    harmless attributes are kept.

    Args:
        installed: The plugin, which is blamed for a fault.
        latex: The formula, without dollar signs.

    Returns:
        A `math` element, or nothing for an empty formula.

    Raises:
        PluginError: The formula cannot be converted.
    """
    if not latex:
        return ""
    with installed.blamed("in its formula"):
        root = convert_to_element(latex, display="block")
    for element in root.iter():
        element.text = html.unescape(element.text or "")
        element.attrib = {name: value for name, value in element.attrib.items() if _ATTRIBUTES.fullmatch(name)}
        if element.tag != "mtext" and re.fullmatch(r"\\[A-Za-z]+", element.text):
            raise installed.fault(f"has a formula with the unknown command {element.text}")
    return tostring(root, encoding="unicode")
