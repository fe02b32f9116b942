"""Invent the study of coffee machines that the tutorials use."""

import numpy as np
import pandas as pd
from measure.published import HERE

PEOPLE, TASKS, OPTIONS = 300, 12, 3
LEVELS = {
    "brand": ["Alba", "Brio", "Crema"],
    "milk": ["no frother", "wand", "automatic"],
    "grinder": ["no", "yes"],
    "tank": ["1 litre", "2 litres"],
}
MEANS = {"brand": [0, 0.4, -0.3], "milk": [0, 1.0, 1.7], "grinder": [0, 1.5], "tank": [0, 0.4]}
DEVIATIONS = {"brand": 0.8, "milk": 0.9, "grinder": 1.0, "tank": 0.4}

random, shape = np.random.default_rng(7), (PEOPLE, TASKS, OPTIONS)
is_keen = random.random(PEOPLE) < 0.4  # the keen ones want more, and mind the price less
price = random.choice([150, 250, 350, 450, 550], shape)
utility = -np.exp(random.normal(np.log(0.011) - 0.5 * is_keen, 0.3))[:, None, None] * price
table = pd.DataFrame(np.indices(shape).reshape(3, -1).T + 1, columns=["respondent", "task", "option"])
table["household"] = np.repeat(np.where(is_keen, "daily", "weekends"), TASKS * OPTIONS)
for name, levels in LEVELS.items():
    worths = random.normal(np.outer(1 + 0.6 * is_keen, MEANS[name]), DEVIATIONS[name])
    shown = random.integers(len(levels), size=shape)
    utility += worths[np.arange(PEOPLE)[:, None, None], shown]
    table[name] = np.array(levels)[shown.ravel()]
none = random.normal(-0.5, 1.2, PEOPLE)[:, None, None] + np.zeros((PEOPLE, TASKS, 1))
answer = (np.concatenate([utility, none], axis=2) + random.gumbel(size=(PEOPLE, TASKS, OPTIONS + 1))).argmax(
    axis=2
) + 1
table["price"], table["answer"] = price.ravel(), np.repeat(answer.ravel(), OPTIONS)
table.rename(columns={"household": "drinks"}).to_csv(
    HERE.parent / "tutorials" / "coffee_choices.csv", index=False
)
