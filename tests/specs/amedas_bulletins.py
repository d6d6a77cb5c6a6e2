"""JM1501 text, typed straight from attachment 3 of JMA's notice No. 121."""

WORKED_EXAMPLE = "441310 16000 2775 3001003 400291 5021//="
FOUR_ELEMENTS = "112912 17012 2345 3130917 441078 522643="
RAIN = "312263 15008 2901="
SNOW = "542314 61234="
GROUP_7 = " 703011723="


def with_group_7(report):
    return report.removesuffix("=") + GROUP_7


def bulletin(*reports, heading="YAJP50 RJTD 010000"):
    return (heading + "\n\x02\n" + "\n".join(reports) + "\n\x03").encode("ascii")
