import { useQuery } from "@tanstack/react-query";
import { Download, X } from "lucide-react";
import { useMemo } from "react";
import { IMMUTABLE } from "../api/cache";
import { api } from "../api/client";
import type { Run, Schemas } from "../api/types";
import { countOf, formatCount, formatDistance, formatDuration, nameOf } from "../format/quantities";
import { type LonLat, pointAt } from "../geometry/shapes";
import { SignKey } from "../map/Legend";
import { type Mark, Marks } from "../map/Marks";
import { usePalette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { planFileUrl } from "../results/PlanFiles";
import { Button } from "../ui/Button";
import { Loaded } from "../ui/states";
import { LongTable } from "../ui/Table";
import { useQueryParams } from "../ui/useQueryParams";
import { type Junction, orderText, type Side } from "./junction";
import { JunctionDiagram } from "./JunctionDiagram";
import { Suggestions } from "./Suggestions";

/** The orders for each junction, and the junction that the page shows. */
function useControl(run_id: string) {
  const [params, update] = useQueryParams();
  const query = useQuery({
    queryKey: ["control", run_id],
    queryFn: () => api("get", "/runs/{run_id}/control", { path: { run_id } }),
    ...IMMUTABLE,
  });
  const chosen = query.data?.junctions.find(({ id }) => id === params.get("junction"));
  return { query, chosen, choose: (junction: string | null) => update({ junction }) };
}

export function ControlLayers({ runId }: { runId: string }) {
  const { query, chosen } = useControl(runId);
  const junctions = query.data?.junctions;
  const marks = useMemo(
    () =>
      (junctions ?? []).toReversed().map((junction): Mark => ({
        geometry: pointAt(junction.location),
        ...(junction.has_officer
          ? { tone: "control", sign: "officer" }
          : { tone: "caution", sign: "cone" }),
        tip: `${nameOf(junction)}\n${orderText(junction)}`,
        selection: { layer: "officer_posts", id: junction.id },
        selected: junction === chosen,
      })),
    [junctions, chosen],
  );
  return <Marks source="junctions" marks={marks} />;
}

export function ControlKey() {
  const { control, caution } = usePalette();
  return (
    <>
      <SignKey sign="officer" colour={control}>
        Officer
      </SignKey>
      <SignKey sign="cone" colour={caution}>
        Cones
      </SignKey>
    </>
  );
}

interface OrdersProps {
  runId: string;
  junction: Junction;
  side: Side;
  onClose: () => void;
}

/** The list that led here is gone, so the keyboard carries on from the heading. */
const takeFocus = (heading: HTMLElement | null) => heading?.focus();

function Orders({ runId, junction, side, onClose }: OrdersProps) {
  return (
    <>
      <div className="row spread">
        <div>
          <h2 ref={takeFocus} tabIndex={-1}>
            {nameOf(junction)}
          </h2>
          <p className="soft small">
            {orderText(junction)}
            {junction.needs_officer && ": streams cross and take turns"}
            {junction.signal_off && " · signal switched off"}
          </p>
        </div>
        <Button icon={X} onClick={onClose}>
          All junctions
        </Button>
      </div>
      <JunctionDiagram junction={junction} side={side} />
      <div>
        <a className="button" download href={planFileUrl(runId, junction.diagram)}>
          <Download aria-hidden />
          Diagram to print (SVG)
        </a>
      </div>
    </>
  );
}

interface Props {
  run: Run;
  control: Schemas["ControlSummary"];
  onShow: (positions: LonLat[]) => void;
}

export function ControlPanel({ run, control, onShow }: Props) {
  const { query, chosen, choose } = useControl(run.id);
  const units = useUnits();
  if (chosen && query.data) {
    const side = query.data.driving_side;
    return <Orders runId={run.id} junction={chosen} side={side} onClose={() => choose(null)} />;
  }
  const open = ({ id, location }: Junction) => {
    choose(id);
    onShow([location]);
  };
  return (
    <>
      <Suggestions scenarioId={run.scenario_id} control={control} onShow={onShow} />
      {control.contraflow.length > 0 && (
        <LongTable
          label="Contraflow"
          headings={["Contraflow", "#Length", "#Opens after"]}
          rows={control.contraflow}
        >
          {(road) => (
            <>
              <th scope="row">
                {nameOf(road)}
                {road.keep_inbound_lane && <p className="soft small">One inbound lane is kept</p>}
              </th>
              <td className="number">{formatDistance(road.length_m, units)}</td>
              <td className="number">{formatDuration(road.setup_s)}</td>
            </>
          )}
        </LongTable>
      )}
      {control.junctions > 0 && (
        <section className="stack tight">
          <h2>
            {countOf(control.officers, "officer")}, {countOf(control.junctions, "junction")} to
            control
          </h2>
          <p className="soft small">The plan's times hold only if these orders are carried out.</p>
          <Loaded query={query}>
            {({ junctions }) => (
              <LongTable
                label="Controlled junctions"
                headings={["Junction", "Needs", "#Vehicles"]}
                rows={junctions}
              >
                {(junction) => (
                  <>
                    <th scope="row">
                      <button className="link-button" onClick={() => open(junction)}>
                        {nameOf(junction)}
                      </button>
                    </th>
                    <td>
                      <span className={junction.has_officer ? "badge info" : "badge"}>
                        {junction.has_officer ? "Officer" : "Cones"}
                      </span>
                    </td>
                    <td className="number">
                      {formatCount(junction.movements.reduce((sum, m) => sum + m.vehicles, 0))}
                    </td>
                  </>
                )}
              </LongTable>
            )}
          </Loaded>
        </section>
      )}
    </>
  );
}
