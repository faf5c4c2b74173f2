import type { Map } from "maplibre-gl";
import { useEffect, useMemo } from "react";
import { ChangesKey } from "../changes/ChangesAtTime";
import { useMap } from "../map/context";
import { usePalette } from "../preferences/palette";
import { ResultLegend, useShownLayers } from "../results/LayerSwitches";
import { strandedPins } from "../results/pins";
import { ResultLayers } from "../results/ResultLayers";
import { NetworkMap } from "../roads/NetworkMap";
import { Outcome } from "../runs/Outcome";
import type { Compared } from "./compared";

/** The maps on the page, each with the roads that it shows. */
const linked = new Set<{ map: Map; networkId: string }>();
let following = false;

/** Maps of the same roads pan and zoom together. */
function Linked({ networkId }: { networkId: string }) {
  const map = useMap();
  useEffect(() => {
    const own = { map, networkId };
    linked.add(own);
    const subscription = map.on("move", () => {
      if (following) return;
      following = true;
      for (const other of linked) {
        if (other !== own && other.networkId === networkId)
          other.map.jumpTo({ center: map.getCenter(), zoom: map.getZoom() });
      }
      following = false;
    });
    return () => {
      subscription.unsubscribe();
      linked.delete(own);
    };
  }, [map, networkId]);
  return null;
}

function RunMap({
  entry: { label, ...result },
  index,
  timeS,
}: {
  entry: Compared;
  index: number;
  timeS: number;
}) {
  const { run, scenario, summary } = result;
  const shown = useShownLayers();
  const pins = useMemo(() => strandedPins(summary), [summary]);
  return (
    <NetworkMap networkId={run.network_id} scenario={scenario} label={`Map of ${label}`}>
      <ResultLayers {...result} timeS={timeS} shown={shown} pins={pins} />
      <Linked networkId={run.network_id} />
      <p className="map-tools map-caption">
        <i className="swatch" style={{ background: usePalette().runs[index] }} />
        <strong>{label}</strong>
        <Outcome run={run} />
      </p>
      {index === 0 && (
        <ResultLegend shown={shown}>
          <ChangesKey changes={summary.road_changes} />
        </ResultLegend>
      )}
    </NetworkMap>
  );
}

export function SideBySide({ entries, timeS }: { entries: Compared[]; timeS: number }) {
  return (
    <div className="side-by-side">
      {entries.map((entry, index) => (
        <RunMap key={entry.run.id} entry={entry} index={index} timeS={timeS} />
      ))}
    </div>
  );
}
