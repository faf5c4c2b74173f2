"""The largest input that is read. Anything larger is refused before the work starts."""

from clearway.scenario.values import MAX_VEHICLES

__all__ = [
    "MAX_ARCHIVE_MEMBERS",
    "MAX_COLUMNS",
    "MAX_CONVERSION_S",
    "MAX_DOWNLOAD_AREA_KM2",
    "MAX_FEATURES",
    "MAX_PACKING_RATIO",
    "MAX_ROAD_WAYS",
    "MAX_UNPACKED_BYTES",
    "MAX_UPLOAD_BYTES",
    "MAX_VEHICLES",
]

MAX_UPLOAD_BYTES = 500 * 10**6
MAX_UNPACKED_BYTES = 2_000 * 10**6
MAX_PACKING_RATIO = 300  # Applies past a twentieth of MAX_UNPACKED_BYTES.
MAX_ARCHIVE_MEMBERS = 2_000
MAX_FEATURES = 500_000
MAX_COLUMNS = 2_000
MAX_ROAD_WAYS = 500_000
MAX_CONVERSION_S = 1_800
MAX_DOWNLOAD_AREA_KM2 = 15_000
