"""Response spectra, and motions made to fit one. In m and s."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.linalg import expm

from calc.analysis.frame.model import Floats

DAMPING = 0.05
_ROUNDS = 60


@dataclass(frozen=True)
class Spectrum:
    """Pseudo-accelerations."""

    periods: Floats
    accelerations: Floats


def response_spectrum(ground: Floats, dt: float, periods: Floats, damping: float = DAMPING) -> Spectrum:
    """Exact for a motion that is straight between its samples. Peaks are read at least ten times a cycle."""
    from calc.analysis.dynamics.kernels import oscillator_peaks

    steps, parts = _steps(dt, tuple(periods.tolist()), damping)
    return Spectrum(
        periods,
        (2 * np.pi / periods) ** 2
        * oscillator_peaks(np.ascontiguousarray(ground, dtype=float), steps, parts),
    )


@lru_cache(maxsize=8)
def _steps(dt: float, periods: tuple[float, ...], damping: float) -> tuple[Floats, Floats]:
    """Each oscillator's exact step, and into how many it cuts a sample."""
    omega, parts = 2 * np.pi / np.array(periods), np.ceil(np.round(10 * dt / np.array(periods), 9))
    rates = np.zeros((len(periods), 4, 4))
    rates[:, 0, 1], rates[:, 1, 0], rates[:, 1, 1] = 1, -(omega**2), -2 * damping * omega
    rates[:, 1, 2], rates[:, 2, 3] = -1, parts / dt
    return expm(rates * (dt / parts)[:, None, None]), parts


def in_steps_of(ground: Floats, dt: float, longest: float) -> tuple[Floats, float]:
    """The same motion, cut into equal steps of at most this length; and that step."""
    parts = math.ceil(round(dt / longest, 9))
    return np.interp(
        np.arange((len(ground) - 1) * parts + 1) / parts, np.arange(len(ground)), ground
    ), dt / parts


def velocities(ground: Floats, dt: float) -> Floats:
    return np.concatenate([[0], np.cumsum(ground[1:] + ground[:-1]) * dt / 2])


def random_phase(seed: int, count: int) -> Floats:
    """Noise that builds up over 1/12 of its length, holds to 5/12, and decays to a tenth."""
    phases = np.random.default_rng(seed).uniform(0, 2 * np.pi, count // 2 + 1)
    time = np.linspace(0, 12, count)
    return np.asarray(
        np.fft.irfft(np.exp(1j * phases), count)
        * np.minimum(time**2, 1)
        * 0.1 ** (np.maximum(time - 5, 0) / 7)
    )


@dataclass(frozen=True)
class Fitted:
    ground: Floats


def fitted(like: Floats, dt: float, periods: Floats, target: Floats) -> Fitted:
    """A motion with the Fourier phase of ``like``. Its amplitudes are corrected in rounds, and the best round is kept."""
    frequencies = np.fft.rfftfreq(len(like), dt)
    along, knots = -np.log(np.maximum(frequencies, 1e-9)), np.log(periods)
    # Beyond the target there is nothing to fit, so the amplitude dies away. The final velocity is then zero.
    fade = (
        np.minimum(frequencies * periods[-1], 1) ** 3
        * np.minimum(1 / np.maximum(frequencies * periods[0], 1e-9), 1) ** 2
    )
    fourier, best, least = np.fft.rfft(like) * fade, like, np.inf
    for _ in range(_ROUNDS):
        ground = np.fft.irfft(fourier, len(like))
        shortfall = target / response_spectrum(ground, dt, periods).accelerations
        if (error := float(np.mean(np.log(shortfall) ** 4))) < least:
            best, least = ground, error
        fourier = fourier * np.interp(along, knots, shortfall)
    return Fitted(best)
