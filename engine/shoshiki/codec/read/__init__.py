"""What a generated reader runs on; `decoding` and `tracing` are the ways in."""
