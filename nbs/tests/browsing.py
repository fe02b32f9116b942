"""Start `uefpp app`, and use it in Chromium as a person would."""

import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PATIENCE = 180_000  # milliseconds, which a cold start on a busy machine may need
expect.set_options(timeout=PATIENCE)


@contextmanager
def running_app(*files, **how):
    "Its address. Afterwards, Ctrl-C must end it."
    command = [sys.executable, "-m", "uefpp", "app", *map(str, files), "--no-browser"]
    before = (
        signal.default_int_handler
    )  # a test that runs in the background ignores Ctrl-C, and so would the app
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, before),
        **how,
    ) as app:
        try:
            yield app.stdout.readline().strip()
            app.send_signal(signal.SIGINT)
            assert app.wait(60) == 0
        finally:
            app.kill()


@contextmanager
def running_lab(folder):
    "The address of a JupyterLab that keeps its settings in `folder`, and asks for no news."
    places = (
        "JUPYTER_CONFIG_DIR",
        "JUPYTER_RUNTIME_DIR",
        "JUPYTERLAB_SETTINGS_DIR",
        "JUPYTERLAB_WORKSPACES_DIR",
    )
    environment = os.environ | {name: str(folder / f".{name}") for name in places}
    environment["PATH"] = os.pathsep.join([os.path.dirname(sys.executable), environment["PATH"]])
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += ["--LabApp.extension_manager=readonly", "--LabApp.news_url=None"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    with subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.PIPE, text=True) as lab:
        try:
            yield next(
                found[0] for line in lab.stderr if (found := re.search(r"http://127.*token=\w+", line))
            )
        finally:
            lab.terminate()
            lab.communicate()


@contextmanager
def new_page(width=1200):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        permissions = ["clipboard-read", "clipboard-write"]
        page = browser.new_context(
            viewport={"width": width, "height": 800}, permissions=permissions
        ).new_page()
        page.set_default_timeout(PATIENCE)
        yield page
        browser.close()


def settle(page):
    "Wait for the reply to all that was done, and for the end of any job."
    expect(page.locator(".app[aria-busy=false] main")).to_be_visible()


def press(page, name):
    page.get_by_role("button", name=name).first.click()
    settle(page)


def fill(page, label, text):
    page.get_by_role("textbox", name=label).fill(text)
    page.keyboard.press("Enter")
    settle(page)


def upload(page, path, slot=0):
    settle(page)
    page.locator("input[type=file]").nth(slot).set_input_files(path)
    settle(page)
