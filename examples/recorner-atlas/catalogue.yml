# A catalogue of one's own, for the plugins in ../costas-recorner. docs/publishing.md goes through it.
site:
  title: Recorner Atlas
  description: Costas arrays made by a shift and a corner.
  authors: [First Author, Second Author]
  logo: logo.svg
  stylesheet: ours.css
  pages: [about.md, notes/shifts.md]
  menu: [about, generators/recorner, orders, plugins, families, downloads, search]
  highlight: [recorner]

orders: {listed_to: 10, counted_to: 10}
families: {primes_to: 11}
designs: {orders: []}

plugins:
  disable: [dorado-munoz, drakakis-flips, jedwab-wodlinger, liu-wang, oeis]  # The published claims.
