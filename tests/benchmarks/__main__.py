"""``make bench``: every figure is measured beside its peer in the same run. Name modules to run only those."""

import pkgutil
import sys
from importlib import import_module
from pathlib import Path

found = [
    module.name
    for module in pkgutil.iter_modules([str(Path(__file__).parent)])
    if module.name.startswith("bench_")
]
for name in [f"bench_{name}" for name in sys.argv[1:]] or found:
    module = import_module(f"tests.benchmarks.{name}")
    print(f"\n{module.__doc__}")
    module.run()
