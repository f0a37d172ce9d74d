"""The book: results in, a site and PDFs out."""

import os

# Our matrices are small or sparse, and threads only contend over them. NumPy reads this once, as it loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
