import { useMutation } from "@tanstack/react-query";
import { Play, SlidersHorizontal } from "lucide-react";
import { RunDialog } from "../runs/RunDialog";
import type { RunSettings } from "../runs/settings";
import { startRun } from "../runs/queries";
import { Button } from "../ui/Button";
import { openDialog } from "../ui/dialogs";
import { toastError } from "../ui/toast";
import { useEditor } from "./context";

export function RunButton({ blocked }: { blocked: boolean }) {
  const { draft } = useEditor();
  const start = async (settings: RunSettings) =>
    startRun(draft.id, { ...settings, revision: await draft.save() });
  const run = useMutation({ mutationFn: () => start({}), onError: toastError });
  return (
    <div className="row">
      <Button
        className="primary large grow"
        icon={Play}
        disabled={blocked || run.isPending}
        onClick={() => run.mutate()}
      >
        Plan the evacuation
      </Button>
      <Button
        className="large"
        icon={SlidersHorizontal}
        disabled={blocked}
        onClick={() => openDialog((close) => <RunDialog onStart={start} onClose={close} />)}
      >
        Options
      </Button>
    </div>
  );
}
