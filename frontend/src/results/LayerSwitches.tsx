import type { ReactNode } from "react";
import { Key, Legend, PlacesKey } from "../map/Legend";
import { usePalette } from "../preferences/palette";
import { Check } from "../ui/Field";
import { useQueryParams } from "../ui/useQueryParams";
import { TrafficKey } from "./Traffic";

export interface ShownLayers {
  traffic: boolean;
  flows: boolean;
}

export function useShownLayers(): ShownLayers {
  const [params] = useQueryParams();
  return { traffic: params.get("traffic") !== "off", flows: params.get("flows") !== "off" };
}

export function LayerSwitches({ className = "map-tools" }: { className?: string }) {
  const [, update] = useQueryParams();
  const shown = useShownLayers();
  return (
    <div className={className} role="group" aria-label="Map layers">
      <Check checked={shown.traffic} onChange={(on) => update({ traffic: on ? null : "off" })}>
        Traffic
      </Check>
      <Check checked={shown.flows} onChange={(on) => update({ flows: on ? null : "off" })}>
        Who goes where
      </Check>
    </div>
  );
}

export function ResultLegend({ shown, children }: { shown: ShownLayers; children?: ReactNode }) {
  const { flow } = usePalette();
  return (
    <Legend>
      {shown.traffic && <TrafficKey />}
      {shown.flows && (
        <Key shape="line" colour={shown.traffic ? `${flow}66` : flow}>
          Who goes where
        </Key>
      )}
      <PlacesKey />
      {children}
    </Legend>
  );
}
