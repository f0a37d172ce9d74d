"""The seismic design guideline of Osaka City, chapter 6."""
