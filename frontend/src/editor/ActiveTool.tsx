import { useEffect } from "react";
import { Reshape } from "../drawing/Reshape";
import { Sketch } from "../drawing/Sketch";
import { type LonLat, type Place, pointAt } from "../geometry/shapes";
import { useMap } from "../map/context";
import { Button } from "../ui/Button";
import { toast } from "../ui/toast";
import { type Tool, useEditor } from "./context";
import { add, change, remove, splitZone } from "./edits";
import { askForPlace } from "./NewPlaceDialog";

const HINTS: Record<Tool, string> = {
  zone: "Click each corner of the zone, then the first one again.",
  shelter: "Click where the shelter is.",
  move: "Click the new place.",
  split: "Click a line across the zone, then its last point again.",
  reshape: "Drag a corner, or a midpoint to add one. Right-click a corner to remove it.",
};

export function ActiveTool({ tool }: { tool: Tool }) {
  const editor = useEditor();
  const { draft, scenario, selection, select, setTool } = editor;
  const selected = selection && scenario[selection.layer].find(({ id }) => id === selection.id);
  const map = useMap();
  // On a tablet, the button that chose the tool may lie far below the map.
  useEffect(() => void map.getContainer().scrollIntoView({ block: "nearest" }), [map]);

  const reshape = (geometry: Place) => selection && draft.apply(change(selection, { geometry }));
  const split = (line: LonLat[]) => {
    const parts = selected && "start_s" in selected && splitZone(selected, line);
    if (!parts) return toast("The line has to cross the zone. Try again.", "warning");
    draft.apply((before) =>
      add("zones", parts)(remove({ layer: "zones", id: selected.id })(before)),
    );
    select(null);
    toast("The zone is split, and its people are shared by area.");
  };
  const finish = (positions: LonLat[]) => {
    if (tool === "split") return split(positions);
    setTool(null);
    if (tool === "zone")
      return askForPlace(editor, "zones", { type: "Polygon", coordinates: [positions] });
    if (!positions[0]) return;
    if (tool === "move") reshape(pointAt(positions[0]));
    else askForPlace(editor, "shelters", pointAt(positions[0]));
  };

  return (
    <>
      {tool !== "reshape" ? (
        <Sketch
          shape={tool === "zone" ? "area" : tool === "split" ? "line" : "point"}
          onFinish={finish}
        />
      ) : (
        selected &&
        selected.geometry.type !== "Point" && (
          <Reshape area={selected.geometry} onChange={reshape} />
        )
      )}
      <div className="map-hint row">
        <p role="status">{HINTS[tool]}</p>
        <Button onClick={() => setTool(null)}>{tool === "reshape" ? "Done" : "Cancel"}</Button>
      </div>
    </>
  );
}
