import type { Summary, Timeline } from "../api/types";

type Part = Summary["zones"][number];

/** By the planner's zone: its figures, and those of any vehicles that a re-plan added to it. */
export function partsByZone(zones: Part[]): Map<string, Part[]> {
  const parts = new Map<string, Part[]>();
  for (const zone of zones) {
    const id = zone.id.replace(/\+revised@\d+$/, "");
    parts.set(id, [...(parts.get(id) ?? []), zone]);
  }
  return parts;
}

export function remainingIn(parts: Part[], timeline: Timeline, frame: number): number {
  return parts.reduce(
    (sum, { id, vehicles }) => sum + (timeline.zone_remaining[id]?.[frame] ?? vehicles),
    0,
  );
}
