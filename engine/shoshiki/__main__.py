"""`python -m shoshiki` is the command `shoshiki`."""

from shoshiki.cli import main

if __name__ == "__main__":
    main()
