import { useState } from "react";
import { useSession } from "../accounts/session";
import { showRoadReport } from "../roads/RoadReport";
import { ROAD_SOURCES, RoadSourceFields } from "../roads/RoadSourceFields";
import { obtainRoads, type RoadSource } from "../roads/source";
import { Segments } from "../ui/Choices";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import type { Draft } from "./draft";

function ChangeRoadsDialog({
  draft,
  file,
  onClose,
}: {
  draft: Draft;
  file?: File;
  onClose: () => void;
}) {
  const { limits } = useSession().settings;
  const [source, setSource] = useState<RoadSource>({ from: "upload", file, options: {} });
  const act = async () => {
    const networkId = await obtainRoads(source, draft.scenario.name, limits);
    draft.replace({ scenario: draft.scenario, networkId });
    if (source.from !== "stored") showRoadReport(networkId);
  };
  return (
    <Confirm wide title="Change the roads" label="Use these roads" act={act} onClose={onClose}>
      <p className="soft">
        Zones and shelters stay where they are. Earlier runs keep the roads that they used.
      </p>
      <Segments
        legend="Roads"
        value={source.from}
        options={ROAD_SOURCES}
        onChange={(from) => setSource({ ...source, from })}
      />
      <RoadSourceFields source={source} onChange={setSource} />
    </Confirm>
  );
}

export function changeRoads(draft: Draft, file?: File): void {
  openDialog((close) => <ChangeRoadsDialog draft={draft} file={file} onClose={close} />);
}
