"""The columns of the programme: a class of alike households with one of its routes."""

from typing import Any

import highspy
import numpy as np
from scipy.sparse import block_array, csc_array, eye_array

from clearway.arrays import Flags, Floats, Ints, label_rows
from clearway.planners.staged.instance import Instance
from clearway.planners.staged.periods import rank_within


class Columns:
    """Arrays by column, unless they say otherwise. A column counts households."""

    def __init__(self, instance: Instance, *keys: Ints) -> None:
        """Households of one kind and size form a class if they are equal in all `keys`."""
        self.instance = instance
        self.class_of, self.sample = label_rows(instance.kind, instance.party, *keys)
        self.counts = np.bincount(self.class_of)  # By class.
        self.choices = instance.options.take(instance.kind[self.sample])
        self.owner, self.route = self.choices.owner, self.choices.values
        self.shelter = instance.shelter[self.route]
        self.party = instance.party[self.sample][self.owner]
        classes, routes = len(self.counts), len(instance.shelter)
        self.rows = np.array([self.owner, classes + self.route, classes + routes + self.shelter])

    def __len__(self) -> int:
        return len(self.route)

    def sent(self, route: Ints) -> Ints:
        """From each household's route to the households of each column."""
        routes = len(self.instance.shelter)
        keys = self.owner * routes + self.route
        sorter = np.argsort(keys, kind="stable")
        found = sorter[np.searchsorted(keys, self.class_of * routes + route, sorter=sorter)]
        return np.bincount(found, minlength=len(self))

    def routes(self, sent: Ints) -> Ints:
        """The reverse. Within a class, the slowest drivers get the shortest routes."""
        instance, used = self.instance, np.flatnonzero(sent)
        used = used[np.lexsort((instance.route_s[self.route[used]], self.owner[used]))]
        route = np.empty(len(instance), np.int64)
        order = np.lexsort((instance.tie_break, -instance.slowness, self.class_of))
        route[order] = np.repeat(self.route[used], sent[used])
        return route

    def cheapest(self, price: Floats, among: Flags, about: int) -> Ints:
        """The cheapest columns of each class, about so many in all."""
        columns = np.flatnonzero(among)
        columns = columns[np.argsort(price[columns], kind="stable")]
        rank = rank_within(self.owner[columns])
        return np.sort(columns[rank < max(about // max((rank == 0).sum(), 1), 2)])

    def empty_model(self) -> Any:
        """Rows of classes, routes, shelters and shared roads, and each route's flow."""
        instance, routes = self.instance, len(self.instance.shelter)
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        unlimited = np.full(len(instance.room) + len(instance.shared_capacity), -np.inf)
        lower = np.r_[self.counts, np.zeros(routes), unlimited]
        upper = np.r_[self.counts, np.zeros(routes), instance.room, instance.shared_capacity]
        highs.addRows(len(lower), lower, upper, 0, [], [], [])
        blocks = [
            csc_array((len(self.counts), routes)),
            -eye_array(routes),
            csc_array((len(instance.room), routes)),
            instance.shared,
        ]
        flows, zeros = block_array([[block] for block in blocks], format="csc"), np.zeros(routes)
        entries = flows.nnz, flows.indptr[:-1], flows.indices, flows.data
        highs.addCols(routes, zeros, zeros, np.floor(instance.route_capacity), *entries)
        return highs

    def add_to(self, highs: Any, columns: Ints, cost: Floats) -> Ints:
        """Returns their numbers in the model."""
        count, first = len(columns), highs.getNumCol()
        values = np.column_stack([np.ones((count, 2)), self.party[columns]]).ravel()
        entries = 3 * count, 3 * np.arange(count), self.rows[:, columns].T.ravel(), values
        highs.addCols(count, cost[columns], np.zeros(count), np.full(count, np.inf), *entries)
        numbers: Ints = first + np.arange(count)
        return numbers
