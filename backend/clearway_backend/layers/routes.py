from collections.abc import Iterable, Iterator
from itertools import count
from typing import Annotated

from fastapi import Form
from pydantic import Field

from clearway.formats.options import LayerKind, LayerOptions
from clearway.formats.reports import LayerPreview, LayerReport
from clearway.scenario.changes import Closure, Hazard
from clearway.scenario.households import Fleet, Household, Pickup
from clearway.scenario.model import Shelter, Zone
from clearway.scenario.values import Name
from clearway_backend.networks.tables import NetworkRow
from clearway_backend.scenarios.revisions import Edit, Feature, features_of, with_changes
from clearway_backend.scenarios.schemas import ScenarioHead
from clearway_backend.scenarios.tables import ScenarioRow
from clearway_backend.storage.base import find
from clearway_backend.web.access import PLANNER, guarded_router
from clearway_backend.web.context import Caller, Parts, Service
from clearway_backend.web.files import Upload, parse_options, saved_upload
from clearway_backend.web.schemas import Reply, RevisionNumber

router = guarded_router("layers")

OptionsField = Annotated[str, Form(description="LayerOptions as JSON")]
NetworkField = Annotated[Name, Form(description="The roads that give the study area, if any")]


class ReadLayer(Reply):
    """Only the list that was asked for is filled."""

    zones: list[Zone] = Field(default_factory=list)
    shelters: list[Shelter] = Field(default_factory=list)
    households: list[Household] = Field(default_factory=list)
    pickups: list[Pickup] = Field(default_factory=list)
    buses: list[Fleet] = Field(default_factory=list)
    hazard: list[Hazard] = Field(default_factory=list)
    closures: list[Closure] = Field(default_factory=list)
    report: LayerReport


class ImportedLayer(ScenarioHead):
    report: LayerReport
    new_ids: dict[str, str] = Field(
        description="The file's ids that were taken, and their new ones"
    )


@router.post("/layers/{kind}/preview", openapi_extra=PLANNER)
def preview_layer(
    service: Service,
    kind: LayerKind,
    file: Upload,
    options: OptionsField = "{}",
    network_id: NetworkField = "",
) -> LayerPreview:
    """Headers, sample rows, the proposed columns and what is still needed. Stores nothing."""
    from clearway.formats import layers

    stated = _options(service, options, network_id)
    with saved_upload(file) as path:
        return layers.preview_layer(path, kind, stated)


@router.post("/layers/{kind}/read", openapi_extra=PLANNER)
def read_layer(
    service: Service,
    kind: LayerKind,
    file: Upload,
    options: OptionsField = "{}",
    network_id: NetworkField = "",
) -> ReadLayer:
    """The file's features and the report of reading them. Stores nothing."""
    from clearway.formats import layers

    stated = _options(service, options, network_id)
    with saved_upload(file) as path:
        layer = layers.read_layer(path, kind, stated)
    return ReadLayer.model_validate({kind: layer.features, "report": layer.report})


@router.post("/scenarios/{scenario_id}/layers/{kind}", openapi_extra=PLANNER)
def import_layer(
    service: Service,
    actor: Caller,
    scenario_id: str,
    kind: LayerKind,
    file: Upload,
    base_revision: Annotated[RevisionNumber, Form(description="The revision that you last saw")],
    options: OptionsField = "{}",
    replace: Annotated[bool, Form(description="Drop the features that the layer has")] = False,
) -> ImportedLayer:
    """Reads a file into a scenario, as a new revision."""
    from clearway.formats import layers

    with service.store.read() as db:
        network_id = find(db, ScenarioRow, scenario_id).network_id
    stated = _options(service, options, network_id)
    with saved_upload(file) as path:
        layer = layers.read_layer(path, kind, stated)
    with service.store.write() as db:
        edit = Edit(db, actor, scenario_id, base_revision)
        kept = () if replace else features_of(edit.scenario, kind)
        new_ids = dict(_free_ids(kept, layer.features))
        added = [f.model_copy(update={"id": new_ids.get(f.id, f.id)}) for f in layer.features]
        changes: dict[str, object] = {kind: (*kept, *added)}
        if kind == "zones" and (replace or layer.report.omitted):
            changes["omitted"] = layer.report.omitted
        head = edit.save(
            with_changes(edit.scenario, **changes), f"Imported {kind} from {path.name}"
        )
    return ImportedLayer(
        **dict(ScenarioHead.model_validate(head)), report=layer.report, new_ids=new_ids
    )


def _options(service: Parts, text: str, network_id: str) -> LayerOptions:
    options = parse_options(LayerOptions, text)
    if not network_id or options.road_bounds:
        return options
    with service.store.read() as db:
        bounds = tuple(find(db, NetworkRow, network_id).bounds)
    return options.model_copy(update={"road_bounds": bounds})


def _free_ids(kept: Iterable[Feature], added: Iterable[Feature]) -> Iterator[tuple[str, str]]:
    old, new = {feature.id for feature in kept}, [feature.id for feature in added]
    taken = old | set(new)
    for clash in (id for id in new if id in old):
        free = next(id for n in count(2) if (id := f"{clash[:190]}-{n}") not in taken)
        taken.add(free)
        yield clash, free
