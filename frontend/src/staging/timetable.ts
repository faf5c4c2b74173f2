import type { Schemas } from "../api/types";

export type Staging = Schemas["Staging"];
export type Measure = "vehicles" | "people" | "vulnerable_people";

export interface Line {
  zone: string;
  /** Null where a line adds up all of a zone's shelters. */
  shelter: string | null;
  byPeriod: Map<number, number>;
  total: number;
}

export function linesOf(timetable: Staging["timetable"], measure: Measure, byShelter: boolean) {
  const zones = new Map<string, Map<string | null, Line>>();
  for (const departure of timetable.filter((each) => each[measure] > 0)) {
    const { zone, period, [measure]: amount } = departure;
    const shelter = byShelter ? departure.shelter : null;
    const lines = zones.get(zone) ?? new Map<string | null, Line>();
    const line = lines.get(shelter) ?? {
      zone,
      shelter,
      byPeriod: new Map<number, number>(),
      total: 0,
    };
    line.byPeriod.set(period, (line.byPeriod.get(period) ?? 0) + amount);
    line.total += amount;
    zones.set(zone, lines.set(shelter, line));
  }
  return [...zones.values()].flatMap((lines) =>
    [...lines.values()].sort((a, b) => b.total - a.total),
  );
}

/** Hours and minutes after the order, with seconds only where a period needs them. */
export function periodStart(period: number, periodS: number): string {
  const seconds = period * periodS;
  const two = (part: number) => String(Math.floor(part) % 60).padStart(2, "0");
  const clock = `${Math.floor(seconds / 3600)}:${two(seconds / 60)}`;
  return periodS % 60 ? `${clock}:${two(seconds)}` : clock;
}
