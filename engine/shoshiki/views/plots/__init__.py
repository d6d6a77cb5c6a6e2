"""General kinds of picture. A spec's or template's hint says which columns play which part."""
