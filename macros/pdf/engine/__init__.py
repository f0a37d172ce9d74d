"""WeasyPrint, driven a part at a time. It runs only in the worker's process, and relies on release 70's internals."""
