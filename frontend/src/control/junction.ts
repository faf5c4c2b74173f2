import type { Schemas } from "../api/types";

export type Junction = Schemas["ControlledJunction"];
export type Movement = Junction["movements"][number];
export type Side = Schemas["ControlPlan"]["driving_side"];

const COMPASS = [
  "north",
  "north-east",
  "east",
  "south-east",
  "south",
  "south-west",
  "west",
  "north-west",
];

export const compassOf = (bearingDeg: number) =>
  COMPASS[Math.round((((bearingDeg % 360) + 360) % 360) / 45) % 8] ?? "";

/** `out` along a bearing and `right` of it, in a picture with north up and the junction at 0, 0. */
export function spot(bearingDeg: number, out: number, right = 0): [number, number] {
  const [sin, cos] = [Math.sin, Math.cos].map((f) => f((bearingDeg * Math.PI) / 180)) as [
    number,
    number,
  ];
  return [out * sin + right * cos, -out * cos + right * sin];
}

/** Where a movement enters and leaves the picture, each on its own side of the road. */
export function endsOf(
  { legs }: Junction,
  movement: Movement,
  side: Side,
  out: number,
  lane: number,
) {
  const right = side === "right" ? lane : -lane;
  const bearing = (leg: number) => legs[leg]?.bearing_deg ?? 0;
  return [
    spot(bearing(movement.from_leg), out, -right),
    spot(bearing(movement.to_leg), out, right),
  ] as const;
}

export function orderText({ needs_officer, has_officer }: Junction): string {
  return needs_officer ? "Needs an officer" : has_officer ? "Officer" : "Cones";
}
