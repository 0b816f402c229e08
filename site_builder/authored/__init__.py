"""The files that a catalogue's author adds to the site: pages, a stylesheet, a logo, and whatever these link to."""
