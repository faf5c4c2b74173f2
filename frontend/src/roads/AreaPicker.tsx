import { Pentagon, X } from "lucide-react";
import { useMemo, useState } from "react";
import { useSession } from "../accounts/session";
import { Sketch } from "../drawing/Sketch";
import { formatCount, KM_PER_MILE } from "../format/quantities";
import {
  type Area,
  type Bounds,
  boundsOf,
  type LonLat,
  positionsOf,
  squareAround,
  squareMetres,
} from "../geometry/shapes";
import { FlyTo } from "../map/camera";
import { MapView } from "../map/MapView";
import { feature, type Layer, useLayers } from "../map/useLayers";
import type { Palette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { LatLonInput } from "../ui/LatLonInput";

const WORLD: Bounds = [-150, -50, 170, 70];

const style = ({ flow }: Palette): Layer[] => [
  { slot: "areas", type: "fill", paint: { "fill-color": flow, "fill-opacity": 0.12 } },
  { slot: "areas", type: "line", paint: { "line-color": flow, "line-width": 2 } },
];

function Outline({ area }: { area: Area | null }) {
  useLayers(
    "area",
    useMemo(() => (area ? [feature(area, {})] : []), [area]),
    style,
  );
  return null;
}

interface Props {
  area: Area | null;
  onChange: (area: Area | null) => void;
}

/** A square around typed coordinates, which needs no background map, or a drawn outline. */
export function AreaPicker({ area, onChange }: Props) {
  const [unit, unitM] = useUnits() === "miles" ? ["miles", KM_PER_MILE * 1000] : ["km", 1000];
  const [square, setSquare] = useState<{ centre: LonLat | null; sideM: number }>({
    centre: null,
    sideM: 10 * unitM,
  });
  const hasBackground = !!useSession().settings.tile_url;
  const [drawing, setDrawing] = useState(false);
  const target = useMemo(() => area && positionsOf(area), [area]);
  const place = (next: typeof square) => {
    setSquare(next);
    if (next.centre) onChange(squareAround(next.centre, next.sideM));
  };
  return (
    <div className="stack">
      <div className="columns">
        <Field label="Centre (latitude, longitude)">
          <LatLonInput value={square.centre} onCommit={(centre) => place({ ...square, centre })} />
        </Field>
        <Field label={`Width (${unit})`}>
          <RequiredNumber
            min={0.1}
            max={500}
            scale={unitM}
            value={square.sideM}
            onCommit={(sideM) => place({ ...square, sideM })}
          />
        </Field>
      </div>
      {(hasBackground || area || square.centre) && (
        <div className="framed">
          <MapView label="Map of the area" bounds={target ? boundsOf(target) : WORLD}>
            <Outline area={area} />
            <FlyTo target={target} />
            {drawing && (
              <Sketch
                shape="area"
                onFinish={(ring) => {
                  onChange({ type: "Polygon", coordinates: [ring] });
                  setDrawing(false);
                }}
              />
            )}
            <div className="map-tools">
              <Button
                className="quiet"
                icon={Pentagon}
                aria-pressed={drawing}
                onClick={() => setDrawing(!drawing)}
              >
                Draw the area
              </Button>
              {area && (
                <Button className="quiet" icon={X} onClick={() => onChange(null)}>
                  Clear
                </Button>
              )}
            </div>
          </MapView>
        </div>
      )}
      <p className="soft small" role="status">
        {drawing
          ? "Click each corner, then the first one again."
          : area
            ? `About ${formatCount(Math.max(1, squareMetres(area) / unitM ** 2))} square ${unit}. Include the shelters and the roads to them.`
            : hasBackground
              ? "Type the centre, or draw the area on the map."
              : "Type the centre first: this server has no background map to find the area on."}
      </p>
    </div>
  );
}
