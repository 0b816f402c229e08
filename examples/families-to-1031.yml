# The default catalogue, with the families swept over every prime to 1031.
format_version: 1

families:
  primes_to: 1031
  limits: {golomb: 256}
