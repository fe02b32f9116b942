"""Kinds of population to draw surveys from. Smoothing was tuned on those of `TUNED`, and on none of `UNSEEN`."""

from collections.abc import Callable

import numpy as np

Random = np.random.Generator


def lognormal(random: Random, people: int, items: int) -> np.ndarray:
    means = random.uniform(3, 3.6, items)
    return np.exp(means + 0.35 * random.normal(size=(people, 1)) + 0.3 * random.normal(size=(people, items)))


def uniform(random: Random, people: int, items: int) -> np.ndarray:
    return random.uniform(60, 100, items) * random.random((people, items))


def segments(random: Random, people: int, items: int) -> np.ndarray:
    centres = np.array([[20], [35], [60]]) * random.uniform(0.6, 1.4, (3, items))
    return centres[random.choice(3, people, p=[0.45, 0.35, 0.2])] * random.lognormal(0, 0.1, (people, items))


def heaped(random: Random, people: int, items: int) -> np.ndarray:
    grain = random.choice([1, 5, 10], (people, 1), p=[0.15, 0.5, 0.35])
    return np.round(lognormal(random, people, items) / grain) * grain


def many_blanks(random: Random, people: int, items: int) -> np.ndarray:
    return lognormal(random, people, items) * (random.random((people, items)) < 0.4)


def heavy_tails(random: Random, people: int, items: int) -> np.ndarray:
    wealth = 0.3 + random.pareto(2.5, (people, 1))
    return wealth * random.uniform(30, 60, items) * random.lognormal(0, 0.3, (people, items))


def tiers(random: Random, people: int, items: int) -> np.ndarray:
    "Everybody agrees on which is better, and people differ in how much they care."
    quality = np.arange(1, items + 1) / items
    base, taste = random.uniform(10, 30, (people, 1)), random.gamma(2, 15, (people, 1))
    return base + taste * quality + random.uniform(0, 3, (people, items))


def censored(random: Random, people: int, items: int) -> np.ndarray:
    "Normal, in whole amounts, with 0 for all below."
    values = random.uniform(15, 35, items) + 12 * random.normal(size=(people, 1))
    return np.maximum(values + 14 * random.normal(size=(people, items)), 0).round()


def locations(random: Random, people: int, items: int) -> np.ndarray:
    "Items lie on a line, and lose value with their distance."
    distance = abs(random.beta(2, 2, (people, 1)) - (np.arange(items) + 0.5) / items)
    return np.maximum(random.normal(50, 10, (people, 1)) - 60 * distance, 0)


def price_points(random: Random, people: int, items: int) -> np.ndarray:
    "The highest of a few prices that she accepts."
    points = np.array([0, 9, 14, 19, 29, 39, 49, 69, 99])
    values = random.gamma(4, 9, (people, 1)) * random.uniform(0.5, 1.5, (people, items))
    return points[np.searchsorted(points, values, "right") - 1].astype(float)


Kind = Callable[[Random, int, int], np.ndarray]
TUNED: list[Kind] = [lognormal, uniform, segments, heaped, many_blanks, heavy_tails]
UNSEEN: list[Kind] = [tiers, censored, locations, price_points]
