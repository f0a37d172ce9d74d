"""What the chapters that solve a steel frame on a grid share."""
