"""Mathematics as SVG with real text: the same in a browser and in the PDF, and searchable in both."""
