import { useMemo } from "react";
import type { CurvePoint } from "../api/types";
import type { Series } from "../charts/Chart";
import { ChartCard } from "../charts/ChartCard";
import { convertSpeed, formatCount, formatSpeed } from "../format/quantities";
import { usePalette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { pointAtTime } from "./time";
import type { Clock } from "./useClock";

interface Props {
  curve: CurvePoint[];
  /** Without a clock, the read-out follows the end of the curve. */
  clock?: Clock;
}

export function following(clock?: Clock) {
  return { endS: clock?.endS, cursorS: clock?.timeS, onSeek: clock?.seek };
}

export function VehiclesChart({ curve, clock }: Props) {
  const palette = usePalette();
  const lines = useMemo(() => {
    const all = [
      { key: "waiting", label: "waiting", colour: palette.waiting, dash: [2, 3] },
      { key: "active", label: "on the road", colour: palette.active, shape: "area" },
      { key: "arrived", label: "arrived", colour: palette.arrived },
      { key: "stranded", label: "stranded", colour: palette.danger, dash: [7, 3] },
    ] satisfies (Partial<Series> & { key: keyof CurvePoint; label: string })[];
    const timesS = curve.map((point) => point.time_s);
    return all
      .filter(({ key }) => key !== "stranded" || curve.some((point) => point.stranded))
      .map((line) => ({ ...line, timesS, values: curve.map((point) => point[line.key]) }));
  }, [curve, palette]);
  const now = pointAtTime(curve, clock?.timeS ?? Infinity);
  const readings = lines.map(({ key, label, colour, dash }) => ({
    label,
    colour,
    dashed: !!dash,
    value: now && formatCount(now[key]),
  }));
  return <ChartCard label="Vehicles" series={lines} readings={readings} {...following(clock)} />;
}

export function SpeedChart({ curve, clock }: Props) {
  const [colour, units] = [usePalette().active, useUnits()];
  const series = useMemo(() => {
    const values = curve.map(({ mean_speed_kmh: kmh }) =>
      kmh === null ? null : convertSpeed(kmh, units),
    );
    return [{ colour, timesS: curve.map((point) => point.time_s), values }];
  }, [curve, colour, units]);
  const value = formatSpeed(pointAtTime(curve, clock?.timeS ?? Infinity)?.mean_speed_kmh, units);
  return (
    <ChartCard
      label="Mean speed"
      series={series}
      readings={[{ label: "on the road", colour, value }]}
      {...following(clock)}
    />
  );
}
