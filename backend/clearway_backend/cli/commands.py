"""The table of commands."""

from importlib import import_module
from importlib.util import find_spec

import typer

from clearway_backend.cli import store, users
from clearway_backend.cli.openapi import openapi_command
from clearway_backend.cli.service import scheduler_command, serve_command, worker_command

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
commands.command("serve")(serve_command)
commands.command("worker")(worker_command)
commands.command("scheduler")(scheduler_command)
commands.add_typer(users.commands, name="users")
commands.add_typer(store.commands, name="store")
commands.command("openapi")(openapi_command)
