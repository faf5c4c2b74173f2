import type { Scenario, Shelter, Zone } from "../api/types";
import { nameOf } from "../format/quantities";
import { type LonLat, type Place, squareMetres } from "../geometry/shapes";
import { splitArea } from "../geometry/split";
import type { Selection } from "../map/Places";

export type Edit = (scenario: Scenario) => Scenario;
type Layer = Selection["layer"];

function firstFreeNumber(taken: readonly { id: string }[], prefix: string): number {
  const ids = new Set(taken.map(({ id }) => id));
  let number = 1;
  while (ids.has(`${prefix}-${number}`)) number += 1;
  return number;
}

export function newZone({ zones }: Scenario, geometry: Place): Zone {
  const number = firstFreeNumber(zones, "zone");
  const population = { people: null, vehicles: null, special_needs_share: 0 };
  return {
    id: `zone-${number}`,
    name: `Zone ${number}`,
    geometry,
    ...population,
    start_s: 0,
    priority: 1,
    edge: null,
  };
}

export function newShelter({ shelters }: Scenario, geometry: Place): Shelter {
  const number = firstFreeNumber(shelters, "shelter");
  return {
    id: `shelter-${number}`,
    name: `Shelter ${number}`,
    geometry,
    capacity: null,
    kind: "general",
    edge: null,
  };
}

const identity = ({ name, geometry }: Zone | Shelter) =>
  JSON.stringify([name, geometry.coordinates]);

/** Leaves out what is there already, so that nobody is counted twice; renames clashing ids. */
export function merged<T extends Zone | Shelter>(present: readonly T[], added: readonly T[]): T[] {
  const ids = new Set(present.map(({ id }) => id));
  const known = new Set(present.map(identity));
  const fresh = added
    .filter((place) => !known.has(identity(place)))
    .map((place) => {
      let id = place.id;
      for (let copy = 2; ids.has(id); copy += 1) id = `${place.id.slice(0, 190)}-${copy}`;
      ids.add(id);
      return { ...place, id };
    });
  return [...present, ...fresh];
}

export function add(layer: Layer, places: readonly (Zone | Shelter)[]): Edit {
  return (scenario) => ({ ...scenario, [layer]: merged<Zone | Shelter>(scenario[layer], places) });
}

export function change({ layer, id }: Selection, changes: Partial<Zone> | Partial<Shelter>): Edit {
  // A road that was pinned to the old place would overrule the new one.
  const unpin = changes.geometry ? { edge: null } : {};
  return (scenario) => ({
    ...scenario,
    [layer]: scenario[layer].map((place) =>
      place.id === id ? { ...place, ...unpin, ...changes } : place,
    ),
  });
}

export function remove({ layer, id }: Selection): Edit {
  return (scenario) => ({
    ...scenario,
    [layer]: scenario[layer].filter((place) => place.id !== id),
  });
}

/** Two zones that share the people of one by area, or null if the line misses it. */
export function splitZone(zone: Zone, line: LonLat[]): [Zone, Zone] | null {
  const sides = zone.geometry.type === "Point" ? null : splitArea(zone.geometry, line);
  if (!sides) return null;
  const share = squareMetres(sides[0]) / (squareMetres(sides[0]) + squareMetres(sides[1]));
  const part = (side: 0 | 1, letter: string): Zone => {
    const shareOf = (total: number | null | undefined) => {
      if (total == null) return null;
      return side ? total - Math.round(total * share) : Math.round(total * share);
    };
    return {
      ...zone,
      id: `${zone.id.slice(0, 190)}-${letter.toLowerCase()}`,
      name: `${nameOf(zone).slice(0, 490)} ${letter}`,
      geometry: sides[side],
      people: shareOf(zone.people),
      vehicles: shareOf(zone.vehicles),
      edge: null,
    };
  };
  return [part(0, "A"), part(1, "B")];
}

/** As the engine counts them: a stated number wins over one from people per vehicle. */
export function headCount({ people, vehicles }: Zone, peoplePerVehicle: number) {
  return {
    people: people ?? Math.round((vehicles ?? 0) * peoplePerVehicle),
    vehicles: vehicles ?? Math.ceil((people ?? 0) / peoplePerVehicle),
  };
}
