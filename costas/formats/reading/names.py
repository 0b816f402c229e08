"""What the text before a run of numbers says of it: the name that it is given, or the call that it is passed to."""

import re

REACH = 160
"""How many characters on each side of some numbers are looked at to learn what they are."""

_NAME = r"(?<![\w.])\.?([^\W\d]\w*+(?:\.\w++)*+)"
_ATTACHED = re.compile(r"(?<![\w\\])([^\W\d]\w*+)[{/>]$")  # x{ in C++, x/ in Fortran, <x> in XML
_ENCLOSED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|<(?!-)[^<>]*>|PROGMEM")
_DECLARED = re.compile(
    rf"\b(?:const|constant|let|mut|val|static|signal)\s+{_NAME}\s*:(?!:)[^;]*$"  # const x: [u8; 7] =
    rf"|^\s*{_NAME}\s*:\s*(?:list|tuple|constant|[A-Z]|\w+\.)[^=]*=[^=]*$"  # x: list[int] =
    r"|\b(?i:data|define|def|defvar|defparameter|setq|var)\s+\*?([^\W\d][\w-]*)[^,;]*$"  # data x /
    rf"|^[\s\"']*{_NAME}[\s\"',;]*$"  # A label or a heading.
)
# The name, a sign of assignment, and at most a constructor: x = np.array(
_ASSIGNED = re.compile(
    rf".*{_NAME}[\"'&\s]*+(?::=|=>?|<-|:(?!:))[\s\[(]*+(?:new\s+)?(?:[^\W\d][\w.:!]*+\s*+(?:\(.*)?)?\W*$"
)
# The a of a = b = [...], or the f of struct('f', [...])
_ALSO_ASSIGNED = re.compile(rf"{_NAME}(?=\s*(?:=|<-)\s*[\w.]+\s*(?:=(?!=)|<-)|[\"'],\s*$)")
NUMERIC_KEY = r"[0-9]+\s*(?:[:,]|=>?|->|to\b)"
# Between a literal's bracket and its first row may stand a numeric key, and constructors such as np.array( or vec![
_WRAPPING = rf"(?:{NUMERIC_KEY}|\([\w\[\]]*\)|\[\w*\]|<[^=;\n]*>|::|[\w\s.!&(\[{{])*+"
_FIRST_ROW = re.compile(rf"(?:=|<-|:)(?:\s*(?=[\[({{])|[^\n=;]*?)([\[({{]){_WRAPPING}\Z")
_CALL = re.compile(r"\b(\w++)(?:\([^()]*+\(?|\[)$")
_CONSTRUCTOR = re.compile(
    r"^c$|array|list|vec|seq|tuple|tensor|perm(?!ute)|of$|costas|^u?int|^print|^disp", re.IGNORECASE
)


def name_before(text: str, position: int) -> tuple[str, ...]:
    """Return the names that a text gives to the numbers or the bracket at a position: `self.x` and `x`, say."""
    head = text[max(0, position - REACH) : position]
    if (row := _FIRST_ROW.search(head)) and (outer := name_before(head, row.start(1))):
        return outer
    words = head.rstrip(" \t\n[{/|")
    line = words.rpartition("\n")[2]
    attached = _ATTACHED.search(head[-40:] + text[position : position + 1].strip("0123456789"))
    if attached and not (attached[0].endswith("{") and "=" in line):
        return (attached[1],)
    # A line such as "method: welch" is complete, and does not name the numbers on the next.
    has_ended = head[len(words) :].lstrip(" \t").startswith("\n")
    is_complete = has_ended and line[-1:].isalnum() and (":" in line or "=" in line)
    return () if is_complete else _names_in(line)


def _names_in(line: str) -> tuple[str, ...]:
    line = _without_enclosed(line)
    match = _DECLARED.search(line) or _ASSIGNED.match(line)
    if not (name := "".join(match.groups("")) if match else ""):
        return ()
    parts = [name] if "<-" in line else name.split(".")  # In R, a dot is a part of a name.
    others = [*_ALSO_ASSIGNED.findall(line.rpartition(";")[2]), *parts[:-1], name]
    return (*(other for other in others if other != parts[-1]), parts[-1])


def is_argument(head: str) -> bool:
    """Tell whether a line ends inside a call or a subscript, other than one that builds a list."""
    call = _CALL.search(_without_enclosed(head))
    return call is not None and not _CONSTRUCTOR.search(call[1])


def _without_enclosed(line: str) -> str:
    """Drop sizes and the parameters of types, which may be nested."""
    return _ENCLOSED.sub(" ", _ENCLOSED.sub(" ", line))
