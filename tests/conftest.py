import os
import tempfile

from hypothesis import HealthCheck, settings

# Seeded and quick, and never in the user's own cache.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
_CACHE = tempfile.TemporaryDirectory()
os.environ["FRTB_RULES_CACHE"] = _CACHE.name
