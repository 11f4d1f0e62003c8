from playwright.sync_api import expect

import treenail
from browsing import as_file, conforms, field, open_files, visit
from trusses import triangle


def test_a_truss_goes_from_review_to_select_and_back_with_its_joints(page):
    design = triangle(top={"members": {"bar": {"material": "GL24h", "b": 160, "h": 240}}})
    rows = page.get_by_role("table", name="Items").locator("tbody tr")
    visit(page, "/review")
    open_files(page, as_file("roof.yaml", design))
    rows.get_by_role("button", name="truss", exact=True).click()
    expect(page.locator("#item svg").first).to_contain_text("FINAL DEFLECTION", ignore_case=True)
    field(page, "trusses", "truss", "loads", 1, "F").fill("6000")
    expect(page.locator("#headline > .status")).to_contain_text("Fail")
    page.get_by_role("button", name="Undo").click()

    page.get_by_role("button", name="Select joints for the truss").click()
    best = page.get_by_role("table", name="Ranking").locator("tbody tr").first
    expect(best.locator(".status")).to_contain_text("Pass")
    expect(page.locator(".card .drawing svg").first).to_be_visible()
    expect(page.locator(".stray")).to_have_count(0)
    best.get_by_role("button", name="Review").click()
    expect(rows.filter(has_text="@truss/tie").first).to_contain_text("Pass")


def test_the_answer_for_a_truss_is_what_the_schema_says(client):
    design = triangle(top={"require": {"ductile": True, "hidden_steel": True}})
    answer = client.post("/api/recommend", json=design).json()
    assert answer["as_written"]["verdict"] == treenail.check(triangle()).verdict
    conforms(client, "/api/recommend", design, answer)
