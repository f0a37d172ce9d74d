"""What the chapters on the Osaka guideline share."""
