"""One value between its bytes, its stored form and what users see, in both directions."""
