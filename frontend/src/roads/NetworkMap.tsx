import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Scenario } from "../api/types";
import { framingOf, ShowAll } from "../map/camera";
import { MapView } from "../map/MapView";
import { Roads } from "../map/Roads";
import { ErrorNotice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { roadReportQuery, roadsQuery } from "./queries";

interface Props {
  networkId: string;
  /** Frames the map. Without it, the roads do. */
  scenario?: Scenario;
  label?: string;

  children?: ReactNode;
}

/** A map of stored roads, for a view to add its own layers to. */
export function NetworkMap({ networkId, scenario, label, children }: Props) {
  const [report, roads] = [useQuery(roadReportQuery(networkId)), useQuery(roadsQuery(networkId))];
  if (!report.data) {
    return (
      <div className="map" aria-busy={report.isPending}>
        <Loaded query={report}>{() => null}</Loaded>
      </div>
    );
  }
  const bounds = scenario ? framingOf(scenario, report.data.bounds) : report.data.bounds;
  return (
    <MapView
      key={networkId}
      label={label}
      bounds={bounds}
      credit={report.data.credit}
      loading={roads.isPending}
    >
      {roads.data && <Roads roads={roads.data} />}
      {children}
      <ShowAll bounds={bounds} />
      {roads.error && (
        <div className="map-hint">
          <ErrorNotice error={roads.error} />
        </div>
      )}
    </MapView>
  );
}
