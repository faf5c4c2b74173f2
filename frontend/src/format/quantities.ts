export type Units = "kilometres" | "miles";

export const KM_PER_MILE = 1.609344;
export const UNKNOWN = "–";

export function formatCount(count: number): string {
  return count.toLocaleString("en-US", { maximumFractionDigits: 0 });
}

export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export const formatPeople = (count: number) => countOf(count, "person", "people");

/** Rounds up unless told otherwise, so that a time never reads better than it is. */
export function formatDuration(seconds: number | null | undefined, round = Math.ceil): string {
  if (seconds == null) return UNKNOWN;
  const whole = round(seconds);
  if (whole === 0) return "0 min";
  if (whole < 60) return `${whole} s`;
  if (whole < 600 && whole % 60) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = round(whole / 60);
  if (minutes < 60) return `${minutes} min`;
  const hours = `${formatCount(Math.floor(minutes / 60))} h`;
  return minutes % 60 ? `${hours} ${minutes % 60} min` : hours;
}

export function formatSpan(fromS: number, toS: number): string {
  return `${formatDuration(fromS, Math.floor)} to ${formatDuration(toS)}`;
}

export function formatDistance(metres: number, units: Units): string {
  const value = metres / 1000 / (units === "miles" ? KM_PER_MILE : 1);
  const digits = value < 100 ? 1 : 0;
  const number = value.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  return `${number} ${units === "miles" ? "mi" : "km"}`;
}

export function convertSpeed(kmh: number, units: Units): number {
  return units === "miles" ? kmh / KM_PER_MILE : kmh;
}

export function formatSpeed(kmh: number | null | undefined, units: Units): string {
  if (kmh == null) return UNKNOWN;
  return `${Math.round(convertSpeed(kmh, units))} ${units === "miles" ? "mph" : "km/h"}`;
}

export function formatPercent(share: number): string {
  return `${formatCount(share * 100)}%`;
}

export function formatMoment(iso: string | null | undefined): string {
  if (!iso) return UNKNOWN;
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function nameOf(feature: { id: string; name?: string }): string {
  return feature.name || feature.id;
}

/** The time of day, with the date if that is not today. */
export function formatClock(moment: string | number): string {
  const date = new Date(moment);
  const isToday = date.toDateString() === new Date().toDateString();
  const day = isToday ? {} : ({ day: "numeric", month: "short" } as const);
  return date.toLocaleString(undefined, { ...day, hour: "2-digit", minute: "2-digit" });
}

/** For small shares such as a solver's gap, rounded up so that none reads as zero. */
export function formatGap(share: number): string {
  return `${(Math.ceil(Number((share * 10_000).toFixed(6))) / 100 || 0).toFixed(2)}%`;
}

/** The name of each item by its id. An id that is not among them stands for itself. */
export function namesOf(items: readonly { id: string; name?: string }[]): (id: string) => string {
  const names = new Map(items.map((item) => [item.id, nameOf(item)]));
  return (id) => names.get(id) ?? id;
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
