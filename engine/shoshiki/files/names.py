"""Names of columns and variables that must differ from each other."""


def numbered_if_taken(name: str, taken: set[str]) -> str:
    """Take a name, with a number after it if need be."""
    stem, number = name, 1
    while name in taken:
        number += 1
        name = f"{stem}_{number}"
    taken.add(name)
    return name
