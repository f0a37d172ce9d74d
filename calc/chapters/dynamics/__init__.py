"""What the chapters on ground motions and time histories share."""
