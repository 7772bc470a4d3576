"""Tenders as they really come."""

import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalogue.importing.layout import Reading
from drivepick.jobs.running import run_job
from selection.models import Tender
from selection.registry import CALCULATORS, SELECT
from selection.tenders.answering import answer_tender
from tests.support.catalogue import formatted

UNKNOWN = "Tag,Power (kW),Output speed (rpm),Duty type\nM1,3,50,reversing\nM2,3,50,\n"


@pytest.fixture
def rows(catalogue):
    def answered(content, **reading):
        content = content.encode() if isinstance(content, str) else content
        calculator = CALCULATORS[SELECT, "gearmotor"]
        return answer_tender(calculator, content, Reading(**reading), catalogue, None)["rows"]

    return answered


def test_a_cell_that_shows_100_per_cent(rows):
    head = ["Tag", "Torque (Nm)", "Output speed (rpm)", "Load class", "Duty cycle (%)"]
    head += ["Length of a cycle (min)", "Ambient (°C)", "Series"]
    found = rows(
        formatted([head, *(["M", 620, 50, "I", ed, 10, 40, "32.41"] for ed in ((1, "0%"), 100, 1))])
    )
    assert [(row["name"], row["verdict"]) for row in found] == [
        ("E-32.41.125-50-B3-5.5kW", verdict) for verdict in ("pass", "pass", "refer")
    ]


def test_the_usual_duty_columns(rows):
    head = (
        "Tag,Qty,Power (kW),Output speed (rpm),Load class,Hours/day,Starts/h,Service factor,Brake\n"
    )
    (row,) = rows(head + "M1,2,3.5,50,I,24,120,2.0,yes\n")
    wanted = {
        "hours_per_day": 24,
        "starts_per_hour": 120,
        "service_factor": 2,
        "brake": True,
    }
    assert wanted.items() <= row["request"].items()
    assert (row["tag"], row["quantity"], row["name"]) == ("M1", 2, "E-32.41.125-50-B3-7.5kW")


def test_in_hungarian(rows):
    (row,) = rows("Pozíció;Teljesítmény (kW);Fordulatszám (1/min);Terhelési osztály\n1;3,5;50;IV\n")
    assert (row["request"]["load_class"], row["verdict"]) == ("IV", "pass")


def test_ordinary_cells(rows):
    both, belt, screw, b3, ranged, mild, at_odds = rows(
        "Tag,Power (kW),Torque (Nm),Output speed (rpm),Driven machine,Mounting,Ambient (°C)\n"
        "M1,4,760,50,,,\nM2,4,,50,Belt conveyor,,\nM3,4,,50,Screw conveyor,,\nM4,4,,50,,B3,\n"
        "M5,4,,50,,,-10...+40\nM6,4,,50,,IM B5,5-30\nM7,4,900,50,,,\nArea 200,,,,,,\n"
    )
    assert [row["verdict"] for row in (both, belt, screw, b3, mild)] == ["pass"] * 5
    assert (both["request"]["power_kw"], belt["request"]["machine"]) == (
        4,
        "belt_conveyor_piece_goods",
    )
    assert ("-B3-" in b3["name"], "-B5-" in mild["name"], mild["request"]["ambient_c"]) == (
        True,
        True,
        30,
    )
    assert (ranged["verdict"], ranged["request"]["ambient_c"]) == ("refer", 40)
    assert "from 0 to 40 °C" in ranged["remarks"][0]
    assert (at_odds["verdict"], at_odds["remarks"][0][:12]) == ("error", "Torque (Nm):")


def test_a_column_that_is_not_understood_makes_its_rows_refer(rows):
    assert [row["verdict"] for row in rows(UNKNOWN)] == ["refer", "pass"]
    assert [row["verdict"] for row in rows(UNKNOWN, mapping={"#4": ""})] == ["pass", "pass"]


def test_a_tender_runs_as_a_job_and_only_its_owner_sees_it(desk, member):
    form = {
        "kind": "gearmotor",
        "file": SimpleUploadedFile("t.csv", UNKNOWN.encode()),
        "preview": "",
    }
    page = desk.client.post("/tender/", form).url
    assert "<progress" in desk.client.get(page).text
    assert desk.client.get(f"{page}xlsx/").status_code == 404
    run_job(Tender.objects.get().job_id)
    assert "“Duty type: reversing” was not understood" in desk.client.get(page).text
    sheet = openpyxl.load_workbook(io.BytesIO(desk.client.get(f"{page}xlsx/").content)).active
    assert [row[4].value for row in sheet.rows] == ["Verdict", "refer", "pass"]
    other = member("Sales engineer", "other")
    assert [other.get(path).status_code for path in (page, f"{page}xlsx/")] == [404, 404]


def test_a_chain_with_no_lubrication_is_not_taken_for_an_oiled_one(catalogue):
    rows = b"Power (kW);Driving speed;Wanted driven speed;Lubrication\n"
    rows += b"7.5;960;320;-\n7.5;960;320;none\n"
    answered = answer_tender(CALCULATORS[SELECT, "chain"], rows, Reading(), catalogue, None)
    assert [row["verdict"] for row in answered["rows"]] == ["pass", "fail"]
    assert answered["rows"][1]["remarks"][0] == "Nothing in the catalogue fits."


def test_a_tender_comes_back_as_a_spreadsheet(desk):
    text = (
        "Tétel;Teljesítmény (LE);Kimenő fordulatszám;Munkagép;Napi üzemidő;Kivitel\n"
        "=A1;13,6;100;Szállítószalag ömlesztett áruhoz;16;peremes\nB;sok;100;;8;\nC;400;100;;8;\n"
    )
    (file := io.BytesIO(text.encode("windows-1250"))).name = "tender.csv"
    content = desk.client.post("/tender/", {"kind": "gearmotor", "file": file}).content
    sheet = openpyxl.load_workbook(io.BytesIO(content)).active
    _headings, first, second, third = ([cell.value for cell in row[6:10]] for row in sheet.rows)
    assert (first[:3], "not understood" not in first[3]) == (
        ["pass", "EP-32.41.125-100-B5-15kW", 1_234_568],
        True,
    )
    assert (second[0], "“sok”" in second[3], third[0], sheet["A2"].data_type) == (
        "Error",
        True,
        "fail",
        "s",
    )


def test_each_row_has_its_questions_and_assumptions(rows):
    tight, stated = rows(
        "Tag,Torque (Nm),Output speed (rpm),Load class,Hours/day\nM1,680,100,,\nM2,550,100,I,8\n"
    )
    assert any(each.startswith("How many hours a day does it run?") for each in tight["questions"])
    assert stated["questions"] == []
    assert "10 starts an hour assumed; holds up to 100 starts." in stated["assumed"]
    assert not any("a day" in each for each in stated["assumed"])


def test_a_hoist_whose_brake_column_says_no(rows):
    (row,) = rows("Torque (Nm),Output speed (rpm),Driven machine,Brake\n500,25,Winch,no\n")
    assert row["verdict"] == "fail"
    assert "needs a brake or a backstop" in " ".join(row["remarks"])
