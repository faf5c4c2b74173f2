"""A WGS 84 geometry column: PostGIS geometry on a server, WKB in SQLite."""

from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry
from sqlalchemy import Dialect, Index, LargeBinary, TypeDecorator
from sqlalchemy.types import TypeEngine, UserDefinedType

WGS84 = 4326


class PostgisGeometry(UserDefinedType[str]):
    cache_ok = True

    def get_col_spec(self, **_: Any) -> str:
        return f"geometry(Geometry, {WGS84})"


class Shape(TypeDecorator[BaseGeometry]):
    impl = LargeBinary
    cache_ok = True

    def load_dialect_impl(self, dialect: Dialect) -> TypeEngine[Any]:
        return PostgisGeometry() if dialect.name == "postgresql" else LargeBinary()

    def process_bind_param(self, value: BaseGeometry | None, dialect: Dialect) -> object:
        if value is None:
            return None
        if dialect.name == "postgresql":
            return shapely.to_wkb(shapely.set_srid(value, WGS84), hex=True, include_srid=True)
        return value.wkb

    def process_result_value(self, value: Any, dialect: Dialect) -> BaseGeometry | None:
        return None if value is None else shapely.from_wkb(value)


def spatial_index(table: str) -> Index:
    index = Index(f"ix_{table}_shape", "shape", postgresql_using="gist")
    return index.ddl_if(dialect="postgresql")


def queryable(shape: BaseGeometry) -> BaseGeometry:
    """A drawn outline may cross itself, and spatial predicates are undefined on such a shape."""
    return shapely.make_valid(shape, method="structure")
