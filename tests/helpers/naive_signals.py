"""Signals and their ambiguity, straight from the definitions. Nothing here imports the product."""

import numpy as np


def signal(f, steps, middles=False):
    """Sample a signal `steps` times in each hop, by adding up its frequency. Hops last 1, and tones are 1 apart."""
    turns = np.repeat(np.array(f) - (len(f) + 1) / 2, steps) / steps
    return np.exp(2j * np.pi * (np.cumsum(turns) - (turns / 2 if middles else turns)))


def samples(hops, rate, *, hop_time, spacing, centre, smooth, chirp, phase, ramp, fine=4096):
    """Sample any signal, by adding up its frequency in `fine` steps to a hop."""
    n, middles = len(hops), (np.arange(fine) + 0.5) / fine
    tones = centre + (np.array(hops) - (min(hops) + max(hops)) / 2) * spacing
    frequency = (tones[:, None] + chirp * (middles - 0.5)).ravel()
    if smooth:  # The filter's power falls to a half at B. The first and last frequencies go on beyond the ends.
        ends = (tones[0] - chirp / 2, tones[-1] + chirp / 2)
        padded = np.pad(frequency, 4 * fine, constant_values=ends)
        response = 0.5 ** ((np.fft.rfftfreq(len(padded), 1 / fine) / smooth) ** 2 / 2)
        frequency = np.fft.irfft(np.fft.rfft(padded) * response)[4 * fine : -4 * fine]
    turns = np.append(0, np.cumsum(frequency)) * hop_time / fine

    time = np.arange(np.ceil(n * hop_time * rate - 1e-6)) / rate
    hop = (time / hop_time + 1e-9).astype(int)
    start = {"continuous": turns[hop * fine], "restart": 0, "coherent": tones[hop] * hop * hop_time}[phase]
    since_start = np.interp(time / hop_time * fine, np.arange(len(turns)), turns) - turns[hop * fine]
    to_end = np.minimum(time, n * hop_time - time)
    amplitude = np.where(to_end < ramp, np.sin(np.pi * to_end / (2 * ramp or 1)) ** 2, 1)
    return amplitude * np.exp(2j * np.pi * (start + since_start))


def chi(f, g, delay, doppler):
    """Return |χ| by integrating each hop of one signal against each hop of the other. The arguments broadcast."""
    total = 0
    for k, own in enumerate(f):
        for j, other in enumerate(g):
            start = np.maximum(k, j - delay)
            length = np.maximum(np.minimum(k + 1, j + 1 - delay) - start, 0)
            beat = other - own - doppler
            total += (
                length * np.sinc(beat * length) * np.exp(2j * np.pi * (other * delay + beat * (start + length / 2)))
            )
    return np.abs(total) / len(f)


def autocorrelation(f, steps):
    """Return the delays from 0, |χ| there at zero Doppler shift, and the index of the first minimum."""
    samples = signal(f, steps, middles=True)
    cut = np.abs(np.fft.ifft(np.abs(np.fft.fft(samples, 2 * len(samples))) ** 2)[: len(samples)]) / len(samples)
    return np.arange(len(cut)) / steps, cut, int(np.argmax(np.diff(cut) > 0))


def decibels(amplitude):
    return 20 * np.log10(amplitude)


# The peak sidelobe in decibels and its delay in hops, each computed in two independent ways.
SIDELOBES = {
    (4, 7, 1, 6, 5, 2, 3): (-13.66, 0.214),
    (4, 2, 5, 1, 7, 6, 3): (-14.42, 0.209),
    (2, 4, 8, 5, 10, 9, 7, 3, 6, 1): (-14.13, 0.145),
    (1, 7, 5, 2, 4, 3, 6): (-15.86, 0.210),
}
