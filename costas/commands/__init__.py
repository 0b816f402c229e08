"""The everyday commands, one to a file.

Each imports the library inside its function, so that `--help` waits for neither NumPy nor Numba.
"""
