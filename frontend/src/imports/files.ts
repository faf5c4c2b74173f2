import type { Schemas } from "../api/types";
import { formatCount } from "../format/quantities";

export const LAYER_FORMATS = "CSV, Excel, GeoJSON, KML, GeoPackage or a zipped shapefile";

/** Refuses before the upload, which the server would only cut short. */
export function checkSize(file: File, { upload_bytes }: Schemas["Limits"]): File {
  if (file.size <= upload_bytes) return file;
  const megabytes = (bytes: number) => `${formatCount(Math.ceil(bytes / 1e6))} MB`;
  throw new Error(
    `${file.name} is ${megabytes(file.size)}, and the limit is ${megabytes(upload_bytes)}. Cut it to your area first.`,
  );
}

export function looksLikeRoads({ name }: File): boolean {
  return /\.(osm|pbf|graphml|net\.xml)(\.xml|\.gz|\.bz2)*$/i.test(name);
}
