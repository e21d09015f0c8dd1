def test_a_designer_logs_in(new_page, designer, axe):
    page = new_page(designer)
    assert page.get_by_role("heading", level=1).inner_text() == "designer"
    axe(page)
