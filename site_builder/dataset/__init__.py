"""From plugins to the JSON dataset. The sequence of the steps is in `site_builder/plan.py`."""
