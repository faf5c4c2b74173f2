import { Route } from "lucide-react";
import type { Summary } from "../api/types";
import { countOf, formatDuration } from "../format/quantities";
import type { LonLat } from "../geometry/shapes";
import { Empty } from "../ui/states";
import { streetName } from "./pins";

interface Props {
  bottlenecks: Summary["bottlenecks"];
  onShow: (positions: LonLat[]) => void;
}

export function Bottlenecks({ bottlenecks, onShow }: Props) {
  const [worst] = bottlenecks;
  if (!worst)
    return (
      <Empty icon={Route} title="No bottlenecks">
        No road holds up traffic in this plan.
      </Empty>
    );
  return (
    <section>
      <p className="soft small">Where queues start, ranked by the total time lost in them.</p>
      <ol className="plain-list divided">
        {bottlenecks.map(({ edge, street, location, delay_s, vehicles }, index) => (
          <li key={edge} className="bottleneck">
            <span className="rank">{index + 1}</span>
            <div className="stack tight grow">
              <button className="link-button" onClick={() => onShow([location])}>
                {streetName(street)}
              </button>
              <div className="bar">
                <i style={{ width: `${(100 * delay_s) / worst.delay_s}%` }} />
              </div>
              <p className="soft small">
                {formatDuration(delay_s)} lost in all · {countOf(vehicles, "vehicle")} pass
              </p>
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
