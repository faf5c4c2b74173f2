import { navigate } from "wouter/use-browser-location";
import { compareUrl, MAX_COMPARED, usePickedRuns } from "../runs/picking";
import { RunTable } from "../runs/RunTable";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";

function ChooseRuns({ initial, onClose }: { initial: string[]; onClose: () => void }) {
  const picking = usePickedRuns(initial);
  const run = () => {
    navigate(compareUrl(picking.picked));
    onClose();
  };
  return (
    <Dialog
      wide
      title="Choose runs to compare"
      action={{ label: "Compare", run, disabled: picking.picked.length < 2 }}
      onClose={onClose}
    >
      <p className="soft">
        From 2 to {MAX_COMPARED} finished runs. The others are measured against the first that you
        tick.
      </p>
      <RunTable picking={picking} choosing />
    </Dialog>
  );
}

export function chooseRuns(initial: string[]): void {
  openDialog((close) => <ChooseRuns initial={initial} onClose={close} />);
}
