# The default catalogue, but the build itself sweeps every field that the default one takes from data/families/.
# A third party's families are swept as far.
format_version: 1

families:
  primes_to: 1031
  limits: {golomb: 277}
