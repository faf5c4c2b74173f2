from clearway_backend.outbound.hosts import OutboundHosts, allowed_hosts, change_hosts
from clearway_backend.web.access import ADMIN, VIEWER, guarded_router
from clearway_backend.web.context import Caller, Service

router = guarded_router("outbound")


@router.get("/outbound-hosts", openapi_extra=VIEWER)
def get_outbound_hosts(service: Service) -> OutboundHosts:
    """The only hosts that feeds and webhooks may reach, redirects included."""
    with service.store.read() as db:
        return OutboundHosts(hosts=sorted(allowed_hosts(db)))


@router.put("/outbound-hosts", openapi_extra=ADMIN)
def set_outbound_hosts(service: Service, actor: Caller, wanted: OutboundHosts) -> OutboundHosts:
    """Replaces the list. A feed whose host is removed goes stale at its next poll."""
    with service.store.write() as db:
        change_hosts(db, actor, wanted.hosts, allowed_hosts(db) - set(wanted.hosts))
    return get_outbound_hosts(service)
