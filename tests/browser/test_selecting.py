import re

from playwright.sync_api import expect

UNIT = "EP-32.41.125-100-B5"


def fill_in_the_load(page):
    page.get_by_label("Power (kW)").fill("10")
    page.get_by_label("Output speed").fill("100")
    page.get_by_label("Hours a day").fill("16")
    page.get_by_label("Mounting").select_option("flange")


def test_the_result_updates_in_place_and_the_address_holds_it(visit):
    page = visit("/")
    fill_in_the_load(page)
    page.get_by_role("combobox", name="driven machine").focus()
    page.keyboard.type("szallitoszalag")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(2)
    page.keyboard.press("Enter")
    expect(page.locator(".headline")).to_contain_text("1.232")
    expect(page.locator(".designation")).to_have_text(UNIT)
    expect(page).to_have_url(re.compile("machine=belt_conveyor_bulk"))
    expect(visit(page.url).locator(".headline")).to_contain_text("1.232")

    page.get_by_role("button", name="Magyar").click()
    expect(page.locator(".headline")).to_contain_text("1,232")


def test_an_error_comes_and_goes_at_its_field(visit):
    page = visit("/?power_kw=10&output_speed_rpm=100")
    page.get_by_label("Hours a day").fill("25")
    expect(page.locator("#error-hours_per_day")).to_contain_text("24")
    expect(page.locator(".designation")).to_have_count(0)
    page.get_by_label("Hours a day").fill("7,5")
    expect(page.locator("#error-hours_per_day")).to_be_empty()


def test_works_on_a_phone_without_javascript(visit):
    page = visit("/", java_script_enabled=False, viewport={"width": 360, "height": 700})
    fill_in_the_load(page)
    page.get_by_label("driven machine").select_option("belt_conveyor_bulk")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator(".designation")).to_have_text(UNIT)
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    page.get_by_role("radio", name="Hoist").check()
    expect(page.get_by_label("Power (kW)")).to_be_hidden()
    for label, value in (
        ("Moving mass", "200"),
        ("Speed (m/s)", "0,5"),
        ("Drum or wheel diameter", "200"),
    ):
        page.get_by_label(label).fill(value)
    page.keyboard.press("Enter")
    expect(page.locator(".result")).to_contain_text("the brake's torque is not known")


def test_the_api_docs_load_from_this_server(visit):
    expect(visit("/api/v1/docs/").get_by_text("Select a gearmotor")).to_be_visible()


def fill(page, fields):
    for label, value in fields.items():
        page.get_by_label(label).fill(value)


def test_designs_a_belt_drive_and_opens_an_alternative(visit):
    page = visit("/select/belt/")
    fill(
        page,
        {"Power (kW)": "45", "Driving speed (1/min)": "1450", "Wanted driven speed (1/min)": "580"},
    )
    expect(page.get_by_role("img", name="The drive, to scale")).to_be_visible()
    expect(page.get_by_role("img", name="Rim of the driving pulley")).to_be_visible()
    alternative = page.locator(".comparison a").first
    designation = alternative.inner_text()
    alternative.click()
    expect(page.get_by_role("heading", name="Check a V-belt drive")).to_be_visible()
    expect(page.locator(".designation")).to_have_text(designation)


def test_checks_and_designs_a_chain_drive(visit):
    page = visit("/check/chain/")
    page.get_by_role("combobox", name="roller chain").fill("16b-3")
    page.keyboard.press("Enter")
    load = {"Power (kW)": "37", "Driving speed (1/min)": "1475"}
    fill(page, load | {"Driving teeth": "19", "Driven teeth": "57", "Centre distance (mm)": "1016"})
    expect(page.locator(".result.refer .designation")).to_have_text("16B-3, 120 links")
    expect(page.get_by_role("img", name="Teeth of the driving sprocket")).to_contain_text("Ø154.32")

    page.get_by_role("link", name="Select", exact=True).click()
    fill(page, load | {"Wanted driven speed (1/min)": "490"})
    expect(page.locator(".result.pass .designation")).to_contain_text("links")


def test_a_load_that_no_gearmotor_carries_leads_to_a_whole_drive(signed_in):
    page = signed_in("/select/gearmotor/?torque_nm=3000&output_speed_rpm=5")
    page.get_by_role("link", name="Search whole drives").click()
    page.get_by_role("button", name="Start the search").click()
    expect(page.locator(".result.pass .designation")).to_contain_text("links")
    expect(page.locator(".side-by-side")).to_contain_text("gearmotor and chain")
    page.get_by_role("link", name="My searches").click()
    expect(page.locator(".comparison")).to_contain_text(re.compile(r"links.*pass", re.S | re.I))


def test_a_whole_drives_proof_is_folded_by_stage_and_open_in_print(signed_in):
    page = signed_in("/search/drive_train/?torque_nm=3000&output_speed_rpm=5")
    page.get_by_role("button", name="Start the search").click()
    expect(page.locator(".designation")).to_be_visible(timeout=30_000)
    assert page.evaluate("document.documentElement.scrollHeight") < 3500
    expect(page.locator(".steps").last).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator(".steps").last).to_be_visible()
