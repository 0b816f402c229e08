from hypothesis import settings

# Seeded, and without deadlines: a kernel's first call compiles it.
settings.register_profile("atlas", deadline=None, derandomize=True, database=None)
settings.load_profile("atlas")
