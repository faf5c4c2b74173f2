"""The table of commands."""

from importlib import import_module
from importlib.util import find_spec

import typer

commands = typer.Typer(
    help="Evacuation planning: shelters, routes and clearance times, proved in SUMO.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


@commands.callback()
def _root() -> None:
    pass


for name, module in (("plan", "plan"), ("import", "importing")):
    if find_spec(f"clearway_backend.cli.{module}"):
        found = import_module(f"clearway_backend.cli.{module}")
        commands.command(name)(getattr(found, f"{name}_command"))
