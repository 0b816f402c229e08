"""The config of a catalogue that is built in a second or two."""

import json

from workshop import DISABLED


def tiny_config(listed_to=5, counted_to=5):
    orders = {"listed_to": listed_to, "counted_to": counted_to}
    return json.dumps(
        {"orders": orders, "plugins": {"disable": DISABLED}, "families": {"primes_to": 3}, "designs": {"orders": []}}
    )
