import json

from streamlit.testing.v1 import AppTest

from explorer.locations import APP
from explorer.sharing import Shared, to_payload
from tests.render.reading import words


def opened(page="explore", **parameters):
    app = AppTest.from_file(str(APP / "streamlit_app.py"), default_timeout=30)
    app.query_params.update(parameters)
    app.run()
    if page != "explore":
        app.switch_page(f"pages/{page}.py")
        app.query_params.update({k: v for k, v in parameters.items() if k != "s"})
        app.run()
    return app


def data_of(app, script):
    """What each mounting of a script was sent."""
    mounted = [each.proto for each in app.get("bidi_component")]
    return [json.loads(each.json)[0] for each in mounted if each.component_name == script]


def words_of(app):
    html = [element.proto.body for element in app.get("html")]
    return words(" ".join([*html, *(data["html"] for data in data_of(app, "maths"))]))


def text_of(app):
    assert not app.exception
    return words_of(app)


def press(app, label):
    return next(button for button in app.button if button.label.startswith(label)).click().run()


def link(text):
    return to_payload(Shared(text))
