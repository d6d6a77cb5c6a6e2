"""Lines of text that went through an editor or git."""
