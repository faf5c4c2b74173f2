import type { Scenario, Summary } from "../api/types";

/** The tabs that a result has something to show on. The first is the one that it opens on. */
export function tabsOf(summary: Summary, scenario: Scenario): { key: string; label: string }[] {
  const hasChanges = summary.road_changes.length + scenario.shelter_changes.length > 0;
  const labels = {
    revision: summary.revision && "What changed",
    zones: "Zones",
    shelters: "Shelters",
    changes: summary.exposure ? "Hazard" : hasChanges && "Closures",
    people: (summary.groups.length > 0 || summary.buses) && "People",
    timetable: "Timetable",
    release: summary.metering && "Routes",
    control: summary.control && "Control",
    bottlenecks: "Bottlenecks",
    details: "Details",
  };
  return Object.entries(labels).flatMap(([key, label]) => (label ? { key, label } : []));
}
