def test_the_guide_is_accessible_fits_a_phone_and_leads_to_a_sheet(new_page, axe):
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto("/guide/")
    axe(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("link", name="Steps for three speeds").click()
    page.get_by_role("heading", name="Steps of 160").wait_for()
