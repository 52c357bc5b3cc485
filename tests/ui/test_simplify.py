from tests.ui.acts import opened, press, text_of


def test_the_reference_is_searchable():
    app = opened("reference")
    text = text_of(app.text_input[0].set_value("PRESSURE").run())
    assert ("pascal" in text, "weber" in text) == (True, False)


def test_simplify_examples_and_refusals():
    app = opened("simplify")
    assert "5 J" in text_of(press(app, "Your own rule"))
    assert "Column 3." in text_of(app.text_input("expression").set_value("3 metr").run())
