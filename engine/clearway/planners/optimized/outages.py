"""What the known closures, hazard and shelter changes mean for a flow, period by period."""

import numpy as np

from clearway.arrays import Floats, Ints, mean_by
from clearway.changes.paths import deadlines_s
from clearway.evacuation.model import Evacuation
from clearway.planners.optimized.flow import Horizon
from clearway.planners.optimized.roads import RoadModel
from clearway.planners.optimized.ways import Neighbourhoods, Way

MARGIN_S = 180.0
CLOSED_TOLL_S = 3600.0
# Over this time before a street's last chance, the risk of leaving from it rises to certainty.
RISK_RAMP_S = 1200.0


class Outages:
    """Costs and not bans: a way serves many streets, and the dispatcher mends the few it fails."""

    def __init__(self, homes: Neighbourhoods, roads: RoadModel) -> None:
        self.homes, self.changes = homes, homes.evacuation.changes
        self.network = network = homes.evacuation.network
        self.last_chance_s = last_chances_s(homes.evacuation, roads.edge_s)[homes.vehicles]
        self._entering = roads.limits.first_entering
        self._narrowed = [
            (each, share)
            for each in self.changes.restrictions
            if (share := each.flow_share(network)).any()
        ]
        edges = np.concatenate([np.empty(0, np.int64), *(each.edges for each, _ in self._narrowed)])
        self.narrowed_limits = self._entering + np.unique(edges)

    def open_share(self, limits: Ints, horizon: Horizon) -> Floats:
        """By limit and period, the share of its capacity that restrictions leave."""
        left = np.ones((len(limits), horizon.road_periods))
        for each, share in self._narrowed:
            during = _overlap(each.start_s, each.end_s, horizon)
            _, at, own = np.intersect1d(limits, self._entering + each.edges, return_indices=True)
            share = np.where(share[own] > 0, share[own], 1)[:, None]
            left[at] = np.minimum(left[at], 1 - (1 - share) * during)
        return left

    def tolls_s(self, horizon: Horizon) -> Floats:
        """By turn and period, what a search should add for closed and slowed roads."""
        network, windows = self.network, self.changes.windows
        toll_s = np.zeros((len(network), horizon.road_periods))
        for edge, (start_s, end_s) in zip(windows.edge, windows.times_s, strict=True):
            toll_s[edge] += CLOSED_TOLL_S * (_overlap(start_s - MARGIN_S, end_s, horizon) > 0)
        for each, _ in self._narrowed:
            slower_s = (network.length_m / each.speed_ms - network.time_s)[each.edges].clip(0)
            toll_s[each.edges] += np.outer(slower_s, _overlap(each.start_s, each.end_s, horizon))
        return toll_s[network.turns.target]

    def risk(self, ways: list[Way], horizon: Horizon, roads: RoadModel) -> Floats:
        """By way and departure period, and for those later still: how likely it is to fail."""
        depart_s = np.append(horizon.middles_s, 1e9)
        slack_s = self.last_chance_s[:, None] - depart_s
        saveable = self.last_chance_s > self.homes.ready_s
        at_risk = (1 - slack_s / RISK_RAMP_S).clip(0, 1) * saveable[:, None]
        by_home = np.column_stack(
            [mean_by(self.homes.of_vehicle, each, len(self.homes)) for each in at_risk.T]
        )
        blocked = [self._blocked(way, depart_s, horizon.period_s / 2, roads) for way in ways]
        return by_home[[way.neighbourhood for way in ways]] + np.array(blocked) ** 2

    def slowed_s(self, way: Way, horizon: Horizon) -> Floats:
        """By departure period, the time that speed limits add."""
        network, added_s = self.network, np.zeros(horizon.periods)
        onto = network.turns.target[way.turns]
        for each, _ in self._narrowed:
            on = np.isin(onto, each.edges)
            at_s = horizon.middles_s + way.after_s[on, None]
            slower_s = (network.length_m[onto[on]] / each.speed_ms - network.time_s[onto[on]]).clip(
                0
            )
            added_s += (way.share[on] * slower_s) @ ((at_s >= each.start_s) & (at_s < each.end_s))
        return added_s

    def _blocked(self, way: Way, depart_s: Floats, spread_s: float, roads: RoadModel) -> Floats:
        """By departure, the largest share of the way that meets a closed road or shelter."""
        windows = self.changes.windows
        onto = self.network.turns.target[way.turns]
        counts = windows.starts[onto + 1] - windows.starts[onto]
        turn = np.repeat(np.arange(len(onto)), counts)
        row = np.arange(len(turn)) + np.repeat(
            windows.starts[onto] - counts.cumsum() + counts, counts
        )
        at_s = depart_s + way.after_s[turn, None]
        meets = at_s + spread_s + MARGIN_S >= windows.times_s[row, :1]
        meets &= at_s < windows.times_s[row, 1:]
        share: Floats = (meets * way.share[turn, None]).max(axis=0, initial=0)
        if way.shelter in self.changes.capacity_steps:
            times_s, people = self.changes.capacity_steps[way.shelter]
            for time_s in (depart_s, depart_s + spread_s + way.longest_s(roads) + MARGIN_S):
                share[people[np.searchsorted(times_s, time_s, "right") - 1] == 0] = 1
        return share


def last_chances_s(evacuation: Evacuation, edge_s: Floats) -> Floats:
    """By vehicle, the last moment to leave home and still get out at these speeds."""
    changes = evacuation.changes
    by_edge = deadlines_s(
        evacuation.network, changes.lost_s, evacuation.gates, changes.shut_s, edge_s
    )
    latest_s: Floats = by_edge[evacuation.vehicles.origin].max(axis=1)
    return latest_s


def _overlap(start_s: float, end_s: float, horizon: Horizon) -> Floats:
    """The share of each period that lies in this time."""
    bounds_s = horizon.start_s + horizon.period_s * np.arange(horizon.road_periods + 1)
    return np.diff(bounds_s.clip(start_s, end_s)) / horizon.period_s
