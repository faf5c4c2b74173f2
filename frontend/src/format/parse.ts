import { formatCount } from "./quantities";

export interface NumberRules {
  min?: number;
  max?: number;
  whole?: boolean;
  required?: boolean;
}

const GROUPED = /^-?[1-9]\d{0,2}([,. '\u00a0\u202f])\d{3}(\1\d{3})*$/;

/** Reads a number as people type it: "12,000" or "12.000" people, "2,5" or "2.5" per vehicle. */
export function parseNumber(
  text: string,
  { min = 0, max = Infinity, whole, required }: NumberRules,
): { value: number | null; problem: string | null } {
  const refuse = (problem: string) => ({ value: null, problem });
  const typed = text.trim();
  if (!typed) return required ? refuse("Enter a number") : { value: null, problem: null };
  const grouped = GROUPED.test(typed);
  if (grouped && !whole) return refuse("Leave out thousands marks, and use up to two decimals");
  const plain = grouped ? typed.replace(/[^\d-]/g, "") : typed.replace(",", ".");
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(plain)) return refuse("Enter a number");
  const value = Number(plain);
  if (whole && !Number.isInteger(value)) return refuse("Enter a whole number");
  if (value < min) return refuse(`At least ${min}`);
  if (value > max) return refuse(`At most ${max < 10 ? max : formatCount(max)}`);
  return { value, problem: null };
}

/** Reads "latitude, longitude", the order in which people say it, into GeoJSON's order. */
export function parseLatLon(text: string): [number, number] | null {
  const match = /^\s*(-?\d+(?:\.\d+)?)\s*[,; ]\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text);
  if (!match) return null;
  const [latitude, longitude] = [Number(match[1]), Number(match[2])];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [longitude, latitude] : null;
}
