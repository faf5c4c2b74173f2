export type LonLat = [number, number];
/** West, south, east, north. */
export type Bounds = [number, number, number, number];
export type Ring = LonLat[];
export type Point = { type: "Point"; coordinates: LonLat };
export type Polygon = { type: "Polygon"; coordinates: Ring[] };
export type Area = Polygon | { type: "MultiPolygon"; coordinates: Ring[][] };
export type Place = Point | Area;
export type Line = { type: "LineString"; coordinates: LonLat[] };
export type Shape = Place | Line | { type: "MultiLineString"; coordinates: LonLat[][] };

const METRES_PER_DEGREE = 111_320;

export const pointAt = (coordinates: LonLat): Point => ({ type: "Point", coordinates });

/** How much shorter a degree of longitude is than one of latitude. */
export const shrinkAt = (latitude: number) => Math.cos((latitude * Math.PI) / 180);

export function polygonsOf(area: Area): Ring[][] {
  return area.type === "Polygon" ? [area.coordinates] : area.coordinates;
}

export function areaFrom(polygons: Ring[][]): Area {
  const [only] = polygons;
  return only && polygons.length === 1
    ? { type: "Polygon", coordinates: only }
    : { type: "MultiPolygon", coordinates: polygons };
}

export function isArea(shape: Shape): shape is Area {
  return shape.type === "Polygon" || shape.type === "MultiPolygon";
}

export function positionsOf(shape: Shape): LonLat[] {
  if (shape.type === "Point") return [shape.coordinates];
  if (shape.type === "LineString") return shape.coordinates;
  return isArea(shape) ? polygonsOf(shape).flat(2) : shape.coordinates.flat();
}

/** The same lines, drawn from their other end. Other shapes have no direction. */
export function reversed(shape: Shape): Shape {
  if (shape.type === "LineString") return { ...shape, coordinates: shape.coordinates.toReversed() };
  if (shape.type !== "MultiLineString") return shape;
  return { ...shape, coordinates: shape.coordinates.map((line) => line.toReversed()) };
}

function middleOf(line: LonLat[]): LonLat {
  const middle = (line.length - 1) / 2;
  const [ax, ay] = line[Math.floor(middle)] ?? [0, 0];
  const [bx, by] = line[Math.ceil(middle)] ?? [ax, ay];
  return [(ax + bx) / 2, (ay + by) / 2];
}

export function boundsOf(positions: LonLat[]): Bounds {
  return positions.reduce<Bounds>(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

/** The shoelace formula, from the first corner so that small rings keep their precision. */
function measureRing(ring: Ring): { size: number; centre: LonLat } {
  const [x0, y0] = ring[0] ?? [0, 0];
  let [twice, sumX, sumY, ax, ay] = [0, 0, 0, 0, 0];
  for (const [x, y] of ring) {
    const [bx, by] = [x - x0, y - y0];
    const cross = ax * by - bx * ay;
    twice += cross;
    sumX += (ax + bx) * cross;
    sumY += (ay + by) * cross;
    [ax, ay] = [bx, by];
  }
  const centre: LonLat = twice ? [x0 + sumX / (3 * twice), y0 + sumY / (3 * twice)] : [x0, y0];
  return { size: (Math.abs(twice) / 2) * shrinkAt(y0) * METRES_PER_DEGREE ** 2, centre };
}

export function squareMetres(area: Area): number {
  return polygonsOf(area)
    .flatMap((rings) => rings.map((ring, index) => measureRing(ring).size * (index ? -1 : 1)))
    .reduce((sum, size) => sum + size, 0);
}

/** Where a place's label and flows attach: the centre of its largest part. */
export function centreOf(place: Shape): LonLat {
  if (place.type === "Point") return place.coordinates;
  if (place.type === "LineString") return middleOf(place.coordinates);
  if (place.type === "MultiLineString") return middleOf(place.coordinates[0] ?? []);
  return polygonsOf(place)
    .map(([outline = []]) => measureRing(outline))
    .reduce((largest, part) => (part.size > largest.size ? part : largest)).centre;
}

export function squareAround([x, y]: LonLat, sideM: number): Polygon {
  const dy = sideM / 2 / METRES_PER_DEGREE;
  const dx = dy / shrinkAt(y);
  const corners: Ring = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ];
  return { type: "Polygon", coordinates: [corners.map(([i, j]) => [x + i * dx, y + j * dy])] };
}

/** A gentle bow between two places, so that a flow is not mistaken for a road. */
export function arcBetween([ax, ay]: LonLat, [bx, by]: LonLat): LonLat[] {
  const [steps, bow, shrink] = [24, 0.5, shrinkAt(ay)];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const along = step / steps;
    const aside = bow * along * (1 - along);
    return [
      ax + (bx - ax) * along - ((by - ay) * aside) / shrink,
      ay + (by - ay) * along + (bx - ax) * aside * shrink,
    ];
  });
}

/** The place whose centre lies nearest. */
export function nearestTo<T extends { geometry: Shape }>([x, y]: LonLat, places: readonly T[]) {
  const distance = ({ geometry }: T) => {
    const [cx, cy] = centreOf(geometry);
    return Math.hypot((cx - x) * shrinkAt(y), cy - y);
  };
  return places.toSorted((a, b) => distance(a) - distance(b))[0];
}
