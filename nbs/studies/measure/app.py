"""How soon the app can be used, and how quickly it answers a moved price, in Chromium. It also takes the README's picture."""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from measure.populations import lognormal
from measure.published import HERE, RESULTS

sys.path.append(str(HERE.parent / "tests"))
from browsing import fill, new_page, press, running_app, settle

# From a move of the first slider until the page shows the answer, in milliseconds.
MOVE = """(slider, price) => new Promise(done => {
  const app = slider.closest(".app"), began = performance.now();
  slider.value = price;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  const look = () => (app.ariaBusy === "false" ? done(performance.now() - began) : requestAnimationFrame(look));
  requestAnimationFrame(look);
})"""

seconds = {}
with tempfile.TemporaryDirectory() as folder, new_page() as page:
    survey = pd.DataFrame(lognormal(np.random.default_rng(0), 1000, 10).round(2)).add_prefix("WTP for ")
    survey.to_csv(path := Path(folder, "survey.csv"), index=False)
    for name, cache in [("with nothing compiled", {"NUMBA_CACHE_DIR": folder}), ("later", {})]:
        began = time.perf_counter()
        with running_app(path, env=os.environ | cache) as address:
            page.goto(address)
            settle(page)
            seconds[f"from the command to the table, {name}"] = time.perf_counter() - began
    with running_app(path) as address:
        page.goto(address)
        for step in ("Go on to the rules", "Find the prices", "Try other prices"):
            press(page, step)
        moves = [page.get_by_role("slider").first.evaluate(MOVE, price) / 1000 for price in range(10, 50)]
        seconds |= {
            "a moved price, median of 40": statistics.median(moves),
            "a moved price, longest": max(moves),
        }

        for step in ("Data", "Close the file", "Museum tickets", "Go on to the rules"):
            press(page, step)
        for item, price in {"Day": 20, "Morning": 15, "Evening": 20, "Tour": 35}.items():
            fill(page, f"Today's price of {item}", str(price))
        for step in ("Find the prices", "Try other prices"):
            press(page, step)
        fill(page, "Price of Tour", "28")
        page.get_by_label("Pin Tour").check()
        press(page, "Solve the rest")
        page.mouse.move(0, 0)
        page.screenshot(
            path=HERE.parent / "app.png", full_page=True, clip={"x": 60, "y": 0, "width": 1080, "height": 731}
        )
table = pd.Series(seconds, name="seconds").round(3)
table.to_csv(RESULTS / "app.csv", index_label="task")
print(table)
