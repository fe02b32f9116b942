"""Build the package from the metadata in settings.ini."""

from configparser import ConfigParser
from itertools import chain
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
extras = {name: settings[f"{name}_requirements"].split() for name in ("app", "cluster", "stats")}

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    license=settings["license"],
    keywords=settings["keywords"],
    packages=[*find_packages(include=["uefpp", "uefpp.*"]), "uefpp.examples", "uefpp.assets"],
    # The tables that the app offers, and the scripts, the styles and the table of best known profits.
    package_dir={"uefpp.examples": "nbs/tutorials", "uefpp.assets": "nbs/assets"},
    package_data={"uefpp": ["py.typed"], "uefpp.examples": ["*.csv"], "uefpp.assets": ["*.*"]},
    python_requires=">=" + settings["min_python"],
    install_requires=settings["requirements"].split(),
    extras_require=extras | {"dev": [*settings["dev_requirements"].split(), *chain(*extras.values())]},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
