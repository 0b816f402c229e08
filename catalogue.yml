# What `costas build` makes. In your own copy, any key left out keeps the value that it has here.
format_version: 1

site:
  title: Costas Atlas
  url: ""  # The public address, such as https://example.org/costas/, for citations and search engines.
  highlight: [welch, golomb-rickard]  # The constructions marked in the deficiency histograms.
  # For a catalogue of your own. Paths start at this file's folder.
  description: ""  # The heading of the home page, and for search engines.
  authors: []  # Whom the citations name.
  logo: ""
  stylesheet: ""  # A CSS file, which is loaded after the theme's.
  pages: []  # Markdown files. notes/proof.md appears at proof/.
  menu:  # Addresses, such as [about, orders, downloads]. Left empty, it has your own and then the usual ones.

orders:
  listed_to: 100  # Up to here, every known class with its analyses.
  measured_to:  # Up to here, every class is measured and summarised. Left empty, it is listed_to.
  counted_to: 1030  # Up to here, counts and an example of each construction.
  tested_to: 1030  # How far to try the constructions that have no guarantee.

plugins:
  disable: []  # Each is a name, a kind:name such as family:golomb, or a distribution.

families:
  primes_to: 277  # Up to here, the build sweeps each field.
  limits: {golomb: 127}  # This family has φ(q − 1)² members, so it stops sooner.
  # Past the swept fields, the site shows rows that were swept in advance, up to here. If you set primes_to or limits,
  # the tables end where your sweep does, unless you set this key too.
  stored_to: 1031

designs:
  orders: [8, 12, 14, 16, 18, 20, 22, 28, 30, 36, 40, 42, 46, 52, 58, 60, 66, 70, 72, 78, 100]
  users: [2, 4, 8, 16]
  effort: 600  # Millions of dot comparisons for a set that no stored record covers.
