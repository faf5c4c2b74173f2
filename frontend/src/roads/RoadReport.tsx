import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { countOf, formatCount, formatDistance } from "../format/quantities";
import { Remarks } from "../imports/Remarks";
import { useUnits } from "../preferences/preferences";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Notice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { roadReportQuery } from "./queries";

export function RoadReport({ networkId, onLeave }: { networkId: string; onLeave?: () => void }) {
  const units = useUnits();
  return (
    <Loaded query={useQuery(roadReportQuery(networkId))}>
      {(report) => (
        <>
          <Notice tone="success">
            <strong>
              {formatDistance(report.length_km * 1000, units)} of road, driving on the{" "}
              {report.driving_side}
            </strong>
            <span className="soft small">
              {formatCount(report.edges)} one-way sections · {countOf(report.signals, "signal")} ·{" "}
              {report.format}
            </span>
          </Notice>
          <Remarks report={report} />
          {onLeave && report.islands.length + report.traps.length > 0 && (
            <Link href={`/roads/${networkId}`} onClick={onLeave}>
              See the roads that are cut off on a map
            </Link>
          )}
        </>
      )}
    </Loaded>
  );
}

export function showRoadReport(networkId: string): void {
  openDialog((close) => (
    <Dialog title="The roads are ready" onClose={close}>
      <RoadReport networkId={networkId} onLeave={close} />
    </Dialog>
  ));
}
