import gc

from hypothesis import HealthCheck, settings

from tests.sizes import sized

# The same examples every run, and no clock.
settings.register_profile(
    "seeded",
    max_examples=sized(100, quick=25),
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Spare the garbage collector all that is loaded by now, and run it less often."""
    gc.freeze()
    gc.set_threshold(50_000)
