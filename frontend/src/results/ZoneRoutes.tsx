import { useState } from "react";
import type { Route, Summary } from "../api/types";
import { countOf, formatDistance, formatDuration, formatSpan, nameOf } from "../format/quantities";
import { useUnits } from "../preferences/preferences";

const FIRST_ROUTES = 3;

interface Props {
  routes: Route[];
  shelters: Summary["shelters"];
  chosen: Route | null;
  onChoose: (route: Route | null) => void;
}

const vehiclesOn = (routes: Route[]) =>
  routes.reduce((sum, route) => sum + route.properties.vehicles, 0);

/** A zone's shelters, busiest first, each with its routes by street name. */
export function ZoneRoutes({ routes, shelters, ...choosing }: Props) {
  const groups = shelters
    .map((shelter) => ({
      shelter,
      routes: routes.filter((route) => route.properties.shelter === shelter.id),
    }))
    .filter((group) => group.routes.length)
    .sort((a, b) => vehiclesOn(b.routes) - vehiclesOn(a.routes));
  if (!groups.length) return <p className="soft">No vehicle from this zone has a route.</p>;
  return groups.map(({ shelter, routes }) => (
    <ShelterRoutes key={shelter.id} name={nameOf(shelter)} routes={routes} {...choosing} />
  ));
}

function ShelterRoutes({
  name,
  routes,
  chosen,
  onChoose,
}: Omit<Props, "shelters"> & { name: string }) {
  const [shown, setShown] = useState(FIRST_ROUTES);
  const units = useUnits();
  const ranked = routes.toSorted((a, b) => b.properties.vehicles - a.properties.vehicles);
  return (
    <section className="stack tight">
      <div className="row spread">
        <h3>To {name}</h3>
        <span className="badge">{countOf(vehiclesOn(routes), "vehicle")}</span>
      </div>
      {ranked.slice(0, shown).map((route, index) => {
        const { vehicles, streets, length_m, mean_travel_s, first_depart_s, last_depart_s } =
          route.properties;
        return (
          <button
            key={index}
            className="route"
            aria-pressed={route === chosen}
            onClick={() => onChoose(route === chosen ? null : route)}
          >
            <span>{streets.join(" → ") || "Unnamed roads"}</span>
            <span className="soft small">
              {countOf(vehicles, "vehicle")} · {formatDistance(length_m, units)} ·{" "}
              {formatDuration(mean_travel_s)} drive
              <br />
              Leaving {formatSpan(first_depart_s, last_depart_s)} after the order
            </span>
          </button>
        );
      })}
      {ranked.length > shown && (
        <button className="link-button small" onClick={() => setShown(shown + 20)}>
          Show more of the {ranked.length} routes
        </button>
      )}
    </section>
  );
}
