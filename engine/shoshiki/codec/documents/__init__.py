"""A record as dicts and lists that give its bytes back; `walk` is the way in."""
