# The base MkDocs settings. `costas build` adds the site's name and address, the theme and the pages.
site_name: Costas Atlas
strict: true
use_directory_urls: true

plugins: []  # The build makes its own search index.

markdown_extensions:
  - fenced_code
  - tables
  - toc

# Only the manual has a navigation: listing a thousand order pages on each would grow quadratically.
nav:
  - Quick start: manual/index.md
  - From a brief to signals: manual/guide.md
  - From a question to a paper: manual/research.md
  - Commands: manual/commands.md
  - Arrays in and out: manual/arrays.md
  - Queries: manual/queries.md
  - Choosing arrays: manual/design.md
  - Signals: manual/signals.md
  - The SigMF extension: manual/costas.sigmf-ext.md
  - Near misses: manual/near-misses.md
  - Python API: manual/api.md
  - Conventions: manual/conventions.md
  - Configuration: manual/configuration.md
  - The explorer: manual/explorer.md
  - The dataset: manual/dataset.md
  - Writing a plugin: manual/plugins.md
  - Measuring a whole orbit: manual/measuring.md
  - The exhaustive search: manual/search.md
  - Clusters: manual/clusters.md
  - How claims are judged: manual/claims.md
  - Publishing: manual/publishing.md
  - Performance: manual/performance.md
  - Architecture: manual/architecture.md

not_in_nav: |
  *
  !/manual/*
