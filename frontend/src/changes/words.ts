import type { Closure } from "../api/types";
import { formatDuration, formatPercent, formatSpeed, type Units } from "../format/quantities";
import type { Road } from "../map/roadLines";

const STREETS_NAMED = 3;

export interface Timed {
  start_s: number;
  end_s?: number | null;
}

export const isFull = ({ lanes_closed, speed_kmh, capacity_share }: Closure) =>
  lanes_closed == null && speed_kmh == null && capacity_share == null;

export const isOn = ({ start_s, end_s }: Timed, timeS: number) =>
  start_s <= timeS && timeS < (end_s ?? Infinity);

/** The feed puts such an item back as it was, so it is not edited by hand. */
export const isFromFeed = ({ id }: { id: string }) => id.startsWith("feed:");

export function whenText({ start_s, end_s }: Timed): string {
  const start = formatDuration(start_s, Math.floor);
  if (end_s != null) return `${start} to ${formatDuration(end_s)}`;
  return start_s ? `From ${start}` : "Throughout";
}

export function effectText(closure: Closure, units: Units): string {
  const { lanes_closed: lanes, speed_kmh: kmh, capacity_share: share } = closure;
  const limits = [
    lanes != null && `${lanes} ${lanes === 1 ? "lane" : "lanes"} closed`,
    kmh != null && formatSpeed(kmh, units),
    share != null && `${formatPercent(share)} of the flow`,
  ];
  const effect = limits.filter(Boolean).join(", ") || "Closed";
  return closure.direction === "forward" ? `${effect}, one way` : effect;
}

export function streetsText(roads: Road[]): string {
  const names = [...new Set(roads.map(({ properties }) => properties.name || "an unnamed road"))];
  const more = names.length - STREETS_NAMED;
  return names.slice(0, STREETS_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
