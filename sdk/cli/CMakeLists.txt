# The tdo command.
