from hypothesis import HealthCheck, settings

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=150,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
# For a long search outside CI: pytest --hypothesis-profile=fuzz
settings.register_profile(
    "fuzz", settings.get_profile("quick"), derandomize=False, max_examples=20_000
)
settings.load_profile("quick")


def pytest_collection_modifyitems(items):
    """Quick tests go first, so that most failures show within a minute."""
    slower = {"ui": 1, "browser": 2}
    items.sort(key=lambda item: max(slower.get(folder, 0) for folder in item.nodeid.split("/")))
