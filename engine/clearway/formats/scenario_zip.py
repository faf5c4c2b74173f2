"""A scenario and all that it names, in one zip."""

import json
import zipfile
from pathlib import Path
from typing import IO, Any

from clearway.errors import InputError
from clearway.formats.faults import listing
from clearway.formats.json_text import load_json
from clearway.formats.layers import feature_collection
from clearway.formats.roads.cache import NETWORK_FILE
from clearway.formats.scenario_file import FORMAT, LAYER_KINDS, LoadedScenario, load_scenario
from clearway.formats.source import Source, opened
from clearway.scenario.model import Scenario


def read_scenario_zip(path: Path, *, name: str | None = None) -> LoadedScenario:
    """The scenario may name only files inside the zip. Raises InputError."""
    with opened(path, name) as source:
        if source.syntax() != "zip":
            raise InputError(
                f"{source.name} is not a zip. Zip the scenario file with the files that it names."
            )
        root = source.unzipped()
        members = Source(root, source.name, source.scratch).members()
        return load_scenario(_scenario_file(source.name, members), confine_to=root)


def write_scenario_zip(scenario: Scenario, roads_path: Path, target: Path | IO[bytes]) -> None:
    """`read_scenario_zip` gives back an equal scenario, and roads with the same digest."""
    document: dict[str, Any] = {"format": FORMAT, "name": scenario.name, "network": NETWORK_FILE}
    document |= scenario.model_dump(
        mode="json", exclude=set(map(str, LAYER_KINDS)), exclude_none=True
    )
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for kind in LAYER_KINDS:
            if features := getattr(scenario, kind):
                document[kind] = {"file": f"{kind}.geojson", "verbatim": True}
                text = json.dumps(feature_collection(features), ensure_ascii=False)
                archive.writestr(f"{kind}.geojson", text)
        archive.writestr("scenario.json", json.dumps(document, ensure_ascii=False, indent=2) + "\n")
        archive.write(roads_path, NETWORK_FILE, zipfile.ZIP_STORED)


def _scenario_file(file: str, members: dict[str, Source]) -> Path:
    found, problems = [], []
    for inner, member in members.items():
        if inner.lower().endswith(".json"):
            try:
                document = load_json(member)[0]
            except InputError as error:
                problems += error.problems
                continue
            if isinstance(document, dict) and document.keys() & {"network", "departures"}:
                found.append(inner)
    if len(found) > 1:
        raise InputError(f"{file} holds several scenario files, {listing(found)}. Keep only one.")
    if not found:
        raise InputError(problems or f'{file} holds no scenario file: a .json with a "network".')
    return members[found[0]].path
