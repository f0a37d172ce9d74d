"""Reading a project folder into validated inputs, each with its file and line."""
