import re

import pytest
from playwright.sync_api import expect

from tests.support.processes import wait_for
from tests.support.quotes import pdf_text
from tests.support.smtp import link_in, text_of


def test_from_a_conveyors_data_to_a_downloaded_pdf(signed_in):
    page = signed_in("/select/gearmotor/")
    page.get_by_role("radio", name="Conveyor", exact=True).check()
    data = {
        "Moving mass (kg)": "1000",
        "Speed (m/s)": "0,8",
        "Friction": "0,3",
        "Incline (°)": "8",
        "Drum or wheel diameter (mm)": "300",
    }
    for label, value in data.items():
        page.get_by_role("textbox", name=label).first.fill(value)
    expect(page.locator(".sheet")).to_contain_text("4278")
    designation = page.locator(".designation").inner_text()

    page.get_by_role("link", name="Add to quote").click()
    page.get_by_label("Name", exact=True).fill("Őrségi Művek Zrt.")
    page.get_by_role("button", name="Continue to the draft").click()
    page.get_by_role("textbox", name="Unit price").first.fill("1 234 568")
    page.keyboard.press("Tab")
    # 1 234 568 · 1.27
    expect(page.locator(".totals")).to_contain_text("1,567,901")
    page.get_by_role("textbox", name="delivery time").first.fill("6 hét")
    with page.expect_download() as download:
        page.get_by_role("button", name="Issue and download").click()

    text = pdf_text(download.value.path().read_bytes())
    for words in (
        "Őrségi Művek Zrt.",
        designation,
        "6 hét",
        "1 567 901 Ft",
        "Műszaki melléklet",
        "4278 N",
    ):
        assert words in text
    page.get_by_role("button", name="Revise").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("/2")


def test_a_double_click_during_a_slow_autosave_adds_one_line_and_no_conflict(signed_in):
    page = signed_in("/select/gearmotor/?output_speed_rpm=100&power_kw=10")
    page.get_by_role("link", name="Add to quote").click()
    page.get_by_label("Name", exact=True).fill("Őrségi Művek Zrt.")
    held, posts = [], []

    def hold_autosaves(route):
        if "hx-request" in route.request.headers:
            held.append(route)
        else:
            posts.append(route.request.method)
            route.continue_()

    # A route that is set while its page loads can miss the first requests.
    page.route(re.compile(r"/quotes/[0-9a-f-]{36}/$"), hold_autosaves)
    page.get_by_role("button", name="Continue to the draft").click()
    page.wait_for_load_state()
    page.locator("[name=new-description]").fill("Szerelés")
    page.locator("[name=new-typed_price]").fill("12 500")
    page.get_by_role("button", name="Add the line").dblclick(no_wait_after=True)
    wait_for(lambda: page.wait_for_timeout(20) or held, "the autosave")
    page.wait_for_timeout(200)
    assert (len(held), posts.count("POST")) == (1, 0)

    held[0].continue_()
    added = page.get_by_role("button", name="Remove: Szerelés")
    expect(added).to_have_count(1)
    assert (len(held), posts.count("POST")) == (1, 1)


def test_with_the_login_expired_the_editor_says_so_and_keeps_what_was_typed(signed_in):
    page = signed_in("/select/gearmotor/?output_speed_rpm=100&power_kw=10")
    page.get_by_role("link", name="Add to quote").click()
    page.get_by_label("Name", exact=True).fill("Őrségi Művek Zrt.")
    page.get_by_role("button", name="Continue to the draft").click()
    delivery = page.get_by_role("textbox", name="delivery time").first
    delivery.fill("4 hét")
    page.keyboard.press("Tab")
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()

    page.context.clear_cookies(name="sessionid")
    delivery.fill("6 hét")
    page.keyboard.press("Tab")
    expect(page.get_by_text("Not saved: your login has expired")).to_be_visible()
    expect(page.get_by_text("Saved.", exact=True)).to_have_count(0)
    page.get_by_role("button", name="Issue and download").click()

    with page.expect_popup() as opened:
        page.get_by_role("link", name="Sign in in a new tab").click()
    opened.value.locator("[name=username]").fill("tester")
    opened.value.locator("[name=password]").fill("right horse")
    with opened.value.expect_navigation():
        opened.value.keyboard.press("Enter")
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()
    page.reload()
    expect(delivery).to_have_value("6 hét")


@pytest.mark.slow
def test_from_a_tender_file_to_an_accepted_quote_through_the_mail(signed_in, visit, site):
    rows = "Tag;Qty;Power (kW);Output speed\nM1;3;4;60\nM1 slower;3;4;50\nM3;1;900;60\n"
    page = signed_in("/tender/")
    file = {"name": "Mill.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    page.locator("[type=file]").set_input_files(file)
    page.get_by_role("button", name="Select", exact=True).click()
    page.get_by_role("link", name="Make a draft quote").click()
    page.get_by_label("Name", exact=True).fill("Őrségi Művek Zrt.")
    page.get_by_label("E-mail address").fill("vevo@example.com")
    page.get_by_role("button", name="Continue to the draft").click()
    page.get_by_role("button", name="Leave it out").click()
    expect(page.locator(".open-rows")).to_have_count(0)
    page.get_by_label("Offered as").last.select_option(index=1)
    expect(page.get_by_text("not in the total")).to_be_visible()
    with page.expect_download():
        page.get_by_role("button", name="Issue and download").click()
    page.get_by_role("button", name="Send", exact=True).click()
    expect(page.locator("#events")).to_contain_text("Sent to vevo@example.com")

    (mail,) = site.smtp.to("vevo@example.com")
    assert "M1 slower" in pdf_text(next(mail.iter_attachments()).get_content())
    customer = visit(link_in(mail), viewport={"width": 375, "height": 700})
    assert customer.evaluate("document.documentElement.scrollWidth") <= 375
    customer.get_by_role("radio", name="M1 slower").check()
    customer.locator("#accept-name").fill("Minta Vevő")
    customer.get_by_label("Rendelésszám").fill("PO-17")
    customer.get_by_role("button", name="Elfogadom az ajánlatot").click()
    expect(customer.get_by_role("status")).to_contain_text("PO-17")

    (told,) = wait_for(lambda: site.smtp.to("t@example.com"), "the owner's mail")
    assert "Alternative chosen: M1 slower" in text_of(told)
    page.goto(link_in(told))
    expect(page.get_by_role("heading", level=1)).to_contain_text("accepted")
