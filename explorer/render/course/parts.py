"""What a student reads before a lesson's question."""

from explorer.render.markup import paragraphs_html, text_html
from explorer.teaching.course.lesson_files import Part


def reading_html(part: Part) -> str:
    """Empty for a bare word problem, whose question is its headline."""
    heading = f"<h2>{text_html(part.title)}</h2>" if part.has_title else ""
    return heading + paragraphs_html(part.text)
