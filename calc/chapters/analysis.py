"""What the design chapters need from a frame analysis, whichever program made it."""

from dataclasses import dataclass

from calc.trace import Sheet


@dataclass(frozen=True)
class Analysis:
    """A sheet whose keys are those of the ``imported-analysis`` chapter's inputs."""

    sheet: Sheet

    def storey(self, direction: str, storey: str) -> Sheet:
        return self.sheet.part(f"storeys.{direction}.{storey}")

    def centres(self, storey: str) -> Sheet:
        return self.sheet.part(f"centres.{storey}")

    def floor(self, direction: str, floor: str) -> Sheet:
        return self.sheet.part(f"floors.{direction}.{floor}")

    def track(self, direction: str) -> Sheet:
        return self.sheet.part(f"track.{direction}")

    def mechanism(self, case: str) -> Sheet:
        """Forces in a track-storey column: ``compression``, ``tension`` or ``shear``."""
        return self.sheet.part(f"mechanism.{case}")
