from typing import Annotated

from fastapi import Form
from pydantic import Field

from clearway.formats.options import LayerKind, LayerOptions
from clearway.formats.reports import LayerPreview, LayerReport
from clearway.scenario.changes import Closure, Hazard
from clearway.scenario.households import Fleet, Household, Pickup
from clearway.scenario.model import Shelter, Zone
from clearway.scenario.values import Name
from clearway_backend.layers.adding import add_layer, for_network, for_scenario
from clearway_backend.scenarios.schemas import ScenarioHead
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
        stated = for_scenario(db, scenario_id, parse_options(LayerOptions, options))
    with saved_upload(file) as path:
        layer = layers.read_layer(path, kind, stated)
    with service.store.write() as db:
        head, new_ids = add_layer(
            db, actor, scenario_id, layer, replace=replace, base_revision=base_revision
        )
    return ImportedLayer(
        **dict(ScenarioHead.model_validate(head)), report=layer.report, new_ids=new_ids
    )


def _options(service: Parts, text: str, network_id: str) -> LayerOptions:
    with service.store.read() as db:
        return for_network(db, network_id, parse_options(LayerOptions, text))
