import { refresh } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { checkSize } from "../imports/files";

/** Where a scenario's roads are to come from, as the form holds it. */
export interface RoadSource {
  from: "upload" | "download" | "stored";
  file?: File;
  storedId?: string;
  options: Partial<Schemas["RoadOptions"]>;
}

/** The id of the roads, once they are stored. */
export async function obtainRoads(
  { from, file, storedId, options }: RoadSource,
  name: string,
  limits: Schemas["Limits"],
): Promise<string> {
  if (from === "stored") {
    if (!storedId) throw new Error("Choose the roads to use.");
    return storedId;
  }
  let network: Schemas["Network"];
  if (from === "upload") {
    if (!file) throw new Error("Choose a file of roads.");
    network = await api("post", "/networks", {
      form: { file: checkSize(file, limits), options: JSON.stringify(options) },
    });
  } else {
    const { area, driving_side } = options;
    if (!area) throw new Error("Mark the area to download.");
    network = await api("post", "/networks/download", {
      body: { name: `Roads of ${name}`.slice(0, 200), area, driving_side },
    });
  }
  await refresh("networks");
  return network.id;
}
