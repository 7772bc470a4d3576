"""What the pages say was assumed, and that they keep what the user meant."""

import re

from playwright.sync_api import expect

TIGHT = "/select/gearmotor/?torque_nm=680&output_speed_rpm=100"
PHONE = {"viewport": {"width": 375, "height": 700}}
LEAST_TEXT_PX = 10


def test_a_default_is_a_placeholder_until_it_is_typed(visit):
    page = visit(TIGHT)
    hours = page.get_by_label("Hours a day")
    expect(hours).to_have_value("")
    expect(hours).to_have_attribute("placeholder", "8")
    questions = page.get_by_role("region", name="Questions for the customer")
    expect(questions).to_contain_text("How many hours a day")
    hours.fill("8")
    expect(questions).not_to_contain_text("How many hours a day")
    expect(page).to_have_url(re.compile("hours_per_day=8"))


def test_one_click_copies_the_questions_in_the_customer_s_language(visit):
    page = visit(TIGHT, permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy: Magyar").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert "Naponta hány órát üzemel?" in page.evaluate("navigator.clipboard.readText()")


def test_a_machine_that_is_typed_and_left_is_taken_or_refused(visit):
    page = visit(TIGHT)
    machine = page.get_by_role("combobox", name="driven machine")
    machine.fill("Crane")
    page.get_by_label("Torque (Nm)", exact=True).click()
    expect(page).to_have_url(re.compile("machine=crane"))

    machine.fill("pump")
    page.keyboard.press("Tab")
    expect(page.locator("#error-machine")).to_contain_text("Gear pump")
    expect(machine).to_have_value("pump")
    expect(page.locator(".designation")).to_have_count(0)


def test_a_conveyor_s_friction_is_not_a_wheel_bearing_s(visit):
    page = visit("/select/gearmotor/?application=conveyor&mass_kg=500&friction=0.3")
    friction = page.get_by_label("Friction coefficient")
    page.get_by_role("radio", name="Travel drive").check()
    expect(friction).to_have_value("")
    expect(page.get_by_label("Moving mass")).to_have_value("500")
    page.get_by_role("radio", name="Conveyor", exact=True).check()
    expect(friction).to_have_value("0.3")


def test_the_check_opens_with_the_chosen_drive(visit):
    page = visit(TIGHT)
    page.get_by_role("link", name="Check an existing one").click()
    expect(page).to_have_url(re.compile("/check/gearmotor/"))
    expect(page.locator(".designation")).to_have_text("E-32.41.100-100-B3")


def test_one_click_takes_a_brake_that_passes(visit):
    hoist = "application=hoist&mass_kg=1000&speed_m_s=0.2&drum_diameter_mm=200"
    page = visit(f"/select/gearmotor/?{hoist}")
    expect(page.locator(".result.refer")).to_be_visible()
    page.get_by_role("link", name="Take this brake").click()
    expect(page.locator(".result.pass")).to_be_visible()
    expect(page).to_have_url(re.compile("motor_poles=4"))


def test_a_finished_search_does_not_vouch_for_changed_inputs(signed_in):
    page = signed_in("/search/drive_train/?torque_nm=3000&output_speed_rpm=5")
    page.get_by_role("button", name="Start the search").click()
    add_to_quote = page.get_by_text("Add to quote").first
    expect(add_to_quote).to_be_visible(timeout=30_000)
    page.get_by_label("Torque (Nm)", exact=True).fill("9000")
    expect(add_to_quote).to_be_hidden()
    page.get_by_role("link", name="Check an existing one").click()
    expect(page.get_by_label("Torque (Nm)", exact=True)).to_have_value("9000")
    expect(page.locator(".result.fail")).to_be_visible()


def test_drawings_and_plots_are_readable_on_a_phone(visit):
    for path in (
        "/select/belt/?power_kw=45&driver_speed_rpm=1450&driven_speed_rpm=580",
        f"{TIGHT}&supply=inverter&load_inertia_kgm2=5",
    ):
        sizes_px = visit(path, **PHONE).evaluate(
            """[...document.querySelectorAll("figure svg text")]
                .filter((text) => text.getBoundingClientRect().width)
                .map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a)
                .filter((size) => size > 0.1)"""
        )
        assert sizes_px and min(sizes_px) >= LEAST_TEXT_PX, path
