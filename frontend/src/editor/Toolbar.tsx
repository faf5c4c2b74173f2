import { House, LogOut, Pentagon, Redo2, Undo2 } from "lucide-react";
import { Button, IconButton } from "../ui/Button";
import { useStore } from "../ui/store";
import { type Tool, useEditor } from "./context";
import { useAddExits } from "./useAddExits";

export function Toolbar() {
  const { draft, tool, setTool } = useEditor();
  const { past, future } = useStore(draft);
  const exits = useAddExits(draft);
  const toggle = (chosen: Tool) => ({
    "aria-pressed": tool === chosen,
    onClick: () => setTool(tool === chosen ? null : chosen),
  });
  return (
    <div className="map-tools" role="group" aria-label="Drawing tools">
      <Button className="quiet" icon={Pentagon} {...toggle("zone")}>
        Draw zone
      </Button>
      <Button className="quiet" icon={House} {...toggle("shelter")}>
        Place shelter
      </Button>
      <Button
        className="quiet"
        icon={LogOut}
        title="Use the roads that leave the area as exits"
        {...exits}
      >
        Add exits
      </Button>
      <hr />
      <IconButton icon={Undo2} label="Undo" disabled={!past.length} onClick={draft.undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!future.length} onClick={draft.redo} />
    </div>
  );
}
