"""What a generated writer runs on; `encoding` is the way in."""
