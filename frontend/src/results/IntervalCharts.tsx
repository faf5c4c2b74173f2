import { useMemo } from "react";
import type { Timeline } from "../api/types";
import { ChartCard } from "../charts/ChartCard";
import { formatCount, formatDuration } from "../format/quantities";
import { usePalette } from "../preferences/palette";
import { following } from "./CurveCharts";
import { intervalAt } from "./time";
import type { Clock } from "./useClock";

interface Props {
  intervals: Timeline["intervals"];
  clock: Clock;
}

const middles = (intervals: Props["intervals"]) =>
  intervals.map(({ start_s, end_s }) => (start_s + end_s) / 2);

export function DelayChart({ intervals, clock }: Props) {
  const colour = usePalette().active;
  const series = useMemo(() => {
    const values = intervals.map(({ atd_s }) => (atd_s === null ? null : atd_s / 60));
    return [{ colour, shape: "bars" as const, timesS: middles(intervals), values }];
  }, [intervals, colour]);
  const value = formatDuration(intervalAt(intervals, clock.timeS)?.atd_s);
  return (
    <ChartCard
      label="Delay, in minutes"
      series={series}
      readings={[{ label: "if leaving now", colour, value }]}
      {...following(clock)}
    />
  );
}

export function ArrivalsChart({ intervals, clock }: Props) {
  const colour = usePalette().arrived;
  const series = useMemo(() => {
    const values = intervals.map(({ arrivals }) => arrivals);
    return [{ colour, shape: "bars" as const, timesS: middles(intervals), values }];
  }, [intervals, colour]);
  const value = formatCount(intervalAt(intervals, clock.timeS)?.arrivals ?? 0);
  return (
    <ChartCard
      label="Arrivals"
      series={series}
      readings={[{ label: "in this interval", colour, value }]}
      {...following(clock)}
    />
  );
}
