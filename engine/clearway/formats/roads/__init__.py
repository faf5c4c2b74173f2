"""Roads from any supported file, or from an Overpass server, as a georeferenced SUMO network."""

from clearway.formats.options import RoadOptions
from clearway.formats.reports import RoadReport
from clearway.formats.roads.cache import Roads
from clearway.formats.roads.overpass import download_roads
from clearway.formats.roads.prepare import prepare_roads

__all__ = ["RoadOptions", "RoadReport", "Roads", "download_roads", "prepare_roads"]
