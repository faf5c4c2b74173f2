"""Structured logs on stderr: JSON lines on a server, text on a laptop."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import structlog
from structlog.typing import Processor

from clearway_backend.settings import Settings

log = structlog.stdlib.get_logger("clearway")


@contextmanager
def isolated(message: str, **context: str) -> Iterator[None]:
    """Log a failure instead of raising it, so that one item cannot hold up the others."""
    try:
        yield
    except Exception:
        log.exception(message, **context)


def configure_logs(settings: Settings) -> None:
    """Send our own and the libraries' records through one formatter."""
    as_json = (settings.log_format or ("json" if settings.mode == "server" else "text")) == "json"
    shared: list[Processor] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.add_log_level,
        structlog.processors.TimeStamper(fmt="iso"),
        structlog.processors.format_exc_info,
    ]
    structlog.configure(
        processors=[
            structlog.stdlib.filter_by_level,
            *shared,
            structlog.stdlib.ProcessorFormatter.wrap_for_formatter,
        ],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )
    renderer: Processor = (
        structlog.processors.JSONRenderer()
        if as_json
        else structlog.dev.ConsoleRenderer(
            colors=False, exception_formatter=structlog.dev.plain_traceback
        )
    )
    handler = logging.StreamHandler()
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(processor=renderer, foreign_pre_chain=shared)
    )
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    logging.getLogger("clearway").setLevel(logging.INFO)
    # A line per request suits a log collector, not a planner's terminal.
    logging.getLogger("clearway.requests").setLevel(logging.INFO if as_json else logging.WARNING)
