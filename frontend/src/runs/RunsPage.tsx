import { Page } from "../shell/Page";
import { CompareLink, usePickedRuns } from "./picking";
import { RunTable } from "./RunTable";

export function RunsPage() {
  const picking = usePickedRuns();
  return (
    <Page
      title="Runs"
      intro="The runs of all scenarios. Tick two or more to compare them."
      actions={<CompareLink {...picking} />}
    >
      <RunTable picking={picking} />
    </Page>
  );
}
