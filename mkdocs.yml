# `mkdocs build` and `mkdocs serve` give the same site as `keisansho build` and `keisansho serve`.
INHERIT: macros/site/mkdocs.yml
docs_dir: macros/site/assets
