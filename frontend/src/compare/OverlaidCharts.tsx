import { useMemo } from "react";
import type { CurvePoint, Summary } from "../api/types";
import { ChartCard } from "../charts/ChartCard";
import { convertSpeed, formatCount, UNKNOWN } from "../format/quantities";
import { usePalette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { following } from "../results/CurveCharts";
import { pointAtTime } from "../results/time";
import type { Clock } from "../results/useClock";
import type { Compared } from "./compared";

const DASHES = [undefined, [7, 3], [2, 3], [10, 3, 2, 3], [4, 4], [12, 6]];

interface Props {
  entries: Compared[];
  clock: Clock;
}

type Measure = (point: CurvePoint, summary: Summary) => number | null;

function Overlay({ entries, clock, label, measure }: Props & { label: string; measure: Measure }) {
  const { runs, ink } = usePalette();
  const series = useMemo(
    () =>
      entries.map(({ timeline: { curve }, summary }, index) => ({
        colour: runs[index] ?? ink,
        dash: DASHES[index],
        timesS: curve.map((point) => point.time_s),
        values: curve.map((point) => measure(point, summary)),
      })),
    [entries, measure, runs, ink],
  );
  const readings = entries.map(({ label, timeline, summary }, index) => {
    const point = pointAtTime(timeline.curve, clock.timeS);
    const value = point ? measure(point, summary) : null;
    // Rounded down, so that 100 percent means everyone.
    return {
      label: `in ${label[0]}`,
      colour: runs[index] ?? ink,
      dashed: index > 0,
      value: value === null ? UNKNOWN : formatCount(Math.floor(value)),
    };
  });
  return <ChartCard label={label} series={series} readings={readings} {...following(clock)} />;
}

const arrived: Measure = (point, { vehicles }) => (100 * point.arrived) / vehicles;
const active: Measure = (point) => point.active;

export function OverlaidCharts(props: Props) {
  const units = useUnits();
  const speed = useMemo(
    (): Measure =>
      ({ mean_speed_kmh: kmh }) =>
        kmh === null ? null : convertSpeed(kmh, units),
    [units],
  );
  return (
    <div className="overlaid">
      <Overlay {...props} label="Percent of vehicles arrived" measure={arrived} />
      <Overlay {...props} label="Vehicles on the road" measure={active} />
      <Overlay
        {...props}
        label={`Mean speed, in ${units === "miles" ? "mph" : "km/h"}`}
        measure={speed}
      />
    </div>
  );
}
