"""WMO FM 94 BUFR messages, read and written."""
