"""Every failure as an RFC 9457 problem, through one table of statuses."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from pydantic import BaseModel, Field
from sqlalchemy.exc import IntegrityError
from starlette.exceptions import HTTPException

from clearway.errors import ClearwayError, InputError
from clearway_backend import errors
from clearway_backend.logs import log
from clearway_backend.storage.store import OUTAGES

PROBLEM_JSON = "application/problem+json"
MAX_LISTED_ERRORS = 200

STATUSES: dict[type[ClearwayError], int] = {
    errors.Unauthenticated: 401,
    errors.Forbidden: 403,
    errors.NotFound: 404,
    errors.Conflict: 409,
    InputError: 422,
    errors.Throttled: 429,
    errors.UpstreamFailed: 502,
    errors.Unavailable: 503,
    ClearwayError: 500,
}


class ErrorBody(BaseModel):
    """An RFC 9457 problem."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str = Field(description="What is wrong and the remedy, fit to show")
    errors: list[str] = Field(description="Each fault of the input, by file, row or field")
    current_revision: int | None = Field(default=None, description="When someone else saved first")


def problem(
    status: int,
    detail: str,
    faults: Iterable[str] = (),
    headers: Mapping[str, str] | None = None,
    current_revision: int | None = None,
) -> Response:
    body = ErrorBody(
        title=HTTPStatus(status).phrase,
        status=status,
        detail=_encodable(detail),
        errors=[_encodable(fault) for fault in faults],
        current_revision=current_revision,
    )
    return Response(body.model_dump_json(exclude_none=True), status, headers, PROBLEM_JSON)


def handle_errors(app: FastAPI) -> None:
    expected = (ClearwayError, RequestValidationError, HTTPException, IntegrityError, *OUTAGES)
    for kind in (*expected, Exception):
        app.add_exception_handler(kind, _respond)


async def _respond(_: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        error = InputError(errors.describe_faults(error.errors()))
    if isinstance(error, IntegrityError):
        log.warning("constraint refused a change", reason=str(error))
        error = errors.Conflict("Someone changed this at the same moment. Reload and try again.")
    if isinstance(error, HTTPException):
        return problem(error.status_code, error.detail, headers=error.headers)
    if isinstance(error, OUTAGES):
        log.warning("database unavailable", reason=str(error))
        detail = "The database cannot be reached. Try again shortly."
        return problem(503, detail, headers={"Retry-After": "5"})
    if not isinstance(error, ClearwayError):
        return problem(500, "Clearway failed unexpectedly. The server's log has the details.")
    status = next(status for kind, status in STATUSES.items() if isinstance(error, kind))
    if isinstance(error, InputError):
        faults = error.problems[:MAX_LISTED_ERRORS]
        if unlisted := len(error.problems) - len(faults):
            faults.append(f"... and {unlisted} more.")
        return problem(status, "\n".join(faults), faults)
    if isinstance(error, errors.StaleRevision):
        return problem(status, str(error), current_revision=error.current_revision)
    if isinstance(error, errors.Throttled):
        return problem(status, str(error), headers={"Retry-After": str(error.retry_after_s)})
    challenge = {"WWW-Authenticate": "Bearer"} if status == 401 else None
    return problem(status, str(error), headers=challenge)


def _encodable(text: str) -> str:
    """Messages quote their input, which may hold half a surrogate pair."""
    return text.encode(errors="replace").decode()
