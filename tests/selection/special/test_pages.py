import pytest

from selection.registry import CALCULATORS, CHECK
from tests.support.api import answer, column
from tests.support.quotes import pdf_text


def test_which_kind_of_drive(check, api):
    wanted = {"power_kw": 120, "ratio": 12, "speed_rpm": 1450}
    solution = check("drive_kind", wanted)
    assert column(solution, "kinds", "drive_type") == ["cylindrical_gear", "chain", "flat_belt"]
    assert column(solution, "kinds", "efficiency_percent") == pytest.approx([98.01, 96.04, 96.04])
    duty = "power_kw=120&amp;driver_speed_rpm=1450&amp;driven_speed_rpm=120.83"
    link = f'<a href="/select/chain/?{duty}">chain drive</a>'
    assert link in api.get("/check/drive_kind/", wanted).text
    assert check("drive_kind", wanted | {"shafts": "crossed", "power_kw": 400})["verdict"] == "fail"


@pytest.mark.parametrize(
    "kind",
    [name for (mode, name), each in CALCULATORS.items() if mode == CHECK and not each.quotable],
)
def test_each_has_a_pdf_and_stands_under_the_one_menu_entry(api, kind):
    assert f"/{kind}/" in api.get("/special/").text
    example = CALCULATORS[CHECK, kind].example
    text = pdf_text(api.post(f"/api/v1/checks/{kind}/pdf/", example).content)
    assert "preliminary design" in text
    before, last = text.split("Not checked:")
    assert "Lecture notes" in before and "Lecture notes" not in last
    assert answer(api, f"checks/{kind}", example)["warnings"][-1]["code"] == "not_checked"
