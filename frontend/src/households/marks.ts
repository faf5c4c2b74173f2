import type { Item } from "../api/types";
import { countOf, formatPeople, nameOf } from "../format/quantities";
import { centreOf, pointAt } from "../geometry/shapes";
import type { Mark } from "../map/Marks";

export const fleetText = ({ count, seats }: Item<"buses">) =>
  `${countOf(count, "bus", "buses")} of ${countOf(seats, "seat")}`;

export function depotMark(depot: Item<"buses">): Mark {
  const tip = `${nameOf(depot)}\n${fleetText(depot)}`;
  return { geometry: pointAt(centreOf(depot.geometry)), tone: "ink", sign: "depot", tip };
}

export function pickupMark(pickup: Item<"pickups">): Mark {
  const isStop = pickup.kind === "stop";
  const who = pickup.people ? `, ${formatPeople(pickup.people)}` : "";
  return {
    geometry: pointAt(centreOf(pickup.geometry)),
    tone: "transit",
    sign: isStop ? "stop" : "care",
    tip: `${nameOf(pickup)}\n${isStop ? "Bus stop" : "Care facility"}${who}`,
  };
}
