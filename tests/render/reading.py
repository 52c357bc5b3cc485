from lxml import html


def words(markup):
    return " ".join(html.fromstring(f"<div>{markup}</div>").text_content().split())
