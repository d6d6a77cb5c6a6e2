from shoshiki.bufr.expansion import expand
from shoshiki.bufr.naming import chosen_names, name_steps
from shoshiki.bufr.outline import Operation, all_steps, outline
from shoshiki.bufr.tables import Tables
from shoshiki.layout.model import descend


def tables():
    return Tables().select(30)


def members(descriptors):
    layout = expand(descriptors.split(), tables(), None).layout
    return {member.name: member for member, _ in descend(layout.members)}


def names(descriptors, template, given):
    steps = outline(descriptors.split(), tables())
    name_steps(steps, chosen_names(steps, outline(template.split(), tables()), given))
    return [step.name for step in all_steps(steps) if not isinstance(step, Operation)]


def test_repeats_are_numbered_across_groups_and_descriptors():
    found = members("012101 102000 031001 008002 012001 012101")
    assert list(found) == [
        "air_temperature",
        "air_temperature_group",
        "vertical_significance_surface_observations",
        "air_temperature_2",
        "air_temperature_3",
    ]
    assert found["air_temperature_group"].count.name == "num_air_temperature_group"


def test_every_sequence_has_unique_names():
    table_set = Tables().select(13)
    for descriptor in table_set.descriptors():
        if descriptor.startswith(("307", "309")):
            layout = expand([descriptor], table_set, None).layout
            listed = [member.name for member, _ in descend(layout.members)]
            assert len(listed) == len(set(listed)), descriptor


def test_context_is_what_tells_repeats_apart():
    found = members("004001 007032 004024 004024 012101 004024 012101 001001")
    assert found["air_temperature"].context == ("time_period", "time_period_2")
    assert found["air_temperature_2"].context == ("time_period_3",)
    assert found["block_number"].context == ()


def test_a_chosen_name_leaves_the_others_their_numbers():
    found = names("004024 004024 004024", "004024 004024 004024", {"004024#2": "end"})
    assert found == ["time_period", "end", "time_period_3"]


def test_a_templates_names_hold_in_its_expansion_and_behind_a_prefix():
    found = names(
        "004004 102000 031001 004004 004005", "101000 031001 301012", {"101000#1": "times"}
    )
    assert found == ["hour_2", "times", "num_times", "hour", "minute"]
