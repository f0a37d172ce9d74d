"""The website. Only ``plugin`` and ``driver`` know MkDocs."""
