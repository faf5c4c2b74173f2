import { useMemo } from "react";
import type { Hazard, RoadChange } from "../api/types";
import { Key, SignKey } from "../map/Legend";
import { Marks } from "../map/Marks";
import { usePalette } from "../preferences/palette";
import { useRoadIndex } from "../roads/useRoadIndex";
import { closureMarks, hazardMarks, hazardRoadMarks } from "./marks";
import { isOn, type Timed } from "./words";

/** Those in force. The list stays the same one until that changes, so the map is left alone. */
export function useInForce<T extends Timed>(all: readonly T[], timeS: number): T[] {
  const flags = all.map((item) => Number(isOn(item, timeS))).join("");
  return useMemo(() => all.filter((_, index) => flags[index] === "1"), [all, flags]);
}

interface Props {
  networkId: string;
  hazard: readonly Hazard[];
  changes: readonly RoadChange[];
  timeS: number;
}

/** The hazard and the closed roads of one moment. */
export function ChangesAtTime({ networkId, hazard, changes, timeS }: Props) {
  const index = useRoadIndex(networkId);
  const [areas, current] = [useInForce(hazard, timeS), useInForce(changes, timeS)];
  const marks = useMemo(
    () => [
      ...hazardMarks(areas),
      ...hazardRoadMarks(
        current.filter(({ kind }) => kind === "hazard"),
        index,
      ),
      ...current.flatMap((change) =>
        change.kind === "closure" ? closureMarks(change, index) : [],
      ),
    ],
    [areas, current, index],
  );
  return <Marks source="changes" marks={marks} />;
}

export function ChangesKey({ changes }: { changes: readonly RoadChange[] }) {
  const { danger, caution } = usePalette();
  const has = (effect: RoadChange["effect"]) =>
    changes.some((change) => change.kind === "closure" && change.effect === effect);
  return (
    <>
      {has("closed") && (
        <SignKey sign="closed" colour={danger}>
          Closed
        </SignKey>
      )}
      {has("restricted") && (
        <SignKey sign="restricted" colour={caution}>
          Restricted
        </SignKey>
      )}
      {changes.some(({ kind }) => kind === "hazard") && (
        <Key shape="hatched" colour={danger}>
          Hazard
        </Key>
      )}
    </>
  );
}
